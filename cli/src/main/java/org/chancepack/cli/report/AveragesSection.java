package org.chancepack.cli.report;

import org.chancepack.cli.text.Asked;
import org.chancepack.cli.text.Sense;
import org.chancepack.solver.Result;
import org.chancepack.solver.Selection;
import org.chancepack.solver.Status;
import org.jspecify.annotations.Nullable;

/** The plan beside the one that a spreadsheet of averages would give. */
final class AveragesSection {
    private static final int BAR_HEIGHT = 58;
    private static final int BAR_LABEL = 12;
    private static final int BAR_TOP = 24;
    private static final int BAR_BOTTOM = 50;
    private static final int LIMIT_OVERHANG = 6;

    private AveragesSection() {}

    /** The result is null if no time was left for it. */
    static Html of(Plan plan, @Nullable Result result) {
        if (result == null || result.status() == Status.UNKNOWN) {
            return Html.caveat("Not worked out.", "The search stopped before it could plan by averages.");
        }
        Selection averages = result.selection().orElse(null);
        if (averages == null) {
            return new Html()
                    .say(
                            "Planning by averages finds no plan at all: every choice that obeys the rules exceeds a capacity"
                                    + " on average. This plan counts on sizes that turn out smaller than their averages.");
        }
        Html html = new Html().say("{}", verdict(plan, averages));
        if (result.status() != Status.OPTIMAL) {
            html.add(Html.caveat(
                    "Not proved.", "This is the best plan by averages that was found before the search stopped."));
        }
        if (isSame(plan.selection(), averages)) return html;
        return html.add(
                        "<div class=\"cards\">\n{}{}</div>\n",
                        card(plan, "This plan", plan.selection()),
                        card(plan, "The plan by averages", averages))
                .add("<h3>What the plan by averages does differently</h3>\n{}", plan.changesTo(averages));
    }

    private static boolean isSame(Selection one, Selection other) {
        return one.copies().equals(other.copies()) && one.contents().equals(other.contents());
    }

    private static Html verdict(Plan plan, Selection averages) {
        if (isSame(plan.selection(), averages)) {
            return Html.of("Here it makes no difference: taking every size at its average leads to this same plan.");
        }
        String value = plan.values().inWords(averages);
        String chance = plan.odds().fit(averages);
        if (!averages.isFeasible()) {
            return Html.of(
                    "<strong>Taking every size at its average promises {}{}, but that plan's chance of fitting is"
                            + " {}.</strong> It leaves too little room for things to turn out larger than expected.",
                    plan.sense() == Sense.MAXIMIZE ? "" : "a cost of ",
                    value,
                    chance.startsWith("<") ? chance : "only " + chance);
        }
        return Html.of(
                "Taking every size at its average gives a plan that is safe enough too. It {} {}, which is {} this plan.",
                plan.sense().verb,
                value,
                plan.compare(averages) == 0
                        ? "the same as"
                        : (plan.compare(averages) < 0 ? plan.sense().worse : plan.sense().better) + " than");
    }

    private static Html card(Plan plan, String heading, Selection selection) {
        String chance = plan.odds().fit(selection);
        String required = Figures.level(plan.problem().probability());
        boolean plain = Asked.isPlain(plan.problem());
        Chart bar = new Chart(
                heading + ". Chance of fitting: " + chance + (plain ? ", with " + required + " required." : "."),
                BAR_HEIGHT);
        double fits = 100 * selection.probability();
        double limit = 100 * plan.problem().probability();
        bar.box("fits", 0, fits, BAR_TOP, BAR_BOTTOM);
        bar.box("overflows", fits, 100, BAR_TOP, BAR_BOTTOM);
        if (plain) {
            bar.line("limit", limit, BAR_TOP - LIMIT_OVERHANG, limit, BAR_BOTTOM + LIMIT_OVERHANG);
            bar.label("strong", limit, BAR_LABEL, required + " required");
        }
        return new Card(Html.of("{}", heading), bar.html())
                .fact(plan.values().heading(), plan.values().of(selection))
                .fact("Chance of fitting (pale)", chance)
                .html();
    }
}
