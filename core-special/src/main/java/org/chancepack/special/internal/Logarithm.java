package org.chancepack.special.internal;

import static org.chancepack.special.internal.LogarithmTable.ARTANH;
import static org.chancepack.special.internal.LogarithmTable.ROWS;
import static org.chancepack.special.internal.LogarithmTable.TWO_HEAD;
import static org.chancepack.special.internal.LogarithmTable.TWO_TAIL;

/**
 * The logarithm of a positive finite double as a head and a tail, whose sum is within 2^-75 of it.
 *
 * <p>With x = 2^e m, and a short number c near 1 / m from the table, r = m c - 1 is exact and at most 2^-8, and log x =
 * e log 2 - log c + log(1 + r). Heads are multiples of 2^-40, so they add exactly; tails are below 2^-25.
 */
public final class Logarithm {
    private static final int ROW_BITS = 8;
    private static final long FRACTION = (1L << Scaling.FRACTION_BITS) - 1;
    private static final long BITS_OF_ONE = (long) Double.MAX_EXPONENT << Scaling.FRACTION_BITS;

    /** This power of two makes any subnormal normal. */
    private static final int LIFT = 54;

    /** Below this the series of log(1 + t) needs two terms. */
    private static final double TINY = 0x1p-30;

    private static final double ROOT_TWO = Math.sqrt(2);

    /** With m from 1/√2 to √2, the series of artanh has reached 2^-107 by this power. */
    private static final int LAST_POWER = 41;

    private Logarithm() {}

    public static double head(double x) {
        long bits = bits(x);
        double r = reduced(bits);
        double coarse = Exact.coarse(r);
        return (exponent(bits) * TWO_HEAD + ROWS[row(bits) + 1]) + Exact.fine(r - 0.5 * coarse * coarse);
    }

    public static double tail(double x) {
        long bits = bits(x);
        double r = reduced(bits);
        double coarse = Exact.coarse(r);
        double leading = r - 0.5 * coarse * coarse;
        double square = r * r;
        double series = r
                * square
                * ((1.0 / 3 - r * 0.25)
                        + square * ((0.2 - r * (1.0 / 6)) + square * (1.0 / 7 - r * 0.125 + square * (1.0 / 9))));
        return (exponent(bits) * TWO_TAIL + ROWS[row(bits) + 2])
                + ((leading - Exact.fine(leading)) - 0.5 * (r - coarse) * (r + coarse))
                + series;
    }

    /** log x. Unlike {@link Math#log}, it has the same bits on every platform. */
    public static double of(double x) {
        return head(x) + tail(x);
    }

    /** log(1 + t) for finite t > -1, within 0.51 ulp. */
    public static double ofOnePlus(double t) {
        return ofOnePlus(t, 0);
    }

    /** The same for t + tTail. */
    static double ofOnePlus(double t, double tTail) {
        if (Math.abs(t) < TINY) return t - (0.5 * t * t - tTail);
        double sum = 1 + t;
        return head(sum) + (tail(sum) + (Exact.sumError(1, t) + tTail) / sum);
    }

    /** log(x y / z), which is log(1 + excess / z), from whichever form keeps its digits. */
    public static double ofRatio(double x, double y, double z, double excess) {
        if (Math.abs(excess) < 0.5 * z) return ofOnePlus(excess / z);
        return (head(x) + head(y) - head(z)) + (tail(x) + tail(y) - tail(z));
    }

    /** log(e^u + e^v). */
    public static double ofSum(double u, double v) {
        double larger = Math.max(u, v);
        return larger == Double.NEGATIVE_INFINITY ? larger : larger + ofOnePlus(Exponential.of(-Math.abs(u - v)));
    }

    /**
     * log x - offset - second, with log x to 2^-103 of itself. With x = 2^e m and m near 1, it
     * takes log m = 2 artanh((m - 1) / (m + 1)) term by term in two parts, and is several times slower than the rest.
     */
    public static double excess(double x, double offset, double second) {
        long bits = bits(x);
        double m = Double.longBitsToDouble((bits & FRACTION) | BITS_OF_ONE);
        int exponent = exponent(bits) + (m > ROOT_TWO ? 1 : 0);
        if (m > ROOT_TWO) m *= 0.5;
        double s = (m - 1) / (m + 1);
        double sTail = (Exact.remainder(m - 1, m + 1, s) - s * Exact.sumError(m, 1)) / (m + 1);
        double square = s * s;
        double squareTail = Exact.productError(s, s) + 2 * s * sTail;
        double sum = 0;
        double sumTail = 0;
        for (int k = LAST_POWER; k > 0; k -= 2) {
            double term = 1.0 / k;
            double product = sum * square;
            sumTail = (sumTail * square + sum * squareTail + Exact.productError(sum, square))
                    + (Exact.remainder(1, k, term) * term + Exact.sumError(term, product));
            sum = term + product;
        }
        double log = 2 * s * sum;
        double logTail = 2 * (Exact.productError(s, sum) + (s * sumTail + sTail * sum));

        double first = exponent * TWO_HEAD - offset;
        double partial = first + log;
        double twos = exponent * TWO_TAIL;
        double errors = Exact.sumError(exponent * TWO_HEAD, -offset)
                + Exact.sumError(first, log)
                + Exact.sumError(partial, twos)
                + (logTail + Exact.productError(exponent, TWO_TAIL) + exponent * LogarithmTable.TWO_LAST);
        return ((partial + twos) - second) + errors;
    }

    /** (log(1 + t) - t) / t² for t in [-1/2, 1], from log(1 + t) = 2 artanh(t / (2 + t)). */
    static double remainder(double t) {
        double inverse = 1 / (2 + t);
        double s = t * inverse;
        double square = s * s;
        return (2 * s * inverse * (1.0 / 3 + square * Polynomial.at(ARTANH, square)) - 1) * inverse;
    }

    /** The bits of x, or those that a subnormal would have if the exponent could go on falling. */
    private static long bits(double x) {
        return x < Double.MIN_NORMAL
                ? Double.doubleToRawLongBits(x * (1L << LIFT)) - ((long) LIFT << Scaling.FRACTION_BITS)
                : Double.doubleToRawLongBits(x);
    }

    private static int exponent(long bits) {
        return (int) (bits >> Scaling.FRACTION_BITS) - Double.MAX_EXPONENT;
    }

    private static int row(long bits) {
        return 3 * (int) ((bits & FRACTION) >>> (Scaling.FRACTION_BITS - ROW_BITS));
    }

    private static double reduced(long bits) {
        double m = Double.longBitsToDouble((bits & FRACTION) | BITS_OF_ONE);
        double inverse = ROWS[row(bits)];
        double upper = Exact.coarse(m);
        return (upper * inverse - 1) + (m - upper) * inverse;
    }
}
