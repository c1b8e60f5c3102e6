package org.chancepack.solver.internal.problem;

import java.math.BigDecimal;
import java.util.List;
import java.util.OptionalDouble;
import org.chancepack.solver.internal.family.Family;
import org.chancepack.solver.internal.family.Sizes;
import org.chancepack.solver.internal.family.Total;
import org.chancepack.solver.internal.numeric.DecimalVector;
import org.chancepack.solver.internal.numeric.Limit;

/** One resource: its family, every item's size, every knapsack's capacity, and any probability of its own. */
public record CompiledResource(Family family, Sizes sizes, List<Limit> capacities, OptionalDouble probability) {
    /** Returns whether its risk counts against the joint budget. */
    public boolean isJoint() {
        return probability.isEmpty() && family.isRandom();
    }

    /** Returns the distribution of these items' use. */
    public Total total(int[] items) {
        return family.total(sizes, items);
    }

    /** Returns the mean size of an item. */
    public double mean(int item) {
        return family.mean(sizes.loads().get(item));
    }

    /** Returns the mean sizes, each with all its digits. */
    DecimalVector exactMeans() {
        if (family.formOfLoad().statesMean()) return sizes.loads();
        BigDecimal[] means = new BigDecimal[sizes.loads().size()];
        for (int j = 0; j < means.length; j++) {
            means[j] = family.exactMean(sizes.loads().get(j));
        }
        return DecimalVector.of(means);
    }
}
