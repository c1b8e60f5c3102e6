package org.chancepack.cli;

import java.util.List;
import org.chancepack.cli.input.BadInputException;
import org.chancepack.cli.input.Input;
import org.chancepack.cli.output.Solution;
import org.chancepack.cli.report.Report;
import org.chancepack.cli.report.ReportFile;
import org.chancepack.solver.Conflict;
import org.chancepack.solver.Omission;
import org.chancepack.solver.Problem;
import org.chancepack.solver.Ranking;
import org.chancepack.solver.Result;
import org.chancepack.solver.Selection;
import org.chancepack.solver.Solver;
import org.chancepack.solver.Status;
import picocli.CommandLine.Model.CommandSpec;

/** chancepack solve. */
final class SolveCommand extends ProblemCommand {
    /** If further questions follow, the solve itself may take this share of the time limit. */
    private static final double MAIN_SHARE = 0.75;

    SolveCommand(Terminal terminal, Interruption interruption) {
        super(terminal, interruption);
    }

    @Override
    public String name() {
        return "solve";
    }

    @Override
    public CommandSpec spec() {
        return Allowance.addSearchOptionsTo(specWithSharedOptions(
                        "Find the most valuable selection that fits, and prove it best.")
                .addOption(Options.valued("--best", "K", "List the K most valuable selections."))
                .addOption(Options.repeatable("--why", "ITEM", "Say what it would cost to force this item in."))
                .addOption(Options.flag("--averages", "Show what planning by averages would choose, and its chance."))
                .addOption(Options.valued("--report", "OUT.html", "Write the decision and its reasons as one page.")));
    }

    @Override
    Task task(Options options) throws BadInputException {
        return new Solve(options);
    }

    private final class Solve implements Task {
        private final Options options;
        private final Allowance allowance;
        private final int best;

        Solve(Options options) throws BadInputException {
            this.options = options;
            allowance = new Allowance(options, terminal, interruption);
            best = (int) options.count("--best", Integer.MAX_VALUE);
            if (options.has("--report") && options.files().size() > 1) {
                throw new BadInputException(
                        "--report takes one problem, but " + options.files().size() + " files are given");
            }
        }

        @Override
        public Exit answer(Input input) throws BadInputException {
            Problem problem = input.problem();
            List<String> asked =
                    options.has("--why") ? new ItemNames(input).items("--why", options.texts("--why")) : null;
            ReportFile report = options.has("--report")
                    ? ReportFile.at(Options.path(options.text("--report", "")), input.file())
                    : null;
            allowance.start();
            int questions = (asked == null ? 0 : 1) + (options.has("--averages") ? 1 : 0) + (report == null ? 0 : 1);

            Solver solver = allowance.solver(questions > 0 ? MAIN_SHARE : 1);
            Ranking ranking = best > 0 ? solver.rank(problem, best) : null;
            Result result = ranking == null ? solver.solve(problem) : ranking.result();
            Selection plan = result.selection().orElse(null);
            Conflict conflict = result.status() == Status.INFEASIBLE
                    ? allowance
                            .unaskedSolver(questions > 0 ? MAIN_SHARE : 1)
                            .conflict(problem)
                            .orElse(null)
                    : null;
            Result averages = options.has("--averages")
                    ? allowance.solver(1.0 / questions--).solveByAverages(problem)
                    : null;
            List<Omission> omissions = null;
            if (asked != null) {
                omissions = plan == null
                        ? List.of()
                        : allowance.solver(1.0 / questions).whyOut(plan, asked);
            }

            String page = report == null
                    ? ""
                    : Report.page(
                            input, result, ranking, conflict, averages, allowance.solver(1), allowance.unasked(1));

            print(new Solution(input, result, ranking, conflict, averages, omissions, allowance));
            if (report != null) report.write(page);
            return plan == null ? Exit.NO_ANSWER : Exit.ANSWER;
        }
    }
}
