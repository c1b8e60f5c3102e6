package org.chancepack.cli.output;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.chancepack.cli.text.Names;
import org.chancepack.cli.text.Numbers;
import org.chancepack.cli.text.Odds;
import org.chancepack.cli.text.Sense;
import org.chancepack.cli.text.Wording;
import org.chancepack.formats.internal.text.NumberText;
import org.chancepack.formats.internal.text.Quoting;
import org.chancepack.solver.Omission;
import org.chancepack.solver.ResourceUse;
import org.chancepack.solver.Result;
import org.chancepack.solver.Rule;
import org.chancepack.solver.Selection;
import org.chancepack.solver.Status;

/** Why an item is left out, written for a planner. */
final class OmissionText {
    private OmissionText() {}

    static void write(Omission omission, Selection plan, Page page) {
        if (plan.items().contains(omission.item())) {
            page.heading(Quoting.quoted(omission.item()) + " is selected.");
            return;
        }
        page.heading("Why not " + Quoting.quoted(omission.item()) + "?");
        if (omission.conflict().isPresent()) {
            page.sentence("No selection that holds it meets all of this:");
            page.conflict(omission.conflict().get());
            return;
        }
        added(omission.added(), page);
        page.sentence(forced(omission, plan, page.sense));
        Selection with = omission.forced().selection().orElse(plan);
        page.names("It displaces:", Names.beyond(omission.displaced(), plan, with));
        page.names("It brings in:", Names.beyond(omission.brought(), with, plan));
    }

    private static void added(Selection added, Page page) {
        List<Rule> broken = added.brokenRules();
        for (Rule rule : broken) {
            page.sentence("Adding it alone breaks a rule: " + Wording.rule(rule) + ".");
        }
        if (!broken.isEmpty() || added.isFeasible()) return;
        ResourceUse missing = page.odds.missingItsOwn(added);
        ResourceUse use = missing != null
                ? missing
                : Collections.max(added.resources(), Comparator.comparingDouble(ResourceUse::riskShare));
        String resource = Quoting.quoted(use.name())
                + use.knapsack()
                        .map(knapsack -> " in " + Quoting.quoted(knapsack))
                        .orElse("");
        page.sentence(
                Odds.neverFits(use)
                        ? "Adding it alone is sure to overflow " + resource + "."
                        : missing != null
                                ? "Adding it alone raises the chance that " + resource + " overflows to "
                                        + page.odds.overflow(use) + "."
                                : "Adding it alone cuts the chance of fitting to " + page.odds.fit(added) + "; "
                                        + resource + " carries " + Math.round(100 * use.riskShare())
                                        + " % of that risk.");
    }

    private static String forced(Omission omission, Selection plan, Sense sense) {
        Result forced = omission.forced();
        if (forced.selection().isEmpty()) return "The search was stopped before it found a selection that holds it.";
        BigDecimal loss = plan.exactValue().subtract(forced.selection().get().exactValue());
        String change = loss.signum() == 0
                ? "just as much"
                : NumberText.exact(loss.abs()) + (loss.signum() > 0 ? " less" : " more");
        String worth = " " + sense.verb + " " + Numbers.value(forced.selection().get()) + ", which is " + change + ".";
        if (forced.status() == Status.OPTIMAL) return "The best selection that holds it" + worth;
        return "The best selection found that holds it" + worth + " That is not proved best.";
    }
}
