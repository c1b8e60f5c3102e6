package org.chancepack.verification.oracle;

import java.math.BigDecimal;
import java.math.MathContext;

/**
 * A true value, held closely enough to judge a double to a small fraction of an ulp, subnormals included.
 *
 * @param nearest the double nearest to the value; infinite if the value overflows
 * @param offset the value less {@code nearest}, in ulps of {@code nearest}
 */
public record Truth(double nearest, double offset) {
    /** A value with this many zeros after the point is no measurable part of the least subnormal. */
    private static final int NEGLIGIBLE_DECADES = 400;

    /** Rounds a decimal. */
    public static Truth of(BigDecimal value) {
        if (value.scale() - value.precision() > NEGLIGIBLE_DECADES) return new Truth(0, 0);
        BigDecimal rounded = value.round(MathContext.DECIMAL128);
        double nearest = rounded.doubleValue();
        if (Double.isInfinite(nearest)) return new Truth(nearest, 0);
        BigDecimal excess = rounded.subtract(new BigDecimal(nearest, MathContext.DECIMAL128));
        BigDecimal ulp = new BigDecimal(Math.ulp(nearest), MathContext.DECIMAL64);
        return new Truth(nearest, excess.divide(ulp, MathContext.DECIMAL64).doubleValue());
    }

    /** The error of a result in ulps of {@link #nearest}; infinite for NaN and for a wrong or missing infinity. */
    public double ulps(double result) {
        if (!Double.isFinite(nearest) || !Double.isFinite(result)) {
            return result == nearest ? 0 : Double.POSITIVE_INFINITY;
        }
        return Math.abs((result - nearest) / Math.ulp(nearest) - offset);
    }

    /** The distance to another value, likewise. */
    public double ulps(Truth other) {
        if (!Double.isFinite(nearest) || !Double.isFinite(other.nearest)) return ulps(other.nearest);
        double otherOffset = other.offset * (Math.ulp(other.nearest) / Math.ulp(nearest));
        return new Truth(nearest, offset - otherOffset).ulps(other.nearest);
    }

    /** The error of a result relative to the value, or to the least normal double if the value is smaller. */
    public double relativeError(double result) {
        if (Double.isInfinite(nearest)) return ulps(result);
        return ulps(result) * (Math.ulp(nearest) / Math.max(Math.abs(nearest), Double.MIN_NORMAL));
    }
}
