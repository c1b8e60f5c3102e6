package org.chancepack.special.internal;

import static org.chancepack.special.internal.ModerateLogGammaTable.PIECES;

/**
 * log Γ(a) for a below {@link #LIMIT}, as a head that is a multiple of 2^-40 and a tail below 1/8.
 *
 * <p>It is a polynomial about the nearest number of five significant bits, whose constant and linear terms make the
 * head. Below 1 it is log Γ(1 + a) - log a.
 */
final class ModerateLogGamma {
    /** The end of the last piece. */
    static final double LIMIT = 256;

    private static final int PIECE_BITS = 4;
    private static final int DROPPED_BITS = Scaling.FRACTION_BITS - PIECE_BITS;
    private static final long FIRST_KEY = (long) Double.MAX_EXPONENT << PIECE_BITS;
    private static final int ROW = 12;

    private ModerateLogGamma() {}

    static double head(double a) {
        return a < 1 ? head(a, 1) - Logarithm.head(a) : head(a, 0);
    }

    static double tail(double a) {
        return a < 1 ? tail(a, 1) - Logarithm.tail(a) : tail(a, 0);
    }

    /** The head of log B(a, b), for a + b below the limit. */
    static double betaHead(double a, double b) {
        return head(a) + head(b) - head(a + b);
    }

    static double betaTail(double a, double b) {
        return (tail(a) + tail(b)) - (tail(a + b) + change(a + b, Exact.sumError(a, b)));
    }

    /** The change in log Γ when a moves by a rounding error. */
    static double change(double a, double error) {
        return a < 1 ? error * slope(a + 1) - error / a : error * slope(a);
    }

    private static double head(double a, double shift) {
        long key = key(a + shift);
        int row = row(key);
        return PIECES[row] + PIECES[row + 2] * Exact.coarse(a - (centre(key) - shift));
    }

    private static double tail(double a, double shift) {
        long key = key(a + shift);
        int row = row(key);
        double h = a - (centre(key) - shift);
        double square = h * h;
        double curve = Polynomial.cubic(PIECES, row + 4, h) + square * square * Polynomial.cubic(PIECES, row + 8, h);
        return (PIECES[row + 1] + PIECES[row + 2] * (h - Exact.coarse(h)) + PIECES[row + 3] * h) + square * curve;
    }

    /** ψ(z), within 0.0013. */
    private static double slope(double z) {
        long key = key(z);
        int row = row(key);
        return PIECES[row + 2] + 2 * PIECES[row + 4] * (z - centre(key));
    }

    private static long key(double z) {
        return (Double.doubleToRawLongBits(z) + (1L << (DROPPED_BITS - 1))) >>> DROPPED_BITS;
    }

    private static double centre(long key) {
        return Double.longBitsToDouble(key << DROPPED_BITS);
    }

    private static int row(long key) {
        return (int) (key - FIRST_KEY) * ROW;
    }
}
