package org.chancepack.special;

/** The lower tail of the gamma distribution by {@link LowerFraction}, for x below max(a, 1). */
final class GammaFraction {
    private GammaFraction() {}

    static double value(double a, double x, Quantity wanted) {
        double lambda = a - x;
        double rest = LowerFraction.rest(a, 0, 1, x, lambda);
        double factor = LowerFraction.factor(a, lambda, rest);
        double error = LowerFraction.factorError(a, lambda, Exact.sumError(a, -x), rest, factor);
        return GammaKernel.times(a, x, factor, error, wanted);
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
        for (int k = LowerFraction.depth(a, 0, 1, x, lambda); k >= 0; k--) {
            double inverse = 1 / (a + (2 * k + 1));
            double odd = x * (1 - (k + 1) * inverse);
            double oddA = x * inverse * (k + 1) * inverse;
            rest = odd * share;
            level = LowerFraction.g(k, 1, lambda, inverse) + rest;
            logA = (1 - oddA * (1 - share) + odd * shareA) / level;
            logAa = (2 * oddA * (inverse * (1 - share) + shareA) + odd * shareAa) / level - logA * logA;
            if (k == 0) break;

            inverse = 1 / (a + (2 * k - 1));
            double even = LowerFraction.e(k, 0, x, inverse);
            share = even / (even + level);
            double logitA = -inverse - logA;
            shareA = share * (1 - share) * logitA;
            shareAa = share * (1 - share) * (inverse * inverse - logAa + (1 - 2 * share) * logitA * logitA);
        }
        double bend = (lambda + 1) / (a + 1) - 2 - rest;
        return GammaDerivatives.fromLower(a, x, wanted, value, level, bend, -logA, -logAa);
    }
}
