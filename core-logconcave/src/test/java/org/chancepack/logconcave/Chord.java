package org.chancepack.logconcave;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.function.DoubleUnaryOperator;

/** How far a chord lies above a non-negative function at an inner point, and how much of that rounding could explain. */
record Chord(double gap, double allowance) {
    /** Each weight costs three roundings, its product one and the sum one: five half-ulps, and each at most doubled. */
    private static final int ARITHMETIC_ULPS = 5;

    static Chord of(DoubleUnaryOperator f, double left, double middle, double right) {
        return weighted(
                (right - middle) / (right - left),
                f.applyAsDouble(left),
                (middle - left) / (right - left),
                f.applyAsDouble(right),
                f.applyAsDouble(middle));
    }

    static Chord weighted(double leftWeight, double atLeft, double rightWeight, double atRight, double atMiddle) {
        double height = leftWeight * atLeft + rightWeight * atRight;
        double allowance = leftWeight * Allowance.onValue(atLeft)
                + rightWeight * Allowance.onValue(atRight)
                + Allowance.onValue(atMiddle)
                + ARITHMETIC_ULPS * Math.ulp(height);
        return new Chord(height - atMiddle, allowance);
    }

    /** The chord of the sum of two functions. */
    Chord plus(Chord other) {
        return new Chord(gap + other.gap, allowance + other.allowance);
    }

    boolean isViolated() {
        return gap < -allowance;
    }

    boolean isStrict() {
        return gap > allowance;
    }

    void assertConvex() {
        assertTrue(gap >= -allowance, this::toString);
    }
}
