package org.chancepack.solver.internal.packing;

import org.chancepack.solver.internal.lp.Effort;

/** Splits selections over several knapsacks, or proves that they cannot be split. Belongs to one thread. */
public final class Packer {
    /** Most selections are settled by enumeration within this many steps, sooner than by local search. */
    private static final int QUICK_STEPS = 3_000;

    private final Bins bins;
    private final Effort effort;
    private final BinCompletion completion;

    /** Creates a packer that gives up when the effort runs out. */
    public Packer(Bins bins, Effort effort) {
        this.bins = bins;
        this.effort = effort;
        completion = new BinCompletion(bins, effort);
    }

    /** Sets the knapsack of each of the items in the placement, in which all other items must be at -1. */
    public Fit pack(int[] items, int[] placement) {
        int[] sorted = bins.bulkiestFirst(items);
        Fit fit = completion.pack(sorted, placement, QUICK_STEPS);
        if (fit != Fit.UNDECIDED || items.length == 0) return fit;

        if (new Balancer(bins, sorted).pack(placement, effort)) return Fit.FITS;
        return completion.pack(sorted, placement, Long.MAX_VALUE);
    }
}
