package org.chancepack.solver.internal.model;

import org.chancepack.solver.internal.numeric.DecimalVector;
import org.chancepack.solver.internal.numeric.Margins;
import org.chancepack.special.Normal;

/** The first two moments of the sizes in a resource. A normal total with these moments estimates a risk, and bounds nothing. */
public record NormalFit(DecimalVector means, DecimalVector variances, double correlation) {
    /** Returns the estimate, from the sums of some items' means, variances and standard deviations. */
    public double risk(double capacity, double mean, double variance, double sds) {
        double sd = Math.sqrt((1 - correlation) * variance + correlation * sds * sds);
        if (sd > 0) return -Normal.logCdf((capacity - mean) / sd);
        return mean <= Margins.above(capacity, Margins.PACKING_SUM) ? 0 : Double.POSITIVE_INFINITY;
    }
}
