package org.chancepack.logconcave.hipparchus;

import org.chancepack.special.distribution.ContinuousDistribution;
import org.chancepack.special.distribution.DiscreteDistribution;
import org.chancepack.special.distribution.Distribution;
import org.hipparchus.distribution.IntegerDistribution;
import org.hipparchus.distribution.RealDistribution;
import org.hipparchus.exception.LocalizedCoreFormats;
import org.hipparchus.exception.MathIllegalArgumentException;

/**
 * The named distributions under Hipparchus's interfaces, for programs that are written against those.
 *
 * <p>The views keep Hipparchus's contract: a probability outside [0, 1] or an interval whose ends are the wrong way round
 * throws {@link MathIllegalArgumentException}.
 */
public final class HipparchusDistributions {
    private HipparchusDistributions() {}

    /**
     * Returns a view of a continuous distribution.
     *
     * @param distribution the distribution
     * @return an immutable view
     */
    public static RealDistribution of(ContinuousDistribution distribution) {
        return new RealView(distribution);
    }

    /**
     * Returns a view of a discrete distribution. A quantile or an end of the support beyond the range of {@code int} is
     * {@link Integer#MAX_VALUE}.
     *
     * @param distribution the distribution
     * @return an immutable view
     */
    public static IntegerDistribution of(DiscreteDistribution distribution) {
        return new IntegerView(distribution);
    }

    private static double between(Distribution distribution, double x, double y) {
        if (x > y) {
            throw new MathIllegalArgumentException(
                    LocalizedCoreFormats.LOWER_ENDPOINT_ABOVE_UPPER_ENDPOINT, x, y, true);
        }
        return StrictMath.exp(distribution.logProbability(x, y));
    }

    private static double quantile(Distribution distribution, double p) {
        // NaN is refused too, since as an int it would be the count 0.
        if (!(p >= 0 && p <= 1)) {
            throw new MathIllegalArgumentException(LocalizedCoreFormats.OUT_OF_RANGE_SIMPLE, p, 0, 1);
        }
        return distribution.quantile(p);
    }

    private record RealView(Distribution distribution) implements RealDistribution {
        @Override
        public double probability(double x, double y) {
            return between(distribution, x, y);
        }

        @Override
        public double density(double x) {
            return distribution.density(x);
        }

        @Override
        public double logDensity(double x) {
            return distribution.logDensity(x);
        }

        @Override
        public double cumulativeProbability(double x) {
            return distribution.cdf(x);
        }

        @Override
        public double inverseCumulativeProbability(double p) {
            return quantile(distribution, p);
        }

        @Override
        public double getNumericalMean() {
            return distribution.mean();
        }

        @Override
        public double getNumericalVariance() {
            return distribution.variance();
        }

        @Override
        public double getSupportLowerBound() {
            return distribution.quantile(0);
        }

        @Override
        public double getSupportUpperBound() {
            return distribution.quantile(1);
        }

        @Override
        public boolean isSupportConnected() {
            return true;
        }
    }

    private record IntegerView(Distribution distribution) implements IntegerDistribution {
        @Override
        public double probability(int k) {
            return distribution.density(k);
        }

        @Override
        public double logProbability(int k) {
            return distribution.logDensity(k);
        }

        @Override
        public double probability(int from, int to) {
            return between(distribution, from, to);
        }

        @Override
        public double cumulativeProbability(int k) {
            return distribution.cdf(k);
        }

        @Override
        public int inverseCumulativeProbability(double p) {
            return (int) quantile(distribution, p);
        }

        @Override
        public int getSupportLowerBound() {
            return (int) distribution.quantile(0);
        }

        @Override
        public int getSupportUpperBound() {
            return (int) distribution.quantile(1);
        }

        @Override
        public double getNumericalMean() {
            return distribution.mean();
        }

        @Override
        public double getNumericalVariance() {
            return distribution.variance();
        }

        @Override
        public boolean isSupportConnected() {
            return true;
        }
    }
}
