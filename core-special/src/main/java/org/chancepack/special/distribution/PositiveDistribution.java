package org.chancepack.special.distribution;

import org.chancepack.special.internal.ContinuousFamily;
import org.chancepack.special.internal.Quantity;

/** A member of a {@link ContinuousFamily}: a gamma, beta or F distribution. */
final class PositiveDistribution extends ContinuousDistribution {
    private final ContinuousFamily family;
    private final double a;
    private final double b;
    private final double mean;
    private final double variance;

    PositiveDistribution(ContinuousFamily family, double a, double b, double mean, double variance) {
        this.family = family;
        this.a = a;
        this.b = b;
        this.mean = mean;
        this.variance = variance;
    }

    @Override
    public double mean() {
        return mean;
    }

    @Override
    public double variance() {
        return variance;
    }

    @Override
    double value(double x, Quantity wanted) {
        if (!wanted.isKernel()) return family.tail(x, a, b, wanted);
        return x < 0 || x > family.end() || Double.isInfinite(x) ? wanted.atLeftEnd() : family.density(x, a, b, wanted);
    }

    @Override
    double root(double probability, boolean lower) {
        return family.root(probability, a, b, lower);
    }

    @Override
    double rootOfLog(double log, boolean lower) {
        return family.rootOfLog(log, a, b, lower);
    }

    @Override
    double logNarrow(double x, double y) {
        return family.logIntegral(x, y, a, b);
    }

    @Override
    double end(boolean upper) {
        return upper ? family.end() : 0;
    }
}
