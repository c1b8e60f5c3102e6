package program;

import org.chancepack.special.Normal;
import org.chancepack.special.RegularizedBeta;
import org.chancepack.special.RegularizedGamma;

public class Main {
    public static void main(String[] args) {
        System.out.println(Normal.class.getModule().getName());
        System.out.println(RegularizedGamma.logQDerivatives(1, 2.5).value());
        System.out.println(RegularizedBeta.i(0.5, 2, 3));
        System.out.println(Normal.cdf(0));
    }
}
