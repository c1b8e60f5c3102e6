package org.chancepack.special.internal;

/**
 * The continued fraction for the lower tail of the beta distribution, in the form of DiDonato and Morris, where nothing
 * cancels because λ = a - (a + b) x is given. With y = 1 - x, the kernel over the tail is G(0), where
 *
 * <pre>
 * G(k) = g(k) + o(k) e(k + 1) / (e(k + 1) + G(k + 1))
 * e(k) = k (b - k) x / (a + 2k - 1)
 * o(k) = (a + k) (a + b + k) x / (a + 2k + 1)
 * g(k) = k + (a + k) (λ + 1 + k (1 + y)) / (a + 2k + 1)
 * </pre>
 *
 * It holds for λ > -1. The lower tail of the gamma distribution is the limit in which b x stays fixed and y tends to 1.
 * This class has what the two share: g, and the top level, where rounding errors count in full.
 */
final class LowerFraction {
    private LowerFraction() {}

    /** g(k), given 1 / (a + 2k + 1). */
    static double g(double k, double y, double lambda, double inverse) {
        return k + (1 - (k + 1) * inverse) * (lambda + (1 + k * (1 + y)));
    }

    /** The tail over the kernel, 1 / G(0), given rest = (a + 1) G(0) / a - (λ + 1). */
    static double factor(double a, double lambda, double rest) {
        return (1 + 1 / a) / (lambda + 1 + rest);
    }

    /** What {@link #factor} loses by rounding and by leaving out the tail of λ. */
    static double factorTail(double a, double lambda, double lambdaTail, double rest, double factor) {
        double sum = lambda + 1 + rest;
        double sumTail = Exact.sumError(lambda, 1) + Exact.sumError(lambda + 1, rest) + lambdaTail;
        double inverse = 1 / a;
        double topTail = Exact.sumError(1, inverse) + Exact.remainder(1, a, inverse) * inverse;
        return (Exact.remainder(1 + inverse, sum, factor) + topTail - factor * sumTail) / sum;
    }
}
