package org.chancepack.solver.internal.tree;

import org.chancepack.solver.internal.lp.WorkLimit;

/**
 * Counts the work of one thread. Every decision of the search goes by this count and none by the clock, so that a
 * search on one thread repeats exactly.
 */
public final class WorkCounter implements WorkLimit {
    /** The work between two looks at the clock: a fraction of a millisecond. */
    public static final long POLL_WORK = 200_000;

    private final StopSignal signal;
    private long total;
    private long limit = Long.MAX_VALUE;
    private long nextCheck;
    private boolean running = true;

    WorkCounter(StopSignal signal) {
        this.signal = signal;
    }

    @Override
    public boolean spend(long amount) {
        total += amount;
        return total < nextCheck || checkNow();
    }

    /** Returns whether the thread may go on, without waiting for the next look at the clock. */
    public boolean checkNow() {
        running = !signal.isStopped() && total < limit;
        nextCheck = running ? Math.min(limit, total + POLL_WORK) : 0;
        return running;
    }

    public long total() {
        return total;
    }

    /** Returns whether no call of {@link #spend} has been refused since the last allowance. */
    public boolean isRunning() {
        return running;
    }

    /** Ends the allowance now. */
    void giveUp() {
        allow(0);
        checkNow();
    }

    /** Allows this much more work, which may be infinite. */
    public void allow(double amount) {
        limit = (long) (total + amount);
        nextCheck = Math.min(nextCheck, limit);
        running = true;
    }
}
