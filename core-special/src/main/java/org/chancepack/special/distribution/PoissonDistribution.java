package org.chancepack.special.distribution;

import org.chancepack.special.internal.Exact;
import org.chancepack.special.internal.GammaFamily;
import org.chancepack.special.internal.Logarithm;
import org.chancepack.special.internal.Quantity;

/** A Poisson distribution with a positive mean m: P(X > k) is P(k + 1, m), and the mass is the kernel of shape k over k. */
final class PoissonDistribution extends DiscreteDistribution {
    private final double mean;

    PoissonDistribution(double mean) {
        this.mean = mean;
    }

    @Override
    public double mean() {
        return mean;
    }

    @Override
    public double variance() {
        return mean;
    }

    @Override
    double asymmetry() {
        return 1;
    }

    @Override
    double atCount(double k, Quantity wanted) {
        return wanted.isKernel()
                ? GammaFamily.atRoundedShape(mean, k, 0, wanted, -Logarithm.head(k), -Logarithm.tail(k))
                : GammaFamily.atRoundedShape(mean, k + 1, Exact.sumError(k, 1), wanted.mirror(), 0, 0);
    }
}
