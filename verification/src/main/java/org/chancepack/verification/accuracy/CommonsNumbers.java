package org.chancepack.verification.accuracy;

import org.apache.commons.numbers.gamma.Erfc;
import org.apache.commons.numbers.gamma.InverseErfc;
import org.apache.commons.numbers.gamma.RegularizedBeta;
import org.apache.commons.numbers.gamma.RegularizedGamma;

/** Apache Commons Numbers. */
final class CommonsNumbers extends Peer {
    /** The library's default, which has to be named in order to limit the iterations. */
    private static final double EPSILON = 0x1p-53;

    @Override
    public String name() {
        return "Commons Numbers";
    }

    @Override
    public void gamma(AnswerSheet sheet, double a, double x) {
        addGamma(
                sheet,
                attempt(() -> RegularizedGamma.P.value(a, x, EPSILON, ITERATIONS)),
                attempt(() -> RegularizedGamma.Q.value(a, x, EPSILON, ITERATIONS)));
    }

    @Override
    public void beta(AnswerSheet sheet, double x, double a, double b) {
        addBeta(
                sheet,
                attempt(() -> RegularizedBeta.value(x, a, b, EPSILON, ITERATIONS)),
                attempt(() -> RegularizedBeta.complement(x, a, b, EPSILON, ITERATIONS)));
    }

    @Override
    double erfc(double x) {
        return Erfc.value(x);
    }

    @Override
    double inverseErfc(double y) {
        return InverseErfc.value(y);
    }
}
