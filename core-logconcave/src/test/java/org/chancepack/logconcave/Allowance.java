package org.chancepack.logconcave;

import static org.junit.jupiter.api.Assertions.assertTrue;

/** What rounding may cost. Every figure follows from the errors that core-special states. */
public final class Allowance {
    /** The spacing of doubles at 1, which is the most that an ulp can be of a value. */
    public static final double EPSILON = 0x1p-52;

    /**
     * The 5 ulp stated for the least accurate value, that of the beta function, and 1 for the term that the normal
     * curve adds to it.
     */
    static final int VALUE_ULPS = 6;

    /** The stated error of a first derivative. The normal slope is ρ, a value, times factors good to a few ulp. */
    public static final double FIRST = 2e-14;

    /** The stated error of a second derivative. */
    public static final double SECOND = 2e-12;

    /** The least risk at which derivatives are judged. Below it they lose digits to underflow. */
    static final double LEAST_RISK = 1e-300;

    private Allowance() {}

    static double onValue(double value) {
        return VALUE_ULPS * Math.ulp(value);
    }

    /** A relative error, which ends where the doubles do. */
    static double relative(double error, double value) {
        return error * Math.max(Math.abs(value), Double.MIN_NORMAL);
    }

    public static void assertWithin(double allowance, double expected, double actual) {
        assertTrue(
                actual == expected || Math.abs(actual - expected) <= allowance && Double.isFinite(expected),
                () -> "expected " + expected + " ± " + allowance + " but was " + actual);
    }

    static void assertRelative(double error, double expected, double actual) {
        assertWithin(relative(error, expected), expected, actual);
    }

    static void assertAtMost(double bound, double actual) {
        assertTrue(actual <= bound, () -> actual + " exceeds " + bound);
    }
}
