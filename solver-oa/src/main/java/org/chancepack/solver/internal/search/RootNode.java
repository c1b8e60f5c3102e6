package org.chancepack.solver.internal.search;

import org.chancepack.solver.internal.heuristics.RootReducedCosts;
import org.jspecify.annotations.Nullable;

/** What the first relaxation has shown. The calling thread records it before any other thread starts. */
final class RootNode {
    /** The gap that the user allows. It is used only once the root has proved too hard to settle at once. */
    final double gap;

    private double bound;
    private @Nullable RootReducedCosts reducedCosts;

    RootNode(double bound, double gap) {
        this.bound = bound;
        this.gap = gap;
    }

    void solved(RootReducedCosts costs, double provedBound) {
        reducedCosts = costs;
        bound = provedBound;
    }

    /** Returns a bound on every total. */
    double bound() {
        return bound;
    }

    /** Returns the reduced costs, or null until the root is solved. */
    @Nullable
    RootReducedCosts reducedCosts() {
        return reducedCosts;
    }
}
