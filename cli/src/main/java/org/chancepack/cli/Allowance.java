package org.chancepack.cli;

import java.time.Duration;
import java.util.function.DoubleSupplier;
import org.chancepack.cli.input.BadInputException;
import org.chancepack.solver.Solver;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** The solver that the options describe, and the time limit that all the solves for one file share. */
final class Allowance implements DoubleSupplier {
    /** Without a time limit, this is the most that a search may take which was not asked for by name. */
    private static final Duration UNASKED = Duration.ofSeconds(30);

    private static final double NANOS_PER_SECOND = 1e9;

    private final Solver solver;
    private final double limitSeconds;
    private long start;

    Allowance(Options options, Terminal terminal, Interruption interruption) throws BadInputException {
        limitSeconds = options.has("--time-limit")
                ? options.number("--time-limit", false, "a number of seconds, 0 or more")
                : Double.POSITIVE_INFINITY;
        Solver set = Solver.standard().withStopSignal(interruption);
        if (options.has("--gap")) set = set.withGap(options.number("--gap", true, "0 or more, such as 0.01 or 1%"));
        if (terminal.isWatched()) set = set.withListener(new ProgressLine(terminal));
        try {
            solver = set.withThreads(Math.toIntExact(options.wholeNumber("--threads", 1)));
        } catch (IllegalArgumentException | ArithmeticException e) {
            throw options.refusal("--threads", "from 1 to 256");
        }
    }

    static OptionSpec timeLimitOption() {
        return Options.valued(
                "--time-limit", "SECONDS", "Stop work on a file after this long, and say what is not proved.");
    }

    static CommandSpec addSearchOptionsTo(CommandSpec spec) {
        return spec.addOption(timeLimitOption())
                .addOption(Options.valued(
                        "--gap", "FRACTION", "Stop a solve once its bound is this near, as 0.01 or 1%%."))
                .addOption(Options.valued("--threads", "N", "Search on N threads. Default: 1."));
    }

    /** Starts the clock of a file. */
    void start() {
        start = System.nanoTime();
    }

    /** Returns the seconds since the clock was started. */
    @Override
    public double getAsDouble() {
        return (System.nanoTime() - start) / NANOS_PER_SECOND;
    }

    /** Returns the solver with this share of the time that is left. */
    Solver solver(double share) {
        return Double.isFinite(limitSeconds) ? solver.withTimeLimit(left(share)) : solver;
    }

    /** Returns the time for a search that must end even though the user has set no limit. */
    Duration unasked(double share) {
        return Double.isFinite(limitSeconds) ? left(share) : UNASKED;
    }

    Solver unaskedSolver(double share) {
        return solver.withTimeLimit(unasked(share));
    }

    private Duration left(double share) {
        return Duration.ofNanos((long) (share * Math.max(0, limitSeconds - getAsDouble()) * NANOS_PER_SECOND));
    }
}
