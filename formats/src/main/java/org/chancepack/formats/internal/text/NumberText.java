package org.chancepack.formats.internal.text;

import java.math.BigDecimal;
import org.chancepack.solver.internal.numeric.Decimals;

/** Finite numbers with all their digits, in a form that is valid JSON and the same in every locale. */
public final class NumberText {
    /** Every whole number up to here is a double, and reads well without an exponent. */
    public static final double LARGEST_PLAIN = 1e15;

    private static final int LEAST_PLAIN_EXPONENT = -6;

    private NumberText() {}

    /** Returns the shortest decimal that reads back as the number. */
    public static String shortest(double number) {
        return exact(Decimals.shortest(number));
    }

    /** Returns a decimal. It has an exponent only where that saves zeros at a very large or very small size. */
    public static String exact(BigDecimal decimal) {
        BigDecimal bare = decimal.stripTrailingZeros();
        int exponent = bare.precision() - bare.scale() - 1;
        if (exponent >= LEAST_PLAIN_EXPONENT && (bare.scale() > 0 || Math.abs(bare.doubleValue()) < LARGEST_PLAIN)) {
            return bare.toPlainString();
        }
        return bare.scaleByPowerOfTen(-exponent).toPlainString() + "e" + exponent;
    }
}
