package org.chancepack.special.distribution;

/** A distribution with a density. */
public abstract sealed class ContinuousDistribution extends Distribution
        permits NormalDistribution, LogNormalDistribution, PositiveDistribution, StudentDistribution {
    ContinuousDistribution() {}
}
