package org.chancepack.solver;

import java.math.BigDecimal;
import java.util.Objects;
import java.util.OptionalDouble;
import org.chancepack.solver.internal.family.Family;
import org.jspecify.annotations.Nullable;

/** Something that the chosen items share, such as money, time or weight. */
public final class Resource {
    private final String name;
    private final Distribution distribution;
    private final Family family;
    private final @Nullable BigDecimal capacity;
    private final OptionalDouble probability;

    Resource(String name, Distribution distribution, @Nullable BigDecimal capacity, OptionalDouble probability) {
        this.probability = probability;
        this.name = name;
        this.distribution = Objects.requireNonNull(distribution, "distribution");
        this.capacity = capacity;
        family = distribution.family();
    }

    /** Returns the name, which no other resource of the problem has. */
    public String name() {
        return name;
    }

    /** Returns the family of the sizes in this resource. */
    public Distribution distribution() {
        return distribution;
    }

    /** Returns how much there is; empty when the problem has knapsacks, since each has its own capacity. */
    public OptionalDouble capacity() {
        return capacity == null ? OptionalDouble.empty() : OptionalDouble.of(capacity.doubleValue());
    }

    /**
     * Returns the probability with which this resource must fit by itself, in each knapsack. It is empty if the resource
     * shares the problem's probability with the others.
     */
    public OptionalDouble probability() {
        return probability;
    }

    Family family() {
        return family;
    }

    @Nullable
    BigDecimal exactCapacity() {
        return capacity;
    }

    @Override
    public String toString() {
        return name;
    }
}
