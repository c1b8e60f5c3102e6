package org.chancepack.verification.oracle;

import java.math.BigDecimal;
import org.apfloat.Apfloat;
import org.apfloat.ApfloatMath;

/**
 * An Apfloat of fixed precision. A bare Apfloat gives up digits at each cancellation and passes the loss on to all that
 * it touches; here a result has the precision of its left operand.
 */
final class Real {
    /** Below this a function of 1 + x goes by its series; above it, forming 1 + x loses at most three digits. */
    private static final double SMALL = 1e-3;

    /** Decimal exponents up to this fit in a double. */
    private static final int DOUBLE_DECADES = 300;

    private final Apfloat value;
    private final Precision precision;

    Real(Apfloat value, Precision precision) {
        this.value = value.precision(precision.digits());
        this.precision = precision;
    }

    Real at(Precision other) {
        return new Real(value, other);
    }

    Precision precision() {
        return precision;
    }

    Real plus(Real other) {
        return new Real(value.add(other.value), precision);
    }

    Real plus(long other) {
        return plus(precision.of(other));
    }

    Real minus(Real other) {
        return new Real(value.subtract(other.value), precision);
    }

    Real times(Real other) {
        return new Real(value.multiply(other.value), precision);
    }

    Real times(long other) {
        return times(precision.of(other));
    }

    Real over(Real other) {
        return new Real(value.divide(other.value), precision);
    }

    Real half() {
        return times(precision.reciprocal(2));
    }

    Real reciprocal() {
        return precision.of(1).over(this);
    }

    Real squared() {
        return times(this);
    }

    Real negate() {
        return new Real(value.negate(), precision);
    }

    Real abs() {
        return signum() < 0 ? negate() : this;
    }

    int signum() {
        return value.signum();
    }

    boolean exceeds(Real other) {
        return value.compareTo(other.value) > 0;
    }

    /** A double near this number, not always the nearest. */
    double estimate() {
        return value.doubleValue();
    }

    BigDecimal toBigDecimal() {
        return new BigDecimal(value.toString());
    }

    /** The exponential, or 0 far below the range of doubles. */
    Real exp() {
        double estimate = estimate();
        if (estimate < -ExponentialTable.RANGE) return precision.of(0);
        long steps = ExponentialTable.stepsIn(estimate);
        Real tabulated = precision.exponentials().exp(steps);
        Real rest = minus(precision.exponentials().length(steps));
        return tabulated.plus(tabulated.times(rest.expm1Series()));
    }

    Real expm1() {
        return Math.abs(estimate()) < SMALL ? expm1Series() : exp().plus(-1);
    }

    Real log() {
        long decades = Math.abs(value.scale()) < DOUBLE_DECADES ? 0 : value.scale();
        double estimate = Math.log(ApfloatMath.scale(value, -decades).doubleValue()) + decades * Math.log(10);
        long steps = ExponentialTable.stepsIn(estimate);
        Real rest = times(precision.exponentials().exp(-steps)).plus(-1);
        return precision.exponentials().length(steps).plus(rest.log1pSeries());
    }

    Real log1p() {
        return Math.abs(estimate()) < SMALL ? log1pSeries() : plus(1).log();
    }

    private Real expm1Series() {
        Real sum = precision.of(0);
        for (int k = seriesTerms(); k >= 1; k--) {
            sum = times(precision.reciprocalFactorial(k).plus(sum));
        }
        return sum;
    }

    private Real log1pSeries() {
        Real sum = precision.of(0);
        for (int k = seriesTerms(); k >= 1; k--) {
            sum = times(precision.reciprocal(k).minus(sum));
        }
        return sum;
    }

    /** Each power of a small number gains as many digits as it has leading zeros. */
    private int seriesTerms() {
        return signum() == 0 ? 0 : (int) (precision.digits() / -value.scale()) + 1;
    }
}
