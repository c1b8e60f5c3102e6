package org.chancepack.cli.report;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.chancepack.cli.text.Holding;
import org.chancepack.cli.text.Sense;
import org.chancepack.solver.Item;
import org.chancepack.solver.Problem;
import org.chancepack.solver.ResourceUse;

/** The chosen items with their values and sizes, and a row of totals. */
final class ChosenTable {
    /** A longer table would push the reasons off the first sheet, so it is cut, and an appendix has the names. */
    static final int MOST_ROWS = 25;

    private static final int ROWS_WHEN_CUT = 10;

    /** As many columns of sizes as fit across a sheet. */
    private static final int MOST_SIZE_COLUMNS = 5;

    private final Plan plan;
    private final Problem problem;
    private final List<Item> chosen;
    private final List<Item> shown;
    private final Map<String, List<String>> places;
    private final boolean copies;
    private final boolean valued;
    private final int sizeColumns;

    private ChosenTable(Plan plan) {
        this.plan = plan;
        problem = plan.problem();
        chosen = plan.chosen();
        shown = chosen.size() > MOST_ROWS ? chosen.subList(0, ROWS_WHEN_CUT) : chosen;
        places = Holding.placesOf(plan.selection());
        copies = problem.compiled().copies().hasSeveral();
        valued = plan.sense() != Sense.ONLY_COSTS;
        sizeColumns = problem.resources().size() <= MOST_SIZE_COLUMNS
                ? problem.resources().size()
                : 0;
    }

    static Html of(Plan plan) {
        return plan.selection().items().isEmpty() ? new Html() : new ChosenTable(plan).html();
    }

    private Html html() {
        Grid grid = new Grid("Chosen item");
        if (copies) grid.numbers("Number");
        if (!places.isEmpty()) grid.words("Goes into");
        if (valued) grid.numbers(plan.values().heading());
        for (int r = 0; r < sizeColumns; r++) {
            grid.numbers(problem.resources().get(r).name());
        }
        for (Item item : shown) grid.row(false, cells(item));
        if (chosen.size() > 1 || number(chosen.get(0)) > 1) grid.total(totals());
        return grid.html().add(notes());
    }

    private int number(Item item) {
        return plan.selection().copies().getOrDefault(item.name(), 0);
    }

    private List<Object> cells(Item item) {
        List<Object> cells = new ArrayList<>(List.of(Html.name(item.name())));
        if (copies) cells.add(number(item) + " of " + item.copies());
        List<String> knapsacks = places.get(item.name());
        if (knapsacks != null) {
            cells.add(
                    knapsacks.size() > Plan.MOST_NAMES
                            ? Figures.count(knapsacks.size(), "knapsack")
                            : Html.names(knapsacks, Plan.MOST_NAMES));
        }
        if (valued) cells.add(plan.values().amount(item.exactValue()));
        for (int r = 0; r < sizeColumns; r++) cells.add(Figures.amount(item.mean(r), Math.sqrt(item.variance(r))));
        return cells;
    }

    private List<Object> totals() {
        List<Object> cells = new ArrayList<>(
                List.of(shown.size() < chosen.size() ? "Total of all " + Figures.exact(chosen.size()) : "Total"));
        if (copies) {
            cells.add(Figures.exact(chosen.stream().mapToInt(this::number).sum()));
        }
        if (!places.isEmpty()) {
            cells.add(Figures.count(plan.selection().contents().size(), "knapsack"));
        }
        BigDecimal value = BigDecimal.ZERO;
        for (Item item : chosen) value = value.add(item.exactValue().multiply(BigDecimal.valueOf(number(item))));
        if (valued) cells.add(plan.values().amount(value));
        List<ResourceUse> uses = plan.selection().resources();
        for (int r = 0; r < sizeColumns; r++) {
            double mean = 0;
            for (int at = r; at < uses.size(); at += sizeColumns) {
                mean += uses.get(at).mean();
            }
            // Each knapsack has its own capacity, so the deviation of a sum over them would say nothing about the risk.
            cells.add(uses.size() == sizeColumns ? Figures.amount(uses.get(r)) : Figures.amount(mean, 0));
        }
        return cells;
    }

    private Html notes() {
        boolean spreads = false;
        for (Item item : shown) {
            for (int r = 0; r < sizeColumns; r++) spreads |= item.variance(r) > 0;
        }
        Html html = new Html();
        if (copies) html.add(Html.note("An item's figures are those of one copy. The total counts every copy."));
        if (spreads) {
            html.add(
                    Html.note(
                            "Each size is an average ± its standard deviation, which is a typical miss."
                                    + " Deviations do not simply add up. Where an estimate is lopsided, its average is not its likely figure."));
        }
        if (problem.items().stream().anyMatch(item -> plan.values().rounds(item.exactValue()))) {
            html.add(Html.note("Values on this page are rounded. The plans were compared on all their digits."));
        }
        if (sizeColumns < problem.resources().size()) {
            html.add(Html.note(
                    "There is no room for the sizes in {} resources.",
                    problem.resources().size()));
        }
        if (shown.size() == chosen.size()) return html;
        return html.add(Html.note(
                "These are the {} of the {}. The <a href=\"#appendix\">appendix</a> has the list.",
                valued ? ROWS_WHEN_CUT + " " + plan.sense().best : "first " + ROWS_WHEN_CUT,
                Figures.count(chosen.size(), "chosen item")));
    }
}
