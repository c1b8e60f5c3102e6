package org.chancepack.special.distribution;

import org.chancepack.special.internal.BetaPoint;
import org.chancepack.special.internal.Exact;
import org.chancepack.special.internal.Logarithm;
import org.chancepack.special.internal.Quantity;

/** A binomial distribution with n ≥ 1 trials and 0 < p < 1: P(X > k) is I(p; k + 1, n - k). */
final class BinomialDistribution extends DiscreteDistribution {
    private final double n;
    private final double p;

    BinomialDistribution(double n, double p) {
        this.n = n;
        this.p = p;
    }

    @Override
    public double mean() {
        return n * p;
    }

    @Override
    public double variance() {
        return n * p * (1 - p);
    }

    @Override
    double asymmetry() {
        return 1 - 2 * p;
    }

    @Override
    double end(boolean upper) {
        return upper ? n : 0;
    }

    @Override
    double value(double x, Quantity wanted) {
        if (x != n || !wanted.isKernel()) return super.value(x, wanted);
        return BetaPoint.at(p, n, 0, 1, 0, wanted.isLog() ? Quantity.LOG_LOWER : Quantity.LOWER, 0, 0);
    }

    @Override
    double atCount(double k, Quantity wanted) {
        double failures = n - k;
        double error = Exact.sumError(n, -k);
        if (!wanted.isKernel()) {
            return BetaPoint.at(p, k + 1, Exact.sumError(k, 1), failures, error, wanted.mirror(), 0, 0);
        }
        // The mass is the kernel of shapes k and n - k, times n / (k (n - k)).
        double shift = Logarithm.head(n) - Logarithm.head(k) - Logarithm.head(failures);
        double shiftTail = Logarithm.tail(n) - Logarithm.tail(k) - Logarithm.tail(failures) - error / failures;
        return BetaPoint.at(p, k, 0, failures, error, wanted, shift, shiftTail);
    }
}
