package org.chancepack.special;

/**
 * The continued fraction for the lower tail of the beta distribution, in the form of DiDonato and Morris, where nothing
 * cancels because λ = a - (a + b) x is given. With y = 1 - x and c = (b - 1) x, the kernel over the tail is G(0), where
 *
 * <pre>
 * G(k) = g(k) + o(k) e(k + 1) / (e(k + 1) + G(k + 1))
 * e(k) = k (c - (k - 1) x) / (a + 2k - 1)
 * o(k) = (a + k) (a - λ + k x) / (a + 2k + 1)
 * g(k) = k + (a + k) (λ + 1 + k (1 + y)) / (a + 2k + 1)
 * </pre>
 *
 * The lower tail of the gamma distribution at c is the limit x = 0, y = 1, λ = a - c. The fraction holds for λ > -1.
 */
final class LowerFraction {
    /** No point of any region needs a third of this. */
    static final int MAX_DEPTH = 500;

    /** A change of this relative size at the second level moves the result by under a quarter of an ulp. */
    static final double VALUE_TOLERANCE = 0x1p-54;

    /** The second derivative of the kth change is about k² times the change, and is needed to fewer digits. */
    static final double DERIVATIVE_TOLERANCE = 0x1p-56;

    private LowerFraction() {}

    /** G(1), with the deeper levels summed forwards as differences of convergents. */
    static double firstLevel(double a, double x, double y, double c, double lambda) {
        double inverse = 1 / (a + 3);
        double leading = g(1, y, lambda, inverse);
        double odd = o(1, a, x, lambda, inverse);
        double even = e(2, x, c, inverse);
        inverse = 1 / (a + 5);
        double reciprocal = 1 / (even + g(2, y, lambda, inverse));
        double first = odd * (even * reciprocal);

        double tolerance = VALUE_TOLERANCE * leading;
        double change = first;
        double sum = 0;
        double older = 1;
        double old = 1;
        for (double k = 3; k < MAX_DEPTH && Math.abs(change) > tolerance; k++) {
            odd = o(k - 1, a, x, lambda, inverse) * reciprocal;
            even = e(k, x, c, inverse);
            inverse = 1 / (a + (2 * k + 1));
            reciprocal = 1 / (even + g(k, y, lambda, inverse));
            double step = odd * (even * reciprocal) * older;
            older = old;
            old += step;
            change *= -step / old;
            sum += change;
        }
        return leading + (first + sum);
    }

    /** (a + 1) G(0) / a - (λ + 1). */
    static double rest(double a, double x, double y, double c, double lambda) {
        double even = c / (a + 1);
        return (a - lambda) * (even / (even + firstLevel(a, x, y, c, lambda)));
    }

    /** The tail over the kernel, 1 / G(0). */
    static double factor(double a, double lambda, double rest) {
        return (1 + 1 / a) / (lambda + 1 + rest);
    }

    /** The relative error that {@link #factor} makes by rounding and by leaving out the tail of λ. */
    static double factorError(double a, double lambda, double lambdaTail, double rest, double factor) {
        double sum = lambda + 1 + rest;
        double sumTail = Exact.sumError(lambda, 1) + Exact.sumError(lambda + 1, rest) + lambdaTail;
        double inverse = 1 / a;
        double top = 1 + inverse;
        double topTail = Exact.sumError(1, inverse) + Exact.remainder(1, a, inverse) * inverse;
        return (Exact.remainder(top, sum, factor) + topTail - factor * sumTail) / top;
    }

    /**
     * The level from which the derivatives have settled. At a whole b the value ends with e(b) = 0, but its derivatives
     * go on; so no e counts for less than its derivative in b.
     */
    static int depth(double a, double x, double y, double c, double lambda) {
        double inverse = 1 / (a + 3);
        double ratio = 1 / (e(1, x, c, 1 / (a + 1)) + g(1, y, lambda, inverse));
        double change = 1;
        int k = 1;
        while (k < MAX_DEPTH && change > DERIVATIVE_TOLERANCE) {
            double odd = o(k, a, x, lambda, inverse) * ratio;
            k++;
            double even = e(k, x, c, inverse);
            double weight = Math.max(Math.abs(even), k * x * inverse);
            inverse = 1 / (a + (2 * k + 1));
            ratio = 1 / (even + g(k, y, lambda, inverse) + odd * even);
            change *= Math.abs(odd * (weight * ratio));
        }
        return k;
    }

    /** e(k), given 1 / (a + 2k - 1). */
    static double e(double k, double x, double c, double inverse) {
        return k * ((c - (k - 1) * x) * inverse);
    }

    /** g(k), given 1 / (a + 2k + 1). */
    static double g(double k, double y, double lambda, double inverse) {
        return k + (1 - (k + 1) * inverse) * (lambda + (1 + k * (1 + y)));
    }

    /** o(k), given 1 / (a + 2k + 1). */
    private static double o(double k, double a, double x, double lambda, double inverse) {
        return (1 - (k + 1) * inverse) * ((a - lambda) + k * x);
    }
}
