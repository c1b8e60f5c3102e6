package org.chancepack.special.internal;

import org.chancepack.special.RegularizedGamma;

/** The lower tail of the gamma distribution by {@link LowerFraction}, for x below max(a, 1). */
final class GammaFraction {
    private GammaFraction() {}

    static double value(
            double a, double x, double lambda, double lambdaTail, double logHead, double logTail, Quantity wanted) {
        int levels = LowerFraction.preciseLevels(a, lambda, x / (a + 1), LowerFraction.g(1, 1, lambda, 1 / (a + 3)));
        double level = level(Math.max(levels, 1), a, x, lambda);
        return LowerFraction.value(
                levels, level, 0, 1, a, Double.POSITIVE_INFINITY, lambda, lambdaTail, logHead, logTail, 0, 0, wanted);
    }

    /** Runs the fraction backwards with the first two derivatives of log G in a. */
    static RegularizedGamma.Derivatives derivatives(double a, double x, Quantity wanted, double value) {
        double lambda = a - x;
        double level = 0;
        double logA = 0;
        double logAa = 0;
        double rest = 0;
        // The share e / (e + G) that each level hands to the one above.
        double share = 0;
        double shareA = 0;
        double shareAa = 0;
        for (int k = derivativeDepth(x, lambda); k >= 0; k--) {
            double inverse = 1 / (a + (2 * k + 1));
            double odd = x * (1 - (k + 1) * inverse);
            double oddA = x * inverse * (k + 1) * inverse;
            rest = odd * share;
            level = LowerFraction.g(k, 1, lambda, inverse) + rest;
            logA = (1 - oddA * (1 - share) + odd * shareA) / level;
            logAa = (2 * oddA * (inverse * (1 - share) + shareA) + odd * shareAa) / level - logA * logA;
            if (k == 0) break;

            inverse = 1 / (a + (2 * k - 1));
            double even = k * (x * inverse);
            share = even / (even + level);
            double logitA = -inverse - logA;
            shareA = share * (1 - share) * logitA;
            shareAa = share * (1 - share) * (inverse * inverse - logAa + (1 - 2 * share) * logitA * logitA);
        }
        double bend = (lambda + 1) / (a + 1) - 2 - rest;
        return GammaDerivatives.fromLower(a, x, wanted, value, level, bend, -logA, -logAa);
    }

    /** A fitted bound on the levels that leave less than 2^-58 of the value, in this fraction's region. */
    private static int depth(double x, double lambda) {
        double root = Math.sqrt(x);
        return 5 + (int) (135 * root / (lambda + 25 + 4.3 * root));
    }

    /** The same for the derivatives, which settle later, and whose region takes in the mean of larger shapes. */
    private static int derivativeDepth(double x, double lambda) {
        return 7 + (int) (130 * Math.sqrt(x) / (lambda + 46));
    }

    /** G(top). */
    private static double level(int top, double a, double x, double lambda) {
        // Levels are kept as numerator and denominator, scaled to stay in range, so that no step waits for a division.
        double scale = 1 / (lambda + 2);
        double numerator = 0;
        double denominator = 1;
        double k = depth(x, lambda);
        double above = 1 / (a + (2 * k + 1));
        for (; k > top; k--) {
            double below = 1 / (a + (2 * k - 1));
            double even = k * (x * below);
            double next = (even + LowerFraction.g(k, 1, lambda, above)) * scale * denominator + numerator;
            numerator = even * scale * (x * scale) * (1 - k * below) * denominator;
            denominator = next;
            above = below;
        }
        return LowerFraction.g(top, 1, lambda, above) + numerator / (denominator * scale);
    }
}
