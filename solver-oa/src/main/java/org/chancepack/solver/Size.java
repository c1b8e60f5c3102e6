package org.chancepack.solver;

import java.math.BigDecimal;
import org.chancepack.solver.internal.model.Decimals;
import org.jspecify.annotations.Nullable;

/** How much of one resource an item takes. Every number must be finite and not negative. */
public final class Size {
    static final Size ZERO = mean(0);

    /** Up to here every whole number is a double. */
    private static final long MOST_TRIALS = 1L << 53;

    /** A mean divided by a probability misses the whole number that it stands for by rounding alone. */
    private static final double WHOLE_TOLERANCE = 1e-14;

    private enum Form {
        MEAN,
        SHAPE,
        TRIALS,
        MEAN_AND_VARIANCE
    }

    private final Form form;
    private final double amount;
    private final double variance;
    private final @Nullable BigDecimal longDecimal;

    private Size(Form form, double amount, double variance, @Nullable BigDecimal longDecimal) {
        this.form = form;
        this.amount = amount;
        this.variance = variance;
        this.longDecimal = longDecimal;
    }

    /** Returns a size with this mean, in any resource. A binomial mean must be that of a whole number of trials. */
    public static Size mean(double mean) {
        return new Size(Form.MEAN, Require.nonNegative("a size", mean), 0, null);
    }

    /** Returns a size with this mean. A fixed resource keeps every digit, even those that a double would lose. */
    public static Size mean(BigDecimal mean) {
        BigDecimal decimal = Require.nonNegativeDecimal("a size", mean);
        double nearest = decimal.doubleValue();
        return new Size(Form.MEAN, nearest, 0, Decimals.shortest(nearest).compareTo(decimal) == 0 ? null : decimal);
    }

    /** Returns a size with this shape, in a gamma resource. */
    public static Size shape(double shape) {
        return new Size(Form.SHAPE, Require.nonNegative("a shape", shape), 0, null);
    }

    /** Returns a size with this many trials, at most 2<sup>53</sup>, in a binomial resource. */
    public static Size trials(long trials) {
        if (trials > MOST_TRIALS) {
            throw new IllegalArgumentException("trials must be at most " + MOST_TRIALS + ", but is " + trials);
        }
        return new Size(Form.TRIALS, Require.nonNegative("trials", (double) trials), 0, null);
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
                Form.MEAN_AND_VARIANCE,
                Require.nonNegative("a mean", mean),
                Require.nonNegative("a variance", variance),
                null);
    }

    /** Returns what adds up over the chosen items: the trials in a binomial resource, the mean in any other. */
    double load(Distribution distribution) {
        if (form == Form.MEAN) {
            return distribution instanceof Distribution.Binomial binomial ? trialsOfMean(binomial) : amount;
        }
        if (form == Form.SHAPE) {
            if (distribution instanceof Distribution.Gamma gamma) return Decimals.product(amount, gamma.scale());
            throw new IllegalArgumentException("a shape needs a gamma resource");
        }
        if (form == Form.TRIALS) {
            if (distribution instanceof Distribution.Binomial) return amount;
            throw new IllegalArgumentException("trials need a binomial resource");
        }
        if (distribution instanceof Distribution.Normal) return amount;
        throw new IllegalArgumentException("an sd or a variance needs a normal resource with no varianceToMean");
    }

    private double trialsOfMean(Distribution.Binomial binomial) {
        double trials = amount / binomial.successProbability();
        double whole = Math.rint(trials);
        if (!(Math.abs(trials - whole) <= WHOLE_TOLERANCE * whole)) {
            throw new IllegalArgumentException("a binomial mean must be a whole number of trials, but "
                    + Require.text(amount) + " at successProbability " + binomial.successProbability() + " is "
                    + trials + " trials");
        }
        return whole;
    }

    double variance() {
        return variance;
    }

    /** Returns the mean as it was written if no double stands for it, and otherwise null. */
    @Nullable
    BigDecimal longDecimal() {
        return longDecimal;
    }
}
