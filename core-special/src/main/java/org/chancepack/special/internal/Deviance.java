package org.chancepack.special.internal;

import static org.chancepack.special.internal.LogarithmTable.ARTANH;

/**
 * The deviance d - a log(1 + d / a) of a + d from a, as a head and a tail.
 *
 * <p>It is the large part of the exponent of every gamma and beta tail. A result near 1e-300 needs it to 65 bits, and
 * its two terms cancel when d is small. Then the series in s = d / (2a + d) takes over: d s (1 - s (1 - s) (1/3 + s²/5
 * + …)).
 */
final class Deviance {
    /** Up to this shape the error of the logarithm, 2^-75, does no harm however much the terms cancel. */
    private static final double LARGE_SHAPE = 0x1p12;

    /** Beyond this d / a, a shape that would magnify that error makes the tail underflow. */
    private static final double NEAR = 0.125;

    private Deviance() {}

    /** The head, given the head of log(1 + d / a). */
    static double head(double a, double d, double logHead) {
        // Halved, because the product can overflow where the difference does not.
        return cancels(a, d) ? seriesHead(a, d) : 2 * (0.5 * d - 0.5 * a * logHead);
    }

    /** The tail, given d and log(1 + d / a) in full. */
    static double tail(double a, double d, double dTail, double logHead, double logTail) {
        if (cancels(a, d)) return seriesTail(a, d, dTail);
        double half = 0.5 * a;
        double rounding = Exact.sumError(0.5 * d, -half * logHead) - Exact.productError(half, logHead);
        return (2 * rounding + dTail) - a * logTail;
    }

    /** The head, for |d| ≤ 0.4 a. */
    static double seriesHead(double a, double d) {
        double s = 0.5 * d / (a + 0.5 * d);
        return d * s * (1 - (s - s * s) * (1.0 / 3 + 0.2 * s * s));
    }

    /** The tail, for |d| ≤ 0.4 a. Its error is about 2^-55 |s|³ of the deviance. */
    static double seriesTail(double a, double d, double dTail) {
        double mean = a + 0.5 * d;
        double s = 0.5 * d / mean;
        // The first half of s has an exact square, and exact products with other first halves.
        double sUpper = Exact.upperHalf(s);
        double meanUpper = Exact.upperHalf(mean);
        double sRest = ((0.5 * d - sUpper * meanUpper) - sUpper * ((a - meanUpper) + 0.5 * d)) * (1 / mean);
        double square = s * s;
        double bend = s - square;

        // The leading factor d s loses the fraction third + rest of itself.
        double third = Exact.upperHalf(bend * (1.0 / 3));
        double bendRest = ((sUpper - 3 * third) - sUpper * sUpper) + sRest * (1 - sUpper - s);
        double series = (ARTANH[0] + square * ARTANH[1]) + square * square * Polynomial.ofTwelve(ARTANH, 2, square);
        double rest = bendRest * (1.0 / 3) + bend * square * series;
        double upper = Exact.upperHalf(d * s);
        double dUpper = Exact.upperHalf(d);
        double leadingTail = (dUpper * sUpper - upper) + ((d - dUpper) * sUpper + d * sRest);
        double rounded = ((upper - seriesHead(a, d)) - upper * third) - upper * rest;
        return rounded + (leadingTail * (1 - third - rest) + dTail * (d / (a + d)));
    }

    private static boolean cancels(double a, double d) {
        return a > LARGE_SHAPE && Math.abs(d) < NEAR * a;
    }
}
