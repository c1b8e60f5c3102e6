package org.chancepack.verification.accuracy;

import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;

/** Random numbers for the regions. Only StrictMath is used, so a seed gives the same points on every machine. */
final class Draw {
    /** The share of arguments made whole, half or otherwise round, since users' arguments often are. */
    private static final double ROUND_SHARE = 0.15;

    private final SplittableRandom random;

    Draw(SplittableRandom random) {
        this.random = random;
    }

    boolean coin() {
        return random.nextBoolean();
    }

    boolean sometimes() {
        return random.nextDouble() < ROUND_SHARE;
    }

    double sign() {
        return coin() ? 1 : -1;
    }

    double uniform(double low, double high) {
        return random.nextDouble(low, high);
    }

    double logUniform(double low, double high) {
        return StrictMath.exp(uniform(StrictMath.log(low), StrictMath.log(high)));
    }

    /** Log-uniform, but half the time between {@code from} and {@code focus}, where a wide range has most to show. */
    double focused(double from, double focus, double to) {
        double end = coin() ? focus : to;
        return logUniform(Math.min(from, end), Math.max(from, end));
    }

    /** Log-uniform, and sometimes rounded up to a multiple of ½. */
    double shape(double low, double high) {
        double shape = logUniform(low, high);
        return shape >= 1 && sometimes() ? Math.ceil(2 * shape) / 2 : shape;
    }

    /** A number of standard deviations within the limit, with small ones well represented. */
    double deviations(double limit) {
        return sign() * (sometimes() ? logUniform(1e-6, 1) : uniform(0, coin() ? limit : limit / 4));
    }

    /** A point of (0, 1): uniform, or log-uniformly near either end. */
    double fraction(double least) {
        if (coin()) return uniform(0, 1);
        return coin() ? focused(0.5, 1e-10, least) : 1 - logUniform(1e-16, 0.5);
    }

    /** The positive double between two others at which a function that rises from the first reaches a level, or NaN. */
    static double reaching(DoubleUnaryOperator function, double level, double from, double to) {
        if (!(function.applyAsDouble(to) >= level)) return Double.NaN;
        long below = Double.doubleToLongBits(from);
        long above = Double.doubleToLongBits(to);
        while (Math.abs(above - below) > 1) {
            long middle = below + (above - below) / 2;
            if (function.applyAsDouble(Double.longBitsToDouble(middle)) < level) {
                below = middle;
            } else {
                above = middle;
            }
        }
        return Double.longBitsToDouble(above);
    }

    /** log(x / mean), accurate both near the mean and where the quotient is no double. */
    static double logRatio(double x, double mean) {
        return Math.abs(x - mean) < mean / 2
                ? StrictMath.log1p((x - mean) / mean)
                : StrictMath.log(x) - StrictMath.log(mean);
    }
}
