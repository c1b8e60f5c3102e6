package org.chancepack.special.internal;

import static org.chancepack.special.internal.LogarithmTable.TWO_HEAD;
import static org.chancepack.special.internal.LogarithmTable.TWO_TAIL;

/**
 * The normal quantile t ≥ 0 as a function of the cumulative hazard H = -log(2 Φ(-t)). H grows like t near 0 and like t²
 * far out, so t is well conditioned at both ends.
 *
 * <p>Below {@link #FAR}, t is a polynomial about the nearest centre c, where c + ½ runs through the numbers of four
 * significant bits. All but its constant term is so small that its rounding errors are less than the change from one H to
 * the next. So the result never falls as H rises.
 *
 * <p>A tail of at least {@link #CENTRAL} needs no logarithm: it has such pieces of its own, whose centres have four
 * significant bits.
 */
public final class NormalInverse {
    /** The end of the last piece. */
    static final double FAR = 991.5;

    static final double CENTRAL = 0x1p-8;

    private static final double OFFSET = 0.5;
    private static final int DROPPED_BITS = Scaling.FRACTION_BITS - 3;
    private static final long FIRST_KEY = (long) (Double.MAX_EXPONENT - 1) << 3;
    private static final int ROW = 14;

    /** Beyond {@link #FAR} each round of the fixed point gains eleven bits. */
    private static final int ROUNDS = 5;

    /** Above this logarithm of p, 1 - p is better found directly than from p - ½. */
    private static final double NEAR_ONE = -0.25;

    private NormalInverse() {}

    /** For p in [0, 1]. */
    public static double quantile(double p) {
        double tail = Math.min(p, 1 - p);
        // The sign is a factor, so that it needs no branch and does not wait for the polynomial.
        return Math.copySign(1, p - 0.5) * (tail >= CENTRAL ? ofCentralTail(tail) : ofOuterTail(tail));
    }

    /** For logP in [-∞, 0]. */
    public static double quantileOfLog(double logP) {
        double hazard = signedHazard(logP);
        return Double.isInfinite(hazard) ? hazard : Math.copySign(ofHazard(Math.abs(hazard)), hazard);
    }

    /** Minus the logarithm of twice the smaller of p and 1 - p, with the sign of p - ½, for logP in [-∞, 0]. */
    public static double signedHazard(double logP) {
        if (logP == 0) return Double.POSITIVE_INFINITY;
        if (logP > NEAR_ONE) return -Logarithm.of(-2 * StrictMath.expm1(logP));
        // The tail of log 2 needs a tail of its own where logP is the double nearest to -log 2.
        double logTwice = ((logP + TWO_HEAD) + TWO_TAIL) + LogarithmTable.TWO_LAST;
        return logTwice < 0 ? logTwice : -Logarithm.ofOnePlus(-StrictMath.expm1(logTwice));
    }

    private static double ofCentralTail(double tail) {
        long key = key(tail);
        return piece(CentralQuantileTable.PIECES, FIRST_KEY - key, tail - centre(key));
    }

    /** It is held to the last central value, since its own rounding errors are others. */
    private static double ofOuterTail(double tail) {
        if (tail == 0) return Double.POSITIVE_INFINITY;
        return Math.max(ofHazard(-Logarithm.of(2 * tail)), ofCentralTail(CENTRAL));
    }

    static double ofHazard(double hazard) {
        if (hazard >= FAR) return remote(hazard);
        long key = key(hazard + OFFSET);
        return piece(NormalInverseTable.PIECES, key - FIRST_KEY, hazard - (centre(key) - OFFSET));
    }

    private static long key(double x) {
        return (Double.doubleToRawLongBits(x) + (1L << (DROPPED_BITS - 1))) >>> DROPPED_BITS;
    }

    private static double centre(long key) {
        return Double.longBitsToDouble(key << DROPPED_BITS);
    }

    private static double piece(double[] table, long index, double h) {
        int row = (int) index * ROW;
        return table[row] + (table[row + 1] + h * Polynomial.ofTwelve(table, row + 2, h));
    }

    /** The fixed point of t²/2 = H + log(2 R(t)). */
    private static double remote(double hazard) {
        double t = 2 * Math.sqrt(0.5 * hazard);
        for (int i = 0; i < ROUNDS; i++) t = 2 * Math.sqrt(0.5 * (hazard + Logarithm.of(2 * MillsRatio.at(t))));
        return t;
    }
}
