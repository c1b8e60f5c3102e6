package org.chancepack.special.internal;

/**
 * What the derivatives of {@link SmallShapeSeries} share, in its notation, with R for the deficit.
 *
 * <p>As a tends to 0, some derivatives of log J vanish like a and the upper tail gains a pole. Each formula has that
 * power of a taken out by hand. The mixed derivatives of the upper tail need the derivative of R, since by way of J
 * they would be the difference of two poles.
 */
final class SmallShapeDerivatives {
    /** From here on the fractions lose under five bits to the pole. */
    private static final double SMALL_SHAPE = 0.25;

    private SmallShapeDerivatives() {}

    static boolean covers(double a) {
        return a < SMALL_SHAPE;
    }

    /** A second derivative of a logarithm from its two terms. Where both overflow, the square is the larger. */
    static double lessSquare(double relativeSecond, double first) {
        double square = first * first;
        return square == Double.POSITIVE_INFINITY ? -square : relativeSecond - square;
    }

    /** exp(a w), from the head and the tail of w. */
    static double power(double a, double head, double tail) {
        return Exponential.times(1, 0, a * head, Exact.productError(a, head) + a * tail);
    }

    /** R, given power = exp(a w). */
    static double deficit(double a, double w, double power, double sum) {
        double v = a * w;
        return (v < -1 ? (1 - power) / a : -w * (1 + v * Exponential.remainder(v))) - power * sum;
    }

    /** The derivative of R in a, given those of w and, over power, of power Σ. */
    static double deficitA(double a, double w, double wA, double power, double productA) {
        double v = a * w;
        // The derivative of (e^v - 1) / v.
        double growth = v < -1 ? (1 + power * (v - 1)) / (v * v) : 1 + (v - 1) * Exponential.remainder(v);
        return -w * w * growth - power * (wA + productA);
    }
}
