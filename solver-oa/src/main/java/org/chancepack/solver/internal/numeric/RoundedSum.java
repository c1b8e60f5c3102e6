package org.chancepack.solver.internal.numeric;

import java.math.BigDecimal;

/**
 * The correctly rounded sum of doubles, which depends on no order and never falls when a term rises.
 *
 * <p>This is the cascaded summation of Ogita, Rump and Oishi (2005). In the rare case that its own error could change
 * the rounding, the terms are added again exactly.
 */
public final class RoundedSum {
    private RoundedSum() {}

    /** Returns the sum of the numbers at these indices. A sum that overflows, or has an infinite term, is infinite. */
    public static double of(double[] numbers, int[] indices) {
        double sum = 0;
        double lost = 0;
        double doubt = 0;
        for (int index : indices) {
            double error = errorOfSum(sum, numbers[index]);
            doubt += Math.abs(errorOfSum(lost, error));
            sum += numbers[index];
            lost += error;
        }
        if (!Double.isFinite(sum)) return sum;
        double reach = doubt == 0 ? 0 : 2 * doubt + Math.ulp(lost);
        if (sum + (lost - reach) == sum + (lost + reach)) return sum + lost;
        BigDecimal exact = BigDecimal.ZERO;
        for (int index : indices) exact = exact.add(new BigDecimal(numbers[index]));
        return exact.doubleValue();
    }

    /** Returns what rounding takes from a + b, by Knuth's two-sum. */
    private static double errorOfSum(double a, double b) {
        double sum = a + b;
        double added = sum - a;
        return (a - (sum - added)) + (b - added);
    }
}
