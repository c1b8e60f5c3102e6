package org.chancepack.cli;

import org.chancepack.cli.solving.Solves;
import org.chancepack.formats.internal.input.BadInputException;
import org.chancepack.formats.internal.input.Input;
import org.chancepack.solver.Solver;
import org.chancepack.solver.internal.problem.ProblemLimits;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** The options that say how to search, and for how long. */
final class SearchOptions {
    private final Solver solver;
    private final double limitSeconds;

    SearchOptions(Options options, Terminal terminal, Interruption interruption) throws BadInputException {
        limitSeconds = options.has("--time-limit")
                ? options.number("--time-limit", false, "a number of seconds, 0 or more")
                : Double.POSITIVE_INFINITY;
        Solver set = Solver.standard().withStopSignal(interruption);
        if (options.has("--gap")) set = set.withGap(options.number("--gap", true, "0 or more, such as 0.01 or 1%"));
        if (terminal.isWatched()) set = set.withListener(new ProgressLine(terminal));
        try {
            solver = set.withThreads(Math.toIntExact(options.wholeNumber("--threads", 1)));
        } catch (IllegalArgumentException | ArithmeticException e) {
            throw options.refusal("--threads", "from 1 to " + ProblemLimits.THREADS);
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
    Solves begin(Input input) {
        return new Solves(input, solver, limitSeconds);
    }
}
