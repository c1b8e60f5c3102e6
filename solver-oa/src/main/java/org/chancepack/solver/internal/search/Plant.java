package org.chancepack.solver.internal.search;

import java.util.List;
import org.chancepack.solver.internal.model.Dominance;
import org.chancepack.solver.internal.model.Instance;
import org.chancepack.solver.internal.model.Scope;

/**
 * A known optimum that a test plants in a search on one thread. Any cut, fixing, split or prune that loses it while it
 * could still improve on the incumbent fails on the spot.
 */
final class Plant {
    private final Instance instance;
    private final boolean[] chosen;
    private final int[] items;

    /** Plants the optimum that the search keeps in place of the given one: with no worthless or dominated item. */
    Plant(Instance instance, Dominance dominance, boolean[] optimum) {
        this.instance = instance;
        chosen = optimum.clone();
        for (boolean changed = true; changed; ) {
            changed = false;
            for (int worse = 0; worse < chosen.length; worse++) {
                if (dominance.isWorthless(worse)) chosen[worse] = false;
                for (int better = 0; better < chosen.length && chosen[worse]; better++) {
                    if (chosen[better] || !dominance.dominates(better, worse)) continue;
                    chosen[better] = true;
                    chosen[worse] = false;
                    changed = true;
                }
            }
        }
        byte[] states = new byte[chosen.length];
        for (int j = 0; j < states.length; j++) states[j] = chosen[j] ? Scope.IN : Scope.OUT;
        items = new Scope(states).chosen();
    }

    /** Returns whether the optimum is among a region's selections that agree with these states. */
    boolean isIn(Region region, byte[] states) {
        for (int j = 0; j < states.length; j++) {
            if (states[j] == (chosen[j] ? Scope.OUT : Scope.IN)) return false;
        }
        for (int r = 0; r < instance.resources(); r++) {
            double measure = instance.resource(r).windowMeasure(items);
            if (measure < region.windows[r].low() || measure > region.windows[r].high()) return false;
        }
        return items.length >= region.fewestItems && items.length <= region.mostItems;
    }

    /** Requires that the optimum, if it is still to be found, is in one of the regions that take over from another. */
    void requireIn(List<Region> successors, double cutoff) {
        for (Region region : successors) {
            if (isIn(region, region.states) && !isWorthMoreThan(region.bound)) return;
        }
        requireUnder(cutoff, "a region");
    }

    /** Requires that the optimum, which has just been dropped, was not worth finding. */
    void requireUnder(double cutoff, String dropped) {
        if (isWorthMoreThan(cutoff)) throw new AssertionError("the planted optimum was lost with " + dropped);
    }

    private boolean isWorthMoreThan(double value) {
        return instance.values().sum(items) > value;
    }
}
