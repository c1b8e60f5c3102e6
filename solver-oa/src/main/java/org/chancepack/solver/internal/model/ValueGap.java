package org.chancepack.solver.internal.model;

import java.math.BigDecimal;
import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;

/**
 * A stretch of unused digits in the items' values, as between 1e13 and 7.25, which can be closed without changing the
 * order of any two selections.
 *
 * <p>Each value is a whole multiple of a large unit plus a remainder. While all remainders together are under half of
 * the unit, selections compare by their multiples first and by their remainders second, whatever that unit is. So a
 * far smaller unit gives the same order, and leaves the remainders within the precision of a double.
 *
 * @param wide the large unit of the values
 * @param narrow the unit that takes its place
 * @param reach the sum of the magnitudes of the remainders
 */
record ValueGap(BigDecimal wide, BigDecimal narrow, BigDecimal reach) {
    /** A gap is worth closing if it has this many digits. */
    private static final int LEAST_DIGITS = 4;

    /** A gap is looked for this many digits under the largest value. Closing a lower one gains no precision. */
    private static final int MOST_DEPTH = 12;

    /** Returns the highest gap, or null if there is none. Its unit is the largest value, or a power of ten. */
    static @Nullable ValueGap find(BigDecimal[] values) {
        BigDecimal largest = BigDecimal.ZERO;
        for (BigDecimal value : values) largest = largest.max(value.abs());
        ValueGap gap = under(largest, values);
        for (int depth = 0; gap == null && depth < MOST_DEPTH; depth++) {
            gap = under(powerOfTenOver(largest).scaleByPowerOfTen(-depth), values);
        }
        return gap;
    }

    private static @Nullable ValueGap under(BigDecimal unit, BigDecimal[] values) {
        BigDecimal most = unit.scaleByPowerOfTen(-LEAST_DIGITS);
        BigDecimal reach = BigDecimal.ZERO;
        for (BigDecimal value : values) {
            BigDecimal multiple = value.divide(unit, 0, RoundingMode.HALF_UP).multiply(unit);
            reach = reach.add(value.subtract(multiple).abs());
            if (reach.compareTo(most) > 0) return null;
        }
        return reach.signum() == 0 ? null : new ValueGap(unit, powerOfTenOver(reach.add(reach)), reach);
    }

    private static BigDecimal powerOfTenOver(BigDecimal positive) {
        return BigDecimal.ONE.scaleByPowerOfTen(positive.precision() - positive.scale());
    }

    /** Returns what a value, or a sum of values, becomes. Any other number is first lowered to a possible sum. */
    BigDecimal close(BigDecimal value) {
        return convert(value, wide, narrow);
    }

    /** Undoes {@link #close}. */
    BigDecimal open(BigDecimal closed) {
        return convert(closed, narrow, wide);
    }

    private BigDecimal convert(BigDecimal number, BigDecimal from, BigDecimal to) {
        BigDecimal multiple = number.add(reach).divide(from, 0, RoundingMode.FLOOR);
        return multiple.multiply(to).add(reach.min(number.subtract(multiple.multiply(from))));
    }
}
