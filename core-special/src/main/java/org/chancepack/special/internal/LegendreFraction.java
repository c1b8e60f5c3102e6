package org.chancepack.special.internal;

import org.chancepack.special.RegularizedGamma;

/**
 * Legendre's continued fraction for the upper tail of the gamma distribution, for x ≥ max(a, 1). With d = x - a, the
 * kernel over Q is
 *
 * <pre>d + 1 + 1 (a - 1) / (d + 3 + 2 (a - 2) / (d + 5 + …)).</pre>
 */
final class LegendreFraction {
    private LegendreFraction() {}

    static double value(
            double a, double x, double lambda, double lambdaTail, double logHead, double logTail, Quantity wanted) {
        double d = -lambda;
        // Levels are kept as numerator and denominator, scaled to stay in range, so that the loop does not divide.
        double scale = 1 / (d + 1);
        double numerator = 0;
        double denominator = 1;
        for (double k = depth(x, d); k >= 2; k--) {
            double next = (d + (2 * k + 1)) * scale * denominator + numerator;
            numerator = k * scale * ((a - k) * scale) * denominator;
            denominator = next;
        }
        double rest = (a - 1) / (d + (3 + numerator / (denominator * scale)));
        double sum = d + 1 + rest;
        double sumTail = Exact.sumError(d, 1) - lambdaTail + Exact.sumError(d + 1, rest);
        double factor = 1 / sum;
        double factorTail = (Exact.remainder(1, sum, factor) - sumTail * factor) * factor;
        return GammaKernel.times(a, lambda, lambdaTail, logHead, logTail, factor, factorTail, 0, wanted.mirror());
    }

    /** Runs the fraction backwards with its first two derivatives in a. */
    static RegularizedGamma.Derivatives derivatives(double a, double x, Quantity wanted, double value) {
        double d = x - a;
        double rest = 0;
        double restA = 0;
        double restAa = 0;
        for (int k = derivativeDepth(x, d); k >= 1; k--) {
            double inverse = 1 / (d + (2 * k + 1) + rest);
            double belowA = restA - 1;
            rest = k * ((a - k) * inverse);
            restA = (k - rest * belowA) * inverse;
            restAa = -(2 * restA * belowA + rest * restAa) * inverse;
        }
        double ratio = d + 1 + rest;
        double factorA = (1 - restA) / ratio;
        return GammaDerivatives.fromUpper(
                a, x, wanted, value, ratio, rest, factorA, factorA * factorA - restAa / ratio);
    }

    /** A fitted bound on the levels that leave less than 2^-55 of the value, in this fraction's region. */
    private static int depth(double x, double d) {
        return 4 + (int) (124 * Math.sqrt(x) / (d + 46) + 101 / x);
    }

    /** The same for the derivatives, which settle later, and whose region takes in the mean of larger shapes. */
    private static int derivativeDepth(double x, double d) {
        return 7 + (int) (152 * Math.sqrt(x) / (d + 46) + 105 / x);
    }
}
