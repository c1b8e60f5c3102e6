package org.chancepack.solver.internal.tree;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import org.chancepack.solver.internal.model.Fixings;
import org.chancepack.solver.internal.model.Instance;
import org.chancepack.solver.internal.numeric.Decimals;
import org.chancepack.solver.internal.presolve.Dominance;

/**
 * A known optimum that a test gives to a search on one thread. Any cut, fixing, split or prune that loses it while it
 * could still improve on the incumbent throws {@link AssertionError} on the spot.
 */
public final class DebugSolution {
    private final Instance instance;
    private final Incumbent incumbent;
    private final byte[] states;
    private final int[] items;
    private final BigDecimal total;

    /** Follows the optimum that the search keeps in place of the given one: with no worthless or dominated item. */
    DebugSolution(Instance instance, Dominance dominance, Incumbent incumbent, int[] optimum) {
        this.instance = instance;
        this.incumbent = incumbent;
        states = new byte[instance.items()];
        Arrays.fill(states, Fixings.OUT);
        for (int item : optimum) states[item] = Fixings.IN;
        for (boolean changed = true; changed; ) {
            changed = false;
            for (int worse = 0; worse < states.length; worse++) {
                if (dominance.isWorthless(worse)) states[worse] = Fixings.OUT;
                for (int better = 0; better < states.length && states[worse] == Fixings.IN; better++) {
                    if (states[better] == Fixings.IN || !dominance.dominates(better, worse)) continue;
                    states[better] = Fixings.IN;
                    states[worse] = Fixings.OUT;
                    changed = true;
                }
            }
        }
        items = new Fixings(states).chosen();
        total = instance.objective().total(items);
    }

    /** Returns whether the optimum is among a subproblem's selections that agree with these states. */
    public boolean isIn(Subproblem subproblem, byte[] fixed) {
        for (int j = 0; j < fixed.length; j++) {
            if (fixed[j] != Fixings.FREE && fixed[j] != states[j]) return false;
        }
        for (int r = 0; r < subproblem.intervals.length; r++) {
            double position = instance.resource(r).position(items);
            if (position < subproblem.intervals[r].low() || position > subproblem.intervals[r].high()) return false;
        }
        return items.length >= subproblem.fewestItems && items.length <= subproblem.mostItems;
    }

    /** Requires that the optimum, if it is still to be found, is in one of the subproblems that replace another. */
    public void requireIn(List<Subproblem> successors) {
        for (Subproblem next : successors) {
            if (isIn(next, next.states) && total.compareTo(Decimals.exact(next.bound)) <= 0) return;
        }
        requireUnder(Double.NEGATIVE_INFINITY, "a subproblem");
    }

    /** Requires that the optimum, which has just been dropped, misses a target or is no longer wanted. */
    void requireUnder(double target, String dropped) {
        if (total.compareTo(incumbent.wanted().max(Decimals.exact(target))) >= 0) {
            throw new AssertionError("the debug solution was lost with " + dropped);
        }
    }
}
