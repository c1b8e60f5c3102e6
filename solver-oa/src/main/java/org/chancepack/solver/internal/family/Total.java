package org.chancepack.solver.internal.family;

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

    public final double mean() {
        return mean;
    }

    public final double sd() {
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
