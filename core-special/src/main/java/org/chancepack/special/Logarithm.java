package org.chancepack.special;

import static org.chancepack.special.LogarithmTable.ARTANH;
import static org.chancepack.special.LogarithmTable.LOGS;
import static org.chancepack.special.LogarithmTable.TWO_HEAD;
import static org.chancepack.special.LogarithmTable.TWO_TAIL;

/**
 * The logarithm of a positive finite double as a head and a tail, whose sum is within 2^-75 of it.
 *
 * <p>With x = 2^e m, and j the whole number nearest to 256 / m, r = m j / 256 - 1 is exact and at most 2^-8, and log x
 * = e log 2 + log(256 / j) + log(1 + r). Heads are multiples of 2^-40, so they add exactly; tails are below 2^-25.
 */
final class Logarithm {
    private static final int SCALE = 256;
    private static final int FIRST_ROW = SCALE / 2;
    private static final long FRACTION = (1L << Scaling.FRACTION_BITS) - 1;
    private static final long BITS_OF_ONE = (long) Double.MAX_EXPONENT << Scaling.FRACTION_BITS;

    /** This power of two makes any subnormal normal. */
    private static final int LIFT = 54;

    /** Below this the series of log(1 + t) needs two terms. */
    private static final double TINY = 0x1p-30;

    private Logarithm() {}

    static double head(double x) {
        double m = significand(x);
        double j = Math.rint(SCALE / m);
        double r = reduced(m, j);
        double coarse = Exact.coarse(r);
        return (exponent(x) * TWO_HEAD + LOGS[2 * ((int) j - FIRST_ROW)]) + Exact.fine(r - 0.5 * coarse * coarse);
    }

    static double tail(double x) {
        double m = significand(x);
        double j = Math.rint(SCALE / m);
        double r = reduced(m, j);
        double coarse = Exact.coarse(r);
        double leading = r - 0.5 * coarse * coarse;
        double square = r * r;
        double series = r
                * square
                * ((1.0 / 3 - r * 0.25)
                        + square * ((0.2 - r * (1.0 / 6)) + square * (1.0 / 7 - r * 0.125 + square * (1.0 / 9))));
        return (exponent(x) * TWO_TAIL + LOGS[2 * ((int) j - FIRST_ROW) + 1])
                + ((leading - Exact.fine(leading)) - 0.5 * (r - coarse) * (r + coarse))
                + series;
    }

    /** log x. Unlike {@link Math#log}, it has the same bits on every platform. */
    static double of(double x) {
        return head(x) + tail(x);
    }

    /** log(1 + t) for finite t > -1, within 0.51 ulp. */
    static double ofOnePlus(double t) {
        if (Math.abs(t) < TINY) return t - 0.5 * t * t;
        double sum = 1 + t;
        return head(sum) + (tail(sum) + Exact.sumError(1, t) / sum);
    }

    /** log(x y / z), which is log(1 + excess / z), from whichever form keeps its digits. */
    static double ofRatio(double x, double y, double z, double excess) {
        if (Math.abs(excess) < 0.5 * z) return ofOnePlus(excess / z);
        return (head(x) + head(y) - head(z)) + (tail(x) + tail(y) - tail(z));
    }

    /** (log(1 + t) - t) / t² for t in [-1/2, 1], from log(1 + t) = 2 artanh(t / (2 + t)). */
    static double remainder(double t) {
        double inverse = 1 / (2 + t);
        double s = t * inverse;
        double square = s * s;
        return (2 * s * inverse * (1.0 / 3 + square * Polynomial.at(ARTANH, square)) - 1) * inverse;
    }

    private static int exponent(double x) {
        return x < Double.MIN_NORMAL ? Math.getExponent(x * (1L << LIFT)) - LIFT : Math.getExponent(x);
    }

    private static double significand(double x) {
        double normal = x < Double.MIN_NORMAL ? x * (1L << LIFT) : x;
        return Double.longBitsToDouble((Double.doubleToRawLongBits(normal) & FRACTION) | BITS_OF_ONE);
    }

    private static double reduced(double m, double j) {
        double inverse = j * (1.0 / SCALE);
        double upper = Exact.coarse(m);
        return (upper * inverse - 1) + (m - upper) * inverse;
    }
}
