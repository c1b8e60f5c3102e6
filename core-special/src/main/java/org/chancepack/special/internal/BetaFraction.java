package org.chancepack.special.internal;

/** The lower tail of the beta distribution by {@link LowerFraction}. */
final class BetaFraction {
    /** The slowest point, with a huge, b tiny and a (1 - x) = 1, needs about 110 levels. */
    static final int MAX_DEPTH = 150;

    /** A change of this relative size in the level that is summed moves the result by under a tenth of an ulp. */
    private static final double TOLERANCE = 0x1p-54;

    private BetaFraction() {}

    static double value(
            double x,
            double y,
            double a,
            double b,
            double lambda,
            double lambdaTail,
            double xHead,
            double xTail,
            double yHead,
            double yTail,
            Quantity wanted) {
        int levels = LowerFraction.preciseLevels(
                a, lambda, (b - 1) * x / (a + 1), LowerFraction.g(1, y, lambda, 1 / (a + 3)));
        double level = level(Math.max(levels, 1), x, y, a, b, lambda);
        return LowerFraction.value(levels, level, x, y, a, b, lambda, lambdaTail, xHead, xTail, yHead, yTail, wanted);
    }

    /** e(k), given 1 / (a + 2k - 1). */
    static double e(double k, double x, double b, double inverse) {
        return k * ((b - k) * x * inverse);
    }

    /** o(k), given 1 / (a + 2k + 1). */
    static double o(double k, double x, double a, double lambda, double inverse) {
        return (1 - (k + 1) * inverse) * ((a - lambda) + k * x);
    }

    /** G(top), with the deeper levels summed forwards as differences of convergents. */
    private static double level(int top, double x, double y, double a, double b, double lambda) {
        double inverse = 1 / (a + (2 * top + 1));
        double leading = LowerFraction.g(top, y, lambda, inverse);
        double odd = o(top, x, a, lambda, inverse);
        double even = e(top + 1, x, b, inverse);
        inverse = 1 / (a + (2 * top + 3));
        // The denominators of the convergents are scaled by a power of this, so that they stay in range.
        double scale = 1 / (even + LowerFraction.g(top + 1, y, lambda, inverse));
        double first = odd * (even * scale);

        double tolerance = TOLERANCE * leading;
        double change = first;
        double sum = 0;
        double older = 1;
        double old = 1;
        for (double k = top + 2; k < MAX_DEPTH && Math.abs(change) > tolerance; k++) {
            odd = o(k - 1, x, a, lambda, inverse) * scale;
            even = e(k, x, b, inverse) * scale;
            inverse = 1 / (a + (2 * k + 1));
            double step = odd * even * older;
            older = old;
            old = (even + LowerFraction.g(k, y, lambda, inverse) * scale) * old + step;
            change *= -step / old;
            sum += change;
        }
        return leading + (first + sum);
    }
}
