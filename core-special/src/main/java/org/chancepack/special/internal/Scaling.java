package org.chancepack.special.internal;

/** Arithmetic whose steps may leave the range of doubles although its result does not. */
public final class Scaling {
    static final int FRACTION_BITS = 52;

    private Scaling() {}

    /** 2^exponent, for the exponent of a normal double. */
    static double powerOfTwo(int exponent) {
        return Double.longBitsToDouble((long) (exponent + Double.MAX_EXPONENT) << FRACTION_BITS);
    }

    /** u v / (p q), for p and q in (0, 1]. */
    static double quotient(double u, double v, double p, double q) {
        return quotient(u, v, 0, p, q);
    }

    /** 2^exponent u v / (p q), for p and q in (0, 1]. */
    static double quotient(double u, double v, int exponent, double p, double q) {
        double product = u * v;
        if (exponent == 0 && Math.abs(product) >= Double.MIN_NORMAL) return product / p / q;
        return Math.scalb(
                significand(u) * significand(v) / (significand(p) * significand(q)),
                exponent + Math.getExponent(u) + Math.getExponent(v) - Math.getExponent(p) - Math.getExponent(q));
    }

    /** x 2^exponent. */
    static double times(double x, int exponent) {
        return Math.abs(exponent) < Double.MAX_EXPONENT ? x * powerOfTwo(exponent) : Math.scalb(x, exponent);
    }

    /** x over 2 to the power of {@link Math#getExponent(double)}. It is below 1 for a subnormal. */
    static double significand(double x) {
        return times(x, -Math.getExponent(x));
    }

    /** x / y less the finite double that it rounds to, for positive y. */
    public static double quotientError(double x, double y, double quotient) {
        double divisor = significand(y);
        return times(remainder(x, y, quotient) / divisor, Math.getExponent(quotient));
    }

    /** What {@link #quotientError} leaves in its turn. */
    static double secondQuotientError(double x, double y, double quotient) {
        double divisor = significand(y);
        double remainder = remainder(x, y, quotient);
        return times(Exact.remainder(remainder, divisor, remainder / divisor) / divisor, Math.getExponent(quotient));
    }

    private static double remainder(double x, double y, double quotient) {
        double dividend = times(x, -Math.getExponent(y) - Math.getExponent(quotient));
        return Exact.remainder(dividend, significand(y), significand(quotient));
    }
}
