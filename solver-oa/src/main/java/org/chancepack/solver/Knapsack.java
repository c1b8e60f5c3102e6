package org.chancepack.solver;

import java.math.BigDecimal;
import java.util.List;

/** One of several containers, with a capacity of its own in each resource. An item goes into at most one. */
public final class Knapsack {
    private final String name;
    private final List<BigDecimal> capacities;

    private final BigDecimal cost;

    Knapsack(String name, List<BigDecimal> capacities, BigDecimal cost) {
        this.cost = cost;
        this.name = name;
        this.capacities = List.copyOf(capacities);
    }

    /** Returns the name, which no other knapsack of the problem has. */
    public String name() {
        return name;
    }

    /** Returns the capacity in the resource at this index of {@link Problem#resources()}. */
    public double capacity(int resource) {
        return capacities.get(resource).doubleValue();
    }

    /** Returns what is taken from the value if the knapsack holds any item, with all its digits. */
    public BigDecimal cost() {
        return cost;
    }

    Knapsack withCost(BigDecimal other) {
        return new Knapsack(name, capacities, other);
    }

    BigDecimal exactCapacity(int resource) {
        return capacities.get(resource);
    }

    @Override
    public String toString() {
        return name;
    }
}
