package org.chancepack.cli.report;

import java.util.List;
import org.chancepack.solver.Finding;
import org.chancepack.solver.Ranking;
import org.chancepack.solver.Selection;

/** The best few plans that are safe enough. */
final class AlternativesSection {
    private static final int MOST_ROWS = 50;

    private AlternativesSection() {}

    static Html of(Plan plan, Ranking ranking) {
        List<Finding> all = ranking.alternatives();
        Html html = new Html()
                .say("These plans obey every rule and are safe enough. The {} comes first.", plan.sense().best);
        if (!ranking.isComplete()) {
            html.add(Html.caveat("Cut short.", "The search stopped early, so plans may be missing from this list."));
        }
        Grid grid = new Grid("Rank")
                .numbers(plan.values().heading())
                .numbers("Against this plan")
                .numbers("Chance of fitting")
                .words("Changes");
        int rank = 1;
        for (int i = 0; i < Math.min(all.size(), MOST_ROWS); i++) {
            Selection other = all.get(i).selection();
            if (i > 0 && plan.sense().lead(other, all.get(i - 1).selection()).signum() != 0) rank = i + 1;
            boolean chosen = other.copies().equals(plan.selection().copies());
            Html heading = Html.of("{}", rank);
            if (chosen) heading.add(Plan.mark());
            if (!all.get(i).isProved()) heading.add(Html.unproved());
            String change = plan.values().change(other, plan.selection());
            grid.row(
                    chosen,
                    List.of(
                            heading,
                            plan.values().of(other),
                            change,
                            plan.odds().fit(other),
                            plan.changesTo(other)));
        }
        html.add(grid.html());
        if (all.size() > MOST_ROWS) {
            return html.add(
                    Html.note("Not shown for lack of room: {}.", Figures.count(all.size() - MOST_ROWS, "more plan")));
        }
        return ranking.hasMoreTies()
                ? html.add(Html.note("More plans tie with the last one, and are not listed."))
                : html;
    }
}
