package org.chancepack.special.internal;

import static org.chancepack.special.internal.MillsTable.DENSITY_AT_ZERO;
import static org.chancepack.special.internal.MillsTable.PIECES;

/**
 * R(t) = Φ(-t) exp(t²/2) for t ≥ 0, which is Mills' ratio over √(2π).
 *
 * <p>Below {@link #FAR} it is a polynomial about the nearest centre c, where c + 2 runs through the numbers of five
 * significant bits; the head is R(c). Beyond, it is Laplace's continued fraction.
 */
final class MillsRatio {
    /** The end of the last piece. */
    static final double FAR = 14.25;

    private static final double OFFSET = 2;
    private static final int DROPPED_BITS = Scaling.FRACTION_BITS - 4;
    private static final long FIRST_KEY = (long) (Double.MAX_EXPONENT + 1) << 4;
    private static final int ROW = 14;

    private MillsRatio() {}

    /** R(t), within 0.6 ulp. */
    static double at(double t) {
        return head(t) + tail(t, 0);
    }

    /** The head of R(t). It is exactly ½ near 0. */
    static double head(double t) {
        return t < FAR ? PIECES[row(key(t))] : DENSITY_AT_ZERO / t;
    }

    /** The tail of R(t + tTail), at most a twentieth of the head. */
    static double tail(double t, double tTail) {
        if (t >= FAR) {
            if (t == Double.POSITIVE_INFINITY) return 0;
            double excess = hazardExcess(t) + tTail;
            double head = DENSITY_AT_ZERO / t;
            return ((Exact.remainder(DENSITY_AT_ZERO, t, head) + MillsTable.DENSITY_TAIL) - head * excess)
                    / (t + excess);
        }
        long key = key(t);
        int row = row(key);
        double h = t - (Double.longBitsToDouble(key << DROPPED_BITS) - OFFSET);
        return (PIECES[row + 1] + tTail * (PIECES[row + 2] + 2 * h * PIECES[row + 3]))
                + h * Polynomial.ofTwelve(PIECES, row + 2, h);
    }

    /** φ(t) / Φ(-t) - t, for t from {@link #FAR} on. */
    static double hazardExcess(double t) {
        double excess = 0;
        // Stopping at level n leaves (n + 1)! / t^(2n), which this depth keeps below 1e-16 of the excess.
        for (int k = 4 + (int) (130 / t); k >= 1; k--) excess = k / (t + excess);
        return excess;
    }

    private static long key(double t) {
        return (Double.doubleToRawLongBits(t + OFFSET) + (1L << (DROPPED_BITS - 1))) >>> DROPPED_BITS;
    }

    private static int row(long key) {
        return (int) (key - FIRST_KEY) * ROW;
    }
}
