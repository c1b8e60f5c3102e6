package org.chancepack.verification.bench;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.chancepack.solver.Problem;
import org.chancepack.solver.Result;
import org.chancepack.solver.Selection;
import org.chancepack.solver.Solver;
import org.chancepack.solver.Status;

/**
 * A solve of ours, and how long it took by the wall clock.
 *
 * @param value -∞ if there is no selection
 */
public record Timing(String name, Status status, double value, double bound, long nodes, double seconds) {

    private static final int MOST_RUNS = 5;
    private static final double ENOUGH_SECONDS = 1;
    private static final Duration WARM_UP_SOLVE = Duration.ofMillis(200);
    private static final double NANOS_PER_SECOND = 1e9;

    /** Solves a problem once. */
    public static Timing of(Solver solver, Problem problem) {
        long start = System.nanoTime();
        Result result = solver.solve(problem);
        double seconds = secondsSince(start);
        double value = result.selection().map(Selection::value).orElse(Double.NEGATIVE_INFINITY);
        return new Timing(problem.name().orElse(""), result.status(), value, result.bound(), result.nodes(), seconds);
    }

    /** Solves a problem several times, and returns the run of median time: the slower, if two are in the middle. */
    public static Timing median(Solver solver, Problem problem) {
        List<Timing> runs = new ArrayList<>();
        long start = System.nanoTime();
        do {
            runs.add(of(solver, problem));
        } while (runs.size() < MOST_RUNS && secondsSince(start) < ENOUGH_SECONDS);
        runs.sort((a, b) -> Double.compare(a.seconds, b.seconds));
        return runs.get(runs.size() / 2);
    }

    /** Gives the compiler time to do its work, by short solves of the problems in turn. */
    public static void warmUp(Solver solver, List<Problem> problems, Duration time) {
        Solver brief = solver.withTimeLimit(WARM_UP_SOLVE);
        long start = System.nanoTime();
        for (int i = 0; secondsSince(start) < seconds(time); i++) brief.solve(problems.get(i % problems.size()));
    }

    /** Returns whether the solve ended with a proof. */
    public boolean proved() {
        return status == Status.OPTIMAL || status == Status.INFEASIBLE;
    }

    /** Returns the seconds since a reading of {@link System#nanoTime}. */
    public static double secondsSince(long start) {
        return (System.nanoTime() - start) / NANOS_PER_SECOND;
    }

    /** Returns a duration in seconds. */
    public static double seconds(Duration duration) {
        return duration.toNanos() / NANOS_PER_SECOND;
    }

    /** Returns the duration of so many seconds. */
    public static Duration duration(double seconds) {
        return Duration.ofNanos(Math.round(seconds * NANOS_PER_SECOND));
    }
}
