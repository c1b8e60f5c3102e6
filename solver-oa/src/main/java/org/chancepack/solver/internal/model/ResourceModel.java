package org.chancepack.solver.internal.model;

import java.math.BigDecimal;
import java.util.List;

/**
 * One resource, in all knapsacks: its true risk, and how to relax it. This is what plugs a distribution into the search.
 *
 * <p>Safe to share between threads.
 */
public abstract class ResourceModel {
    final Column loads;
    final List<Limit> capacities;
    private final int[] firstAlike;

    ResourceModel(Column loads, List<Limit> capacities) {
        this.loads = loads;
        this.capacities = capacities;
        firstAlike = new int[capacities.size()];
        for (int k = 0; k < firstAlike.length; k++) {
            BigDecimal capacity = capacities.get(k).exact();
            while (capacities.get(firstAlike[k]).exact().compareTo(capacity) != 0) firstAlike[k]++;
        }
    }

    /** Returns what adds up over the chosen items: trials for a binomial resource, and means for any other. */
    public final Column loads() {
        return loads;
    }

    /** Returns the capacity of a knapsack. */
    public final double capacity(int knapsack) {
        return capacities.get(knapsack).nearest();
    }

    /** Returns the first knapsack that has the same capacity as this one. */
    public final int firstAlike(int knapsack) {
        return firstAlike[knapsack];
    }

    /** Returns the true risk, -ln P(fit), of these items in a knapsack. */
    public abstract double risk(int knapsack, int[] items);

    /** Returns the sum of the variances that were given with these items' sizes. */
    public double ownVariance(int[] items) {
        return 0;
    }

    /** Returns whether no selection that is within the budget gets riskier by losing an item. */
    public boolean isMonotone() {
        return true;
    }

    /** Returns whether putting item a in place of item b never adds risk to a selection that is within the budget. */
    boolean isNoBulkier(int a, int b) {
        return loads.get(a) <= loads.get(b);
    }

    /** Returns where these items lie on the scale of this model's windows. */
    public double windowMeasure(int[] items) {
        return loads.sum(items);
    }

    /** Returns the relaxation on a window, for the selections in a scope. */
    public abstract Sketch sketch(Window window, Scope scope);

    /** Returns a relaxation of the whole range, with no negative load, and as tight as about this many segments allow. */
    public Sketch fineSketch(Scope scope, int segments) {
        return sketch(Window.WHOLE, scope);
    }
}
