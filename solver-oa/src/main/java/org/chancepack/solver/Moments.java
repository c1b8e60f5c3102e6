package org.chancepack.solver;

import org.chancepack.solver.internal.model.Decimals;

/** The mean and the variance of a size, or of a sum of sizes, from its load. */
final class Moments {
    private Moments() {}

    static double mean(Distribution distribution, double load) {
        return distribution instanceof Distribution.Binomial binomial
                ? Decimals.product(load, binomial.successProbability())
                : load;
    }

    /** The last argument is the variance that was given with the sizes; only free normal sizes have one. */
    static double variance(Distribution distribution, double load, double ownVariance) {
        if (distribution instanceof Distribution.Gamma gamma) return load * gamma.scale();
        if (distribution instanceof Distribution.ProportionalNormal normal) return load * normal.varianceToMean();
        if (distribution instanceof Distribution.Poisson) return load;
        if (distribution instanceof Distribution.Binomial binomial) {
            return load * binomial.successProbability() * (1 - binomial.successProbability());
        }
        return ownVariance;
    }
}
