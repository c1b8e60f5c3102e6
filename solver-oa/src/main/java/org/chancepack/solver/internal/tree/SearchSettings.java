package org.chancepack.solver.internal.tree;

import org.jspecify.annotations.Nullable;

/**
 * The sizes at which the search changes its tactics. Tests set them so that small problems reach every tactic.
 *
 * @param probeWork the plain search that a subproblem gets before it is split, which settles a small problem at once
 * @param stackDoubles the most that the nodes of one dive may hold for their rows
 * @param stackSlots the most that a node's depth times its free columns may be before it is cut down to a core
 * @param core the number of free nonbasic columns in such a core
 * @param firstCore about how many nonbasic columns the first pass over a subproblem frees
 * @param firstAllowance the work that the first neighbourhoods may take
 * @param tieNodes how many nodes may go to breaking ties in the values' last digits, before a tolerance is used
 * @param treeAlone the work that the tree gets on several knapsacks before the other methods join it; with 0 it gets none
 * @param localShare the work of local search on several knapsacks, for each unit of that on patterns; with 0 there is no greedy start either
 * @param dynamicShare the work of dynamic programming on one budget, for each unit of that on the tree
 * @param workBeforeTabu the work that the tree gets on one knapsack before tabu search joins it
 * @param knownOptimum the items of a {@link DebugSolution}, or null
 */
@SuppressWarnings("ArrayRecordComponent") // settings are never compared
public record SearchSettings(
        double probeWork,
        long stackDoubles,
        int stackSlots,
        int core,
        int firstCore,
        double firstAllowance,
        long tieNodes,
        double treeAlone,
        double localShare,
        double dynamicShare,
        double workBeforeTabu,
        int @Nullable [] knownOptimum) {
    /** The settings that users get. */
    public static final SearchSettings STANDARD =
            new SearchSettings(1.5e5, stackDoublesOfHeap(), 200_000, 200, 16, 2e5, 50_000, 2e6, 0.2, 4, 6e8, null);

    /** A dive may take 48 MB, and at most a sixth of the heap. */
    private static long stackDoublesOfHeap() {
        return Math.min(48_000_000, Runtime.getRuntime().maxMemory() / 6) / Double.BYTES;
    }
}
