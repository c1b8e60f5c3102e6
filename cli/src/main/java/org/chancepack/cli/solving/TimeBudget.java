package org.chancepack.cli.solving;

import java.time.Duration;
import java.util.function.LongSupplier;

/** Some time that tasks use up in turn, so that what one leaves goes to those after it. */
final class TimeBudget {
    private static final double NANOS_PER_SECOND = 1e9;

    private final double seconds;
    private final LongSupplier nanoClock;
    private final long start;

    /** Starts the clock. The seconds may be infinite. */
    TimeBudget(double seconds, LongSupplier nanoClock) {
        this.seconds = seconds;
        this.nanoClock = nanoClock;
        start = nanoClock.getAsLong();
    }

    double elapsedSeconds() {
        return (nanoClock.getAsLong() - start) / NANOS_PER_SECOND;
    }

    /** Returns this share of the time that is left, which without a limit is more than any solver counts. */
    Duration share(double share) {
        return Duration.ofNanos((long) (share * Math.max(0, seconds - elapsedSeconds()) * NANOS_PER_SECOND));
    }

    boolean isSpent() {
        return elapsedSeconds() >= seconds;
    }

    boolean isLimited() {
        return Double.isFinite(seconds);
    }
}
