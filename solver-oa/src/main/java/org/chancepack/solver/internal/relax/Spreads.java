package org.chancepack.solver.internal.relax;

import org.chancepack.solver.internal.numeric.DecimalVector;
import org.chancepack.solver.internal.numeric.Margins;

/**
 * The spreads of normal sizes with one correlation ρ between any two. A sum's variance is (1 - ρ) Σ variances + ρ u², where
 * u is the sum of the standard deviations. Immutable.
 */
public final class Spreads {
    final DecimalVector variances;
    final double correlation;

    /** The standard deviations; no number at all if there is no correlation. */
    final DecimalVector sds;

    private final double largestSd;

    /** Takes each item's variance, and a correlation from 0 to 1. */
    public Spreads(DecimalVector variances, double correlation) {
        this.variances = variances;
        this.correlation = correlation;
        double[] roots = new double[correlation > 0 ? variances.size() : 0];
        double largest = 0;
        for (int j = 0; j < roots.length; j++) {
            roots[j] = Math.sqrt(variances.get(j));
            largest = Math.max(largest, roots[j]);
        }
        sds = new DecimalVector(roots);
        largestSd = largest;
    }

    /** Returns the variance of a sum, from the sum of its variances and that of its standard deviations. */
    double variance(double sumOfVariances, double u) {
        return (1 - correlation) * sumOfVariances + correlation * u * u;
    }

    /** Returns the variance of the sum of these items. */
    public double variance(int[] items) {
        return correlation > 0 ? variance(variances.sum(items), sds.sum(items)) : variances.sum(items);
    }

    /** Returns the variance of the sum of all items. */
    double most() {
        return variance(variances.magnitude(), sds.magnitude());
    }

    /** Returns the u of a sum with this sd, if its variances add up to {@code slant} times u. */
    double sumOfSds(double sd, double slant) {
        double linear = (1 - correlation) * slant / sd;
        return sd == 0 ? 0 : 2 * sd / (linear + Math.sqrt(linear * linear + 4 * correlation));
    }

    /** Returns a bound under the u of any sum with at least this sd. */
    double leastSumOfSds(double sd) {
        return Margins.below(Math.max(sd, sumOfSds(sd, largestSd)), Margins.SPREAD);
    }

    /** Returns a bound over the u of any sum with at most this sd. */
    double mostSumOfSds(double sd) {
        return Margins.above(Math.min(sds.magnitude(), sd / Math.sqrt(correlation)), Margins.SPREAD);
    }

    /**
     * Returns each item's part in the variance when u² gives way to its chord from a to b, but for the constant -ρab.
     * That is at least the variance for u from a to b, and if a = b it is at most the variance everywhere.
     */
    DecimalVector linear(double a, double b) {
        if (correlation == 0) return variances;
        double[] parts = new double[variances.size()];
        for (int j = 0; j < parts.length; j++) {
            parts[j] = (1 - correlation) * variances.get(j) + correlation * (a + b) * sds.get(j);
        }
        return new DecimalVector(parts);
    }
}
