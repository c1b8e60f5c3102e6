package org.chancepack.cli;

import java.util.List;
import org.chancepack.cli.output.SolveAnswer;
import org.chancepack.cli.report.Report;
import org.chancepack.cli.report.ReportFile;
import org.chancepack.cli.solving.Solution;
import org.chancepack.formats.internal.input.BadInputException;
import org.chancepack.formats.internal.input.Input;
import picocli.CommandLine.Model.CommandSpec;

/** chancepack solve. */
final class SolveCommand extends ProblemCommand {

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
                .addOption(Options.valued("--report", "OUT.html", "Write the decision and its reasons as one page.")));
    }

    @Override
    Task task(Options options) throws BadInputException {
        return new Solve(options);
    }

    private final class Solve implements Task {
        private final Options options;
        private final SearchOptions search;
        private final int best;

        Solve(Options options) throws BadInputException {
            this.options = options;
            search = new SearchOptions(options, terminal, interruption);
            best = (int) options.count("--best", Integer.MAX_VALUE);
            if (options.has("--report") && options.files().size() > 1) {
                throw new BadInputException(
                        "--report takes one problem, but " + options.files().size() + " files are given");
            }
        }

        @Override
        public Exit answer(Input input) throws BadInputException {

            List<String> asked =
                    options.has("--why") ? new ItemNames(input).items("--why", options.texts("--why")) : null;
            ReportFile report = options.has("--report")
                    ? ReportFile.at(Options.path(options.text("--report", "")), input.file())
                    : null;
            Solution solution =
                    search.begin(input).solve(best, asked, options.has("--averages"), report != null, printsText());
            print(new SolveAnswer(solution));
            if (report != null) report.write(Report.page(solution));
            return solution.result().selection().isEmpty() ? Exit.NO_ANSWER : Exit.ANSWER;
        }
    }
}
