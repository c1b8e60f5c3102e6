package org.chancepack.solver.internal.family;

import java.math.BigDecimal;
import java.util.BitSet;
import org.chancepack.solver.internal.numeric.Decimals;
import org.chancepack.solver.internal.numeric.Limit;
import org.jspecify.annotations.Nullable;

/** The distribution of the sum of some sizes. */
public abstract class Total {
    private final double mean;
    private final double sd;
    private final boolean count;
    private final double most;

    /**
     * Keeps what is known beside the distribution function.
     *
     * @param count whether the sum is a whole number
     * @param most the largest that the sum can be if it varies
     */
    Total(double mean, double variance, boolean count, double most) {
        this.mean = mean;
        this.count = count;
        this.most = most;
        sd = Math.sqrt(variance);
    }

    /**
     * Returns the chance of a sum up to x, if its deviation is positive. For a count the function is smoothed, and
     * gives the chance of at most k at x = k + ½.
     */
    public abstract double cdf(double x);

    /** Returns the least capacity that the sum fits with a probability. */
    public abstract double quantile(double probability);

    /** Returns by how much the sum exceeds a capacity on average when it does, or 0 if it never does. */
    public abstract double overrun(Limit capacity);

    /** Returns the scenarios in which the sum exceeds its resource's capacity, or null if it has no scenarios. */
    public @Nullable BitSet missedScenarios(Limit capacity) {
        return null;
    }

    /** Returns the total that does not vary. */
    static Total certain(BigDecimal sum) {
        double nearest = sum.doubleValue();
        return new Total(nearest, 0, false, nearest) {
            @Override
            public double cdf(double x) {
                return x < nearest ? 0 : 1;
            }

            @Override
            public double quantile(double probability) {
                return Decimals.roundUp(sum);
            }

            @Override
            public double overrun(Limit capacity) {
                return Math.max(0, sum.subtract(capacity.exact()).doubleValue());
            }
        };
    }

    public final double mean() {
        return mean;
    }

    public double sd() {
        return sd;
    }

    /** Returns whether the sum is a whole number. */
    public final boolean isCount() {
        return count;
    }

    /** Returns whether no chance is involved in the sum's staying within a capacity. */
    public final boolean isSettledBy(double capacity) {
        return sd == 0 || most <= capacity;
    }
}
