package org.chancepack.solver;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.chancepack.solver.internal.family.GivenSize;
import org.chancepack.solver.internal.law.DiscreteLaw;
import org.chancepack.solver.internal.law.GammaLaw;
import org.chancepack.solver.internal.law.Law;
import org.chancepack.solver.internal.law.LognormalLaw;
import org.chancepack.solver.internal.law.RangeLaw;
import org.chancepack.solver.internal.numeric.DecimalVector;
import org.chancepack.solver.internal.numeric.Decimals;
import org.chancepack.solver.internal.numeric.Order;
import org.chancepack.solver.internal.numeric.Require;
import org.chancepack.solver.internal.problem.ProblemLimits;
import org.jspecify.annotations.Nullable;

/** How much of one resource an item takes. Every number must be finite, and only a {@link #mean} in a fixed resource may be negative. */
public final class Size {
    static final Size ZERO = mean(0);

    /** Up to here every whole number is a double. */
    private static final long MOST_TRIALS = 1L << 53;

    /** The chances of a discrete size may miss 1 by this much, as thirds that are written out do. */
    private static final double ROUNDING_OF_CHANCES = 1e-9;

    final GivenSize given;

    private Size(GivenSize.Form form, double amount, double variance, @Nullable BigDecimal longDecimal) {
        given = new GivenSize(form, amount, variance, longDecimal, null, null);
    }

    private Size(Law law) {
        given = new GivenSize(GivenSize.Form.ESTIMATE, law.mean(), law.variance(), null, law, null);
    }

    private Size(DecimalVector scenarios) {
        int count = scenarios.size();
        Require.finiteTotal("the scenarios", scenarios.magnitude());
        double mean = scenarios
                .exactSum(Order.identity(count))
                .divide(BigDecimal.valueOf(count), MathContext.DECIMAL128)
                .doubleValue();
        double variance = 0;
        for (int s = 0; s < count; s++) variance += (scenarios.get(s) - mean) * (scenarios.get(s) - mean) / count;
        given = new GivenSize(GivenSize.Form.SCENARIOS, mean, variance, null, null, scenarios);
    }

    /** Returns a size with this mean, in any resource. A binomial mean must be that of a whole number of trials. A negative one gives some of a fixed resource back, and needs a problem with at most one knapsack. */
    public static Size mean(double mean) {
        return new Size(GivenSize.Form.MEAN, Require.finite("a size", mean), 0, null);
    }

    /** Returns a size with this mean. A fixed resource keeps every digit, even those that a double would lose. */
    public static Size mean(BigDecimal mean) {
        BigDecimal decimal = Require.decimal("a size", mean);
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

    /**
     * Returns a three-point estimate, in a resource of {@link Distribution#estimates()}: low + (high - low) × Beta(1 + 4m,
     * 5 - 4m), where m = (likely - low) / (high - low). Its mean is (low + 4 likely + high) / 6.
     */
    public static Size pert(double low, double likely, double high) {
        return varies("low likely high", low, likely, high) ? new Size(RangeLaw.pert(low, likely, high)) : mean(low);
    }

    /** Returns a three-point estimate with a triangular density, in a resource of estimates. */
    public static Size triangular(double low, double likely, double high) {
        return varies("low likely high", low, likely, high)
                ? new Size(RangeLaw.triangular(low, likely, high))
                : mean(low);
    }

    /** Returns a size that is as likely anywhere from low to high, in a resource of estimates. */
    public static Size uniform(double low, double high) {
        return varies("low high", low, high) ? new Size(RangeLaw.uniform(low, high)) : mean(low);
    }

    /** Returns a lognormal size with this mean and standard deviation, in a resource of estimates. */
    public static Size lognormal(double mean, double sd) {
        return hasSpread(mean, sd) ? new Size(LognormalLaw.of(mean, sd)) : mean(mean);
    }

    /** Returns a lognormal size with this median and ninth decile, in a resource of estimates. */
    public static Size percentiles(double p50, double p90) {
        if (!varies("p50 p90", p50, p90)) return mean(p50);
        return new Size(LognormalLaw.ofPercentiles(Require.positive("p50", p50), p90));
    }

    /**
     * Returns a size that meets all three deciles, in a resource of estimates. Its logarithm is normal on each side of the
     * median, with a deviation for each side. The figures must rise, unless all are equal.
     */
    public static Size percentiles(double p10, double p50, double p90) {
        if (!varies("p10 p50 p90", p10, p50, p90)) return mean(p50);
        if (p10 == p50 || p50 == p90) {
            throw new IllegalArgumentException(
                    "p10, p50 and p90 must all differ or all be equal, but two are " + Require.text(p50));
        }
        return new Size(LognormalLaw.ofPercentiles(Require.positive("p10", p10), p50, p90));
    }

    /** Returns a gamma size with this mean and standard deviation, in a resource of estimates. */
    public static Size gamma(double mean, double sd) {
        return hasSpread(mean, sd) ? new Size(GammaLaw.of(mean, sd)) : mean(mean);
    }

    /**
     * Returns a size with these outcomes, in a resource of estimates. The probabilities must add up to 1, within 1e-9.
     * Where all the sizes of a total are discrete or certain, they add as decimals.
     */
    public static Size discrete(List<? extends Number> sizes, List<Double> probabilities) {
        if (sizes.size() != probabilities.size()) {
            throw new IllegalArgumentException(
                    "there are " + sizes.size() + " outcomes for " + probabilities.size() + " probabilities");
        }
        requireCount(sizes.size(), ProblemLimits.OUTCOMES, "outcomes");
        Map<BigDecimal, Double> chances = new TreeMap<>();
        BigDecimal total = BigDecimal.ZERO;
        for (int k = 0; k < sizes.size(); k++) {
            BigDecimal size = Require.nonNegativeDecimal("the size of an outcome", sizes.get(k));
            double chance = Require.nonNegative("the probability of an outcome", probabilities.get(k));
            if (chance > 0) chances.merge(size.stripTrailingZeros(), chance, Double::sum);
            total = total.add(Decimals.shortest(chance));
        }
        if (!(Math.abs(total.doubleValue() - 1) <= ROUNDING_OF_CHANCES)) {
            throw new IllegalArgumentException("the probabilities of the outcomes must add up to 1, but add up to "
                    + Require.text(total.doubleValue()));
        }
        return chances.size() == 1 ? mean(chances.keySet().iterator().next()) : new Size(DiscreteLaw.of(chances));
    }

    /** Returns a size with a figure for each scenario, in a resource of {@link Distribution#scenarios()}. */
    public static Size scenarios(double... sizes) {
        requireCount(sizes.length, ProblemLimits.SCENARIOS, "scenarios");
        double[] checked = new double[sizes.length];
        for (int s = 0; s < sizes.length; s++) checked[s] = Require.nonNegative("the size in a scenario", sizes[s]);
        return new Size(new DecimalVector(checked));
    }

    /** As {@link #scenarios(double...)}, with figures that keep every digit. */
    public static Size scenarios(List<? extends Number> sizes) {
        requireCount(sizes.size(), ProblemLimits.SCENARIOS, "scenarios");
        BigDecimal[] checked = new BigDecimal[sizes.size()];
        int s = 0;
        for (Number size : sizes) checked[s++] = Require.nonNegativeDecimal("the size in a scenario", size);
        return new Size(DecimalVector.of(checked));
    }

    private static void requireCount(int count, int most, String kind) {
        if (count == 0 || count > most) {
            throw new IllegalArgumentException("a size needs from 1 to " + most + " " + kind + ", but has " + count);
        }
    }

    /** Checks that some figures, whose names spaces separate, never fall. Returns whether they rise. */
    private static boolean varies(String names, double... figures) {
        String[] name = names.split(" ", -1);
        for (int k = 0; k < figures.length; k++) {
            Require.nonNegative(name[k], figures[k]);
            if (k > 0 && figures[k - 1] > figures[k]) {
                throw new IllegalArgumentException(name[k - 1] + " must not be above " + name[k] + ", but is "
                        + Require.text(figures[k - 1]) + " against " + Require.text(figures[k]));
            }
        }
        return figures[0] < figures[figures.length - 1];
    }

    private static boolean hasSpread(double mean, double sd) {
        Require.nonNegative("a mean", mean);
        if (Require.nonNegative("sd", sd) > 0 && mean == 0) {
            throw new IllegalArgumentException("a size that is never negative and has a mean of 0 cannot have an sd");
        }
        return sd > 0;
    }
}
