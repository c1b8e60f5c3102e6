package org.chancepack.solver.internal.family;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.chancepack.solver.internal.model.ResourceModel;
import org.chancepack.solver.internal.numeric.Limit;
import org.jspecify.annotations.Nullable;

/** A family whose sizes overrun together, through one common factor under a Gaussian copula. */
public final class CorrelatedFamily implements Family {
    private final Family base;
    private final double correlation;
    private final Sums sums;

    /** The family must be one that can have a correlation, and this one must be over 0 and at most 1. */
    public CorrelatedFamily(Family base, double correlation) {
        this.base = base;
        this.correlation = correlation;
        sums = Objects.requireNonNull(base.correlated(correlation), "sums");
    }

    @Override
    public String name() {
        return base.name();
    }

    @Override
    public Map<String, Double> parameters() {
        return base.parameters();
    }

    @Override
    public boolean isRandom() {
        return true;
    }

    @Override
    public GivenSize.Form form() {
        return base.form();
    }

    @Override
    public double load(GivenSize size) {
        return base.load(size);
    }

    @Override
    public GivenSize.Form formOfLoad() {
        return base.formOfLoad();
    }

    @Override
    public double mean(double load) {
        return base.mean(load);
    }

    @Override
    public BigDecimal exactMean(double amount) {
        return base.exactMean(amount);
    }

    @Override
    public double variance(double load, double givenVariance) {
        return base.variance(load, givenVariance);
    }

    @Override
    public double correlation() {
        return correlation;
    }

    @Override
    public @Nullable Sums correlated(double other) {
        return base.correlated(other);
    }

    @Override
    public boolean isComputed() {
        return sums.isComputed();
    }

    @Override
    public void check(Sizes sizes, List<Limit> capacities, String where) {
        base.check(sizes, capacities, where);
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
        return base.description(numbers) + " The items tend to overrun together, with a correlation of "
                + numbers.exact(correlation) + ".";
    }

    @Override
    public Coverage coverage(Sizes sizes, Limit capacity, double probability, NumberStyle numbers) {
        return new Coverage(
                false,
                null,
                "Sizes with a common factor. No theorem of the paper covers them. "
                        + (isComputed() ? LawSums.METHOD : NormalSums.METHOD));
    }
}
