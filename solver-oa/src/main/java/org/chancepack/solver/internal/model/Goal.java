package org.chancepack.solver.internal.model;

import java.util.Arrays;
import org.chancepack.solver.internal.numeric.DecimalVector;

/**
 * What a solved relaxation tells of the selections that are still wanted under its node. Each has a total of at least the
 * cutoff, and the items in which it goes against the sign of their reduced costs have costs that add up to at most the
 * gap. The arrays are by item, and never change.
 *
 * @param fractions the relaxation's solution, which only steers
 * @param lead where the cutoff lies between the incumbent, at 0, and the bound of the pass, at 1; it only steers
 */
@SuppressWarnings("ArrayRecordComponent") // goals are never compared
public record Goal(
        DecimalVector values, double cutoff, double[] reducedCosts, double gap, double[] fractions, double lead) {

    /** Returns the goal that wants every selection. */
    public static Goal any(int items) {
        double[] ones = new double[items];
        Arrays.fill(ones, 1);
        double[] zeros = new double[items];
        return new Goal(new DecimalVector(zeros), Double.NEGATIVE_INFINITY, zeros, Double.POSITIVE_INFINITY, ones, 1);
    }

    /** Returns a bound under the sum of some weights, one for each of these items, over any wanted selection. */
    public double least(int[] items, double[] weights) {
        double sum = 0;
        double gains = 0;
        double costs = gap;
        for (int k = 0; k < items.length; k++) {
            double cost = reducedCosts[items[k]];
            if (cost > 0) sum += weights[k];
            double gain = cost > 0 ? weights[k] : -weights[k];
            if (gain > 0) {
                gains += gain;
                costs += Math.abs(cost);
            }
        }
        // The changes form a knapsack, and any price of the gap bounds it. A few are tried.
        double most = gains;
        double price = gains / costs;
        for (double factor = 4;
                factor > 1.1 && price > 0 && price < Double.POSITIVE_INFINITY;
                factor = Math.sqrt(factor)) {
            double bound = price * gap;
            double spent = 0;
            for (int k = 0; k < items.length; k++) {
                double cost = reducedCosts[items[k]];
                double profit = (cost > 0 ? weights[k] : -weights[k]) - price * Math.abs(cost);
                if (profit > 0) {
                    bound += profit;
                    spent += Math.abs(cost);
                }
            }
            most = Math.min(most, bound);
            price = spent > gap ? price * factor : price / factor;
        }
        return sum - most;
    }
}
