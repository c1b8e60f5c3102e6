package org.chancepack.special.distribution;

import org.chancepack.special.internal.Exponential;
import org.chancepack.special.internal.Logarithm;
import org.chancepack.special.internal.Quantity;

/**
 * The distribution of a random variable X. It is immutable and safe to share between threads.
 *
 * <p>No method throws or allocates, and each ends in a bounded number of steps. NaN gives NaN, as does a probability
 * outside [0, 1]. A result beyond the range of doubles is zero or infinite.
 *
 * <table>
 * <caption>Errors, measured and not proved</caption>
 * <tr><th>Results<th>Error
 * <tr><td>Tails, their logarithms, and densities<td>8 ulp
 * <tr><td>Logarithms of densities<td>8 ulp, of 1 where their magnitude is smaller
 * <tr><td>Logarithms of the probabilities of intervals<td>1e-14 relative
 * <tr><td>Continuous quantiles<td>1e-12 relative
 * </table>
 *
 * <p>They hold for parameters of magnitudes from 1e-300 to 1e300. {@link Distributions} and {@link DiscreteDistribution}
 * name the exceptions.
 */
public abstract sealed class Distribution permits ContinuousDistribution, DiscreteDistribution {
    /** Where the logarithms of two tails differ by less than this, their difference would lose digits. */
    private static final double NARROW = 0.25;

    /** Two logarithms of tails differ by this many ulps before it is sure that the tails do. */
    private static final double UNSURE = 16;

    static final double LOG_HALF = Logarithm.of(0.5);

    Distribution() {}

    /**
     * Returns P(X ≤ x).
     *
     * @param x any double
     * @return the lower tail, in [0, 1]
     */
    public final double cdf(double x) {
        return at(x, Quantity.LOWER);
    }

    /**
     * Returns P(X > x). It stays accurate where {@link #cdf} rounds to 1.
     *
     * @param x any double
     * @return the upper tail, in [0, 1]
     */
    public final double survival(double x) {
        return at(x, Quantity.UPPER);
    }

    /**
     * Returns log P(X ≤ x). It stays accurate where that probability underflows or rounds to 1.
     *
     * @param x any double
     * @return the logarithm of the lower tail, never positive
     */
    public final double logCdf(double x) {
        return at(x, Quantity.LOG_LOWER);
    }

    /**
     * Returns log P(X > x). It stays accurate where that probability underflows or rounds to 1.
     *
     * @param x any double
     * @return the logarithm of the upper tail, never positive
     */
    public final double logSurvival(double x) {
        return at(x, Quantity.LOG_UPPER);
    }

    /**
     * Returns the density at x, or P(X = x) if X is discrete. At an end of the support a density is its limit there.
     *
     * @param x any double
     * @return the density or the mass, in [0, ∞]
     */
    public final double density(double x) {
        return at(x, Quantity.KERNEL);
    }

    /**
     * Returns the logarithm of the {@link #density}. It stays accurate where that underflows or overflows.
     *
     * @param x any double
     * @return the logarithm of the density or the mass
     */
    public final double logDensity(double x) {
        return at(x, Quantity.LOG_KERNEL);
    }

    /**
     * Returns the least x at which {@link #cdf} reaches p. It never falls as p rises.
     *
     * <p>Edges: 0 and 1 give the ends of the support.
     *
     * @param p the lower tail, in [0, 1]
     * @return the quantile
     */
    public final double quantile(double p) {
        return invert(p, true);
    }

    /**
     * Returns the least x at which {@link #survival} has fallen to q. It never rises as q rises.
     *
     * <p>Edges: 1 and 0 give the ends of the support.
     *
     * @param q the upper tail, in [0, 1]
     * @return the quantile
     */
    public final double inverseSurvival(double q) {
        return invert(q, false);
    }

    /**
     * Returns the {@link #quantile} of a probability given by its logarithm, which may underflow or round to 1.
     *
     * @param logP the logarithm of the lower tail, in [-∞, 0]
     * @return the quantile
     */
    public final double quantileOfLog(double logP) {
        return invertLog(logP, true);
    }

    /**
     * Returns the {@link #inverseSurvival} of a probability given by its logarithm, which may underflow or round to 1.
     *
     * @param logQ the logarithm of the upper tail, in [-∞, 0]
     * @return the quantile
     */
    public final double inverseSurvivalOfLog(double logQ) {
        return invertLog(logQ, false);
    }

    /**
     * Returns log P(x &lt; X ≤ y). It stays accurate however narrow, wide or remote the interval is.
     *
     * <p>Edges: an empty interval, with y ≤ x, gives -∞.
     *
     * @param x the open lower end, any double
     * @param y the closed upper end, any double
     * @return the logarithm of the probability, never positive
     */
    public final double logProbability(double x, double y) {
        if (!(x < y)) return x >= y ? Double.NEGATIVE_INFINITY : Double.NaN;
        double below = logCdf(x);
        double above = logSurvival(y);
        if (Logarithm.ofSum(below, above) < LOG_HALF) return Logarithm.ofOnePlus(-(cdf(x) + survival(y)));

        // The interval is the difference of the two tails on the side where they are smaller.
        double inner = Math.min(below, above);
        double outer = below < above ? logCdf(y) : logSurvival(x);
        if (inner == Double.NEGATIVE_INFINITY) return outer;
        if (outer - inner < NARROW + UNSURE * Math.ulp(outer)) return Math.min(logNarrow(x, y), outer);
        return outer + Logarithm.ofOnePlus(-Exponential.of(inner - outer));
    }

    /**
     * Returns the mean.
     *
     * @return E X, which is infinite if the integral diverges, and NaN if it has no sign
     */
    public abstract double mean();

    /**
     * Returns the variance.
     *
     * @return E (X - E X)², which is infinite if the integral diverges, and NaN if there is no finite mean
     */
    public abstract double variance();

    /** The wanted quantity at any x but NaN. The kernel stands for the density or the mass. */
    abstract double value(double x, Quantity wanted);

    /** The x at which the lower tail, or else the upper, has a probability in (0, 1). */
    abstract double root(double probability, boolean lower);

    /** The same for a finite, negative logarithm of the probability. */
    abstract double rootOfLog(double log, boolean lower);

    /** The logarithm of the probability of an interval inside the support, which has far more beyond either end. */
    abstract double logNarrow(double x, double y);

    /** The upper end of the support, or else the lower. */
    abstract double end(boolean upper);

    private double at(double x, Quantity wanted) {
        return Double.isNaN(x) ? x : value(x, wanted);
    }

    private double invert(double p, boolean lower) {
        if (p == 0 || p == 1) return end((p == 1) == lower);
        return p > 0 && p < 1 ? root(p, lower) : Double.NaN;
    }

    private double invertLog(double log, boolean lower) {
        if (log == 0 || log == Double.NEGATIVE_INFINITY) return end((log == 0) == lower);
        return log < 0 ? rootOfLog(log, lower) : Double.NaN;
    }
}
