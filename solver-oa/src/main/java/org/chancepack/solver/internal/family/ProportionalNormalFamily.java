package org.chancepack.solver.internal.family;

import java.util.List;
import java.util.Map;
import org.chancepack.logconcave.Condition36;
import org.chancepack.solver.internal.model.Requirement;
import org.chancepack.solver.internal.numeric.Limit;
import org.chancepack.solver.internal.numeric.Order;
import org.chancepack.solver.internal.relax.ProportionalNormalResource;

/** Normal sizes whose variances are a common multiple of their means (section 3.2 of the paper). */
public final class ProportionalNormalFamily extends BellFamily {
    private final double varianceToMean;

    /** The ratio must be finite and positive. */
    public ProportionalNormalFamily(double varianceToMean) {
        this.varianceToMean = varianceToMean;
    }

    @Override
    public Map<String, Double> parameters() {
        return Map.of("varianceToMean", varianceToMean);
    }

    @Override
    public double variance(double load, double givenVariance) {
        return load * varianceToMean;
    }

    @Override
    public ProportionalNormalResource model(Sizes sizes, List<Limit> capacities, double budget, double typicalShare) {
        return new ProportionalNormalResource(sizes.loads(), capacities, varianceToMean, budget);
    }

    @Override
    public String description(NumberStyle numbers) {
        return BELL + "a variance of " + numbers.exact(varianceToMean) + " times the average).";
    }

    @Override
    public Coverage coverage(Sizes sizes, Limit capacity, double probability, NumberStyle numbers) {
        double all = sizes.loads().sum(Order.identity(sizes.loads().size()));
        Condition36 condition = Condition36.of(capacity.nearest(), varianceToMean, all);
        String facts = "Normal sizes with variance in proportion to the mean. Condition 3.6 "
                + (condition.holds() ? "holds" : "fails") + " (left side " + numbers.rounded(condition.left())
                + ", right side " + numbers.rounded(condition.right()) + ", gamma " + numbers.rounded(condition.gamma())
                + "), so by Theorem 3.2 the chance of fitting is logconcave ";
        if (condition.holds()) {
            return new Coverage(
                    true, condition, facts + "up to the load of all items together, " + numbers.rounded(all) + ".");
        }
        facts += "only up to a load of "
                + numbers.rounded(Condition36.largestLogconcaveLoad(capacity.nearest(), varianceToMean))
                + ", and all items together come to " + numbers.rounded(all) + ". ";
        ProportionalNormalResource model = model(sizes, List.of(capacity), Requirement.budget(probability), 1);
        String usable = numbers.rounded(model.limit(0));
        String required = " with a probability of " + numbers.percent(probability);
        facts += model.isConvex(0, model.limit(0))
                ? "That is enough here: no selection with a load over " + usable + " fits" + required
                        + ", so the solver's tangents are valid."
                : "Loads up to " + usable + " fit" + required + ", and no theorem covers them all. In place of"
                        + " tangents the solver uses the convex envelope of the risk on an interval of the load, and"
                        + " branches on that interval. The answer stays exact.";
        return new Coverage(false, condition, facts);
    }
}
