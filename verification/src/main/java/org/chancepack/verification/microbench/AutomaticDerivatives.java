package org.chancepack.verification.microbench;

import org.hipparchus.CalculusFieldElement;
import org.hipparchus.analysis.differentiation.DSFactory;
import org.hipparchus.analysis.differentiation.DerivativeStructure;
import org.hipparchus.special.Erf;
import org.hipparchus.special.Gamma;

/** The logarithms of the three lower tails to second order in all their arguments, by Hipparchus. */
final class AutomaticDerivatives {
    private static final DSFactory ONE_VARIABLE = new DSFactory(1, 2);
    private static final DSFactory TWO_VARIABLES = new DSFactory(2, 2);
    private static final DSFactory THREE_VARIABLES = new DSFactory(3, 2);

    /** The tolerance of Hipparchus's own beta function. */
    private static final double TOLERANCE = 1e-14;

    private static final int MAX_TERMS = 10_000;

    private AutomaticDerivatives() {}

    /** The variables are a and x. */
    static DerivativeStructure logP(double a, double x) {
        return Gamma.regularizedGammaP(TWO_VARIABLES.variable(0, a), TWO_VARIABLES.variable(1, x))
                .log();
    }

    static DerivativeStructure logCdf(double z) {
        return Erf.erfc(ONE_VARIABLE.variable(0, z).multiply(-Math.sqrt(0.5)))
                .multiply(0.5)
                .log();
    }

    /** The variables are x, a and b. Hipparchus has the beta function for doubles only, so the fraction is ours. */
    static DerivativeStructure logI(double x, double a, double b) {
        DerivativeStructure point = THREE_VARIABLES.variable(0, x);
        DerivativeStructure first = THREE_VARIABLES.variable(1, a);
        DerivativeStructure second = THREE_VARIABLES.variable(2, b);
        return x <= (a + 1) / (a + b + 2)
                ? logLowerTail(point, first, second)
                : logLowerTail(point.negate().add(1), second, first)
                        .exp()
                        .negate()
                        .log1p();
    }

    /** The textbook fraction 1 / (1 + d(1) / (1 + d(2) / (1 + …))), by Lentz's method. */
    private static <T extends CalculusFieldElement<T>> T logLowerTail(T x, T a, T b) {
        T sum = a.add(b);
        T fraction = x.getField().getOne();
        T numerators = fraction;
        T denominators = x.getField().getZero();
        for (int n = 1; n < MAX_TERMS; n++) {
            int k = n / 2;
            T top = n % 2 == 0
                    ? b.subtract(k).multiply(k)
                    : a.add(k).multiply(sum.add(k)).negate();
            T term = top.multiply(x).divide(a.add(n - 1).multiply(a.add(n)));
            denominators = term.multiply(denominators).add(1).reciprocal();
            numerators = term.divide(numerators).add(1);
            T step = numerators.multiply(denominators);
            fraction = fraction.multiply(step);
            if (Math.abs(step.getReal() - 1) < TOLERANCE) break;
        }
        T logBeta = Gamma.logGamma(a).add(Gamma.logGamma(b)).subtract(Gamma.logGamma(sum));
        T logPowers = a.multiply(x.log()).add(b.multiply(x.negate().log1p()));
        return logPowers.subtract(logBeta).subtract(a.multiply(fraction).log());
    }
}
