package org.chancepack.solver;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Something that may be chosen, with a value and a random size in each resource. */
public final class Item {
    private final String name;
    private final double value;
    private final List<Resource> resources;
    private final double[] loads;
    private final double @Nullable [] ownVariances;
    private final Map<Integer, BigDecimal> longDecimals;

    Item(String name, double value, List<Resource> resources, Size[] sizes) {
        this.name = name;
        this.value = value;
        this.resources = resources;
        loads = new double[sizes.length];
        double[] variances = null;
        Map<Integer, BigDecimal> decimals = Map.of();
        for (int r = 0; r < sizes.length; r++) {
            loads[r] = load(sizes[r], resources.get(r));
            if (sizes[r].variance() > 0) {
                if (variances == null) variances = new double[sizes.length];
                variances[r] = sizes[r].variance();
            }
            BigDecimal decimal = sizes[r].longDecimal();
            if (decimal != null && resources.get(r).distribution() instanceof Distribution.Fixed) {
                if (decimals.isEmpty()) decimals = new HashMap<>();
                decimals.put(r, decimal);
            }
        }
        ownVariances = variances;
        longDecimals = decimals;
    }

    private double load(Size size, Resource resource) {
        try {
            return size.load(resource.distribution());
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException(
                    "item " + Require.quoted(name) + " in resource " + Require.quoted(resource.name()) + ": "
                            + e.getMessage(),
                    e);
        }
    }

    /** Returns the name, which no other item of the problem has. */
    public String name() {
        return name;
    }

    /** Returns what choosing the item is worth, which may be negative. */
    public double value() {
        return value;
    }

    /** Returns the mean size in the resource at this index of {@link Problem#resources()}. */
    public double mean(int resource) {
        return Moments.mean(resources.get(resource).distribution(), loads[resource]);
    }

    /** Returns the variance of the size in the resource at this index of {@link Problem#resources()}. */
    public double variance(int resource) {
        return Moments.variance(resources.get(resource).distribution(), loads[resource], ownVariance(resource));
    }

    double load(int resource) {
        return loads[resource];
    }

    double ownVariance(int resource) {
        return ownVariances == null ? 0 : ownVariances[resource];
    }

    @Nullable
    BigDecimal longDecimal(int resource) {
        return longDecimals.get(resource);
    }

    @Override
    public String toString() {
        return name;
    }
}
