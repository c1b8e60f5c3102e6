package org.chancepack.solver;

import java.util.BitSet;
import java.util.Optional;
import org.chancepack.solver.internal.family.Total;
import org.chancepack.solver.internal.numeric.Limit;
import org.jspecify.annotations.Nullable;

/** What a selection takes of one resource, in one knapsack if the problem has knapsacks. */
public final class ResourceUse {
    private final String name;
    private final @Nullable String knapsack;
    private final Limit capacity;
    private final double probability;
    private final Total total;
    private final double overflowProbability;
    private final double riskShare;

    ResourceUse(
            String name,
            @Nullable String knapsack,
            Limit capacity,
            double probability,
            Total total,
            double overflowProbability,
            double riskShare) {
        this.name = name;
        this.knapsack = knapsack;
        this.capacity = capacity;
        this.probability = probability;
        this.total = total;
        this.overflowProbability = overflowProbability;
        this.riskShare = riskShare;
    }

    /** Returns the name of the resource. */
    public String name() {
        return name;
    }

    /** Returns the name of the knapsack; empty if the problem has no knapsacks. */
    public Optional<String> knapsack() {
        return Optional.ofNullable(knapsack);
    }

    /** Returns how much there is. */
    public double capacity() {
        return capacity.nearest();
    }

    /** Returns the least capacity at which this use alone fits with the resource's own probability, or else the problem's. Each call computes it. */
    public double needed() {
        return total.quantile(probability);
    }

    /**
     * Returns by how much the use exceeds the capacity on average, when it does. This is 0 if it never does, or if that is too rare for a numerical chance to tell. Each call computes it.
     */
    public double expectedOverrun() {
        return total.overrun(capacity);
    }

    @Nullable
    BitSet missedScenarios() {
        return total.missedScenarios(capacity);
    }

    /** Returns the expected use. */
    public double mean() {
        return total.mean();
    }

    /** Returns the standard deviation of the use. */
    public double sd() {
        return total.sd();
    }

    /** Returns the probability that the use exceeds the capacity, with its relative accuracy even when tiny. */
    public double overflowProbability() {
        return overflowProbability;
    }

    /**
     * Returns the part of the selection's risk, -ln P(everything fits), that this use carries. The shares add up to 1,
     * or are all 0 if there is no risk. Uses that are sure to overflow share it equally.
     */
    public double riskShare() {
        return riskShare;
    }

    /**
     * Returns the distribution of the use. Not part of the API.
     *
     * @hidden
     */
    @SuppressWarnings("InvalidBlockTag") // Error Prone does not know that a method may be @hidden
    public Total total() {
        return total;
    }
}
