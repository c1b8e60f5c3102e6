package org.chancepack.special.distribution;

import org.chancepack.special.internal.BetaFamily;
import org.chancepack.special.internal.FisherFamily;
import org.chancepack.special.internal.GammaFamily;

/**
 * The named distributions.
 *
 * <p>Every parameter is finite. One that is outside its range makes the factory throw {@link IllegalArgumentException};
 * after that nothing throws.
 */
public final class Distributions {
    private Distributions() {}

    /**
     * Returns a normal distribution. The error of its quantile is relative to the larger of that and the mean.
     *
     * @param mean the mean
     * @param sd the standard deviation, positive
     * @return the distribution
     */
    public static ContinuousDistribution normal(double mean, double sd) {
        return new NormalDistribution(finite("mean", mean), positive("sd", sd));
    }

    /**
     * Returns the distribution of e<sup>Y</sup>, where Y is normal. Its stated errors need |mu| ≤ 700 and sigma ≥ 1e-13 |mu|.
     *
     * @param mu the mean of Y
     * @param sigma the standard deviation of Y, positive
     * @return the distribution
     */
    public static ContinuousDistribution logNormal(double mu, double sigma) {
        return new LogNormalDistribution(finite("mu", mu), positive("sigma", sigma));
    }

    /**
     * Returns a gamma distribution, whose mean is the shape times the scale. The shape 1 gives an exponential one.
     *
     * @param shape the shape, positive
     * @param scale the scale, positive; it is the reciprocal of the rate
     * @return the distribution
     */
    public static ContinuousDistribution gamma(double shape, double scale) {
        double mean = positive("shape", shape) * positive("scale", scale);
        return new PositiveDistribution(GammaFamily.INSTANCE, shape, scale, mean, mean * scale);
    }

    /**
     * Returns a chi-squared distribution.
     *
     * @param df the degrees of freedom, positive and not necessarily whole
     * @return the distribution
     */
    public static ContinuousDistribution chiSquared(double df) {
        return gamma(half("df", df), 2);
    }

    /**
     * Returns a beta distribution, whose density is proportional to x<sup>a-1</sup> (1 - x)<sup>b-1</sup>.
     *
     * @param a the first shape, positive
     * @param b the second shape, positive
     * @return the distribution
     */
    public static ContinuousDistribution beta(double a, double b) {
        double mean = share(positive("a", a), positive("b", b));
        double variance = mean * share(b, a) * (0.5 / (0.5 * a + 0.5 * b + 0.5));
        return new PositiveDistribution(BetaFamily.INSTANCE, a, b, mean, variance);
    }

    /**
     * Returns Student's t distribution. One degree of freedom gives Cauchy's.
     *
     * @param df the degrees of freedom, positive and not necessarily whole
     * @return the distribution
     */
    public static ContinuousDistribution studentT(double df) {
        return new StudentDistribution(
                df, new PositiveDistribution(FisherFamily.ROOT, 0.5, half("df", df), Double.NaN, Double.NaN));
    }

    /**
     * Returns an F distribution. If both parameters are below 0.002, its tails are almost constant, and the relative error of its quantile is 2e-15 over the larger of them.
     *
     * @param df1 the degrees of freedom of the numerator, positive
     * @param df2 those of the denominator, positive
     * @return the distribution
     */
    public static ContinuousDistribution f(double df1, double df2) {
        double mean = df2 > 2 ? df2 / (df2 - 2) : Double.POSITIVE_INFINITY;
        double variance = df2 > 4
                ? 2 * mean * mean * (1 / (df2 - 4) + (df2 - 2) / (df2 - 4) / df1)
                : df2 > 2 ? Double.POSITIVE_INFINITY : Double.NaN;
        return new PositiveDistribution(FisherFamily.INSTANCE, half("df1", df1), half("df2", df2), mean, variance);
    }

    /**
     * Returns a Poisson distribution.
     *
     * @param mean the mean, not negative
     * @return the distribution
     */
    public static DiscreteDistribution poisson(double mean) {
        return nonNegative("mean", mean) == 0 ? new PointMass(0) : new PoissonDistribution(mean);
    }

    /**
     * Returns the distribution of the number of successes in independent trials.
     *
     * @param trials the number of trials, whole and not negative
     * @param p the probability of success, in [0, 1]
     * @return the distribution
     */
    public static DiscreteDistribution binomial(double trials, double p) {
        require(nonNegative("trials", trials) == Math.rint(trials), "trials", "a whole number", trials);
        require(p >= 0 && p <= 1, "p", "in [0, 1]", p);
        return trials == 0 || p == 0 || p == 1
                ? new PointMass(Math.abs(trials * p))
                : new BinomialDistribution(trials, p);
    }

    /**
     * Returns the distribution of the number of failures before a given number of successes. One success gives a geometric distribution.
     *
     * @param successes the number of successes, positive and not necessarily whole
     * @param p the probability of success, in (0, 1]
     * @return the distribution
     */
    public static DiscreteDistribution negativeBinomial(double successes, double p) {
        positive("successes", successes);
        require(p > 0 && p <= 1, "p", "in (0, 1]", p);
        return p == 1 ? new PointMass(0) : NegativeBinomialDistribution.ofProbability(successes, p);
    }

    /**
     * Returns the {@link #negativeBinomial} distribution with p = successes / (successes + mean). It stays accurate where that p rounds to 1, on the way to a Poisson distribution.
     *
     * @param successes the number of successes, or size, positive
     * @param mean the mean, not negative
     * @return the distribution
     */
    public static DiscreteDistribution negativeBinomialOfMean(double successes, double mean) {
        positive("successes", successes);
        return nonNegative("mean", mean) == 0 ? new PointMass(0) : NegativeBinomialDistribution.ofMean(successes, mean);
    }

    private static double share(double part, double rest) {
        return Double.isFinite(part + rest) ? part / (part + rest) : 1 / (1 + rest / part);
    }

    private static double half(String name, double df) {
        return Math.max(0.5 * positive(name, df), Double.MIN_VALUE);
    }

    private static double finite(String name, double value) {
        return require(Double.isFinite(value), name, "finite", value);
    }

    private static double positive(String name, double value) {
        return require(value > 0 && Double.isFinite(value), name, "positive and finite", value);
    }

    private static double nonNegative(String name, double value) {
        return require(value >= 0 && Double.isFinite(value), name, "finite and not negative", value);
    }

    private static double require(boolean holds, String name, String range, double value) {
        if (!holds) throw new IllegalArgumentException(name + " must be " + range + ", not " + value);
        return value;
    }
}
