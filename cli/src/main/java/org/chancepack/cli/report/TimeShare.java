package org.chancepack.cli.report;

import java.time.Duration;
import java.util.Optional;
import java.util.function.LongSupplier;

/** Shares a time among tasks that run in turn. Each gets an equal part of what those before it have left. */
final class TimeShare {
    private final Duration total;
    private final LongSupplier nanoClock;
    private final long start;
    private int tasksLeft;

    TimeShare(Duration total, int tasks, LongSupplier nanoClock) {
        this.total = total;
        this.nanoClock = nanoClock;
        start = nanoClock.getAsLong();
        tasksLeft = tasks;
    }

    /** Returns the time of the next task, or nothing if all is spent. */
    Optional<Duration> next() {
        Duration share = total.minusNanos(nanoClock.getAsLong() - start).dividedBy(tasksLeft--);
        return share.isNegative() || share.isZero() ? Optional.empty() : Optional.of(share);
    }
}
