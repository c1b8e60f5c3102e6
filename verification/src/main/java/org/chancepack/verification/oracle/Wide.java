package org.chancepack.verification.oracle;

import java.math.BigDecimal;
import java.util.stream.IntStream;

/** A number of about 31 digits as the sum of two doubles (Dekker 1971). Its constants come from Apfloat. */
record Wide(double high, double low) {
    static final Wide ZERO = of(0);
    static final Wide ONE = of(1);

    /** The digits to which constants are computed. */
    static final Precision CONSTANTS = Precision.ofDigits(40);

    private static final Real EXACT_LOG_TWO = CONSTANTS.of(2).log();
    static final Wide LOG_TWO = of(EXACT_LOG_TWO);

    /** The exponential is tabulated at this many steps to a doubling. */
    private static final int STEPS = 512;

    private static final Wide STEP = LOG_TWO.times(1.0 / STEPS);
    private static final Wide[] POWERS = IntStream.range(0, STEPS)
            .mapToObj(j -> of(EXACT_LOG_TWO.times(j).over(CONSTANTS.of(STEPS)).exp()))
            .toArray(Wide[]::new);

    /** Below this the series of the exponential reaches 31 digits with the terms below. */
    private static final double SMALL = 0x1p-10;

    private static final Wide[] TERMS = IntStream.rangeClosed(2, 10)
            .mapToObj(k -> of(CONSTANTS.reciprocalFactorial(k)))
            .toArray(Wide[]::new);

    /** The terms from this index on are too small to need a low part. */
    private static final int PLAIN_TERMS = 4;

    /** The exponential of anything less is far below the doubles. */
    private static final double VANISHING = -800;

    static Wide of(double value) {
        return new Wide(value, 0);
    }

    static Wide of(Real value) {
        BigDecimal decimal = value.toBigDecimal();
        double high = decimal.doubleValue();
        return new Wide(high, decimal.subtract(new BigDecimal(high)).doubleValue());
    }

    /** The exact sum. */
    static Wide sum(double x, double y) {
        double high = x + y;
        double share = high - x;
        return new Wide(high, (x - (high - share)) + (y - share));
    }

    Wide plus(Wide other) {
        Wide highs = sum(high, other.high);
        Wide lows = sum(low, other.low);
        Wide partial = sum(highs.high, highs.low + lows.high);
        return ordered(partial.high, partial.low + lows.low);
    }

    Wide plus(double other) {
        Wide highs = sum(high, other);
        return ordered(highs.high, highs.low + low);
    }

    Wide minus(Wide other) {
        return plus(other.negate());
    }

    Wide negate() {
        return new Wide(-high, -low);
    }

    Wide times(Wide other) {
        double product = high * other.high;
        return ordered(product, Math.fma(high, other.high, -product) + (high * other.low + low * other.high));
    }

    Wide times(double other) {
        return times(of(other));
    }

    Wide over(Wide other) {
        double quotient = high / other.high;
        return ordered(quotient, minus(other.times(quotient)).high / other.high);
    }

    Wide exp() {
        if (high < VANISHING) return ZERO;
        int steps = (int) Math.rint(high / STEP.high);
        Wide power = POWERS[Math.floorMod(steps, STEPS)];
        return power.plus(power.times(minus(STEP.times(steps)).expm1())).scaled(Math.floorDiv(steps, STEPS));
    }

    Wide expm1() {
        return Math.abs(high) < SMALL ? plus(bend()) : exp().plus(-1);
    }

    /** eˣ − 1 − x, which keeps 25 digits however small it is. */
    Wide bend() {
        if (Math.abs(high) >= SMALL) return expm1().minus(this);
        double rest = 0;
        for (int k = TERMS.length - 1; k >= PLAIN_TERMS; k--) rest = rest * high + TERMS[k].high;
        Wide sum = of(rest);
        for (int k = PLAIN_TERMS - 1; k >= 0; k--) sum = sum.times(this).plus(TERMS[k]);
        return sum.times(this).times(this);
    }

    Wide log() {
        int exponent = (int) Math.rint(StrictMath.log(high) / LOG_TWO.high);
        return scaled(-exponent).plus(-1).log1p().plus(LOG_TWO.times(exponent));
    }

    /** One step of Newton's method from the logarithm in doubles. */
    Wide log1p() {
        if (Math.abs(high) > 0.5) return plus(1).log();
        double estimate = StrictMath.log1p(high);
        return ordered(estimate, minus(of(estimate).expm1()).high / (1 + high));
    }

    private Wide scaled(int exponent) {
        return new Wide(Math.scalb(high, exponent), Math.scalb(low, exponent));
    }

    private static Wide ordered(double larger, double smaller) {
        double high = larger + smaller;
        return new Wide(high, smaller - (high - larger));
    }
}
