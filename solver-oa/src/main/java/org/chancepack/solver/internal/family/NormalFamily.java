package org.chancepack.solver.internal.family;

import java.util.List;
import java.util.Map;
import org.chancepack.solver.internal.model.ResourceModel;
import org.chancepack.solver.internal.numeric.Limit;

/** Normal sizes, each with a variance of its own. */
public final class NormalFamily extends BellFamily {
    @Override
    public Map<String, Double> parameters() {
        return Map.of();
    }

    @Override
    public GivenSize.Form form() {
        return GivenSize.Form.MEAN_AND_VARIANCE;
    }

    @Override
    public double variance(double load, double givenVariance) {
        return givenVariance;
    }

    @Override
    public ResourceModel model(Sizes sizes, List<Limit> capacities, double budget, double typicalShare) {
        return correlated(0).model(sizes, capacities, budget, typicalShare);
    }

    @Override
    public String description(NumberStyle numbers) {
        return BELL + "each item's own standard deviation).";
    }

    @Override
    public Coverage coverage(Sizes sizes, Limit capacity, double probability, NumberStyle numbers) {
        return new Coverage(
                false,
                null,
                "Normal sizes, each with a variance of its own. No theorem of the paper covers them. "
                        + NormalSums.METHOD);
    }
}
