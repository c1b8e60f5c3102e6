package org.chancepack.cli.report;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.chancepack.cli.solving.Background;
import org.chancepack.cli.text.Holding;
import org.chancepack.cli.text.Names;
import org.chancepack.cli.text.Odds;
import org.chancepack.cli.text.Wording;
import org.chancepack.solver.Conflict;
import org.chancepack.solver.Item;
import org.chancepack.solver.Knapsack;
import org.chancepack.solver.Omission;
import org.chancepack.solver.ResourceUse;
import org.chancepack.solver.Rule;
import org.chancepack.solver.Selection;
import org.chancepack.solver.Status;

/** For each item that is left out, what it would cost to insist on it. */
final class LeftOutSection {
    static final int MOST_ROWS = Background.MOST_EXPLAINED;

    private static final int MOST_DEMANDS = 5;

    private final Plan plan;

    private LeftOutSection(Plan plan) {
        this.plan = plan;
    }

    /** There are no omissions if no time was left for them. */
    static Html of(Plan plan, List<Omission> omissions) {
        List<Item> leftOut = plan.leftOut();
        if (leftOut.isEmpty()) return new Html();
        Map<String, Omission> answers = new HashMap<>();
        for (Omission omission : omissions) answers.put(omission.item(), omission);
        Html html = omissions.isEmpty()
                ? Html.caveat("Not worked out.", "The search stopped before it could try these items.")
                : new Html()
                        .say(
                                "What if we insisted on one of them? Other items would have to make way to keep the plan safe"
                                        + " enough. The loss is how much {} the best such plan {} than this one.",
                                plan.sense().worse,
                                plan.sense().verb);
        Grid grid = new Grid("Item left out").numbers(plan.values().withUnit("Its value"));
        if (!omissions.isEmpty()) grid.numbers("Loss").words("Why");
        LeftOutSection section = new LeftOutSection(plan);
        for (Item item : leftOut.subList(0, Math.min(leftOut.size(), MOST_ROWS))) {
            Omission omission = answers.get(item.name());
            Html name = Html.name(item.name());
            String value = plan.values().amount(item.exactValue());
            grid.row(
                    false,
                    omission == null
                            ? List.of(name, value)
                            : List.of(name, value, section.loss(omission), section.why(omission)));
        }
        html.add(grid.html());
        if (leftOut.size() <= MOST_ROWS) return html;
        return html.add(Html.note(
                "Not examined: {}, none with a value {} {}. The <a href=\"#appendix\">appendix</a> has the list, and <code>--why ITEM</code> answers for any of them.",
                Figures.count(leftOut.size() - MOST_ROWS, "more item"),
                plan.problem().minimizes() ? "under" : "over",
                plan.values()
                        .amount(
                                leftOut.get(MOST_ROWS).exactValue(),
                                plan.problem().minimizes() ? RoundingMode.FLOOR : RoundingMode.CEILING)));
    }

    private Html loss(Omission omission) {
        Status status = omission.forced().status();
        if (status == Status.INFEASIBLE) return Html.of("impossible");
        if (omission.loss().isEmpty()) return Html.of("unknown{}", Html.unproved());
        BigDecimal loss = plan.sense()
                .lead(plan.selection(), omission.forced().selection().orElseThrow());
        String amount = (loss.signum() < 0 ? "a gain of " : "") + plan.values().amount(loss.abs());
        Html html = Html.of("{}", loss.signum() == 0 ? "none" : amount);
        return status == Status.OPTIMAL && plan.proved() ? html : html.add(Html.unproved());
    }

    private Html why(Omission omission) {
        Conflict conflict = omission.conflict().orElse(null);
        if (conflict != null) {
            Html demands = Html.bullets(Wording.conflict(plan.problem(), conflict), MOST_DEMANDS);
            String given = conflict.isMinimal() ? "given" : "given some or all of these";
            return Html.of("<p><b>It cannot be chosen</b>, {}:</p>{}", given, demands);
        }
        if (omission.forced().selection().isEmpty()) {
            return Html.of("The search stopped before it found a plan with it.");
        }
        Selection with = omission.forced().selection().get();
        return Html.of("<p>{}</p>", simplyAdded(omission.added()))
                .add(Plan.changes("It would displace", Names.beyond(omission.displaced(), plan.selection(), with)))
                .add(Plan.changes("It would bring in", Names.beyond(omission.brought(), with, plan.selection())));
    }

    /** Says what goes wrong if the item joins the plan and nothing else changes. */
    private Html simplyAdded(Selection added) {
        List<Rule> broken = added.brokenRules();
        if (!broken.isEmpty()) {
            return Html.of("Simply adding it breaks a rule: {}.", Html.sentence(Wording.rule(broken.get(0))));
        }
        for (ResourceUse use : added.resources()) {
            if (Odds.neverFits(use)) return Html.of("Simply adding it overflows {}.", ResourceSection.name(use));
        }
        ResourceUse missing = plan.odds().missingItsOwn(added);
        if (missing != null && !added.isFeasible()) {
            return Html.of(
                    "Simply adding it raises the chance that {} overflows to {}.",
                    ResourceSection.name(missing),
                    plan.odds().overflow(missing));
        }
        if (!added.isFeasible()) {
            String chance = plan.odds().fit(added);
            return Html.of("Simply adding it cuts the chance of fitting to {}.", chance);
        }
        for (Holding holding : Holding.all(plan.problem(), added)) {
            Knapsack knapsack = holding.knapsack();
            if (knapsack.cost().signum() == 0 || plan.selection().contents().containsKey(knapsack.name())) continue;
            return Html.of(
                    "Simply adding it takes {}, which costs {}.",
                    Html.name(knapsack.name()),
                    plan.values().amount(knapsack.cost()));
        }
        return Html.of(
                "There is room for it{}.",
                plan.compare(added) > 0
                        ? ""
                        : plan.problem().minimizes() ? ", but it saves nothing" : ", but it adds no value");
    }
}
