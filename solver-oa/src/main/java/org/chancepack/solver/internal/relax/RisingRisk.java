package org.chancepack.solver.internal.relax;

import org.chancepack.solver.internal.lp.Envelope;
import org.chancepack.solver.internal.numeric.Margins;
import org.jspecify.annotations.Nullable;

/** A risk, in budgets, that rises with one load. It need not be convex. */
interface RisingRisk {
    int BISECTIONS = 22;

    /** An envelope has this many steps, from where the risk is this share of the budget. */
    int STEPS = 32;

    double FIRST_SHARE = 0.005;

    double at(double load);

    /**
     * Returns the envelope for loads from 0 to a highest one, or null if even 0 is over the budget.
     *
     * @param alone whether nothing else draws on the budget, so that the limit says all
     */
    default @Nullable Envelope envelope(double highest, boolean alone) {
        if (at(0) > Margins.BUDGET) return null;
        double limit = loadBeyond(Margins.BUDGET, highest);
        if (alone) return Envelope.upTo(limit + Margins.ofLoad(limit));
        double start = loadBeyond(FIRST_SHARE, limit);
        double[] ends = new double[STEPS + 1];
        double[] risks = new double[STEPS + 1];
        // Each step takes the risk of its start up to its end.
        for (int k = 0; k <= STEPS; k++) {
            ends[k] = k == STEPS ? limit : start + (limit - start) * k / STEPS;
            risks[k] = Math.min(1, at(k == 0 ? 0 : ends[k - 1]));
        }
        return Envelope.under(ends, risks, STEPS + 1, Margins.ofLoad(limit));
    }

    /** Returns a load, up to a highest one, from which on the risk exceeds a share of the budget. */
    default double loadBeyond(double share, double highest) {
        double low = 0;
        double high = highest;
        for (int step = 0; step < BISECTIONS; step++) {
            double load = (low + high) / 2;
            if (at(load) > share) high = load;
            else low = load;
        }
        return high;
    }
}
