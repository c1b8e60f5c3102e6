package org.chancepack.cli;

import org.chancepack.cli.output.EvaluateAnswer;
import org.chancepack.cli.solving.OwnPlan;
import org.chancepack.formats.internal.input.BadInputException;
import org.chancepack.formats.internal.input.Input;
import org.chancepack.formats.internal.input.SourceTable;
import org.chancepack.solver.Knapsack;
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
                        + " placement to be found. Default: a table's column \"chosen\".";
        return specWithSharedOptions("Give the value of a plan of your own, and its chance of fitting.")
                .addOption(Options.repeatable("--items", "A,B", items))
                .addOption(Options.valued("--simulate", "N", "Check the chance by drawing every size N times."))
                .addOption(Options.valued("--seed", "S", "The seed of the simulation. Default: 1."))
                .addOption(SearchOptions.timeLimitOption());
    }

    @Override
    Task task(Options options, InputOptions reading) throws BadInputException {
        SearchOptions search = new SearchOptions(options, terminal, interruption);
        long runs = options.count("--simulate", Long.MAX_VALUE);
        long seed = options.wholeNumber("--seed", 1);
        return input -> {
            OwnPlan plan = options.has("--items") ? new ItemNames(input).plan(options.texts("--items")) : planIn(input);
            print(new EvaluateAnswer(search.begin(input).evaluate(plan, runs, seed, printsText())));
            return Exit.ANSWER;
        };
    }

    private static OwnPlan planIn(Input input) throws BadInputException {
        SourceTable table = input.table();
        if (table == null) throw new BadInputException(input.file(), "give the plan with --items");
        return new OwnPlan(table.plan(
                input.problem().knapsacks().stream().map(Knapsack::name).toList()));
    }
}
