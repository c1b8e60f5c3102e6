package org.chancepack.special.internal;

/**
 * What a caller wants to know of a distribution at a point.
 *
 * <p>Every algorithm finds one tail, no more than about 0.63, in the form factor exp(head + tail), and leaves the last
 * step to this type. So a complement never cancels, and a logarithm never passes through a value that underflows.
 */
public enum Quantity {
    LOWER,
    UPPER,
    LOG_LOWER,
    LOG_UPPER,
    /** The lower tail over the upper, times {@link #ODDS_SCALE}. It resolves both ends, so inverses solve for it. */
    LOWER_ODDS,
    /** The upper tail over the lower, likewise. */
    UPPER_ODDS,
    /** The kernel times a number that the caller gives by its logarithm. Densities and masses are such products. */
    KERNEL,
    LOG_KERNEL;

    /** Lifts the odds of a subnormal probability into the normal range. */
    static final double ODDS_SCALE = 0x1p64;

    /** The square of a smaller tail is nothing beside it. */
    private static final double NEGLIGIBLE = 0x1p-64;

    /** The same question about the reflected distribution, whose tails are exchanged. */
    public Quantity mirror() {
        if (this == LOWER) return UPPER;
        if (this == UPPER) return LOWER;
        if (this == LOG_LOWER) return LOG_UPPER;
        if (this == LOG_UPPER) return LOG_LOWER;
        return this == LOWER_ODDS ? UPPER_ODDS : this == UPPER_ODDS ? LOWER_ODDS : this;
    }

    public boolean isKernel() {
        return this == KERNEL || this == LOG_KERNEL;
    }

    public boolean isLog() {
        return this == LOG_LOWER || this == LOG_UPPER || this == LOG_KERNEL;
    }

    /** This quantity where the lower tail is (factor + factorTail) exp(head + tail), for a positive factor. */
    public double of(double factor, double factorTail, double head, double tail) {
        if (this == LOG_LOWER || this == LOG_KERNEL) return log(factor, factorTail, head, tail);
        if (this == LOWER_ODDS || this == UPPER_ODDS) {
            return odds(Exponential.times(factor * ODDS_SCALE, factorTail * ODDS_SCALE, head, tail));
        }
        if (this == UPPER) return Exponential.timesPlus(-factor, -factorTail, head, tail, 1);
        double lower = Exponential.times(factor, factorTail, head, tail);
        if (this != LOG_UPPER) return lower;
        if (lower < NEGLIGIBLE) return -lower;
        return Logarithm.ofOnePlus(-lower, -Exponential.timesPlus(factor, factorTail, head, tail, -lower));
    }

    /** This quantity where the lower tail is exactly 0, and so is the kernel. */
    public double atLeftEnd() {
        return of(1, 0, Double.NEGATIVE_INFINITY, 0);
    }

    /** This quantity where the lower tail is exactly 1, and the kernel 0. */
    public double atRightEnd() {
        return mirror().atLeftEnd();
    }

    private static double log(double factor, double factorTail, double head, double tail) {
        if (head == Double.NEGATIVE_INFINITY) return head;
        double sum = factor + factorTail;
        double logHead = Logarithm.head(sum);
        double logTail = Logarithm.tail(sum) + ((factor - sum) + factorTail) / sum;
        return (head + logHead) + (Exact.sumError(head, logHead) + (tail + logTail));
    }

    private double odds(double scaledLower) {
        double upper = 1 - scaledLower / ODDS_SCALE;
        return this == LOWER_ODDS ? scaledLower / upper : upper * (ODDS_SCALE * ODDS_SCALE) / scaledLower;
    }
}
