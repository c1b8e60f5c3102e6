package org.chancepack.cli.report;

import org.chancepack.cli.solving.CorrelationTrial;
import org.chancepack.cli.text.Asked;
import org.chancepack.cli.text.Caveats;
import org.chancepack.cli.text.Sense;
import org.chancepack.formats.internal.input.Input;
import org.chancepack.solver.Problem;
import org.chancepack.solver.Result;
import org.chancepack.solver.Selection;
import org.chancepack.solver.Simulation;
import org.jspecify.annotations.Nullable;

/** What to choose, what it is worth, how safe it is, and whether it is proved best. */
final class DecisionSection {
    private DecisionSection() {}

    static Html of(Input input, Plan plan, Result result, @Nullable CorrelationTrial trial) {
        Problem problem = plan.problem();
        Values values = plan.values();
        String chance = plan.odds().fit(plan.selection());
        String required = Figures.level(problem.probability());
        Html html = Html.of(
                "<p class=\"verdict\"><strong>{}</strong> The plan {} {}, and {}.</p>\n",
                choice(plan),
                plan.sense().verb,
                values.inWords(plan.selection()),
                plan.odds().alwaysFits(plan.selection()) && plan.odds().isConclusive()
                        ? "it is certain to fit"
                        : "its chance of fitting every capacity is " + chance);
        Tiles tiles = new Tiles()
                .add(
                        values.heading("Total"),
                        values.of(plan.selection()),
                        plan.sense() == Sense.ONLY_COSTS
                                ? "for "
                                        + Figures.count(
                                                plan.selection().contents().size(), "knapsack")
                                : "of " + Figures.count(plan.selection().items().size(), "chosen item"))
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
                            ? tooClose(result, values)
                            : Html.caveat(
                                    "The search stopped early.",
                                    "This plan obeys every rule and is safe enough, but a better one may exist. {}",
                                    values.ceiling(result.bound())));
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
        html.add(ChosenTable.of(plan));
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

    static Html tooClose(Result result, Values values) {
        return Html.caveat("Too close to call.", "{} {}", Caveats.TOO_CLOSE, values.ceiling(result.bound()));
    }

    private static String choice(Plan plan) {
        int chosen = plan.selection().items().size();
        int all = plan.problem().items().size();
        if (all == 0) return "There is nothing to choose from.";
        String verb = plan.proved() ? "Choose " : "The best plan so far takes ";
        int used = plan.selection().contents().size();
        if (plan.sense() == Sense.ONLY_COSTS && used > 0) {
            return (plan.proved() ? "Use " : verb) + Figures.count(used, "knapsack") + ".";
        }
        if (all == 1) return verb + (chosen == 1 ? "the one item." : "nothing.");
        String part = chosen == all ? "all " : (chosen == 0 ? "none" : Figures.exact(chosen)) + " of the ";
        return verb + part + Figures.count(all, "item") + ".";
    }
}
