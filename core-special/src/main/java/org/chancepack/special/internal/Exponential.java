package org.chancepack.special.internal;

import static org.chancepack.special.internal.ExponentialTable.POWERS;
import static org.chancepack.special.internal.ExponentialTable.STEP_HEAD;
import static org.chancepack.special.internal.ExponentialTable.STEP_TAIL;

/** The exponential of a head and a tail, by Tang's reduction to 2^(j/64) e^r with |r| ≤ log(2) / 128. */
public final class Exponential {
    private static final int STEP_BITS = 6;
    private static final int STEPS = 1 << STEP_BITS;

    /** Adding this rounds to a whole number, which the low bits of the sum then hold. */
    private static final double ROUNDER = 0x1.8p52;

    /** Below this exponent the product with any double underflows. */
    private static final double VANISHING = -1500;

    private Exponential() {}

    /**
     * (factor + factorTail) exp(head + tail), rounded once: within 0.52 ulp. The tail of the
     * exponent is less than 1, and that of the factor less than the factor.
     */
    static double times(double factor, double factorTail, double head, double tail) {
        return timesPlus(factor, factorTail, head, tail, 0);
    }

    /** The same plus an offset, still rounded once. */
    static double timesPlus(double factor, double factorTail, double head, double tail, double offset) {
        if (head < VANISHING) return offset;
        double shifted = (head + tail) * (1 / (STEP_HEAD + STEP_TAIL)) + ROUNDER;
        int steps = (int) Double.doubleToRawLongBits(shifted);
        double count = shifted - ROUNDER;
        double r = (head - count * STEP_HEAD) + (tail - count * STEP_TAIL);
        double square = r * r;
        double growth =
                r + square * ((0.5 + r * (1.0 / 6)) + square * (1.0 / 24 + r * (1.0 / 120) + square * (1.0 / 720)));

        int row = 2 * (steps & (STEPS - 1));
        double power = POWERS[row];
        double powerTail = POWERS[row + 1] + (power + POWERS[row + 1]) * growth;
        double whole = factor + factorTail;
        double upper = Exact.upperHalf(whole);
        double rest = ((factor - upper) + factorTail) * power + whole * powerTail;

        int exponent = steps >> STEP_BITS;
        if (offset == 0) return scaled(upper * power, rest, exponent);
        double leading = Scaling.times(upper * power, exponent);
        return (offset + leading) + (Exact.sumError(offset, leading) + Scaling.times(rest, exponent));
    }

    /** (head + tail) 2^exponent. A subnormal has been rounded twice, and what is left over puts that right. */
    private static double scaled(double head, double tail, int exponent) {
        double result = Scaling.times(head + tail, exponent);
        if (!(Math.abs(result) < Double.MIN_NORMAL)) return result;
        return result + Scaling.times((head - Scaling.times(result, -exponent)) + tail, exponent);
    }

    /** e^v, which never falls as v rises. Unlike {@link Math#exp}, it has the same bits on every platform. */
    public static double of(double v) {
        return v > -VANISHING ? Double.POSITIVE_INFINITY : times(1, 0, v, 0);
    }

    /** e^v - 1, for v ≥ 0. */
    static double lessOne(double v) {
        return v < 1 ? v + v * v * remainder(v) : of(v) - 1;
    }

    /** (e^v - 1 - v) / v², for |v| ≤ 1. */
    static double remainder(double v) {
        return 0.5 + v * secondRemainder(v);
    }

    /** (e^v - 1 - v - v²/2) / v³, likewise. */
    static double secondRemainder(double v) {
        return Polynomial.at(ExponentialTable.REMAINDER, v);
    }
}
