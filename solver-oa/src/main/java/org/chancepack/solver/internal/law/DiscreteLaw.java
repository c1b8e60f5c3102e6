package org.chancepack.solver.internal.law;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import org.chancepack.solver.internal.numeric.Order;
import org.chancepack.solver.internal.numeric.RoundedSum;
import org.chancepack.special.Normal;
import org.jspecify.annotations.Nullable;

/** A size with a list of outcomes, which keep all their digits. A certain size has one. */
public final class DiscreteLaw extends Law {
    /** The outcomes of a count are cut off where each is this much less likely than the mode. */
    private static final double NEGLIGIBLE = 1e-21;

    private final List<BigDecimal> sizes;
    private final List<Double> given;
    private final @Nullable BigDecimal most;
    private final double[] excesses;
    private final double[] masses;

    /** The score up to which each outcome reaches. */
    private final double[] scores;

    private DiscreteLaw(List<BigDecimal> sizes, List<Double> given, double[] masses, @Nullable BigDecimal most) {
        super("discrete", Map.of(), sizes.get(0), mean(sizes, given), variance(excesses(sizes), masses));
        this.sizes = sizes;
        this.given = given;
        this.masses = masses;
        this.most = most;
        excesses = excesses(sizes);
        scores = new double[masses.length];
        for (int k = masses.length - 2; k >= 0; k--) scores[k] = scores[k + 1] + masses[k + 1];
        double below = 0;
        for (int k = 0; k < masses.length; k++) {
            below += masses[k];
            scores[k] = Factor.scoreOf(below, scores[k]);
        }
    }

    /** Returns the law of a size that does not vary. */
    public static DiscreteLaw certain(BigDecimal size) {
        return of(Map.of(size, 1.0));
    }

    /** Returns the law of distinct sizes with these positive chances, which are scaled to add up to 1. */
    public static DiscreteLaw of(Map<BigDecimal, Double> chances) {
        TreeMap<BigDecimal, Double> sorted = new TreeMap<>(chances);
        return of(sorted, sorted.lastKey());
    }

    private static DiscreteLaw of(SortedMap<BigDecimal, Double> chances, @Nullable BigDecimal most) {
        List<Double> given = List.copyOf(chances.values());
        double[] masses = new double[given.size()];
        Arrays.setAll(masses, given::get);
        double total = RoundedSum.of(masses, Order.identity(masses.length));
        for (int k = 0; k < masses.length; k++) masses[k] /= total;
        return new DiscreteLaw(List.copyOf(chances.keySet()), given, masses, most);
    }

    /** Returns the Poisson law of a mean that is small enough for its outcomes to be listed. */
    public static DiscreteLaw poisson(double mean) {
        return ofCount(Math.floor(mean), k -> mean / (k + 1), mean == 0 ? BigDecimal.ZERO : null);
    }

    /** Returns the binomial law of so few trials that its outcomes can be listed. */
    public static DiscreteLaw binomial(double trials, double p) {
        return ofCount(Math.rint(trials * p), k -> (trials - k) / (k + 1) * (p / (1 - p)), new BigDecimal(trials));
    }

    /** Walks both ways from a likely count, by the ratio of the chance of k + 1 to that of k. */
    private static DiscreteLaw ofCount(double start, DoubleUnaryOperator ratio, @Nullable BigDecimal most) {
        TreeMap<BigDecimal, Double> chances = new TreeMap<>();
        for (double k = start, mass = 1; mass > NEGLIGIBLE; mass *= ratio.applyAsDouble(k++)) {
            chances.put(BigDecimal.valueOf((long) k), mass);
        }
        for (double k = start, mass = 1; k >= 0 && mass > NEGLIGIBLE; mass /= ratio.applyAsDouble(--k)) {
            chances.put(BigDecimal.valueOf((long) k), mass);
        }
        return of(chances, most);
    }

    private static double[] excesses(List<BigDecimal> sizes) {
        double[] excesses = new double[sizes.size()];
        Arrays.setAll(excesses, k -> sizes.get(k).subtract(sizes.get(0)).doubleValue());
        return excesses;
    }

    /** The mean is taken in decimals, so that a round one stays round. */
    private static double mean(List<BigDecimal> sizes, List<Double> chances) {
        BigDecimal sum = BigDecimal.ZERO;
        BigDecimal total = BigDecimal.ZERO;
        for (int k = 0; k < sizes.size(); k++) {
            BigDecimal chance = BigDecimal.valueOf(chances.get(k));
            sum = sum.add(sizes.get(k).multiply(chance));
            total = total.add(chance);
        }
        return sum.divide(total, MathContext.DECIMAL128).doubleValue();
    }

    private static double variance(double[] excesses, double[] masses) {
        double mean = 0;
        for (int k = 0; k < masses.length; k++) mean += masses[k] * excesses[k];
        double variance = 0;
        for (int k = 0; k < masses.length; k++) variance += masses[k] * (excesses[k] - mean) * (excesses[k] - mean);
        return variance;
    }

    /** Returns the outcomes in rising order. */
    public List<BigDecimal> sizes() {
        return sizes;
    }

    /** Returns the chance of each outcome as it was given. */
    public List<Double> probabilities() {
        return given;
    }

    /** Returns the chance of each outcome at a value of the common factor. The array may be shared. */
    public double[] masses(Factor factor) {
        if (factor.equals(Factor.NONE)) return masses;
        double[] conditional = new double[masses.length];
        double below = 0;
        double above = 1;
        for (int k = 0; k < conditional.length && above > 0; k++) {
            double own = factor.own(scores[k]);
            double tail = Normal.cdf(-Math.abs(own));
            conditional[k] = own < 0 ? tail - below : above - tail;
            below = own < 0 ? tail : 1 - tail;
            above = own < 0 ? 1 - tail : tail;
        }
        return conditional;
    }

    @Override
    public BigDecimal exactlyAt(double score) {
        return sizes.get(outcome(score)).subtract(origin());
    }

    private int outcome(double score) {
        int found = Arrays.binarySearch(scores, score);
        return found >= 0 ? found : ~found;
    }

    @Override
    public @Nullable BigDecimal most() {
        return most;
    }

    @Override
    public double at(double score) {
        return excesses[outcome(score)];
    }

    @Override
    public double score(double excess) {
        int found = Arrays.binarySearch(excesses, excess + 0.0);
        int last = found >= 0 ? found : ~found - 1;
        while (last + 1 < excesses.length && excesses[last + 1] <= excess) last++;
        return last < 0 ? Double.NEGATIVE_INFINITY : scores[last];
    }

    @Override
    public void integrate(Factor factor, double from, double cell, int cells, Sink sink) {
        double[] conditional = masses(factor);
        for (int k = 0; k < conditional.length; k++) {
            if (conditional[k] > 0) sink.add(excesses[k], conditional[k]);
        }
    }

    @Override
    int compareOutcomes(Law law) {
        DiscreteLaw other = (DiscreteLaw) law;
        int order = Arrays.compare(masses, other.masses);
        for (int k = 0; order == 0 && k < masses.length; k++) {
            order = sizes.get(k).compareTo(other.sizes.get(k));
        }
        return order;
    }
}
