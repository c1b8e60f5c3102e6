package org.chancepack.solver.internal.model;

/**
 * The range of standard deviations that matters in each knapsack, for normal sizes with free variances.
 *
 * <p>Both ends come from a fractional knapsack over the items in the order of mean to variance. No selection within the
 * budget has a larger sd than the upper end. One with a smaller sd than the lower end has so small a mean that it fits
 * even at the highest score. Immutable.
 */
final class SpreadRange {
    /** Outweighs the rounding of the sums, and the ties of {@link Order}. */
    private static final double MARGIN = 1e-8;

    private static final int BISECTIONS = 12;

    private final Column means;
    private final Column variances;

    /** The items, from the most variance for their mean to the least. */
    private final int[] order;

    private final double[] low;
    private final double[] high;

    SpreadRange(ResourceModel resource, Column variances, NormalScores scores) {
        means = resource.loads;
        this.variances = variances;
        double[] keys = new double[means.size()];
        for (int j = 0; j < keys.length; j++) {
            keys[j] = variances.get(j) == 0 ? Double.POSITIVE_INFINITY : means.get(j) / variances.get(j);
        }
        order = Order.ascending(keys);
        low = new double[resource.capacities.size()];
        high = new double[low.length];
        for (int k = 0; k < low.length; k++) {
            low[k] = Math.sqrt(leastVariance(resource.capacity(k), Math.max(0, scores.highest())));
            high[k] = Math.sqrt(mostVariance(resource.capacity(k), scores.lowest()));
        }
    }

    double low(int knapsack) {
        return low[knapsack];
    }

    double high(int knapsack) {
        return high[knapsack];
    }

    private double leastVariance(double capacity, double z) {
        double mean = 0;
        double variance = 0;
        for (int k = order.length - 1; k >= 0; k--) {
            double part = 0;
            for (int halvings = 0; halvings <= BISECTIONS && part < 1; halvings++) {
                double more = part + Math.scalb(1.0, -halvings);
                double needed =
                        mean + more * means.get(order[k]) + z * Math.sqrt(variance + more * variances.get(order[k]));
                if (needed * (1 + MARGIN) < capacity) part = more;
            }
            mean += part * means.get(order[k]);
            variance += part * variances.get(order[k]);
            if (part < 1) break;
        }
        return variance * (1 - MARGIN);
    }

    private double mostVariance(double capacity, double z) {
        double mean = 0;
        double variance = 0;
        for (int item : order) {
            mean += means.get(item);
            variance += variances.get(item);
            double spread = z * Math.sqrt(z < 0 ? variances.magnitude() : variance);
            if (mean + spread > capacity + MARGIN * (mean + Math.abs(spread))) break;
        }
        if (z > 0) variance = Math.min(variance, (capacity / z) * (capacity / z));
        return variance * (1 + MARGIN);
    }
}
