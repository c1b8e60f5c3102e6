package org.chancepack.solver.internal.packing;

import org.chancepack.solver.internal.lp.WorkLimit;
import org.chancepack.solver.internal.model.Verdict;

/** Splits selections over several knapsacks, or proves that they cannot be split. Belongs to one thread. */
public final class Packer {
    /** Most selections are settled by enumeration within this many steps, sooner than by local search. */
    private static final int QUICK_STEPS = 3_000;

    private final Bins bins;
    private final WorkLimit work;
    private final BinCompletion completion;

    /** Creates a packer that gives up at a limit of work. */
    public Packer(Bins bins, WorkLimit work) {
        this.bins = bins;
        this.work = work;
        completion = new BinCompletion(bins, work);
    }

    /** Sets the knapsack of each of the items in the placement, in which all other items must be at -1. */
    public Verdict pack(int[] items, int[] placement) {
        int[] sorted = bins.bulkiestFirst(items);
        Verdict fit = completion.pack(sorted, placement, QUICK_STEPS);
        if (fit != Verdict.UNKNOWN || items.length == 0) return fit;

        if (new LocalSearchPacking(bins, sorted).pack(placement, work)) return Verdict.FITS;
        return completion.pack(sorted, placement, Long.MAX_VALUE);
    }
}
