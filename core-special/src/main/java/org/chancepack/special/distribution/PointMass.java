package org.chancepack.special.distribution;

import org.chancepack.special.internal.Quantity;

/** A count that is certain, as at the ends of the range of a mean or a probability. */
final class PointMass extends DiscreteDistribution {
    private final double count;

    PointMass(double count) {
        this.count = count;
    }

    @Override
    public double mean() {
        return count;
    }

    @Override
    public double variance() {
        return 0;
    }

    @Override
    double asymmetry() {
        return 0;
    }

    @Override
    double end(boolean upper) {
        return count;
    }

    @Override
    double root(double probability, boolean lower) {
        return count;
    }

    @Override
    double rootOfLog(double log, boolean lower) {
        return count;
    }

    @Override
    double value(double x, Quantity wanted) {
        if (x != count || !wanted.isKernel()) return super.value(x, wanted);
        return wanted.isLog() ? 0 : 1;
    }

    @Override
    double atCount(double k, Quantity wanted) {
        return wanted.atLeftEnd();
    }
}
