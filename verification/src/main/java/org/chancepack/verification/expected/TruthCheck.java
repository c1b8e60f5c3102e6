package org.chancepack.verification.expected;

import java.util.ArrayList;
import java.util.List;
import org.chancepack.solver.Problem;
import org.chancepack.solver.Result;
import org.chancepack.solver.Selection;
import org.chancepack.solver.Status;
import org.chancepack.verification.bench.Markdown;

/** Holds a solve, however early it was stopped, to what is known of its problem. */
final class TruthCheck {
    /** The known chances are good to this up to so many items, and to ten times this beyond. */
    private static final double KNOWN_ERROR = 1e-6;

    private static final int FEW_ITEMS = 100;

    /** The known chances have seven decimals. */
    private static final double ROUNDING = 0.5e-7;

    /** The most error that a computed chance may state. */
    private static final double PROMISED_ERROR = 1e-6;

    private TruthCheck() {}

    /** Returns a sentence on each thing that is untrue. */
    static List<String> faults(Expectation known, Problem problem, Result result) {
        List<String> faults = new ArrayList<>();
        Selection found = result.selection().orElse(null);
        double value = found == null ? Double.NEGATIVE_INFINITY : found.value();
        boolean proved = result.status() == Status.OPTIMAL || result.status() == Status.INFEASIBLE;
        if (known.contradicts(value, result.bound()) || (proved && !known.isMetBy(result.status(), value))) {
            faults.add(result.status() + " " + Markdown.value(value) + " with the bound "
                    + Markdown.value(result.bound()) + " contradicts " + known.kind() + " "
                    + Markdown.value(known.value()));
        }
        if (found != null) {
            Selection again = problem.knapsacks().isEmpty()
                    ? problem.evaluate(found.items())
                    : problem.evaluateContents(found.contents());
            if (!again.isFeasible() || again.probability() != found.probability()) {
                faults.add("solve gives " + found + ", but evaluate gives " + again);
            }
        }
        if (!known.selected().isEmpty()) checkKnownPlan(known, problem, faults);
        return faults;
    }

    private static void checkKnownPlan(Expectation known, Problem problem, List<String> faults) {
        Selection plan = problem.evaluate(known.selected());
        double theirs = plan.scenarios().isPresent()
                ? 0
                : KNOWN_ERROR * (problem.items().size() <= FEW_ITEMS ? 1 : 10);
        double allowance = theirs + ROUNDING + plan.probabilityError();
        if (plan.value() != known.value() || !(Math.abs(plan.probability() - known.probability()) <= allowance)) {
            faults.add("the known plan has the value " + Markdown.value(plan.value()) + " and the chance "
                    + plan.probability() + ", and not " + known.probability());
        }
        if (!(plan.probabilityError() <= PROMISED_ERROR)) {
            faults.add("the known plan's chance has an error of " + plan.probabilityError());
        }
    }
}
