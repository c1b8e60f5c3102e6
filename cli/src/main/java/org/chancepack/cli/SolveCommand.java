package org.chancepack.cli;

import java.util.List;
import org.chancepack.cli.output.OutputFile;
import org.chancepack.cli.output.SolveAnswer;
import org.chancepack.cli.report.Report;
import org.chancepack.cli.report.ReportFile;
import org.chancepack.cli.solving.Solution;
import org.chancepack.formats.internal.input.BadInputException;
import org.chancepack.formats.internal.input.Input;
import org.chancepack.solver.Selection;
import picocli.CommandLine.Model.CommandSpec;

/** chancepack solve. */
final class SolveCommand extends ProblemCommand {
    private static final String TITLE = "--title";

    SolveCommand(Terminal terminal, Interruption interruption) {
        super(terminal, interruption);
    }

    @Override
    public String name() {
        return "solve";
    }

    @Override
    public CommandSpec spec() {
        return SearchOptions.addSearchOptionsTo(specWithSharedOptions(
                        "Find the most valuable selection that fits, and prove it best.")
                .addOption(Options.valued("--best", "K", "List the K most valuable selections."))
                .addOption(Options.repeatable("--why", "ITEM", "Say what it would cost to force this item in."))
                .addOption(Options.flag("--averages", "Show what planning by averages would choose, and its chance."))
                .addOption(Options.valued("--report", "OUT.html", "Write the decision and its reasons as one page."))
                .addOption(Options.valued(TITLE, "TEXT", "The title of that page, in place of the problem's name."))
                .addOption(Options.valued(
                        PlanFile.OPTION, "OUT.csv|OUT.xlsx", "Write the table again, with a column \"chosen\".")));
    }

    @Override
    Task task(Options options, InputOptions reading) throws BadInputException {
        return new Solve(options, reading);
    }

    private final class Solve implements Task {
        private final Options options;
        private final InputOptions reading;
        private final SearchOptions search;
        private final int best;

        Solve(Options options, InputOptions reading) throws BadInputException {
            this.reading = reading;
            this.options = options;
            search = new SearchOptions(options, terminal, interruption);
            best = (int) options.count("--best", Integer.MAX_VALUE);
            if (options.has(TITLE) && !options.has("--report")) throw new BadInputException(TITLE + " needs --report");
            if (options.text(TITLE, TITLE).isBlank()) throw new BadInputException(TITLE + " must not be blank");
            for (String output : List.of("--report", PlanFile.OPTION)) {
                if (!options.has(output) || options.files().size() == 1) continue;
                throw new BadInputException(
                        output + " takes one problem, but " + options.files().size() + " files are given");
            }
            if (options.has(PlanFile.OPTION)
                    && options.text(PlanFile.OPTION, "").equals(options.text("--report", "."))) {
                throw new BadInputException("--report and --plan name the same file");
            }
        }

        @Override
        public Exit answer(Input input) throws BadInputException {

            List<String> asked =
                    options.has("--why") ? new ItemNames(input).items("--why", options.texts("--why")) : null;
            OutputFile report = options.has("--report")
                    ? ReportFile.at(Options.path(options.text("--report", "")), input.file())
                    : null;
            PlanFile plan = options.has(PlanFile.OPTION) ? new PlanFile(options, input, reading) : null;
            Solution solution =
                    search.begin(input).solve(best, asked, options.has("--averages"), report != null, printsText());
            print(new SolveAnswer(solution));
            if (report != null) report.write(Report.page(solution, options.text(TITLE, input.name())));
            Selection found = solution.result().selection().orElse(null);
            if (plan != null && found != null) plan.write(found);
            if (plan != null && found == null) {
                terminal.message("there is no plan, so " + options.text(PlanFile.OPTION, "") + " is not written");
            }
            return found == null ? Exit.NO_ANSWER : Exit.ANSWER;
        }
    }
}
