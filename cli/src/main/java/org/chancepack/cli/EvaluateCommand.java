package org.chancepack.cli;

import org.chancepack.cli.output.EvaluateAnswer;
import org.chancepack.cli.solving.OwnPlan;
import org.chancepack.formats.internal.input.BadInputException;
import picocli.CommandLine.Model.CommandSpec;

/** chancepack evaluate. */
final class EvaluateCommand extends ProblemCommand {

    EvaluateCommand(Terminal terminal, Interruption interruption) {
        super(terminal, interruption);
    }

    @Override
    public String name() {
        return "evaluate";
    }

    @Override
    public CommandSpec spec() {
        String items =
                "The plan: names with commas between, and ITEM*3 for three copies. With knapsacks write ITEM=KNAPSACK, or leave the"
                        + " placement to be found.";
        return specWithSharedOptions("Give the value of a plan of your own, and its chance of fitting.")
                .addOption(Options.repeatable("--items", "A,B", items).toBuilder()
                        .required(true)
                        .build())
                .addOption(Options.valued("--simulate", "N", "Check the chance by drawing every size N times."))
                .addOption(Options.valued("--seed", "S", "The seed of the simulation. Default: 1."))
                .addOption(SearchOptions.timeLimitOption());
    }

    @Override
    Task task(Options options) throws BadInputException {
        SearchOptions search = new SearchOptions(options, terminal, interruption);
        long runs = options.count("--simulate", Long.MAX_VALUE);
        long seed = options.wholeNumber("--seed", 1);
        return input -> {
            OwnPlan plan = new ItemNames(input).plan(options.texts("--items"));
            print(new EvaluateAnswer(search.begin(input).evaluate(plan, runs, seed, printsText())));
            return Exit.ANSWER;
        };
    }
}
