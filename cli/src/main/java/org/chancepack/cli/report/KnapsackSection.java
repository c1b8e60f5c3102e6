package org.chancepack.cli.report;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.chancepack.cli.text.Holding;
import org.chancepack.cli.text.Names;
import org.chancepack.cli.text.Sense;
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
        Html html = new Html();
        // Where only the knapsacks count, the decision has said all this.
        if (plan.sense() != Sense.ONLY_COSTS) {
            html.say(
                    "<strong>The plan uses {} of {}.</strong>{}",
                    Figures.exact(used.size()),
                    Figures.count(problem.knapsacks().size(), "knapsack"),
                    cost.signum() > 0
                            ? " They cost " + plan.values().amount(cost)
                                    + (problem.minimizes()
                                            ? ", which is part of its cost."
                                            : ", which is taken from its value.")
                            : "");
        }
        int columns = Math.min(MOST_COLUMNS, problem.resources().size());
        List<Alike> runs = Alike.runs(plan);
        boolean alike = runs.size() < used.size();
        Grid grid = new Grid("Knapsack");
        if (alike) grid.numbers("Number");
        grid.words(alike ? "Each holds" : "Holds");
        for (int r = 0; r < columns; r++) {
            grid.numbers("Full in " + problem.resources().get(r).name());
        }
        if (cost.signum() > 0) grid.numbers(alike ? "Cost of each" : "Cost");
        int shown = 0;
        for (Alike run : runs.subList(0, Math.min(runs.size(), MOST_ROWS))) {
            Holding holding = run.first();
            List<Object> cells = new ArrayList<>(List.of(run.name()));
            if (alike) cells.add(run.count());
            cells.add(Html.names(Names.counted(holding.items()), MOST_NAMES));
            for (int r = 0; r < columns; r++) {
                cells.add(fullness(holding.uses().get(r)));
            }
            cells.add(plan.values().amount(holding.knapsack().cost()));
            grid.row(false, cells);
            shown += run.count();
        }
        html.add(grid.html());
        if (columns > 0) {
            html.add(
                    Html.note(
                            "How full a knapsack is counts the expected use against its capacity. The rest is its room for overruns."));
        }
        if (shown == used.size()) return html;
        return html.add(Html.note(
                "Not shown for lack of room: {}. The output of <code>chancepack solve</code> has the whole plan.",
                Figures.count(used.size() - shown, "more knapsack")));
    }

    /** The ends are words, since on this page 0 % and 100 % would read as chances. */
    private static String fullness(ResourceUse use) {
        long percent = Holding.percentFull(use);
        if (percent == 0) return use.mean() == 0 ? "unused" : Figures.set("< 1 %");
        return percent == 100 ? "full" : Figures.set(Holding.fullness(use));
    }
}
