package org.chancepack.cli.output;

import java.util.ArrayList;
import java.util.List;
import org.chancepack.cli.text.Numbers;
import org.chancepack.logconcave.Condition36;
import org.chancepack.logconcave.RiskCurve;
import org.chancepack.solver.Distribution;
import org.chancepack.solver.Knapsack;
import org.chancepack.solver.Problem;
import org.chancepack.solver.Resource;
import org.jspecify.annotations.Nullable;

/**
 * What the paper proves about one resource, in one knapsack if the problem has knapsacks.
 *
 * @param logconcave whether the chance of fitting is logconcave for all loads up to the sum of all items
 * @param condition condition 3.6, for a normal resource with variance in proportion to the mean
 * @param explanation the theorem, and what the solver does without one, in plain words
 */
record Coverage(
        String resource,
        @Nullable String knapsack,
        boolean logconcave,
        @Nullable Condition36 condition,
        String explanation) {

    static List<Coverage> of(Problem problem) {
        List<Coverage> all = new ArrayList<>();
        List<Knapsack> knapsacks = problem.knapsacks();
        double[] totals = new double[problem.resources().size()];
        for (int r = 0; r < totals.length; r++) totals[r] = totalMean(problem, r);
        for (int k = 0; k < Math.max(1, knapsacks.size()); k++) {
            for (int r = 0; r < totals.length; r++) {
                Resource resource = problem.resources().get(r);
                String knapsack = knapsacks.isEmpty() ? null : knapsacks.get(k).name();
                if (resource.distribution() instanceof Distribution.ProportionalNormal normal) {
                    double capacity = knapsacks.isEmpty()
                            ? resource.capacity().orElseThrow()
                            : knapsacks.get(k).capacity(r);
                    Condition36 condition = Condition36.of(capacity, normal.varianceToMean(), totals[r]);
                    String explanation = explain(condition, capacity, normal, totals[r], problem.probability());
                    all.add(new Coverage(resource.name(), knapsack, condition.holds(), condition, explanation));
                } else {
                    boolean logconcave = !(resource.distribution() instanceof Distribution.Normal);
                    all.add(new Coverage(
                            resource.name(), knapsack, logconcave, null, explain(resource.distribution())));
                }
            }
        }
        return all;
    }

    private static double totalMean(Problem problem, int resource) {
        return problem.items().stream().mapToDouble(item -> item.mean(resource)).sum();
    }

    private static String explain(Distribution sizes) {
        String always = " the chance of fitting is logconcave at every load.";
        if (sizes instanceof Distribution.Gamma) return "Gamma sizes with a common scale. By Theorem 3.1" + always;
        if (sizes instanceof Distribution.Poisson) return "Poisson sizes. By Theorem 3.3" + always;
        if (sizes instanceof Distribution.Binomial) {
            return "Binomial sizes with a common success probability. By Theorem 3.4" + always;
        }
        if (sizes instanceof Distribution.Fixed) return "Fixed sizes. The limit is linear, and needs no theorem.";
        return "Normal sizes, each with a variance of its own. No theorem of the paper covers them. In place of"
                + " tangents the solver bounds the standard deviation by a secant on an interval of the total variance,"
                + " and branches on that interval. The answer stays exact.";
    }

    private static String explain(
            Condition36 condition,
            double capacity,
            Distribution.ProportionalNormal normal,
            double totalMean,
            double probability) {
        String facts = "Normal sizes with variance in proportion to the mean. Condition 3.6 "
                + (condition.holds() ? "holds" : "fails") + " (left side " + shown(condition.left()) + ", right side "
                + shown(condition.right()) + ", gamma " + shown(condition.gamma()) + "), so by Theorem 3.2 the chance"
                + " of fitting is logconcave ";
        if (condition.holds()) return facts + "up to the load of all items together, " + shown(totalMean) + ".";

        double limit = Condition36.largestLogconcaveLoad(capacity, normal.varianceToMean());
        double usable = RiskCurve.normal(capacity, normal.varianceToMean()).loadAt(-Math.log(probability));
        facts += "only up to a load of " + shown(limit) + ", and all items together come to " + shown(totalMean) + ". ";
        if (usable <= limit) {
            return facts + "That is enough here: no load over " + shown(usable) + " fits with a probability of "
                    + Numbers.exactPercent(probability) + ", so the solver's tangents are valid.";
        }
        return facts + "Loads up to " + shown(Math.min(usable, totalMean)) + " fit with a probability of "
                + Numbers.exactPercent(probability) + ", and no theorem covers them all. In place of tangents the"
                + " solver uses the convex envelope of the risk on an interval of the load, and branches on that"
                + " interval. The answer stays exact.";
    }

    private static String shown(double number) {
        if (Double.isFinite(number)) return Numbers.rounded(number);
        return number > 0 ? "infinity" : "minus infinity";
    }
}
