package org.chancepack.cli;

import java.time.Duration;
import org.chancepack.cli.input.BadInputException;
import org.chancepack.cli.input.Input;
import org.chancepack.solver.Problem;
import org.chancepack.solver.Result;
import org.chancepack.solver.Solver;
import picocli.CommandLine.Model.CommandSpec;

/** chancepack solve. */
final class SolveCommand extends ProblemCommand {
    private static final double NANOS_PER_SECOND = 1e9;

    private Solver solver = Solver.standard();

    SolveCommand(Terminal terminal, Interruption interruption) {
        super(terminal, interruption);
    }

    @Override
    public String name() {
        return "solve";
    }

    @Override
    public CommandSpec spec() {
        return specWithSharedOptions("Find the most valuable selection that fits, and prove it best.")
                .addOption(Options.valued(
                        "--time-limit",
                        "SECONDS",
                        "Stop each solve after this long, with the best so far and a bound."))
                .addOption(Options.valued(
                        "--gap", "FRACTION", "Stop once the bound is this near to the value, as 0.01 or 1%%."))
                .addOption(Options.valued("--threads", "N", "Search on N threads. Default: 1."));
    }

    @Override
    public Exit run(Options options) throws BadInputException {
        solver = solver.withStopSignal(interruption);
        if (options.has("--time-limit")) {
            double seconds = options.number("--time-limit", false, "a number of seconds, 0 or more");
            solver = solver.withTimeLimit(Duration.ofNanos((long) (seconds * NANOS_PER_SECOND)));
        }
        if (options.has("--gap")) {
            solver = solver.withGap(options.number("--gap", true, "0 or more, such as 0.01 or 1%"));
        }
        try {
            solver = solver.withThreads(Math.toIntExact(options.wholeNumber("--threads", 1)));
        } catch (IllegalArgumentException | ArithmeticException e) {
            throw options.refusal("--threads", "from 1 to 256");
        }
        if (terminal.isWatched()) solver = solver.withListener(new ProgressLine(terminal));
        return super.run(options);
    }

    @Override
    Exit answer(Input input) {
        Problem problem = input.problem();
        long start = System.nanoTime();
        Result result = solver.solve(problem);
        double seconds = (System.nanoTime() - start) / NANOS_PER_SECOND;
        print(wantsJson() ? new SolveJson(problem, result, seconds).text() : SolveReport.of(problem, result));
        return result.selection().isPresent() ? Exit.ANSWER : Exit.NO_ANSWER;
    }
}
