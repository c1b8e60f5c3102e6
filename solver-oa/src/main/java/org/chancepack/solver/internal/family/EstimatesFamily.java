package org.chancepack.solver.internal.family;

import java.util.List;
import java.util.Map;
import org.chancepack.solver.internal.model.ResourceModel;
import org.chancepack.solver.internal.numeric.Limit;

/** Sizes that each have a law of their own, in any mix. */
public final class EstimatesFamily extends MeanLoadFamily {
    private final Sums sums = new LawSums(0, null, 0);

    @Override
    public String name() {
        return "estimates";
    }

    @Override
    public Map<String, Double> parameters() {
        return Map.of();
    }

    @Override
    public boolean isRandom() {
        return true;
    }

    @Override
    public GivenSize.Form form() {
        return GivenSize.Form.ESTIMATE;
    }

    @Override
    public double variance(double load, double givenVariance) {
        return givenVariance;
    }

    @Override
    public Sums correlated(double correlation) {
        return new LawSums(correlation, null, 0);
    }

    @Override
    public boolean isComputed() {
        return true;
    }

    @Override
    public void check(Sizes sizes, List<Limit> capacities, String where) {
        sums.check(sizes, capacities, where);
    }

    @Override
    public Total total(Sizes sizes, int[] items) {
        return sums.total(sizes, items);
    }

    @Override
    public Sampler sampler(Sizes sizes, int[] items, Limit capacity) {
        return sums.sampler(sizes, items, capacity);
    }

    @Override
    public ResourceModel model(Sizes sizes, List<Limit> capacities, double budget, double typicalShare) {
        return sums.model(sizes, capacities, budget, typicalShare);
    }

    @Override
    public String description(NumberStyle numbers) {
        return "as each item's own estimate says, with whatever room it leaves to run over or under.";
    }

    @Override
    public Coverage coverage(Sizes sizes, Limit capacity, double probability, NumberStyle numbers) {
        return new Coverage(
                false,
                null,
                "Sizes that each have a distribution of their own. No theorem of the paper covers them. "
                        + LawSums.METHOD);
    }
}
