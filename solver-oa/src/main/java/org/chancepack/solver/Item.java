package org.chancepack.solver;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.chancepack.solver.internal.family.Family;
import org.chancepack.solver.internal.family.GivenSize;
import org.chancepack.solver.internal.numeric.Decimals;
import org.chancepack.solver.internal.numeric.Require;
import org.jspecify.annotations.Nullable;

/** Something that may be chosen, with a value and a random size in each resource. */
public final class Item {
    private final String name;
    private final double value;
    private final @Nullable BigDecimal longValue;
    private final List<Resource> resources;
    private final int copies;
    private final double[] loads;
    private final double @Nullable [] ownVariances;

    /** By resource: the sizes that are more than a load and a variance. */
    private final Map<Integer, GivenSize> wholeSizes;

    Item(String name, double value, @Nullable BigDecimal longValue, List<Resource> resources, Size[] sizes) {
        this.name = name;
        this.value = value;
        this.longValue = longValue;
        this.resources = resources;
        copies = 1;
        loads = new double[sizes.length];
        double[] variances = null;
        Map<Integer, GivenSize> whole = Map.of();
        for (int r = 0; r < sizes.length; r++) {
            GivenSize size = sizes[r].given;
            loads[r] = load(size, resources.get(r));
            if (size.variance() > 0) {
                if (variances == null) variances = new double[sizes.length];
                variances[r] = size.variance();
            }
            Family family = resources.get(r).family();
            if (family.form().isKeptWhole() || (size.longDecimal() != null && !family.isRandom())) {
                if (whole.isEmpty()) whole = new HashMap<>();
                whole.put(r, size);
            }
        }
        ownVariances = variances;
        wholeSizes = whole;
    }

    /** Creates an item with the name and the sizes of another. */
    Item(Item other, int copies, double value, @Nullable BigDecimal longValue) {
        this.copies = copies;
        this.value = value;
        this.longValue = longValue;
        name = other.name;
        resources = other.resources;
        loads = other.loads;
        ownVariances = other.ownVariances;
        wholeSizes = other.wholeSizes;
    }

    private double load(GivenSize size, Resource resource) {
        try {
            if (size.form() != GivenSize.Form.MEAN
                    && size.form() != resource.family().form()) {
                throw new IllegalArgumentException(size.form().refusal);
            }
            if (size.amount() < 0 && resource.family().isRandom()) {
                throw new IllegalArgumentException(
                        "a size that varies must not be negative, but is " + Require.text(size.amount()));
            }
            return resource.family().load(size);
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

    /** Returns the value with all its digits. A double stands for the shortest decimal that rounds to it. */
    public BigDecimal exactValue() {
        return longValue == null ? Decimals.shortest(value) : longValue;
    }

    /** Returns how many of the item may be chosen. Its value and its sizes are those of one. */
    public int copies() {
        return copies;
    }

    /** Returns the mean size in the resource at this index of {@link Problem#resources()}. */
    public double mean(int resource) {
        return resources.get(resource).family().mean(loads[resource]);
    }

    /** Returns the variance of the size in the resource at this index of {@link Problem#resources()}. */
    public double variance(int resource) {
        return resources.get(resource).family().variance(loads[resource], ownVariance(resource));
    }

    /** Returns the value as it was written if no double stands for it, and otherwise null. */
    @Nullable
    BigDecimal longValue() {
        return longValue;
    }

    double load(int resource) {
        return loads[resource];
    }

    double ownVariance(int resource) {
        return ownVariances == null ? 0 : ownVariances[resource];
    }

    /** Returns a size as it was given if it is more than a load and a variance, and otherwise null. */
    @Nullable
    GivenSize wholeSize(int resource) {
        return wholeSizes.get(resource);
    }

    @Override
    public String toString() {
        return name;
    }
}
