package org.chancepack.special.distribution;

import org.chancepack.special.internal.Logarithm;
import org.chancepack.special.internal.Quantity;

/**
 * Finds a discrete quantile by doubling steps from a guess, and then halving.
 *
 * <p>Both keep to a fixed grid, which takes in every count up to 2^33 and is coarser beyond, so that rounding errors do not
 * reorder the tails on it. Inside a cell the halving does not depend on the guess. So the quantile is monotone.
 */
final class CountSearch {
    /** The doubles in a cell. */
    private static final long CELL = 1L << 20;

    /** A rounded tail stands for its count if the mass there is at least this many of its ulps. */
    private static final double DISTINCT = 256;

    private CountSearch() {}

    /** The least count at which the tail has reached the target. */
    static double least(DiscreteDistribution distribution, Quantity tail, double target, double guess) {
        double low = -1;
        double high = distribution.end(true);
        double next = onGrid(guess > 0 ? Math.min(guess, Math.nextDown(high)) : 0);
        double step = Math.max(1, CELL * Math.ulp(next));
        while (next > low && next < high) {
            if (reaches(distribution, next, tail, target)) {
                high = next;
                next = onGrid(Math.max(next - step, 0));
            } else {
                low = next;
                next = onGrid(next + step);
            }
            // The step grows faster and faster, so that few cross the whole range of doubles.
            step *= Math.max(2, Math.sqrt(step));
            if (!(next > low && next < high)) {
                next = between(low, high);
                step = Double.POSITIVE_INFINITY;
            }
        }
        return high;
    }

    private static boolean reaches(DiscreteDistribution distribution, double k, Quantity tail, double target) {
        boolean lower = tail == Quantity.LOWER || tail == Quantity.LOG_LOWER;
        double value = distribution.value(k, tail);
        if (value != target) return (value > target) == lower;
        // Near 1 and among the subnormals, many counts may round to the target. Then the other tail or the log decides.
        if (tail.isLog() || (target >= Double.MIN_NORMAL && target <= 0.5)) return true;
        if (distribution.density(k) >= DISTINCT * Math.ulp(target)) return true;
        double excess = target > 0.5
                ? (1 - target) - distribution.value(k, tail.mirror())
                : distribution.value(k, lower ? Quantity.LOG_LOWER : Quantity.LOG_UPPER) - Logarithm.of(target);
        return lower ? excess >= 0 : excess <= 0;
    }

    /** A count between the two, on the grid if it has one there; or one of the two if there is none. */
    private static double between(double low, double high) {
        if (low < 0) return 0;
        double middle =
                Double.longBitsToDouble((Double.doubleToRawLongBits(low + 1) + Double.doubleToRawLongBits(high)) >>> 1);
        double count = Math.min(Math.floor(middle), Math.floor(Math.nextDown(high)));
        if (onGrid(count) > low) return onGrid(count);
        double above = onGrid(low + Math.max(1, CELL * Math.ulp(low)));
        return above < high ? above : count;
    }

    private static double onGrid(double x) {
        return Math.floor(Double.longBitsToDouble(Double.doubleToRawLongBits(x) & -CELL));
    }
}
