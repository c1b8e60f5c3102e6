package org.chancepack.cli.report;

import org.chancepack.cli.text.Asked;
import org.chancepack.cli.text.Wording;
import org.chancepack.solver.Conflict;
import org.chancepack.solver.Problem;
import org.chancepack.solver.Result;
import org.jspecify.annotations.Nullable;

/** What stands in place of the decision when there is none. */
final class NoPlanSection {
    private static final int MOST_DEMANDS = 100;

    private NoPlanSection() {}

    static Html infeasible(Problem problem, @Nullable Conflict conflict) {
        Html html = Html.of(
                "<p class=\"verdict\"><strong>No choice of items obeys the rules and fits with {}.</strong>"
                        + " This is proved, so something has to give.</p>\n",
                Asked.isPlain(problem)
                        ? "a chance of " + Figures.level(problem.probability())
                        : "the required chances");
        if (conflict == null) {
            return html.add(Html.caveat("Cut short.", "The search stopped before it found which demands conflict."));
        }
        html.add("<h3>These demands cannot all be met</h3>\n");
        html.add(Html.bullets(Wording.conflict(problem, conflict), MOST_DEMANDS));
        if (!conflict.isMinimal()) {
            return html.add(Html.caveat(
                    "Cut short.", "The search stopped early, so some of these may play no part in the conflict."));
        }
        return html.say("Without any one of them, the rest of this list could be met."
                + " The problem may hold other conflicts besides this one.");
    }

    static Html unsettled(Result result, Values values) {
        if (result.isTooCloseToCall()) {
            return Html.of("<p class=\"verdict\"><strong>No plan is known to be safe enough.</strong>"
                            + " This page recommends nothing.</p>\n")
                    .add(DecisionSection.tooClose(result, values));
        }
        return Html.of("<p class=\"verdict\"><strong>The search was stopped before it found a plan.</strong>"
                        + " This page recommends nothing.</p>\n")
                .add(Html.caveat(
                        "Not proved.",
                        "A plan may exist or not; a longer search would tell. {}",
                        values.ceiling(result.bound())));
    }
}
