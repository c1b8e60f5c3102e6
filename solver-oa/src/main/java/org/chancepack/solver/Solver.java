package org.chancepack.solver;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.chancepack.solver.internal.analysis.Averaging;
import org.chancepack.solver.internal.analysis.ConflictSearch;
import org.chancepack.solver.internal.analysis.Forcing;
import org.chancepack.solver.internal.analysis.FrontierWalk;
import org.chancepack.solver.internal.analysis.Placing;
import org.chancepack.solver.internal.analysis.RankingSearch;
import org.chancepack.solver.internal.analysis.Simulator;
import org.chancepack.solver.internal.analysis.SolveSession;
import org.chancepack.solver.internal.numeric.Require;
import org.chancepack.solver.internal.problem.ProblemLimits;
import org.chancepack.solver.internal.search.BranchAndBound;
import org.chancepack.solver.internal.search.Outcome;
import org.chancepack.solver.internal.tree.SearchSettings;
import org.jspecify.annotations.Nullable;

/**
 * Finds the most valuable feasible selection of a problem, proves it best, and answers the questions around it. Where a problem {@link Problem#minimizes() minimizes}, "more valuable" means cheaper throughout.
 *
 * <p>A solver is an immutable set of options, and may run several calls at once. The time limit covers a whole call,
 * however many solves it takes, and the gap applies to each of them. A call that is stopped, by the time limit, by the
 * stop signal or by an interrupt of its thread, returns what it has found, and says what is not proved. An interrupted
 * thread keeps its interrupt status.
 */
public final class Solver {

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
        if (threads < 1 || threads > ProblemLimits.THREADS) {
            throw new IllegalArgumentException(
                    "threads must be from 1 to " + ProblemLimits.THREADS + ", but is " + threads);
        }
        return new Solver(timeLimitNanos, gap, threads, listener, stopSignal);
    }

    /** Returns a solver that reports on its running solve about ten times a second, on the calling thread. */
    public Solver withListener(Consumer<Progress> listener) {
        return new Solver(timeLimitNanos, gap, threads, listener, stopSignal);
    }

    /** Returns a solver that stops once the signal is true. It is asked often, on the calling thread. */
    public Solver withStopSignal(BooleanSupplier stopSignal) {
        return new Solver(timeLimitNanos, gap, threads, listener, stopSignal);
    }

    /** Solves a problem. */
    public Result solve(Problem problem) {
        return Result.of(
                problem.catalog(),
                begin(problem.catalog()).solve(problem.compiled().instance(), 1));
    }

    /**
     * Solves a problem as if every size were its mean. The status and the bound are those of that problem. The
     * selection has its true probability, and so may not be feasible. Of those that tie by averages it is the safest
     * that a brief search finds, and with several knapsacks it is {@link #place placed} as safely as it can be in the time
     * that is left.
     */
    public Result solveByAverages(Problem problem) {
        return Result.of(problem.catalog(), Averaging.solve(begin(problem.catalog())));
    }

    /**
     * Returns the best value at every required probability in a range, whatever the problem's own. A resource that has its own probability keeps it. Where a chance is computed numerically, the range must start from 1e-6, and ends at 1 - 1e-9.
     *
     * @throws IllegalArgumentException unless 0 &lt; from ≤ to ≤ 1 and from &lt; 1
     */
    public Frontier frontier(Problem problem, double from, double to) {
        Require.probability("the start of the range", from);
        if (!(from <= to && to <= 1)) {
            throw new IllegalArgumentException(
                    "the end of the range must lie from its start, " + from + ", to 1, but is " + Require.text(to));
        }
        SolveSession session = begin(problem.catalog());
        FrontierWalk.Steps steps = FrontierWalk.of(
                session,
                ProblemCompiler.requireAskable(problem.compiled(), from),
                problem.compiled().askable(Math.min(to, Math.nextDown(1.0))));
        return new Frontier(problem.catalog(), steps, session.tolerance());
    }

    /** Returns this many of the most valuable feasible selections; the count must be at least 1. */
    public Ranking rank(Problem problem, int count) {
        Require.positive("the number of selections", count);
        SolveSession session = begin(problem.catalog());
        RankingSearch.Ranked ranked = RankingSearch.of(session, count);
        return new Ranking(problem.catalog(), ranked, session.tolerance());
    }

    /**
     * Returns what it would cost a plan, usually the optimum, to force an item in.
     *
     * @throws IllegalArgumentException if the plan's problem has no such item
     */
    public Omission whyOut(Selection plan, String item) {
        return whyOut(plan, List.of(item)).get(0);
    }

    /** As {@link #whyOut(Selection, String)} for each item in turn, sharing the time limit evenly. */
    public List<Omission> whyOut(Selection plan, List<String> items) {
        List<Forcing> forcings = Forcing.of(
                begin(plan.catalog()),
                plan.evaluation(),
                items.stream().mapToInt(plan.catalog()::indexOf).toArray());
        List<Omission> omissions = new ArrayList<>();
        for (String item : items) omissions.add(new Omission(plan, item, forcings.get(omissions.size())));
        return List.copyOf(omissions);
    }

    /** Returns a minimal set of rules and capacities that conflict; empty unless the problem is proved infeasible. */
    public Optional<Conflict> conflict(Problem problem) {
        return Optional.ofNullable(ConflictSearch.find(begin(problem.catalog())))
                .map(members -> new Conflict(problem.catalog(), members));
    }

    /**
     * Returns the safest way to place these items in the problem's knapsacks, feasible or not. With one knapsack or
     * none that is {@link Problem#evaluate(Collection)}. Probabilities under 1e-300 count as tied, or under 1e-6 if they are computed numerically.
     *
     * <p>Where knapsacks have costs or resources have probabilities of their own, it returns a placement that meets every
     * required probability if there is one: the cheapest, and of those the one with the greatest {@link
     * Selection#jointProbability()}. Resources that have their own probability are then held to it, and no more.
     *
     * @throws IllegalArgumentException if a name is unknown
     */
    public Finding place(Problem problem, Collection<String> items) {
        Catalog catalog = problem.catalog();
        return new Finding(catalog, Placing.safest(begin(catalog), catalog.copiesOf(items)));
    }

    /**
     * Draws every size of a plan at random, this many times, and counts how often everything fits. The runs must be at
     * least 1. On one version of Java, the same seed gives the same count.
     */
    public Simulation simulate(Selection plan, long runs, long seed) {
        Require.positive("the number of runs", (double) runs);
        Simulator.Count count = Simulator.run(begin(plan.catalog()), plan.evaluation(), runs, seed);
        return new Simulation(count.runs(), count.fits());
    }

    private record Reporter(Catalog catalog, Consumer<Progress> listener) implements BiConsumer<Duration, Outcome> {
        @Override
        public void accept(Duration elapsed, Outcome soFar) {
            listener.accept(new Progress(catalog, elapsed, soFar));
        }
    }

    private SolveSession begin(Catalog catalog) {
        BranchAndBound search = new BranchAndBound(SearchSettings.STANDARD, gap, threads);
        Reporter reporter = listener == null ? null : new Reporter(catalog, listener);
        return new SolveSession(
                catalog.compiled(), search, SolveSession.SYSTEM_CLOCK, timeLimitNanos, reporter, stopSignal);
    }
}
