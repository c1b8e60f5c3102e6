package org.chancepack.cli.report;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.chancepack.cli.text.Holding;
import org.chancepack.cli.text.Names;
import org.chancepack.solver.Problem;
import org.chancepack.solver.ResourceUse;

/** What each knapsack holds, and how full it is. */
final class KnapsackSection {
    private static final int MOST_ROWS = 100;
    private static final int MOST_NAMES = 20;

    /** As many columns of fullness as fit across a sheet. */
    private static final int MOST_COLUMNS = 4;

    private KnapsackSection() {}

    static Html of(Plan plan) {
        Problem problem = plan.problem();
        List<Holding> used = Holding.all(problem, plan.selection());
        if (used.isEmpty()) return new Html();
        BigDecimal cost = Holding.cost(used);
        Html html = new Html()
                .say(
                        "<strong>The plan uses {} of {}.</strong>{}",
                        Figures.exact(used.size()),
                        Figures.count(problem.knapsacks().size(), "knapsack"),
                        cost.signum() > 0
                                ? " They cost " + Figures.exact(cost) + ", which is taken from its value."
                                : "");
        int columns = Math.min(MOST_COLUMNS, problem.resources().size());
        Grid grid = new Grid("Knapsack").words("Holds");
        for (int r = 0; r < columns; r++) {
            grid.numbers("Full in " + problem.resources().get(r).name());
        }
        if (cost.signum() > 0) grid.numbers("Cost");
        for (Holding holding : used.subList(0, Math.min(used.size(), MOST_ROWS))) {
            List<Object> cells = new ArrayList<>(List.of(
                    Html.name(holding.knapsack().name()), Html.names(Names.counted(holding.items()), MOST_NAMES)));
            for (int r = 0; r < columns; r++) {
                cells.add(fullness(holding.uses().get(r)));
            }
            cells.add(Figures.exact(holding.knapsack().cost()));
            grid.row(false, cells);
        }
        html.add(grid.html());
        if (columns > 0) {
            html.add(
                    Html.note(
                            "How full a knapsack is counts the expected use against its capacity. The rest is its room for overruns."));
        }
        if (used.size() <= MOST_ROWS) return html;
        return html.add(Html.note(
                "Not shown for lack of room: {}. The output of <code>chancepack solve</code> has the whole plan.",
                Figures.count(used.size() - MOST_ROWS, "more knapsack")));
    }

    /** The ends are words, since on this page 0 % and 100 % would read as chances. */
    private static String fullness(ResourceUse use) {
        long percent = Holding.percentFull(use);
        if (percent == 0) return use.mean() == 0 ? "unused" : Figures.set("< 1 %");
        return percent == 100 ? "full" : Figures.set(Holding.fullness(use));
    }
}
