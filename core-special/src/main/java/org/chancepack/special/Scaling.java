package org.chancepack.special;

/** Arithmetic whose steps may leave the range of doubles although its result does not. */
final class Scaling {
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

    private static double significand(double x) {
        return Math.scalb(x, -Math.getExponent(x));
    }
}
