package org.chancepack.solver;

import java.time.Duration;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.chancepack.solver.internal.model.Instance;
import org.chancepack.solver.internal.search.Monitor;
import org.chancepack.solver.internal.search.Outcome;
import org.chancepack.solver.internal.search.Search;
import org.jspecify.annotations.Nullable;

/**
 * Finds the most valuable feasible selection of a problem, and proves it best.
 *
 * <p>A solver is an immutable set of options, and may run several solves at once. A solve that is stopped, by the time
 * limit, by the stop signal or by an interrupt of its thread, returns the best selection so far and a true bound. An
 * interrupted thread keeps its interrupt status.
 */
public final class Solver {
    private static final int MOST_THREADS = 256;
    private static final Duration FOREVER = Duration.ofNanos(Long.MAX_VALUE);
    private static final Solver STANDARD = new Solver(Long.MAX_VALUE, 0, 1, null, null);

    private final long timeLimitNanos;
    private final double gap;
    private final int threads;
    private final @Nullable Consumer<Progress> listener;
    private final @Nullable BooleanSupplier stopSignal;

    private Solver(
            long timeLimitNanos,
            double gap,
            int threads,
            @Nullable Consumer<Progress> listener,
            @Nullable BooleanSupplier stopSignal) {
        this.timeLimitNanos = timeLimitNanos;
        this.gap = gap;
        this.threads = threads;
        this.listener = listener;
        this.stopSignal = stopSignal;
    }

    /** Returns the solver that searches on the calling thread until it has a proof. */
    public static Solver standard() {
        return STANDARD;
    }

    /** Returns a solver that stops after this much time, which must not be negative. */
    public Solver withTimeLimit(Duration limit) {
        if (limit.isNegative()) throw new IllegalArgumentException("the time limit must not be negative");
        long nanos = limit.compareTo(FOREVER) < 0 ? limit.toNanos() : Long.MAX_VALUE;
        return new Solver(nanos, gap, threads, listener, stopSignal);
    }

    /**
     * Returns a solver that stops once bound - value ≤ gap × |value|. Unless that is also a proof, the status is
     * {@link Status#FEASIBLE}.
     */
    public Solver withGap(double gap) {
        return new Solver(timeLimitNanos, Require.nonNegative("the gap", gap), threads, listener, stopSignal);
    }

    /**
     * Returns a solver that searches on up to this many threads, from 1 to 256. With one, a solve that is not stopped
     * always returns the same selection. With more, a proved optimum has the same value, but may be another
     * selection.
     */
    public Solver withThreads(int threads) {
        if (threads < 1 || threads > MOST_THREADS) {
            throw new IllegalArgumentException("threads must be from 1 to " + MOST_THREADS + ", but is " + threads);
        }
        return new Solver(timeLimitNanos, gap, threads, listener, stopSignal);
    }

    /** Returns a solver that reports its progress about ten times a second, on the thread that called solve. */
    public Solver withListener(Consumer<Progress> listener) {
        return new Solver(timeLimitNanos, gap, threads, listener, stopSignal);
    }

    /** Returns a solver that stops once the signal is true. It is asked often, on the thread that called solve. */
    public Solver withStopSignal(BooleanSupplier stopSignal) {
        return new Solver(timeLimitNanos, gap, threads, listener, stopSignal);
    }

    /** Solves a problem. */
    public Result solve(Problem problem) {
        Monitor monitor = new Watch();
        Instance instance = Instances.of(problem);
        Outcome outcome = Search.run(instance, gap, threads, monitor);
        int[] placement = outcome.placement();
        if (placement == null) {
            return new Result(
                    outcome.isProved() ? Status.INFEASIBLE : Status.UNKNOWN, null, outcome.bound(), outcome.nodes());
        }
        return new Result(
                outcome.isProved() ? Status.OPTIMAL : Status.FEASIBLE,
                new Selection(problem, instance, placement),
                outcome.bound(),
                outcome.nodes());
    }

    /** The clock, the stop signal and the listener of one solve. */
    private final class Watch implements Monitor {
        private static final long REPORT_NANOS = 100_000_000;

        private final long start = System.nanoTime();
        private long lastReport = start;

        @Override
        public boolean wantsStop() {
            return System.nanoTime() - start >= timeLimitNanos
                    || Thread.currentThread().isInterrupted()
                    || (stopSignal != null && stopSignal.getAsBoolean());
        }

        @Override
        public boolean wantsReport() {
            return listener != null && System.nanoTime() - lastReport >= REPORT_NANOS;
        }

        @Override
        public void report(double value, double bound, double gap) {
            lastReport = System.nanoTime();
            if (listener != null) {
                listener.accept(new Progress(Duration.ofNanos(lastReport - start), value, bound, gap));
            }
        }
    }
}
