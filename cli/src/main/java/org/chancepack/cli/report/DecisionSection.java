package org.chancepack.cli.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.chancepack.cli.solving.CorrelationTrial;
import org.chancepack.cli.text.Asked;
import org.chancepack.cli.text.Caveats;
import org.chancepack.cli.text.Holding;
import org.chancepack.cli.text.Sense;
import org.chancepack.formats.internal.input.Input;
import org.chancepack.solver.Item;
import org.chancepack.solver.Problem;
import org.chancepack.solver.Result;
import org.chancepack.solver.Selection;
import org.chancepack.solver.Simulation;
import org.jspecify.annotations.Nullable;

/** What to choose, what it is worth, how safe it is, and whether it is proved best. */
final class DecisionSection {
    /** A longer table would push the reasons off the first sheet, so it is cut, and an appendix has the names. */
    static final int MOST_ROWS = 25;

    private static final int ROWS_WHEN_CUT = 10;

    /** As many columns of sizes as fit across a sheet. */
    private static final int MOST_SIZE_COLUMNS = 5;

    private DecisionSection() {}

    static Html of(Input input, Plan plan, Result result, @Nullable CorrelationTrial trial) {
        Problem problem = plan.problem();
        String value = Figures.value(plan.selection());
        String chance = plan.odds().fit(plan.selection());
        String required = Figures.level(problem.probability());
        Html html = Html.of(
                "<p class=\"verdict\"><strong>{}</strong> The plan {} {}, and {}.</p>\n",
                choice(plan),
                plan.sense().verb,
                value,
                plan.odds().alwaysFits(plan.selection()) && plan.odds().isConclusive()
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
                        Asked.isPlain(problem)
                                ? "at least " + required + " required"
                                        + (input.probabilityAssumed() ? " (assumed)" : "")
                                : "all at once; each required chance is met");
        Selection correlated = trial == null ? null : trial.plan();
        if (correlated != null) {
            tiles.add(
                    "If overruns go together",
                    plan.odds().fit(correlated),
                    "at a correlation of " + Figures.exact(CorrelationTrial.CORRELATION) + "; none was given");
        }
        if (plan.proved()) {
            html.add(tiles.add(
                            "Is it the best plan?",
                            "Proved best",
                            "no acceptable plan " + plan.sense().beats())
                    .html());
        } else {
            html.add(tiles.add("Is it the best plan?", "Not proved", "the best that was found")
                    .html());
            html.add(
                    result.isTooCloseToCall()
                            ? tooClose(result, plan.sense())
                            : Html.caveat(
                                    "The search stopped early.",
                                    "This plan obeys every rule and is safe enough, but a better one may exist. {}",
                                    ceiling(result.bound(), plan.sense())));
        }
        if (!Asked.isPlain(problem)) {
            html.say(
                    "<strong>The required chances</strong> are {}.",
                    Html.sentence(Asked.all(problem, input.probabilityAssumed())));
        }
        if (!input.ignoredSpreads().isEmpty()) {
            html.add(Html.caveat("Columns were ignored.", "{}", Html.sentence(Caveats.ignoredSpreads(input))));
        }
        Simulation count = plan.selection().scenarios().orElse(null);
        if (count != null) {
            html.add(Html.caveat(
                    "It fits in " + Figures.set(count.fits() + " of the " + count.runs()) + " scenarios.",
                    "{}",
                    Caveats.CHOSEN_ON_SCENARIOS));
        }
        html.add(table(plan));
        if (plan.odds().alwaysFits(plan.selection())) return html;
        if (!Dependence.isAbsent(problem)) {
            return html.add(Html.note(
                    "Every chance on this page rests on <a href=\"#assumptions\">how overruns go together</a>."));
        }
        return html.add(
                Html.note(
                        (correlated == null ? "Every" : "Every other")
                                + " chance on this page assumes that overruns are <a href=\"#assumptions\">independent</a> of each other."));
    }

    static Html tooClose(Result result, Sense sense) {
        return Html.caveat("Too close to call.", "{} {}", Caveats.TOO_CLOSE, ceiling(result.bound(), sense));
    }

    /** Returns the sentence on a bound, if there is one. */
    static String ceiling(double bound, Sense sense) {
        return Double.isFinite(bound)
                ? "It is proved that no plan " + sense.beats() + " than " + Figures.exact(bound) + "."
                : "";
    }

    private static String choice(Plan plan) {
        int chosen = plan.selection().items().size();
        int all = plan.problem().items().size();
        if (all == 0) return "There is nothing to choose from.";
        String verb = plan.proved() ? "Choose " : "The best plan so far takes ";
        if (all == 1) return verb + (chosen == 1 ? "the one item." : "nothing.");
        String part = chosen == all ? "all " : (chosen == 0 ? "none" : Figures.exact(chosen)) + " of the ";
        return verb + part + Figures.count(all, "item") + ".";
    }

    private static Html table(Plan plan) {
        List<Item> chosen = plan.chosen();
        if (chosen.isEmpty()) return new Html();
        Problem problem = plan.problem();
        Map<String, List<String>> places = Holding.placesOf(plan.selection());
        boolean copies = problem.compiled().copies().hasSeveral();
        int resources = problem.resources().size();
        int sizeColumns = resources <= MOST_SIZE_COLUMNS ? resources : 0;
        Grid grid = new Grid("Chosen item");
        if (copies) grid.numbers("Number");
        if (!places.isEmpty()) grid.words("Goes into");
        grid.numbers("Value");
        for (int r = 0; r < sizeColumns; r++) {
            grid.numbers(problem.resources().get(r).name());
        }

        boolean spreads = false;
        for (Item item : chosen.size() > MOST_ROWS ? chosen.subList(0, ROWS_WHEN_CUT) : chosen) {
            List<Object> cells = new ArrayList<>(List.of(Html.name(item.name())));
            if (copies) cells.add(plan.selection().copies().get(item.name()) + " of " + item.copies());
            List<String> knapsacks = places.get(item.name());
            if (knapsacks != null) cells.add(Html.names(knapsacks, Plan.MOST_NAMES));
            cells.add(Figures.exact(item.exactValue()));
            for (int r = 0; r < sizeColumns; r++) {
                cells.add(Figures.amount(item.mean(r), Math.sqrt(item.variance(r))));
                spreads |= item.variance(r) > 0;
            }
            grid.row(false, cells);
        }
        Html html = grid.html();
        if (copies) html.add(Html.note("The value and the sizes are those of one copy."));
        if (spreads) html.add(Html.note("Each size is an average ± its standard deviation, which is a typical miss."));
        if (sizeColumns < resources) html.add(Html.note("There is no room for the sizes in {} resources.", resources));
        if (chosen.size() > MOST_ROWS) {
            html.add(Html.note(
                    "These are the {} {} of the {}. The <a href=\"#appendix\">appendix</a> has the list.",
                    ROWS_WHEN_CUT,
                    plan.sense().best,
                    Figures.count(chosen.size(), "chosen item")));
        }
        return html;
    }
}
