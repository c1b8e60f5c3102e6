package org.chancepack.solver.internal.family;

import org.chancepack.solver.internal.law.Factor;
import org.chancepack.solver.internal.numeric.Limit;
import org.chancepack.solver.internal.numeric.Variates;

/** Draws the sizes of some items at random, each by itself. */
public interface Sampler {
    /** Returns whether one draw of all the sizes fits the capacity. */
    boolean fits(Variates variates);

    /** Returns the sampler of certain sizes, which have nothing to draw, and are added as decimals. */
    static Sampler certain(Sizes sizes, int[] items, Limit capacity) {
        boolean fits = sizes.loads().compare(items, capacity) <= 0;
        return variates -> fits;
    }

    /** Draws the common factor of one resource. Without a correlation it takes no variate. */
    static Factor factor(double correlation, Variates variates) {
        return correlation == 0 ? Factor.NONE : Factor.of(correlation, variates.normal());
    }
}
