package org.chancepack.solver.internal.model;

import org.chancepack.solver.internal.lp.Effort;
import org.chancepack.solver.internal.lp.Envelope;

/** What can be said of an instance before any search. */
public final class Presolve {

    private Presolve() {}

    /** Returns the items' states, with those left out that are worthless, or too large for every knapsack. It
     * may leave fewer out if the effort runs out. */
    public static byte[] states(Instance instance, Dominance dominance, Effort effort) {
        byte[] states = new byte[instance.items()];
        for (int j = 0; j < states.length; j++) {
            if (dominance.isWorthless(j)) states[j] = Scope.OUT;
        }
        Scope scope = new Scope(states.clone());
        for (int r = 0; r < instance.resources() && effort.spend(states.length); r++) {
            if (!instance.resource(r).isMonotone()) continue;
            Sketch sketch = instance.resource(r).sketch(Window.WHOLE, scope);
            double limit = 0;
            for (int k = 0; k < instance.knapsacks(); k++) {
                limit = Math.max(limit, sketch.envelope(k).loadAt(Envelope.BUDGET));
            }
            for (int j = 0; j < states.length; j++) {
                if (sketch.loads().get(j) > limit * (1 + Column.SUM_MARGIN)) states[j] = Scope.OUT;
            }
        }
        return states;
    }

    /** Returns a first bound: the value of all the items that are worth something and not left out. */
    public static double bound(Instance instance, byte[] states) {
        double bound = 0;
        for (int j = 0; j < states.length; j++) {
            if (states[j] != Scope.OUT) bound += Math.max(0, instance.values().get(j));
        }
        return bound * (1 + Column.SUM_MARGIN);
    }
}
