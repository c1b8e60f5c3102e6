package org.chancepack.solver.internal.law;

import org.chancepack.special.Normal;

/**
 * One value Z of the common factor of a Gaussian copula. Given it, the sizes are independent, and the score of each is
 * {@code shift + slope * E} for a standard normal E of its own.
 */
public record Factor(double shift, double slope) {
    /** Leaves every score standard normal. */
    public static final Factor NONE = new Factor(0, 1);

    /** E is followed this far from 0. The mass beyond, under 1e-17, is left out. */
    public static final double REACH = 8.5;

    /** Returns the factor at a value, for a correlation from 0 to 1. */
    public static Factor of(double correlation, double value) {
        return new Factor(Math.sqrt(correlation) * value, Math.sqrt(1 - correlation));
    }

    /** Returns the score of a size whose own part is e. */
    public double score(double e) {
        return shift + slope * e;
    }

    /** Returns the own part up to which a size stays at or under a score. */
    public double own(double score) {
        if (slope > 0) return (score - shift) / slope;
        return score >= shift ? Double.POSITIVE_INFINITY : Double.NEGATIVE_INFINITY;
    }

    /** Returns the normal score that has these chances below and above it, from the smaller of them. */
    static double scoreOf(double below, double above) {
        return below < above ? Normal.quantile(Math.max(0, below)) : 0.0 - Normal.quantile(Math.max(0, above));
    }

    /** Returns the standard normal density. */
    public static double density(double e) {
        return Math.exp(-e * e / 2) / Math.sqrt(2 * Math.PI);
    }
}
