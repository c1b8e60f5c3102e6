package outside;

import org.chancepack.special.RegularizedGamma;

public final class Main {
    private Main() {}

    /** Prints ln Q(1, x), which is -x. */
    public static void main(String[] arguments) {
        System.out.println((float) RegularizedGamma.logQ(1, 2.5));
    }
}
