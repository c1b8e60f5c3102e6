package org.chancepack.cli;

import java.util.Map;
import org.chancepack.cli.input.BadInputException;
import org.chancepack.cli.input.Input;
import org.chancepack.cli.output.Appraisal;
import org.chancepack.solver.Finding;
import org.chancepack.solver.Problem;
import org.chancepack.solver.Selection;
import org.chancepack.solver.Simulation;
import picocli.CommandLine.Model.CommandSpec;

/** chancepack evaluate. */
final class EvaluateCommand extends ProblemCommand {
    /** The search for a placement leaves the rest of a time limit to the simulation. */
    private static final double PLACING_SHARE = 0.5;

    EvaluateCommand(Terminal terminal, Interruption interruption) {
        super(terminal, interruption);
    }

    @Override
    public String name() {
        return "evaluate";
    }

    @Override
    public CommandSpec spec() {
        String items = "The plan: names with commas between. With knapsacks write ITEM=KNAPSACK, or leave the"
                + " placement to be found.";
        return specWithSharedOptions("Give the value of a plan of your own, and its chance of fitting.")
                .addOption(Options.repeatable("--items", "A,B", items).toBuilder()
                        .required(true)
                        .build())
                .addOption(Options.valued("--simulate", "N", "Check the chance by drawing every size N times."))
                .addOption(Options.valued("--seed", "S", "The seed of the simulation. Default: 1."))
                .addOption(Allowance.timeLimitOption());
    }

    @Override
    Task task(Options options) throws BadInputException {
        Allowance allowance = new Allowance(options, terminal, interruption);
        long runs = options.count("--simulate", Long.MAX_VALUE);
        long seed = options.wholeNumber("--seed", 1);
        return input -> answer(input, new ItemNames(input).plan(options.texts("--items")), runs, seed, allowance);
    }

    private Exit answer(Input input, Map<String, String> given, long runs, long seed, Allowance allowance) {
        allowance.start();
        Problem problem = input.problem();
        Finding placing = null;
        Selection plan;
        if (problem.knapsacks().size() <= 1) {
            plan = problem.evaluate(given.keySet());
        } else if (given.containsValue(ItemNames.ANYWHERE)) {
            placing = allowance.unaskedSolver(runs > 0 ? PLACING_SHARE : 1).place(problem, given.keySet());
            plan = placing.selection();
        } else {
            plan = problem.evaluate(given);
        }
        Simulation simulation = runs > 0 ? allowance.solver(1).simulate(plan, runs, seed) : null;
        print(new Appraisal(input, plan, placing, simulation, seed));
        return Exit.ANSWER;
    }
}
