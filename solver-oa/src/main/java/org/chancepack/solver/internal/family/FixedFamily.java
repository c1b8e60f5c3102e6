package org.chancepack.solver.internal.family;

import java.util.List;
import java.util.Map;
import org.chancepack.solver.internal.model.ResourceModel;
import org.chancepack.solver.internal.numeric.Limit;
import org.chancepack.solver.internal.relax.FixedResource;
import org.jspecify.annotations.Nullable;

/** Certain sizes. */
public final class FixedFamily extends MeanLoadFamily {
    @Override
    public String name() {
        return "fixed";
    }

    @Override
    public Map<String, Double> parameters() {
        return Map.of();
    }

    @Override
    public boolean isRandom() {
        return false;
    }

    @Override
    public double variance(double load, double givenVariance) {
        return 0;
    }

    @Override
    public Total total(Sizes sizes, int[] items) {
        return Total.certain(sizes.loads().exactSum(items));
    }

    @Override
    public @Nullable Sums correlated(double correlation) {
        return null;
    }

    @Override
    public Sampler sampler(Sizes sizes, int[] items, Limit capacity) {
        return Sampler.certain(sizes, items, capacity);
    }

    @Override
    public ResourceModel model(Sizes sizes, List<Limit> capacities, double budget, double typicalShare) {
        return new FixedResource(sizes.loads(), capacities);
    }

    @Override
    public String description(NumberStyle numbers) {
        return "known exactly.";
    }

    @Override
    public Coverage coverage(Sizes sizes, Limit capacity, double probability, NumberStyle numbers) {
        return new Coverage(true, null, "Fixed sizes. The limit is linear, and needs no theorem.");
    }
}
