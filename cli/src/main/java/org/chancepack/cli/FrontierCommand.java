package org.chancepack.cli;

import java.util.OptionalDouble;
import org.chancepack.cli.output.FrontierAnswer;
import org.chancepack.cli.solving.ChanceRange;
import org.chancepack.cli.solving.Walk;
import org.chancepack.formats.internal.input.BadInputException;
import picocli.CommandLine.Model.CommandSpec;

/** chancepack frontier. */
final class FrontierCommand extends ProblemCommand {
    /** The range when none is given; it is widened to hold the problem's own probability. */
    private static final double FROM = 0.5;

    private static final double TO = 0.999;

    FrontierCommand(Terminal terminal, Interruption interruption) {
        super(terminal, interruption);
    }

    @Override
    public String name() {
        return "frontier";
    }

    @Override
    public CommandSpec spec() {
        return SearchOptions.addSearchOptionsTo(specWithSharedOptions(
                        "Show what safety costs: the best value at every probability.")
                .addOption(Options.valued(
                        "--from", "P", "The least probability. Default: 50%%, or the required one if lower."))
                .addOption(Options.valued(
                        "--to", "P", "The greatest probability. Default: 99.9%%, or the required one if higher.")));
    }

    @Override
    Task task(Options options, InputOptions reading) throws BadInputException {
        SearchOptions search = new SearchOptions(options, terminal, interruption);
        OptionalDouble from =
                options.probability("--from", Math.nextDown(1.0), "strictly between 0 and 1, such as 0.5 or 50%");
        OptionalDouble to = options.probability("--to", 1, "over 0 and at most 1, such as 0.99 or 99%");
        if (from.orElse(0) > to.orElse(1)) throw options.refusal("--to", "at least --from");
        return input -> {
            double own = input.problem().probability();
            double least = from.orElse(Math.min(FROM, own));
            double greatest = to.orElse(Math.max(least, Math.max(TO, own)));
            Walk walk = search.begin(input).frontier(new ChanceRange(Math.min(least, greatest), greatest));
            print(new FrontierAnswer(walk));
            return walk.frontier().points().isEmpty() ? Exit.NO_ANSWER : Exit.ANSWER;
        };
    }
}
