package org.chancepack.solver.internal.search;

import java.util.Arrays;
import org.chancepack.solver.internal.model.Evaluation;
import org.chancepack.solver.internal.model.Instance;
import org.chancepack.solver.internal.tree.ThreadState;
import org.chancepack.solver.internal.tree.WorkCounter;

/**
 * Finds good selections where the relaxation is too weak to point at them. It solves the instance with each such resource
 * replaced by its tangent at one selection, and goes on from the answer (Griffith and Stewart 1961). Belongs to one thread.
 */
final class SuccessiveLinearization implements Runnable, Monitor {
    /** A whole search of an instance. */
    interface Search {
        Outcome solve(Instance instance, Monitor monitor);
    }

    private static final int MOST_ROUNDS = 6;

    /** The work of one solve, and for each item. */
    private static final double ALLOWANCE = 2e7;

    private static final double ALLOWANCE_PER_ITEM = 1e5;

    private final ThreadState thread;
    private final Search search;
    private final Runnable startHelpers;
    private boolean hasRun;

    SuccessiveLinearization(ThreadState thread, Search search, Runnable startHelpers) {
        this.thread = thread;
        this.search = search;
        this.startHelpers = startHelpers;
    }

    /** Starts the other threads, and the first time improves the incumbent of any problem that is not tiny. */
    @Override
    public void run() {
        startHelpers.run();
        Instance instance = thread.shared.instance;
        if (!hasRun && instance.knapsacks() == 1 && instance.items() > thread.shared.settings.firstCore()) {
            improve(instance);
        }
        hasRun = true;
    }

    private void improve(Instance instance) {
        Evaluation best = thread.shared.incumbent.best();
        int[] centre = best == null ? new int[0] : best.items();
        for (int round = 0; round < MOST_ROUNDS; round++) {
            thread.work.allow(Double.POSITIVE_INFINITY);
            Instance tangent = instance.tangentAt(centre, thread.work);
            if (tangent == null || !thread.work.checkNow()) return;
            thread.work.allow(ALLOWANCE + ALLOWANCE_PER_ITEM * instance.items());
            Evaluation found = search.solve(tangent, this).best();
            if (found == null || Arrays.equals(found.items(), centre)) return;
            centre = found.items();
            thread.checker.offer(centre);
        }
    }

    @Override
    public boolean wantsStop() {
        return !thread.work.spend(WorkCounter.POLL_WORK);
    }

    @Override
    public boolean wantsReport() {
        return false;
    }

    @Override
    public void report(Outcome soFar) {}
}
