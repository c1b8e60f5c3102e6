package org.chancepack.special.distribution;

import org.chancepack.special.internal.BetaPoint;
import org.chancepack.special.internal.Exact;
import org.chancepack.special.internal.Logarithm;
import org.chancepack.special.internal.Quantity;

/**
 * A negative binomial distribution with r successes: P(X ≤ k) is I(p; r, k + 1), and the mass is the kernel of shapes r and
 * k, over k. It keeps whichever of p and the mean it was given, since neither can be made from the other without rounding.
 */
final class NegativeBinomialDistribution extends DiscreteDistribution {
    private final double r;
    private final double mean;

    /** NaN if the mean was given. */
    private final double p;

    private NegativeBinomialDistribution(double r, double mean, double p) {
        this.r = r;
        this.mean = mean;
        this.p = p;
    }

    /** For 0 < p < 1. */
    static DiscreteDistribution ofProbability(double r, double p) {
        return new NegativeBinomialDistribution(r, r / p * (1 - p), p);
    }

    /** For a positive mean. */
    static DiscreteDistribution ofMean(double r, double mean) {
        return new NegativeBinomialDistribution(r, mean, Double.NaN);
    }

    @Override
    public double mean() {
        return mean;
    }

    @Override
    public double variance() {
        return Double.isNaN(p) ? mean + mean / r * mean : mean / p;
    }

    @Override
    double asymmetry() {
        return 1 + 2 * (mean / r);
    }

    @Override
    double atCount(double k, Quantity wanted) {
        return wanted.isKernel()
                ? atShape(k, 0, wanted, -Logarithm.head(k), -Logarithm.tail(k))
                : atShape(k + 1, Exact.sumError(k, 1), wanted, 0, 0);
    }

    private double atShape(double shape, double error, Quantity wanted, double shift, double shiftTail) {
        return Double.isNaN(p)
                ? BetaPoint.atOdds(mean, 1, 0, shape, error, r, wanted.mirror(), shift, shiftTail)
                : BetaPoint.at(p, r, 0, shape, error, wanted, shift, shiftTail);
    }
}
