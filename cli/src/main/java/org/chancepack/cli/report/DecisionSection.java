package org.chancepack.cli.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.chancepack.cli.input.Input;
import org.chancepack.solver.Item;
import org.chancepack.solver.Problem;

/** What to choose, what it is worth, how safe it is, and whether it is proved best. */
final class DecisionSection {
    /** A longer table would push the reasons off the first sheet, so it is cut, and an appendix has the names. */
    private static final int MOST_ROWS = 25;

    private static final int ROWS_WHEN_CUT = 10;

    /** About twenty printed sheets. */
    private static final int MOST_IN_APPENDIX = 3000;

    /** As many columns of sizes as fit across a sheet. */
    private static final int MOST_SIZE_COLUMNS = 5;

    private DecisionSection() {}

    static Html of(Input input, Plan plan, double bound) {
        Problem problem = plan.problem();
        String value = Figures.exact(plan.value());
        String chance = plan.odds().fit(plan.selection());
        String required = Figures.level(problem.probability());
        Html html = Html.of(
                "<p class=\"verdict\"><strong>{}</strong> The plan is worth {}, and {}.</p>\n",
                choice(plan.selection().items().size(), problem.items().size()),
                value,
                plan.odds().alwaysFits(plan.selection())
                        ? "it is certain to fit"
                        : "its chance of fitting every capacity is " + chance);
        Tiles tiles = new Tiles()
                .add(
                        "Total value",
                        value,
                        "of " + Figures.count(plan.selection().items().size(), "chosen item"))
                .add(
                        "Chance that everything fits",
                        chance,
                        "at least " + required + " required" + (input.probabilityAssumed() ? " (assumed)" : ""));
        if (plan.proved()) {
            html.add(tiles.add("Is it the best plan?", "Proved best", "no acceptable plan is worth more")
                    .html());
        } else {
            html.add(tiles.add("Is it the best plan?", "Not proved", "the best that was found")
                    .html());
            html.add(Html.caveat(
                    "The search stopped early.",
                    "This plan obeys every rule and is safe enough, but a better one may exist. {}",
                    ceiling(bound)));
        }
        return html.add(table(plan));
    }

    /** Returns the sentence on a bound, if there is one. */
    static String ceiling(double bound) {
        return Double.isFinite(bound)
                ? "It is proved that no plan is worth more than " + Figures.exact(bound) + "."
                : "";
    }

    private static String choice(int chosen, int all) {
        if (all == 0) return "There is nothing to choose from.";
        if (all == 1) return chosen == 1 ? "Choose the one item." : "Do not choose the one item.";
        if (chosen == all) return "Choose all " + Figures.count(all, "item") + ".";
        return "Choose " + (chosen == 0 ? "none" : Figures.exact(chosen)) + " of the " + Figures.count(all, "item")
                + ".";
    }

    private static Html table(Plan plan) {
        List<Item> chosen = plan.chosen();
        if (chosen.isEmpty()) return new Html();
        Problem problem = plan.problem();
        Map<String, String> placement = plan.selection().placement();
        int resources = problem.resources().size();
        int sizeColumns = resources <= MOST_SIZE_COLUMNS ? resources : 0;
        Grid grid = new Grid("Chosen item");
        if (!placement.isEmpty()) grid.words("Goes into");
        grid.numbers("Value");
        for (int r = 0; r < sizeColumns; r++) {
            grid.numbers(problem.resources().get(r).name());
        }

        boolean spreads = false;
        for (Item item : chosen.size() > MOST_ROWS ? chosen.subList(0, ROWS_WHEN_CUT) : chosen) {
            List<Object> cells = new ArrayList<>(List.of(Html.name(item.name())));
            String knapsack = placement.get(item.name());
            if (knapsack != null) cells.add(Html.name(knapsack));
            cells.add(Figures.exact(item.value()));
            for (int r = 0; r < sizeColumns; r++) {
                cells.add(ResourceSection.amount(item.mean(r), Math.sqrt(item.variance(r))));
                spreads |= item.variance(r) > 0;
            }
            grid.row(false, cells);
        }
        Html html = grid.html();
        if (spreads) {
            html.add(Html.note(
                    "Each size is an average ± its standard deviation, a typical miss. Every chance on this page"
                            + " assumes that the misses are <a href=\"#assumptions\">independent</a>."));
        }
        if (sizeColumns < resources) html.add(Html.note("The sizes in {} resources are left out for size.", resources));
        if (chosen.size() > MOST_ROWS) {
            html.add(Html.note(
                    "These are the {} most valuable of the {}. The <a href=\"#appendix\">appendix</a> has the list.",
                    ROWS_WHEN_CUT,
                    Figures.count(chosen.size(), "chosen item")));
        }
        return html;
    }

    /** Returns the list of the chosen items, or nothing if the table holds them all. */
    static Html appendix(Plan plan) {
        List<String> items = plan.selection().items();
        if (items.size() <= MOST_ROWS) return new Html();
        Html html = new Html();
        if (items.size() > MOST_IN_APPENDIX) {
            html.add(Html.caveat(
                    "Cut short for size.",
                    "These are the first {} of the {}. The output of <code>chancepack solve</code> lists them all.",
                    MOST_IN_APPENDIX,
                    Figures.count(items.size(), "chosen item")));
        }
        html.add("<ul class=\"names\">\n");
        for (String item : items.subList(0, Math.min(items.size(), MOST_IN_APPENDIX))) {
            String knapsack = plan.selection().placement().get(item);
            if (knapsack == null) html.add("<li>{}</li>\n", Html.name(item));
            else html.add("<li>{}, in {}</li>\n", Html.name(item), Html.name(knapsack));
        }
        return html.add("</ul>\n");
    }
}
