package org.chancepack.solver.internal.search;

import org.jspecify.annotations.Nullable;

/** How a search ended. */
public final class Outcome {
    private final int @Nullable [] placement;
    private final boolean proved;
    private final double bound;
    private final long nodes;

    Outcome(int @Nullable [] placement, boolean proved, double bound, long nodes) {
        this.placement = placement;
        this.proved = proved;
        this.bound = bound;
        this.nodes = nodes;
    }

    /** Returns each item's knapsack in the best selection, with -1 for one left out; null if none was found. */
    public int @Nullable [] placement() {
        return placement;
    }

    /** Returns whether it is proved that nothing better exists. */
    public boolean isProved() {
        return proved;
    }

    /** Returns a value that no feasible selection exceeds. */
    public double bound() {
        return bound;
    }

    /** Returns the number of nodes. */
    public long nodes() {
        return nodes;
    }
}
