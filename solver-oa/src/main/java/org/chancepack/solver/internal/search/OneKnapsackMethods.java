package org.chancepack.solver.internal.search;

import java.util.SplittableRandom;
import org.chancepack.solver.internal.dynamic.OneBudget;
import org.chancepack.solver.internal.heuristics.TabuSearch;
import org.chancepack.solver.internal.tree.LpRelaxation;
import org.chancepack.solver.internal.tree.SearchState;
import org.chancepack.solver.internal.tree.StopSignal;
import org.chancepack.solver.internal.tree.ThreadState;
import org.jspecify.annotations.Nullable;

/**
 * Gives {@link OneBudget} and {@link TabuSearch} their turns whenever the tree on the calling thread looks at the clock. They
 * share the incumbent, and whichever proves the optimum first ends the search.
 */
final class OneKnapsackMethods implements StopSignal {
    /** Tabu search gets this much work for each unit of the tree's at first, and far less once it has had a few seconds. */
    private static final double TABU_SHARE = 0.4;

    private static final double LATE_TABU_SHARE = 0.03;
    private static final double EARLY_TABU_WORK = 3e9;

    /** The calling thread's state for the tree. */
    final ThreadState tree;

    private final SearchState shared;
    private final Supervisor supervisor;
    private final RootNode root;
    private final SplittableRandom random = new SplittableRandom(1);
    private @Nullable ThreadState dynamicThread;
    private @Nullable OneBudget dynamic;
    private @Nullable ThreadState tabuThread;
    private boolean suitsTabu;

    OneKnapsackMethods(SearchState shared, Supervisor supervisor, RootNode root) {
        this.shared = shared;
        this.supervisor = supervisor;
        this.root = root;
        tree = new ThreadState(shared, this);
    }

    @Override
    public boolean isStopped() {
        if (supervisor.isStopped()) return true;
        LpRelaxation relaxation = root.takeRelaxation();
        if (relaxation != null) {
            dynamicThread = new ThreadState(shared, supervisor);
            dynamic = OneBudget.of(dynamicThread, relaxation);
            suitsTabu = TabuSearch.suits(relaxation);
        }
        if (dynamic != null) runDynamic();
        if (suitsTabu) runTabu();
        return shared.isStopped();
    }

    private void runDynamic() {
        double allowed = shared.settings.dynamicShare() * (double) tree.work.total();
        while (dynamicThread != null
                && dynamic != null
                && dynamicThread.work.total() < allowed
                && !shared.isStopped()) {
            OneBudget.Progress progress = dynamic.step();
            if (progress != OneBudget.Progress.OPEN) dynamic = null;
            if (progress == OneBudget.Progress.PROVED) supervisor.stopAsProved();
        }
    }

    private void runTabu() {
        double since = (double) tree.work.total() - shared.settings.workBeforeTabu();
        if (since <= 0) return;
        if (tabuThread == null) tabuThread = new ThreadState(shared, supervisor);
        double allowed = Math.min(TABU_SHARE * since, EARLY_TABU_WORK + LATE_TABU_SHARE * since);
        while (tabuThread.work.total() < allowed && !shared.isStopped()) TabuSearch.round(tabuThread, random);
    }
}
