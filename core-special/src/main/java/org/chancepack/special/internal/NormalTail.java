package org.chancepack.special.internal;

import static org.chancepack.special.internal.NormalTailTable.PIECES;

/** Φ(-t) for t from 0 to {@link #LIMIT}, as a polynomial about the nearest multiple of 1/16. */
final class NormalTail {
    /** Beyond this the tail changes by over an eighth within a piece, and rounding errors would come close to an ulp. */
    static final double LIMIT = 3.5;

    /** Adding this rounds to a multiple of 1/16, which the low bits of the sum then count. */
    private static final double ROUNDER = 0x1.8p48;

    private static final int ROW = 14;

    private NormalTail() {}

    static double at(double t) {
        double shifted = t + ROUNDER;
        int row = ROW * (int) Double.doubleToRawLongBits(shifted);
        double h = t - (shifted - ROUNDER);
        return PIECES[row] + (PIECES[row + 1] + h * Polynomial.ofTwelve(PIECES, row + 2, h));
    }
}
