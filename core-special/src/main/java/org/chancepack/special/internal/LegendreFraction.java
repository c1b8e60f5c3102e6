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
        // The top levels need two parts. The deeper ones are damped by about the share that they have in the whole.
        double whole = (d + 1) * (d + 3);
        int levels = Math.abs(a - 1) < 0.025 * whole ? 0 : Math.abs(a - 1) < 0.1 * whole ? 2 : 4;
        // Two levels at a time halve the chain of steps that wait for each other.
        for (double k = (depth(x, d) + 1) & -2; k > levels; k -= 2) {
            double deeper = (d + (2 * k + 1)) * scale;
            double deeperTop = k * scale * ((a - k) * scale);
            double higher = (d + (2 * k - 1)) * scale;
            double higherTop = (k - 1) * scale * ((a - (k - 1)) * scale);
            double next = (higher * deeper + deeperTop) * denominator + higher * numerator;
            numerator = higherTop * deeper * denominator + higherTop * numerator;
            denominator = next;
        }
        double rest = numerator / (denominator * scale);
        double restTail = 0;
        for (double k = levels; ; k--) {
            double base = d + (2 * k + 1);
            double level = base + rest;
            double levelTail = (Exact.sumError(d, 2 * k + 1) + Exact.sumError(base, rest)) + (restTail - lambdaTail);
            double top = k == 0 ? 1 : k * (a - k);
            double topTail = k == 0 ? 0 : Exact.productTail(k, 0, a - k, Exact.sumError(a, -k));
            rest = top / level;
            restTail = Exact.quotientTail(top, topTail, level, levelTail);
            if (k == 0) break;
        }
        return GammaKernel.times(a, lambda, lambdaTail, logHead, logTail, rest, restTail, 0, wanted.mirror());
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

    /** A fitted bound on the levels that leave less than 2^-58 of the value, in this fraction's region. */
    private static int depth(double x, double d) {
        return 5 + (int) (132 * Math.sqrt(x) / (d + 46) + 112 / x);
    }

    /** The same for the derivatives, which settle later, and whose region takes in the mean of larger shapes. */
    private static int derivativeDepth(double x, double d) {
        return 7 + (int) (152 * Math.sqrt(x) / (d + 46) + 105 / x);
    }
}
