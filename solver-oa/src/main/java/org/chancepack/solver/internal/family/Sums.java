package org.chancepack.solver.internal.family;

import java.util.List;
import org.chancepack.solver.internal.model.ResourceModel;
import org.chancepack.solver.internal.numeric.Limit;

/** How the sizes of one resource add up. */
public interface Sums {
    /** The most items of a problem in which a chance is computed numerically. */
    int MOST_COMPUTED_ITEMS = 10_000;

    /** Returns the distribution of the sum of these items' sizes. */
    Total total(Sizes sizes, int[] items);

    /** Returns a sampler that draws these items' sizes one by one, and so does not use the law of their sum. */
    Sampler sampler(Sizes sizes, int[] items, Limit capacity);

    /**
     * Returns the true risk and its relaxation, for a risk budget.
     *
     * @param typicalShare the part of the budget that the resource can expect in one knapsack
     */
    ResourceModel model(Sizes sizes, List<Limit> capacities, double budget, double typicalShare);

    /**
     * Checks that the sums of these sizes can be computed with.
     *
     * @param where the words that name the resource in a message
     * @throws IllegalArgumentException with the cause
     */
    void check(Sizes sizes, List<Limit> capacities, String where);

    /** Returns whether chances are computed numerically, which limits the probabilities that can be asked. */
    boolean isComputed();
}
