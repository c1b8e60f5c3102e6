package org.chancepack.special.internal;

import static org.chancepack.special.internal.ModerateLogGammaTable.PIECES;

/**
 * log Γ(a) for a below {@link #LIMIT}, as a head that is a multiple of 2^-40 and a tail below 1/32.
 *
 * <p>It is a polynomial about the nearest number of six significant bits, whose constant and linear terms make the
 * head. Below 1 it is log Γ(1 + a) - log a.
 */
final class ModerateLogGamma {
    /** The end of the last piece. */
    static final double LIMIT = 256;

    private static final int PIECE_BITS = 5;
    private static final int DROPPED_BITS = Scaling.FRACTION_BITS - PIECE_BITS;
    private static final long FIRST_KEY = (long) Double.MAX_EXPONENT << PIECE_BITS;
    private static final int ROW = 12;

    /** A piece still holds this part of its centre beyond its ends. */
    private static final double SHORT = 0x1p-7;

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
        return a < 1 ? error * digamma(a + 1) - error / a : error * digamma(a);
    }

    /** The head of (log Γ(1 + b + a) - log Γ(1 + b)) / a, for a in [0, 1] and b + 2 below the limit. */
    static double slopeHead(double b, double a) {
        return Exact.fine(digamma(1 + (b + 0.5 * a)));
    }

    /** Its tail, which is below 0.04. */
    static double slopeTail(double b, double a) {
        double head = slopeHead(b, a);
        double end = b + a;
        if (a > SHORT * (1 + b)) {
            double heads = (head(end, 1) - head(b, 1)) - a * head;
            double tails = (tail(end, 1) - tail(b, 1)) + Exact.sumError(b, a) * digamma(1 + end);
            return (heads + (tails - Exact.productError(a, head))) / a;
        }
        // The ends share a polynomial, whose divided difference comes from Horner's rule.
        long key = key(1 + (b + 0.5 * a));
        int row = row(key);
        double h = b - (centre(key) - 1);
        double value = 0;
        double difference = 0;
        for (int k = row + ROW - 1; k > row + 4; k--) {
            value = value * h + PIECES[k];
            difference = difference * (h + a) + value;
        }
        double quadratic = PIECES[row + 4] * (2 * h + a);
        double higher = (difference * (h + a) + value * h) * (h + a) + value * h * h;
        return ((PIECES[row + 2] - head) + quadratic) + (PIECES[row + 3] + higher);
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

    /** ψ(z), within 0.0004. */
    private static double digamma(double z) {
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
