package org.chancepack.solver.internal.analysis;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.function.BiConsumer;
import java.util.function.BooleanSupplier;
import java.util.function.LongSupplier;
import org.chancepack.solver.internal.model.Instance;
import org.chancepack.solver.internal.numeric.Decimals;
import org.chancepack.solver.internal.problem.CompiledProblem;
import org.chancepack.solver.internal.search.BranchAndBound;
import org.chancepack.solver.internal.search.Monitor;
import org.chancepack.solver.internal.search.Outcome;
import org.jspecify.annotations.Nullable;

/** One call of a solver: the searches that it makes on variants of one problem, under one clock. */
public final class SolveSession implements Monitor {
    private static final long REPORT_NANOS = 100_000_000;

    /** The clock of a real solve. A test of how time is shared out brings its own. */
    public static final LongSupplier SYSTEM_CLOCK = new LongSupplier() {
        @Override
        public long getAsLong() {
            return System.nanoTime();
        }
    };

    final CompiledProblem problem;

    private final BranchAndBound search;
    private final long timeLimitNanos;
    private final @Nullable BiConsumer<Duration, Outcome> listener;
    private final @Nullable BooleanSupplier stopSignal;
    private final LongSupplier clock;
    private final long start;

    /** The time of the last report, counted from the start. */
    private long lastReport;

    /** When the running search must end, counted from the start. */
    private long deadline;

    private long looksLeft = Long.MAX_VALUE;
    private boolean signalled;
    private BigDecimal tolerance = BigDecimal.ZERO;

    /** Starts to count the nanoseconds of a clock. A limit of {@link Long#MAX_VALUE} is none. */
    public SolveSession(
            CompiledProblem problem,
            BranchAndBound search,
            LongSupplier clock,
            long timeLimitNanos,
            @Nullable BiConsumer<Duration, Outcome> listener,
            @Nullable BooleanSupplier stopSignal) {
        this.problem = problem;
        this.search = search;
        this.timeLimitNanos = timeLimitNanos;
        this.listener = listener;
        this.stopSignal = stopSignal;
        this.clock = clock;
        start = clock.getAsLong();
        deadline = timeLimitNanos;
    }

    private long elapsed() {
        return clock.getAsLong() - start;
    }

    boolean hasTimeLimit() {
        return timeLimitNanos < Long.MAX_VALUE;
    }

    /** Stops the searches that follow once they have looked at the clock this often, which measures their work. */
    void allowLooks(long looks) {
        looksLeft = looks;
    }

    /** Solves an instance in at most this share of the time that is left. */
    public Outcome solve(Instance instance, double share) {
        long now = elapsed();
        if (hasTimeLimit() && share < 1) deadline = now + (long) (share * (timeLimitNanos - now));
        Outcome outcome = search.solve(instance, this);
        deadline = timeLimitNanos;
        tolerance = tolerance.max(outcome.tolerance());
        return outcome;
    }

    /** As {@link #solve}, but once the call is stopped it does not even set a search up. */
    Outcome solveUnlessStopped(Instance instance, double share) {
        return wantsStop() ? Outcome.NOT_BEGUN : solve(instance, share);
    }

    /** Solves the problem at another probability, unless the call is stopped. */
    Outcome solveAt(double probability, double share) {
        return wantsStop() ? Outcome.NOT_BEGUN : solve(problem.instance(probability), share);
    }

    /** Returns the greatest tolerance that any solve so far has used. */
    public double tolerance() {
        return Decimals.roundUp(tolerance);
    }

    @Override
    public boolean wantsStop() {
        signalled = signalled
                || Thread.currentThread().isInterrupted()
                || (stopSignal != null && stopSignal.getAsBoolean());
        return signalled || --looksLeft < 0 || elapsed() >= deadline;
    }

    @Override
    public boolean wantsReport() {
        return listener != null && elapsed() - lastReport >= REPORT_NANOS;
    }

    @Override
    public void report(Outcome soFar) {
        lastReport = elapsed();
        if (listener != null) listener.accept(Duration.ofNanos(lastReport), soFar);
    }
}
