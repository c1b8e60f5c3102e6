package org.chancepack.solver.internal.model;

import java.math.BigDecimal;

/** A placement of items, judged by the true functions. Nothing else accepts a selection. */
public final class Evaluation {
    private final Instance instance;

    private final int[][] contents;
    private final double[][] risks;
    private final double totalRisk;
    private int sureOverflows;

    /** Evaluates the placement that puts each item into a knapsack, or leaves it out with -1. */
    public Evaluation(Instance instance, int[] knapsackOfItem) {
        this.instance = instance;

        contents = contents(knapsackOfItem, instance.knapsacks());
        risks = new double[contents.length][instance.resources()];
        double total = 0;
        for (int k = 0; k < contents.length; k++) {
            for (int r = 0; r < instance.resources(); r++) {
                risks[k][r] = instance.resource(r).risk(k, contents[k]);
                total += risks[k][r];
                if (risks[k][r] == Double.POSITIVE_INFINITY) sureOverflows++;
            }
        }
        totalRisk = total;
    }

    private static int[][] contents(int[] knapsackOfItem, int knapsacks) {
        int[] counts = new int[knapsacks];
        for (int knapsack : knapsackOfItem) {
            if (knapsack >= 0) counts[knapsack]++;
        }
        int[][] contents = new int[knapsacks][];
        for (int k = 0; k < knapsacks; k++) contents[k] = new int[counts[k]];
        for (int j = knapsackOfItem.length - 1; j >= 0; j--) {
            if (knapsackOfItem[j] >= 0) contents[knapsackOfItem[j]][--counts[knapsackOfItem[j]]] = j;
        }
        return contents;
    }

    /** Returns the total value, exactly. */
    public BigDecimal value() {
        BigDecimal value = BigDecimal.ZERO;
        for (int[] items : contents) value = value.add(instance.values().exactSum(items));
        return value;
    }

    /** Returns whether the risks add up to no more than the budget. */
    public boolean fits() {
        return totalRisk <= instance.budget();
    }

    /** Returns the sum of the risks. */
    public double totalRisk() {
        return totalRisk;
    }

    /** Returns the probability that all resources fit. One that ties with the problem's is never shown under it. */
    public double probability() {
        double probability = Math.exp(-totalRisk);
        return fits() ? Math.max(probability, instance.probability()) : probability;
    }

    /** Returns the risk of one resource in one knapsack. */
    public double risk(int knapsack, int resource) {
        return risks[knapsack][resource];
    }

    /** Returns the share of the total risk that one resource in one knapsack carries. */
    public double riskShare(int knapsack, int resource) {
        double risk = risks[knapsack][resource];
        if (risk == Double.POSITIVE_INFINITY) return 1.0 / sureOverflows;
        return risk == 0 ? 0 : risk / totalRisk;
    }

    /** Returns the load of one resource in one knapsack. */
    public double load(int knapsack, int resource) {
        return instance.resource(resource).loads().sum(contents[knapsack]);
    }

    /** Returns the sum of the variances that were given with the sizes, for one resource in one knapsack. */
    public double variance(int knapsack, int resource) {
        return instance.resource(resource).ownVariance(contents[knapsack]);
    }
}
