package org.chancepack.cli.solving;

import java.time.Duration;
import java.util.List;
import java.util.function.LongSupplier;
import org.chancepack.formats.internal.input.Input;
import org.chancepack.solver.Conflict;
import org.chancepack.solver.Finding;
import org.chancepack.solver.Frontier;
import org.chancepack.solver.Omission;
import org.chancepack.solver.Problem;
import org.chancepack.solver.Ranking;
import org.chancepack.solver.Result;
import org.chancepack.solver.Selection;
import org.chancepack.solver.Solver;
import org.chancepack.solver.Status;
import org.jspecify.annotations.Nullable;

/** Runs every solve that a command needs for one file, under one time limit. */
public final class Solves {
    /** Without a time limit, a search that was not asked for by name may take this many seconds. */
    private static final int UNASKED_SECONDS = 30;

    /** If further questions follow, the solve itself may take this share of the time limit. */
    private static final double MAIN_SHARE = 0.75;

    /** The search for a placement leaves the rest of a time limit to the simulation. */
    private static final double PLACING_SHARE = 0.5;

    /** A method reference would cost a cold JVM more than a small solve. */
    @SuppressWarnings("UnnecessaryAnonymousClass")
    private static final LongSupplier CLOCK = new LongSupplier() {
        @Override
        public long getAsLong() {
            return System.nanoTime();
        }
    };

    private final Input input;
    private final Problem problem;
    private final Solver solver;
    private final TimeBudget time;

    /** Starts the clock. The limit may be infinite. */
    public Solves(Input input, Solver solver, double limitSeconds) {
        this.input = input;
        this.solver = solver;
        problem = input.problem();
        time = new TimeBudget(limitSeconds, CLOCK);
    }

    private Solver timed(double share) {
        return solver.withTimeLimit(time.share(share));
    }

    private Solver unasked(double share) {
        return solver.withTimeLimit(time.isLimited() ? time.share(share) : Duration.ofSeconds(UNASKED_SECONDS));
    }

    /**
     * Solves the problem, and answers the questions around it.
     *
     * @param best how many of the best selections to list, or 0
     * @param why the items to force in, or null if that is not asked
     * @param asText whether the answer is for people, who also get a {@link #trial}
     */
    public Solution solve(int best, @Nullable List<String> why, boolean byAverages, boolean forReport, boolean asText) {
        int questions = (why == null ? 0 : 1) + (byAverages ? 1 : 0) + (forReport ? 1 : 0);
        double mainShare = questions > 0 ? MAIN_SHARE : 1;
        Ranking ranking = best > 0 ? timed(mainShare).rank(problem, best) : null;
        Result result = ranking == null ? timed(mainShare).solve(problem) : ranking.result();
        Conflict conflict = result.status() == Status.INFEASIBLE
                ? unasked(mainShare).conflict(problem).orElse(null)
                : null;
        Result averages = byAverages ? timed(1.0 / questions--).solveByAverages(problem) : null;
        List<Omission> omissions = null;
        Selection found = result.selection().orElse(null);
        if (why != null) {
            omissions = found == null ? List.of() : timed(1.0 / questions).whyOut(found, why);
        }
        CorrelationTrial trial = found != null && (asText || forReport) ? trial(found) : null;
        Background background = forReport ? background(result, conflict, averages) : null;
        return new Solution(
                input, result, ranking, conflict, averages, omissions, background, trial, time.elapsedSeconds());
    }

    /**
     * Makes the further solves that a report shows. The frontier comes last, since it takes the most solves, and so
     * has whatever time the rest leaves.
     *
     * @param known the plan by averages, if that has been solved already
     */
    public Background background(Result result, @Nullable Conflict conflict, @Nullable Result known) {
        TimeBudget left = time.isLimited() ? time : new TimeBudget(UNASKED_SECONDS, CLOCK);
        boolean uncertain = Background.isUncertain(problem);
        Selection plan = result.selection().orElse(null);
        Result averages = known;
        List<Omission> omissions = List.of();
        ChanceRange range = null;
        boolean priced = uncertain && problem.compiled().hasJointRisk();
        if (plan != null) {
            if (uncertain && known == null && !left.isSpent()) {
                averages = solver.withTimeLimit(left.share(1.0 / 3)).solveByAverages(problem);
            }
            if (!left.isSpent()) {
                omissions = solver.withTimeLimit(left.share(priced ? 0.5 : 1))
                        .whyOut(plan, Background.itemsToExplain(problem, plan));
            }
            if (priced) range = ChanceRange.around(problem.probability());
        } else if (priced
                && result.status() == Status.INFEASIBLE
                && (conflict == null || !conflict.resources().isEmpty())) {
            range = ChanceRange.under(problem.probability());
        }
        Frontier frontier = range == null || left.isSpent()
                ? null
                : solver.withTimeLimit(left.share(1)).frontier(problem, range.from(), range.to());
        return new Background(averages, omissions, range, frontier);
    }

    /** Returns the plan's chance with a correlation, or null unless the problem is a table that states none. */
    public @Nullable CorrelationTrial trial(Selection plan) {
        return CorrelationTrial.of(input, plan, time.isLimited());
    }

    /** Walks the frontier, and looks for a conflict if there is no selection even at the start of the range. */
    public Walk frontier(ChanceRange range) {
        Frontier frontier = timed(1).frontier(problem, range.from(), range.to());
        if (!frontier.points().isEmpty() || !frontier.isComplete()) {
            return new Walk(input, range, frontier, null, time.elapsedSeconds());
        }
        Input asked = input.withProbability(range.from());
        Conflict conflict = unasked(1).conflict(asked.problem()).orElse(null);
        return new Walk(asked, range, frontier, conflict, time.elapsedSeconds());
    }

    /**
     * Evaluates a plan of the user's own.
     *
     * @param runs how often to simulate the plan, or 0
     */
    public Appraisal evaluate(OwnPlan given, long runs, long seed, boolean asText) {
        Finding placing = given.isUnplaced(problem)
                ? unasked(runs > 0 ? PLACING_SHARE : 1).place(problem, given.items())
                : null;
        Selection plan = placing == null ? given.in(problem) : placing.selection();
        CorrelationTrial trial = asText ? trial(plan) : null;
        return new Appraisal(input, plan, placing, runs > 0 ? timed(1).simulate(plan, runs, seed) : null, trial, seed);
    }
}
