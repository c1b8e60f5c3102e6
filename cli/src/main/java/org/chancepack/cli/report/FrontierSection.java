package org.chancepack.cli.report;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.chancepack.cli.text.Names;
import org.chancepack.cli.text.Odds;
import org.chancepack.cli.text.Sense;
import org.chancepack.solver.Finding;
import org.chancepack.solver.Frontier;
import org.chancepack.solver.Selection;
import org.jspecify.annotations.Nullable;

/** How the best value falls as the required chance rises. */
final class FrontierSection {
    /** A short table: the required level, the ends of the range, and the commonest levels between them. */
    private static final int MOST_ROWS = 5;

    private final Odds odds;
    private final Values values;
    private final Sense sense;
    private final Levels levels;
    private final List<Finding> points;
    private final boolean exact;
    private final @Nullable Plan plan;

    private FrontierSection(Odds odds, Values values, Levels levels, Frontier frontier, @Nullable Plan plan) {
        this.values = values;
        sense = values.sense();
        this.odds = odds;
        this.levels = levels;
        this.plan = plan;
        points = frontier.points();
        exact = frontier.isComplete();
    }

    /** Returns the section for a plan. The frontier is null if no time was left for it. */
    static Html around(Plan plan, Levels levels, @Nullable Frontier frontier) {
        if (frontier == null || frontier.points().isEmpty()) return notWorkedOut();
        FrontierSection section = new FrontierSection(plan.odds(), plan.values(), levels, frontier, plan);
        return section.prices(plan).add(section.chartAndTable());
    }

    /** Returns the section for a problem that has no plan at the required chance. */
    static Html under(Odds odds, Values values, Levels levels, @Nullable Frontier frontier) {
        if (frontier == null || (frontier.points().isEmpty() && !frontier.isComplete())) return notWorkedOut();
        if (frontier.points().isEmpty()) {
            return new Html()
                    .say("No: there is no plan even if a chance of {} would do.", Figures.level(levels.from()));
        }
        FrontierSection section = new FrontierSection(odds, values, levels, frontier, null);
        Selection safest = frontier.points().get(frontier.points().size() - 1).selection();
        return new Html()
                .say(
                        "<strong>The safest plan{} fits with a chance of {}.</strong> It {} {}, and takes {}.",
                        section.exact ? "" : " that was found",
                        odds.joint(safest),
                        values.sense().verb,
                        values.inWords(safest),
                        items(safest))
                .add(section.chartAndTable());
    }

    private static Html notWorkedOut() {
        return Html.caveat("Not worked out.", "The search stopped before it could try other chances.");
    }

    private static Html items(Selection selection) {
        return selection.items().isEmpty()
                ? Html.of("no items")
                : Html.names(Names.counted(selection.copies()), Plan.MOST_NAMES);
    }

    /** Returns the best selection known at a level, or null if none is. */
    private @Nullable Selection bestAt(double level) {
        Selection own = plan == null ? null : plan.selection();
        if (own != null && level > levels.required() && own.jointProbability() < level) own = null;
        for (Finding point : points) {
            Selection found = point.selection();
            if (found.jointProbability() >= level) {
                return own != null && sense.lead(own, found).signum() >= 0 ? own : found;
            }
        }
        return own;
    }

    private Html prices(Plan plan) {
        Html html = new Html();
        if (plan.proved()) html.say("<strong>{}</strong> {}", price(plan), gain(plan));
        for (Finding point : points) {
            Selection other = point.selection();
            if (plan.compare(other) < 0 || !other.isFeasible()) continue;
            if (plan.compare(other) > 0 && !plan.proved()) {
                return html.add(Html.caveat(
                        "A better plan turned up here.",
                        "It {} {}, and its chance of fitting is {}. Solve again, to the proof, before deciding.",
                        sense.verb,
                        values.inWords(other),
                        odds.joint(other)));
            }
            if (other.jointProbability() > plan.selection().jointProbability()
                    && !odds.joint(other).equals(odds.joint(plan.selection()))) {
                html.say("Another plan of the same value is safer, with a chance of {}.", odds.joint(other));
                html.add(plan.changesTo(other));
            }
        }
        return html;
    }

    private String price(Plan plan) {
        Selection best = bestAt(levels.to());
        String chance = "a chance of " + Figures.level(levels.to());
        if (best == null) return (exact ? "No plan reaches " : "No plan was found that reaches ") + chance + ".";
        BigDecimal loss = sense.lead(plan.selection(), best);
        String cost = loss.signum() == 0
                ? "nothing"
                : values.withUnit(exact ? values.amount(loss) : "at most " + values.amount(loss, RoundingMode.CEILING))
                        + (sense == Sense.MAXIMIZE ? " in value" : " more");
        return "Asking for " + chance + " would cost " + cost + ".";
    }

    private String gain(Plan plan) {
        Selection best = bestAt(levels.from());
        BigDecimal gain = best == null ? BigDecimal.ZERO : sense.lead(best, plan.selection());
        if (gain.signum() == 0 && !exact) return "";
        String amount = gain.signum() == 0
                ? "nothing"
                : values.withUnit(exact ? values.amount(gain) : "at least " + values.amount(gain, RoundingMode.FLOOR));
        return "Settling for " + Figures.level(levels.from())
                + (sense == Sense.MAXIMIZE ? " would gain " : " would save ") + amount + ".";
    }

    private Html chartAndTable() {
        Html html = new Html();
        if (!exact) {
            html.add(Html.caveat(
                    "Cut short.",
                    "The search stopped before every step was proved. Each plan shown is real, but better ones may lie"
                            + " {} the dashed steps.",
                    sense == Sense.MAXIMIZE ? "above" : "below"));
        }
        html.add(
                "<figure>\n{}<figcaption>Each step is a plan, and ends at that plan's own chance of fitting. The scale"
                        + " stretches towards certainty.</figcaption>\n</figure>\n",
                FrontierChart.of(levels, values, steps(), exact, plan == null ? null : plan.selection()));
        Grid grid = new Grid("Required chance").numbers(values.heading("Best"));
        if (plan != null) grid.numbers("Against this plan");
        grid.numbers("Actual chance").words(plan == null ? "Items" : "Changes");
        levels.marked().stream().limit(MOST_ROWS).sorted().forEach(level -> row(grid, level));
        return html.add(grid.html());
    }

    /** A frontier that was cut short may lack the plan, which then takes the place of the points that it beats. */
    private List<Selection> steps() {
        List<Selection> steps =
                new ArrayList<>(points.stream().map(Finding::selection).toList());
        if (exact || plan == null) return steps;
        Selection own = plan.selection();
        if (steps.stream().anyMatch(step -> isAsGood(step, own))) return steps;
        steps.removeIf(step -> isAsGood(own, step));
        steps.add(own);
        steps.sort(Comparator.comparingDouble(Selection::jointProbability));
        return steps;
    }

    private boolean isAsGood(Selection one, Selection other) {
        return sense.lead(one, other).signum() >= 0 && one.jointProbability() >= other.jointProbability();
    }

    private void row(Grid grid, double level) {
        Html heading = Html.of("{}", Figures.level(level));
        boolean required = level == levels.required();
        boolean proved = exact || (required && (plan == null || plan.proved()));
        Selection best = bestAt(level);
        if (best == null) {
            Html none = proved ? Html.of("No plan is this safe.") : Html.of("No plan was found.{}", Html.unproved());
            grid.row(false, plan == null ? List.of(heading, "–", "–", none) : List.of(heading, "–", "–", "–", none));
            return;
        }
        Html value = Html.of("{}", values.of(best));
        if (!proved) value.add(Html.unproved());
        if (plan == null) {
            grid.row(false, List.of(heading, value, odds.joint(best), items(best)));
            return;
        }
        boolean chosen = required && plan.compare(best) == 0;
        if (chosen) heading.add(Plan.mark());
        String change = values.change(best, plan.selection());
        grid.row(chosen, List.of(heading, value, change, odds.joint(best), plan.changesTo(best)));
    }
}
