package org.chancepack.solver.internal.search;

import org.chancepack.solver.internal.heuristics.RootReducedCosts;
import org.chancepack.solver.internal.tree.LpRelaxation;
import org.jspecify.annotations.Nullable;

/** What the first relaxation has shown. The calling thread records it before any other thread starts. */
final class RootNode {
    /** The gap that the user allows. It is used only once the root has proved too hard to settle at once. */
    final double gap;

    private double bound;
    private @Nullable LpRelaxation relaxation;
    private @Nullable RootReducedCosts reducedCosts;

    RootNode(double bound, double gap) {
        this.bound = bound;
        this.gap = gap;
    }

    void solved(LpRelaxation solved, int items, double provedBound) {
        relaxation = solved;
        reducedCosts = new RootReducedCosts(solved, items);
        bound = provedBound;
    }

    /** Returns the solved relaxation, only once, so that it need not be kept; otherwise null. */
    @Nullable
    LpRelaxation takeRelaxation() {
        LpRelaxation taken = relaxation;
        relaxation = null;
        return taken;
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
