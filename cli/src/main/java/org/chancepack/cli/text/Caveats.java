package org.chancepack.cli.text;

import java.math.BigDecimal;
import java.math.RoundingMode;
import org.chancepack.formats.internal.input.Input;
import org.chancepack.solver.Problem;
import org.chancepack.solver.Resource;
import org.chancepack.solver.Simulation;
import org.chancepack.solver.internal.family.GivenSize;

/** What a chance is worth, in the sentences that the text, the JSON and the report share. */
public final class Caveats {
    public static final String CHOSEN_ON_SCENARIOS = "A plan that is chosen on a sample of scenarios does worse on new"
            + " data. For its chance there, evaluate it on other scenarios.";

    public static final String TOO_CLOSE =
            "A selection as good as the bound has a chance so near the required one that the"
                    + " computation cannot tell whether it is met. Lower or raise the probability a little to settle it.";

    private Caveats() {}

    public static boolean hasScenarios(Problem problem) {
        for (Resource resource : problem.resources()) {
            if (hasScenarios(resource)) return true;
        }
        return false;
    }

    public static boolean hasScenarios(Resource resource) {
        return resource.distribution().family().form() == GivenSize.Form.SCENARIOS;
    }

    /** Returns the sentence on a table's columns of spread that were ignored, of which it must have some. */
    public static String ignoredSpreads(Input input) {
        return "This chance leaves out " + Wording.names(input.ignoredSpreads())
                + ", which may say how the sizes vary. The real chance may be much lower.";
    }

    /** Returns, for instance: from 87 % to 93 % with 99 % confidence */
    public static String interval(Simulation count) {
        int places = Long.toString(count.runs()).length() / 2 + 2;
        return "from " + rounded(count.low(), places, RoundingMode.FLOOR) + " to "
                + rounded(count.high(), places, RoundingMode.CEILING) + " with "
                + Numbers.exactPercent(count.confidence()) + " confidence";
    }

    private static String rounded(double number, int places, RoundingMode mode) {
        return Numbers.exactPercent(
                BigDecimal.valueOf(number).setScale(places, mode).doubleValue());
    }
}
