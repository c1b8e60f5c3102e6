package org.chancepack.solver.internal.presolve;

import org.chancepack.solver.internal.lp.WorkLimit;
import org.chancepack.solver.internal.model.Fixings;
import org.chancepack.solver.internal.model.Instance;
import org.chancepack.solver.internal.model.ResourceRelaxation;
import org.chancepack.solver.internal.model.SpatialInterval;
import org.chancepack.solver.internal.numeric.Margins;

/** What can be said of an instance before any search. */
public final class Presolve {

    private Presolve() {}

    /**
     * Returns the items' states, with those left out that are worthless, or too large for every knapsack. After a stop
     * it may leave fewer out.
     */
    public static byte[] states(Instance instance, Dominance dominance, WorkLimit work) {
        byte[] states = new byte[instance.items()];
        for (int j = 0; j < states.length; j++) {
            if (dominance.isWorthless(j)) states[j] = Fixings.OUT;
        }
        Fixings fixings = new Fixings(states.clone());
        for (int r = 0; r < instance.resources().size() && work.spend(states.length); r++) {
            if (!instance.resource(r).isMonotone()) continue;
            ResourceRelaxation relaxation = instance.resource(r).relax(SpatialInterval.WHOLE, fixings);
            double limit = 0;
            for (int k = 0; k < instance.knapsacks(); k++) {
                limit = Math.max(limit, relaxation.envelope(k).loadAt(Margins.BUDGET));
            }
            for (int j = 0; j < states.length; j++) {
                if (relaxation.loads().get(j) > Margins.above(limit, Margins.PLAIN_SUM)) states[j] = Fixings.OUT;
            }
        }
        return states;
    }

    /** Returns a first bound: the value of all the items that are worth something and not left out. */
    public static double bound(Instance instance, byte[] states) {
        double bound = 0;
        for (int j = 0; j < states.length; j++) {
            if (states[j] != Fixings.OUT) {
                bound += Math.max(0, instance.objective().coefficients().get(j));
            }
        }
        return Margins.above(bound, Margins.PLAIN_SUM)
                + instance.objective().coefficients().underflow();
    }
}
