package org.chancepack.special.distribution;

import org.chancepack.special.internal.Exact;
import org.chancepack.special.internal.Exponential;
import org.chancepack.special.internal.Logarithm;
import org.chancepack.special.internal.NormalInverse;
import org.chancepack.special.internal.NormalRegion;
import org.chancepack.special.internal.Quantity;

/** A lognormal distribution. The score (log x - μ) / σ is carried in two parts. */
final class LogNormalDistribution extends ContinuousDistribution {
    /** A smaller σ would magnify the error of the quick logarithm, 2^-75, to an ulp of the furthest tail. */
    private static final double SHARP = 0x1p-12;

    private final double mu;
    private final double sigma;

    LogNormalDistribution(double mu, double sigma) {
        this.mu = mu;
        this.sigma = sigma;
    }

    @Override
    public double mean() {
        return StrictMath.exp(mu + 0.5 * sigma * sigma);
    }

    @Override
    public double variance() {
        double square = sigma * sigma;
        double logSpread =
                square < Double.MIN_NORMAL ? Logarithm.of(sigma) : 0.5 * Logarithm.of(-StrictMath.expm1(-square));
        return StrictMath.exp(2 * (mu + square + logSpread));
    }

    @Override
    double value(double x, Quantity wanted) {
        if (x <= 0) return wanted.atLeftEnd();
        if (x == Double.POSITIVE_INFINITY) return wanted.atRightEnd();
        double distance = distance(x, 0);
        if (!wanted.isKernel()) return NormalRegion.atScore(distance, distance(x, distance), sigma, wanted, 0, 0);
        return NormalRegion.atScore(
                distance,
                distance(x, distance),
                sigma,
                wanted,
                -Logarithm.head(x) - Logarithm.head(sigma),
                -Logarithm.tail(x) - Logarithm.tail(sigma));
    }

    @Override
    double root(double probability, boolean lower) {
        return at(NormalInverse.quantile(probability), lower);
    }

    @Override
    double rootOfLog(double log, boolean lower) {
        return at(NormalInverse.quantileOfLog(log), lower);
    }

    @Override
    double logNarrow(double x, double y) {
        double distance = distance(x, 0);
        return NormalRegion.logIntegral(distance, distance(x, distance), Logarithm.ofRatio(y, 1, x, y - x), sigma);
    }

    @Override
    double end(boolean upper) {
        return upper ? Double.POSITIVE_INFINITY : 0;
    }

    private double at(double z, boolean lower) {
        return Exponential.of(mu + sigma * (lower ? z : -z));
    }

    /** log x - μ - offset: with no offset the head, and with that head as the offset the tail. */
    private double distance(double x, double offset) {
        if (sigma < SHARP) return Logarithm.excess(x, mu, offset);
        double head = Logarithm.head(x);
        double tail = Logarithm.tail(x);
        return (((head - mu) + tail) - offset) + (Exact.sumError(head, -mu) + Exact.sumError(head - mu, tail));
    }
}
