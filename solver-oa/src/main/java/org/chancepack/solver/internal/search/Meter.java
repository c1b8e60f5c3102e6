package org.chancepack.solver.internal.search;

import org.chancepack.solver.internal.lp.Effort;

/**
 * The effort of one thread. Every decision of the search goes by this count and none by the clock, so that a search on
 * one thread repeats exactly.
 */
final class Meter implements Effort {
    /** The work between two looks at the clock: a fraction of a millisecond. */
    private static final long POLL_WORK = 200_000;

    private final Search search;
    private final boolean isCaller;
    private long work;
    private long limit = Long.MAX_VALUE;
    private long nextCheck;
    private boolean running = true;

    Meter(Search search, boolean isCaller) {
        this.search = search;
        this.isCaller = isCaller;
    }

    @Override
    public boolean spend(long amount) {
        work += amount;
        return work < nextCheck || checkNow();
    }

    /** Returns whether the thread may go on, without waiting for the next look at the clock. */
    boolean checkNow() {
        if (isCaller) search.poll();
        running = work < limit && !search.isStopped();
        nextCheck = running ? Math.min(limit, work + POLL_WORK) : 0;
        return running;
    }

    long work() {
        return work;
    }

    /** Returns whether no call of {@link #spend} has been refused since the last allowance. */
    boolean isRunning() {
        return running;
    }

    /** Ends the allowance now. */
    void giveUp() {
        allow(0);
        checkNow();
    }

    /** Allows this much more work, which may be infinite. */
    void allow(double amount) {
        limit = (long) (work + amount);
        nextCheck = Math.min(nextCheck, limit);
        running = true;
    }
}
