package org.chancepack.special.distribution;

import org.chancepack.special.internal.Exact;
import org.chancepack.special.internal.Logarithm;
import org.chancepack.special.internal.NormalInverse;
import org.chancepack.special.internal.NormalRegion;
import org.chancepack.special.internal.Quantity;

/** A normal distribution. The score (x - mean) / sd is carried in two parts. */
final class NormalDistribution extends ContinuousDistribution {
    private final double mean;
    private final double sd;

    NormalDistribution(double mean, double sd) {
        this.mean = mean;
        this.sd = sd;
    }

    @Override
    public double mean() {
        return mean;
    }

    @Override
    public double variance() {
        return sd * sd;
    }

    @Override
    double value(double x, Quantity wanted) {
        double scale = scale(x, mean);
        double distance = scale * x - scale * mean;
        double tail = Exact.sumError(scale * x, -scale * mean);
        return wanted.isKernel()
                ? NormalRegion.atScore(distance, tail, scale * sd, wanted, -Logarithm.head(sd), -Logarithm.tail(sd))
                : NormalRegion.atScore(distance, tail, scale * sd, wanted, 0, 0);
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
        double scale = scale(x, y) * scale(x, mean);
        double length = scale * y - scale * x;
        return NormalRegion.logIntegral(
                scale * x - scale * mean, Exact.sumError(scale * x, -scale * mean), length, scale * sd);
    }

    @Override
    double end(boolean upper) {
        return upper ? Double.POSITIVE_INFINITY : Double.NEGATIVE_INFINITY;
    }

    private double at(double z, boolean lower) {
        double distance = lower ? z : -z;
        return Double.isFinite(sd * distance) ? mean + sd * distance : 2 * (0.5 * mean + 0.5 * sd * distance);
    }

    /** A factor for x, y and the standard deviation that keeps x - y finite where the score can be. */
    private double scale(double x, double y) {
        return Double.isInfinite(x - y) && sd > 1 ? 0.5 : 1;
    }
}
