package org.chancepack.special.distribution;

import org.chancepack.special.internal.Exponential;
import org.chancepack.special.internal.NormalInverse;
import org.chancepack.special.internal.Quantity;

/**
 * A distribution on the whole numbers from 0. Between two of them a tail is that of the lower, and the mass is 0.
 *
 * <p>A quantile is the least whole number that reaches the probability. It is exact, unless the probability is within the
 * error of a tail. In that case it undoes the rounding: {@code quantile(cdf(k))} is k wherever k has a mass above 1e-13
 * of that tail, and likewise for the other three inverses.
 *
 * <p>From 2^53 on, the whole numbers that are doubles stand further apart. Tails and masses keep their accuracy there,
 * but a quantile is the least such double, and the probability of a narrow interval loses digits as the counts grow.
 */
public abstract sealed class DiscreteDistribution extends Distribution
        permits PoissonDistribution, BinomialDistribution, NegativeBinomialDistribution, PointMass {
    DiscreteDistribution() {}

    /**
     * The wanted quantity at a count from 0 to just below the end. For a kernel quantity, which is the mass, the count is
     * positive.
     */
    abstract double atCount(double k, Quantity wanted);

    /** The third central moment over the variance. */
    abstract double asymmetry();

    @Override
    double value(double x, Quantity wanted) {
        double k = Math.floor(x);
        if (k < 0 || (wanted.isKernel() && k != x)) return wanted.atLeftEnd();
        if (k >= end(true)) return wanted.atRightEnd();
        if (k > 0 || !wanted.isKernel()) return atCount(k, wanted);
        return atCount(0, wanted.isLog() ? Quantity.LOG_LOWER : Quantity.LOWER);
    }

    @Override
    double root(double probability, boolean lower) {
        double quick = QuickCount.quantile(this, lower ? probability : 1 - probability);
        if (!Double.isNaN(quick)) return quick;
        double z = NormalInverse.quantile(probability);
        return CountSearch.least(this, lower ? Quantity.LOWER : Quantity.UPPER, probability, guess(lower ? z : -z));
    }

    @Override
    double rootOfLog(double log, boolean lower) {
        double quick = QuickCount.quantile(this, lower ? Exponential.of(log) : 1 - Exponential.of(log));
        if (!Double.isNaN(quick)) return quick;
        double z = NormalInverse.quantileOfLog(log);
        return CountSearch.least(this, lower ? Quantity.LOG_LOWER : Quantity.LOG_UPPER, log, guess(lower ? z : -z));
    }

    @Override
    final double logNarrow(double x, double y) {
        return MassSum.log(this, Math.floor(x), Math.floor(y));
    }

    @Override
    double end(boolean upper) {
        return upper ? Double.POSITIVE_INFINITY : 0;
    }

    /** The expansion of Cornish and Fisher (1937) up to the skewness. */
    private double guess(double z) {
        return mean() + Math.sqrt(variance()) * z + asymmetry() * (z * z - 1) / 6 + 0.5;
    }
}
