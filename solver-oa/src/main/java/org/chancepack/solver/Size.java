package org.chancepack.solver;

import java.math.BigDecimal;
import org.chancepack.solver.internal.family.GivenSize;
import org.chancepack.solver.internal.numeric.Decimals;
import org.chancepack.solver.internal.numeric.Require;
import org.jspecify.annotations.Nullable;

/** How much of one resource an item takes. Every number must be finite and not negative. */
public final class Size {
    static final Size ZERO = mean(0);

    /** Up to here every whole number is a double. */
    private static final long MOST_TRIALS = 1L << 53;

    final GivenSize given;

    private Size(GivenSize.Form form, double amount, double variance, @Nullable BigDecimal longDecimal) {
        given = new GivenSize(form, amount, variance, longDecimal);
    }

    /** Returns a size with this mean, in any resource. A binomial mean must be that of a whole number of trials. */
    public static Size mean(double mean) {
        return new Size(GivenSize.Form.MEAN, Require.nonNegative("a size", mean), 0, null);
    }

    /** Returns a size with this mean. A fixed resource keeps every digit, even those that a double would lose. */
    public static Size mean(BigDecimal mean) {
        BigDecimal decimal = Require.nonNegativeDecimal("a size", mean);
        double nearest = decimal.doubleValue();
        return new Size(GivenSize.Form.MEAN, nearest, 0, Decimals.ifLong(decimal, nearest));
    }

    /** Returns a size with this shape, in a gamma resource. */
    public static Size shape(double shape) {
        return new Size(GivenSize.Form.SHAPE, Require.nonNegative("a shape", shape), 0, null);
    }

    /** Returns a size with this many trials, at most 2<sup>53</sup>, in a binomial resource. */
    public static Size trials(long trials) {
        if (trials > MOST_TRIALS) {
            throw new IllegalArgumentException("trials must be at most " + MOST_TRIALS + ", but is " + trials);
        }
        return new Size(GivenSize.Form.TRIALS, Require.nonNegative("trials", (double) trials), 0, null);
    }

    /** Returns a size with this mean and standard deviation, in a resource of {@link Distribution#normal()}. */
    public static Size meanAndSd(double mean, double sd) {
        double variance = Require.nonNegative("sd", sd) * sd;
        if (sd > 0 && !(variance >= Double.MIN_NORMAL && variance <= Double.MAX_VALUE)) {
            throw new IllegalArgumentException("sd is too large or too small to be squared: " + sd);
        }
        return meanAndVariance(mean, variance);
    }

    /** Returns a size with this mean and variance, in a resource of {@link Distribution#normal()}. */
    public static Size meanAndVariance(double mean, double variance) {
        return new Size(
                GivenSize.Form.MEAN_AND_VARIANCE,
                Require.nonNegative("a mean", mean),
                Require.nonNegative("a variance", variance),
                null);
    }
}
