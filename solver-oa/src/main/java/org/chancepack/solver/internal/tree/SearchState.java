package org.chancepack.solver.internal.tree;

import org.chancepack.solver.internal.model.Fixings;
import org.chancepack.solver.internal.model.Instance;
import org.chancepack.solver.internal.packing.Bins;
import org.chancepack.solver.internal.presolve.Dominance;
import org.jspecify.annotations.Nullable;

/** What the threads of one search share. */
public final class SearchState implements StopSignal {
    /**
     * Subproblems are split only while their states take less than about this many bytes, and they are not too many.
     */
    private static final int QUEUE_BYTES = 32 << 20;

    private static final int MOST_SUBPROBLEMS = 20_000;

    public final Instance instance;
    public final SearchSettings settings;
    public final Dominance dominance;
    public final Incumbent incumbent;
    public final SubproblemQueue queue;

    /** The state of each item after presolve. */
    public final byte[] rootStates;

    public final @Nullable DebugSolution debugSolution;

    private volatile boolean stopped;
    private @Nullable Bins bins;

    /** Collects the parts, with an empty queue. */
    public SearchState(
            Instance instance, SearchSettings settings, Dominance dominance, Incumbent incumbent, byte[] rootStates) {
        this.instance = instance;
        this.settings = settings;
        this.dominance = dominance;
        this.incumbent = incumbent;
        this.rootStates = rootStates;
        queue = new SubproblemQueue(incumbent);
        int[] optimum = settings.knownOptimum();
        debugSolution = optimum == null ? null : new DebugSolution(instance, dominance, incumbent, optimum);
    }

    @Override
    public boolean isStopped() {
        return stopped;
    }

    /** Tells every thread to end. */
    public void stop() {
        stopped = true;
    }

    /** Returns whether the queue may grow. */
    public boolean hasRoomToSplit() {
        int bytes = instance.items() + 64 * instance.resources().size() + 1;
        return queue.size() < Math.min(MOST_SUBPROBLEMS, QUEUE_BYTES / bytes);
    }

    synchronized Bins bins() {
        if (bins == null) bins = new Bins(instance, new Fixings(rootStates));
        return bins;
    }
}
