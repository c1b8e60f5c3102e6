package org.chancepack.solver.internal.search;

import java.util.List;
import org.chancepack.solver.internal.heuristics.LargeNeighbourhoodSearch;
import org.chancepack.solver.internal.heuristics.RootReducedCosts;
import org.chancepack.solver.internal.tree.DebugSolution;
import org.chancepack.solver.internal.tree.Subproblem;
import org.chancepack.solver.internal.tree.SubproblemQueue;
import org.chancepack.solver.internal.tree.ThreadState;

/** The loop of one thread: takes subproblems from the queue, solves each, and searches neighbourhoods in between. */
final class Worker {
    private static final long WAIT_MILLIS = 10;

    private final ThreadState thread;
    private final RootNode root;
    private final SubproblemSolver solver;
    private final LargeNeighbourhoodSearch neighbourhoods;

    /** Prepares one of some threads. It runs {@code startHelpers} whenever a probe fails to settle its subproblem. */
    Worker(ThreadState thread, RootNode root, Runnable startHelpers, int number, int threads) {
        this.thread = thread;
        this.root = root;
        solver = new SubproblemSolver(thread, root, startHelpers);
        neighbourhoods = new LargeNeighbourhoodSearch(thread, number, threads);
    }

    /** Works until the search is done or stopped. */
    void run() throws InterruptedException {
        SubproblemQueue queue = thread.shared.queue;
        while (!queue.isDone()) {
            thread.work.allow(Double.POSITIVE_INFINITY);
            if (!thread.work.checkNow()) return;
            Subproblem subproblem = queue.take(WAIT_MILLIS);
            if (subproblem == null) continue;
            long before = thread.work.total();
            List<Subproblem> successors = solver.successors(subproblem);
            DebugSolution debug = thread.shared.debugSolution;
            if (debug != null && debug.isIn(subproblem, subproblem.states)) debug.requireIn(successors);
            queue.finish(solver.subproblem(), successors);
            RootReducedCosts costs = root.reducedCosts();
            if (successors.isEmpty() || costs == null) continue;
            neighbourhoods.catchUp(costs, thread.work.total() - before, solver.expectedWork());
        }
    }
}
