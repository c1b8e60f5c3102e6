package org.chancepack.solver.reference;

import org.chancepack.solver.internal.model.Instance;
import org.chancepack.solver.internal.presolve.Dominance;
import org.chancepack.solver.internal.search.BranchAndBound;
import org.chancepack.solver.internal.search.Monitor;
import org.chancepack.solver.internal.search.Outcome;
import org.chancepack.solver.internal.tree.Incumbent;
import org.chancepack.solver.internal.tree.LpRelaxation;
import org.chancepack.solver.internal.tree.SearchSettings;
import org.chancepack.solver.internal.tree.SearchState;
import org.chancepack.solver.internal.tree.Subproblem;
import org.chancepack.solver.internal.tree.ThreadState;

/** Runs the search with settings under which small problems reach every tactic. */
public final class Searches {
    private static final double NEVER = Double.POSITIVE_INFINITY;

    private Searches() {}

    /**
     * Returns a search with no first probe, so that splits, passes, core widening and neighbourhoods all run.
     *
     * @param optimum the items of a debug solution, or null
     */
    public static BranchAndBound eager(int[] optimum) {
        return new BranchAndBound(
                new SearchSettings(0, Long.MAX_VALUE, -1, 2, 1, 0, Long.MAX_VALUE, NEVER, 0, 0, NEVER, optimum), 0, 1);
    }

    /** As {@link #eager}, with dynamic programming run to its end at the root if its share is +∞, and tabu search from there on. */
    public static BranchAndBound withSideMethods(double dynamicShare) {
        return new BranchAndBound(
                new SearchSettings(0, Long.MAX_VALUE, -1, 2, 1, 0, Long.MAX_VALUE, NEVER, 0, dynamicShare, 0, null),
                0,
                1);
    }

    /** As {@link #eager}, for dozens of items: only deep nodes are cut down to a core, or spill into the queue. */
    public static BranchAndBound eagerButDeep(double gap, int threads) {
        return new BranchAndBound(
                new SearchSettings(0, 1_000, 600, 12, 1, 0, Long.MAX_VALUE, 1e5, 0.2, 0, NEVER, null), gap, threads);
    }

    /** Returns a search that leaves several knapsacks to branch and price, with or without local search. */
    public static BranchAndBound byPatterns(double localShare) {
        return new BranchAndBound(
                new SearchSettings(0, Long.MAX_VALUE, -1, 2, 1, 0, Long.MAX_VALUE, 0, localShare, 0, NEVER, null),
                0,
                1);
    }

    /** Returns the search that users get, but with no other method beside the tree on several knapsacks. */
    public static BranchAndBound treeAlone() {
        return new BranchAndBound(
                new SearchSettings(1.5e5, 6_000_000, 200_000, 200, 16, 2e5, 50_000, NEVER, 0, 0, NEVER, null), 0, 1);
    }

    /** Returns a thread of a search that has not begun, with these states of the items. Only the search stops it. */
    public static ThreadState thread(Instance instance, byte[] states) {
        Incumbent incumbent = new Incumbent(instance.objective(), Long.MAX_VALUE);
        SearchState shared =
                new SearchState(instance, SearchSettings.STANDARD, new Dominance(instance, false), incumbent, states);
        return new ThreadState(shared, shared);
    }

    /** As above, with every item free. */
    public static ThreadState thread(Instance instance) {
        return thread(instance, new byte[instance.items()]);
    }

    /** Returns the solved relaxation of all the selections that agree with a thread's first states. */
    public static LpRelaxation root(ThreadState thread) {
        SearchState shared = thread.shared;
        Subproblem all =
                Subproblem.of(shared.rootStates, shared.instance.resources().size(), NEVER);
        LpRelaxation root = LpRelaxation.of(shared.instance, all, thread.work);
        root.simplex.solve(root.root, shared.incumbent.cutoff());
        return root;
    }

    public static Monitor neverStop() {
        return stopAfter(Long.MAX_VALUE);
    }

    /** Returns a monitor that stops a search at one of its looks at the clock. */
    public static Countdown stopAfter(long looks) {
        return new Countdown(looks);
    }

    /** Counts a search's looks at the clock, which come at even steps of its work. */
    public static final class Countdown implements Monitor {
        private final long most;
        private long looks;

        private Countdown(long most) {
            this.most = most;
        }

        public long looks() {
            return looks;
        }

        @Override
        public boolean wantsStop() {
            return looks++ >= most;
        }

        @Override
        public boolean wantsReport() {
            return false;
        }

        @Override
        public void report(Outcome soFar) {}
    }
}
