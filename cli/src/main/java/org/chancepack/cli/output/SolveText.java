package org.chancepack.cli.output;

import java.util.List;
import org.chancepack.cli.solving.CorrelationTrial;
import org.chancepack.cli.solving.Solution;
import org.chancepack.cli.text.Caveats;
import org.chancepack.cli.text.Names;
import org.chancepack.cli.text.Numbers;
import org.chancepack.cli.text.Sense;
import org.chancepack.cli.text.Table;
import org.chancepack.solver.Finding;
import org.chancepack.solver.Omission;
import org.chancepack.solver.Ranking;
import org.chancepack.solver.Result;
import org.chancepack.solver.Selection;
import org.chancepack.solver.Simulation;
import org.chancepack.solver.Status;
import org.jspecify.annotations.Nullable;

/** The answer of solve, written for a planner. */
final class SolveText {
    private final Page page;

    private SolveText(Solution solution) {
        page = new Page(solution.input(), verdict(solution));
    }

    static String of(Solution solution) {
        SolveText text = new SolveText(solution);
        Selection best = solution.result().selection().orElse(null);
        text.result(solution.result(), solution.trial());
        text.page.whyInfeasible(solution.conflict());
        Ranking ranking = solution.ranking();
        if (ranking != null && best != null) text.alternatives(ranking, best);
        Result averages = solution.averages();
        if (averages != null) text.averages(averages);
        List<Omission> omissions = solution.omissions();
        if (omissions != null && best != null) {
            for (Omission omission : omissions) OmissionText.write(omission, best, text.page);
        }
        text.page.tolerance(solution.tolerance());
        return text.page.finish();
    }

    private static String verdict(Solution solution) {
        return switch (solution.result().status()) {
            case OPTIMAL ->
                solution.result().tolerance() == 0 ? "proved optimal" : "proved optimal to within a tolerance";
            case FEASIBLE ->
                solution.result().isTooCloseToCall()
                        ? "feasible, but a better selection is too close to call"
                        : "feasible, but stopped before it was proved optimal";
            case UNKNOWN ->
                solution.result().isTooCloseToCall()
                        ? "unknown: a selection is too close to call"
                        : "unknown: stopped before any selection was found";
            case INFEASIBLE -> Page.infeasible(solution.input());
        };
    }

    private void result(Result result, @Nullable CorrelationTrial trial) {
        if (result.status() == Status.INFEASIBLE) return;
        page.gap();
        Selection selection = result.selection().orElse(null);
        if (selection != null) page.field("Value", Numbers.value(selection));
        if (result.status() != Status.OPTIMAL && Double.isFinite(result.bound())) {
            double gap = selection == null
                    ? Double.NaN
                    : Math.abs(result.bound() - selection.value()) / Math.abs(selection.value());
            page.field(
                    "Bound",
                    Numbers.exact(result.bound()) + " (no selection " + page.sense.beats()
                            + (Double.isFinite(gap) ? "; gap " + Numbers.percent(gap) : "") + ")");
        }
        if (result.isTooCloseToCall()) page.field("", Caveats.TOO_CLOSE);
        if (selection == null) {
            page.field("Probability", page.requirement());
            return;
        }
        page.probability(selection, trial);
        Simulation count = selection.scenarios().orElse(null);
        if (count != null) page.scenarios(count, Caveats.CHOSEN_ON_SCENARIOS);
        page.selected(selection);
        page.resources(selection);
    }

    private void alternatives(Ranking ranking, Selection best) {
        Table table = new Table(List.of(), List.of("Rank", "Value", "Chance of fitting"), "Beside the best");
        int rank = 0;
        for (Finding finding : ranking.alternatives()) {
            Selection selection = finding.selection();
            List<String> changes = Page.changes(best, selection);
            if (!finding.isProved()) changes.add("(rank not proved)");
            table.add(
                    List.of(),
                    List.of(Integer.toString(++rank), Numbers.value(selection), page.odds.fit(selection)),
                    changes);
        }
        page.gap();
        page.table(table);
        if (ranking.hasMoreTies()) {
            page.heading("At least one further selection " + page.sense.verb + " as much as the last.");
        }
        if (!ranking.isComplete()) page.heading("The search was stopped, so selections may be missing from this list.");
    }

    private void averages(Result result) {
        page.heading("Planning by averages");
        Selection plan = result.selection().orElse(null);
        if (plan == null) {
            page.sentence(
                    result.status() == Status.INFEASIBLE
                            ? "No selection obeys the rules and fits on average."
                            : "The search was stopped before it found a selection.");
            return;
        }
        String promise = result.status() == Status.OPTIMAL
                ? "It promises "
                : "Stopped early, it promises at " + (page.sense == Sense.MINIMIZE ? "most " : "least ");
        page.sentence(
                promise + Numbers.value(plan) + ". That plan's chance of fitting is " + page.odds.fit(plan) + ".");
        page.names("Selected:", Names.counted(plan.copies()));
    }
}
