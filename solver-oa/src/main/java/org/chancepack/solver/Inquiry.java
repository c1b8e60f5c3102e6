package org.chancepack.solver;

import java.time.Duration;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.chancepack.solver.internal.model.Instance;
import org.chancepack.solver.internal.search.Monitor;
import org.chancepack.solver.internal.search.Outcome;
import org.chancepack.solver.internal.search.Search;
import org.jspecify.annotations.Nullable;

/** One call of a solver: the searches that it makes on variants of one problem, under one clock. */
final class Inquiry implements Monitor {
    private static final long REPORT_NANOS = 100_000_000;

    final Problem problem;

    private final double gap;
    private final int threads;
    private final long timeLimitNanos;
    private final @Nullable Consumer<Progress> listener;
    private final @Nullable BooleanSupplier stopSignal;
    private final long start = System.nanoTime();
    private long lastReport = start;

    /** When the running search must end, counted from the start. */
    private long deadline;

    private boolean signalled;

    Inquiry(
            Problem problem,
            double gap,
            int threads,
            long timeLimitNanos,
            @Nullable Consumer<Progress> listener,
            @Nullable BooleanSupplier stopSignal) {
        this.problem = problem;
        this.gap = gap;
        this.threads = threads;
        this.timeLimitNanos = timeLimitNanos;
        this.listener = listener;
        this.stopSignal = stopSignal;
        deadline = timeLimitNanos;
    }

    boolean hasTimeLimit() {
        return timeLimitNanos < Long.MAX_VALUE;
    }

    /** Searches an instance for at most this share of the time that is left. */
    Outcome search(Instance instance, double share) {
        long now = System.nanoTime() - start;
        if (hasTimeLimit() && share < 1) deadline = now + (long) (share * (timeLimitNanos - now));
        Outcome outcome = Search.run(instance, gap, threads, this);
        deadline = timeLimitNanos;
        return outcome;
    }

    /** Solves an instance that has the problem's own values and resources. */
    Result solve(Instance instance, double share) {
        return result(search(instance, share), instance);
    }

    /** As {@link #solve}, but once the call is stopped it does not even set a search up. */
    Result solveUnlessStopped(Instance instance, double share) {
        return wantsStop() ? Result.NOT_BEGUN : solve(instance, share);
    }

    /** Returns the result of a search, with its selection as the given instance judges it. */
    Result result(Outcome outcome, Instance judge) {
        int[] placement = outcome.placement();
        if (placement == null) {
            return new Result(
                    outcome.isProved() ? Status.INFEASIBLE : Status.UNKNOWN, null, outcome.bound(), outcome.nodes());
        }
        return new Result(
                outcome.isProved() ? Status.OPTIMAL : Status.FEASIBLE,
                new Selection(problem, judge, placement),
                outcome.bound(),
                outcome.nodes());
    }

    @Override
    public boolean wantsStop() {
        signalled = signalled
                || Thread.currentThread().isInterrupted()
                || (stopSignal != null && stopSignal.getAsBoolean());
        return signalled || System.nanoTime() - start >= deadline;
    }

    @Override
    public boolean wantsReport() {
        return listener != null && System.nanoTime() - lastReport >= REPORT_NANOS;
    }

    @Override
    public void report(double value, double bound, double gap) {
        lastReport = System.nanoTime();
        if (listener != null) listener.accept(new Progress(Duration.ofNanos(lastReport - start), value, bound, gap));
    }
}
