package org.chancepack.solver.internal.relax;

import org.chancepack.solver.internal.model.ResourceModel;
import org.chancepack.solver.internal.numeric.DecimalVector;
import org.chancepack.solver.internal.numeric.Margins;
import org.chancepack.solver.internal.numeric.Order;

/**
 * The range of standard deviations that matters in each knapsack, for normal sizes with free variances.
 *
 * <p>Both ends come from a fractional knapsack over the items in the order of mean to variance. No selection within the
 * budget has a larger sd than the upper end. One with a smaller sd than the lower end has so small a mean that it fits
 * even at the highest score. Immutable.
 */
final class SpreadRange {

    private static final int BISECTIONS = 12;

    private final DecimalVector means;
    private final Spreads spreads;
    private final DecimalVector variances;

    /** The items, from the most variance for their mean to the least. */
    private final int[] order;

    private final double[] low;
    private final double[] high;

    SpreadRange(ResourceModel resource, Spreads spreads, NormalScores scores) {
        means = resource.loads();
        this.spreads = spreads;
        variances = spreads.variances;
        order = mostForTheirMean(variances);
        int[] bySd = mostForTheirMean(spreads.sds);
        low = new double[resource.capacities().size()];
        high = new double[low.length];
        for (int k = 0; k < low.length; k++) {
            int alike = resource.firstAlike(k);
            low[k] = alike < k
                    ? low[alike]
                    : Math.sqrt(leastVariance(resource.capacity(k), Math.max(0, scores.highest())));
            high[k] = alike < k ? high[alike] : Math.sqrt(mostVariance(resource.capacity(k), scores.lowest(), bySd));
        }
    }

    private int[] mostForTheirMean(DecimalVector parts) {
        double[] keys = new double[parts.size()];
        for (int j = 0; j < keys.length; j++) {
            keys[j] = parts.get(j) == 0 ? Double.POSITIVE_INFINITY : means.get(j) / parts.get(j);
        }
        return Order.ascending(keys);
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
                if (Margins.above(needed, Margins.SPREAD) < capacity) part = more;
            }
            mean += part * means.get(order[k]);
            variance += part * variances.get(order[k]);
            if (part < 1) break;
        }
        return Margins.below(variance, Margins.SPREAD);
    }

    private double mostVariance(double capacity, double z, int[] bySd) {
        double variance =
                spreads.variance(mostSum(variances, order, capacity, z), mostSum(spreads.sds, bySd, capacity, z));
        if (z > 0) variance = Math.min(variance, (capacity / z) * (capacity / z));
        return Margins.above(variance, Margins.SPREAD);
    }

    /** Returns a bound on the sum of the variances, or of the sds, in a selection that has at least a score. */
    @SuppressWarnings("ReferenceEquality") // tells the two vectors apart
    private double mostSum(DecimalVector parts, int[] inOrder, double capacity, double z) {
        double mean = 0;
        double sum = 0;
        for (int item : inOrder) {
            mean += means.get(item);
            sum += parts.get(item);
            double leastVariance = parts == variances ? sum : spreads.variance(0, sum);
            double spread = z * Math.sqrt(z < 0 ? spreads.most() : leastVariance);
            if (mean + spread > capacity + Margins.SPREAD * (mean + Math.abs(spread))) break;
        }
        return sum;
    }
}
