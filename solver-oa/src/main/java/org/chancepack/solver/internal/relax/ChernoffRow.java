package org.chancepack.solver.internal.relax;

import org.chancepack.solver.internal.lp.Envelope;
import org.chancepack.solver.internal.model.Fixings;
import org.chancepack.solver.internal.model.Goal;
import org.chancepack.solver.internal.numeric.Margins;
import org.jspecify.annotations.Nullable;

/**
 * One linear load for the free items, and a bound under the risk as a function of it.
 *
 * <p>At each value z of the common factor a {@link LogHull} bounds the chance by the room that the free items' loads at a
 * rate λ(z) leave. Those loads add up to at least θ(z) × the one load + κ(z) in every wanted selection. The rates, the one
 * load and θ only steer: any choice of them gives a true bound.
 */
final class ChernoffRow {
    private static final int RATE_BISECTIONS = 12;

    /** A free item that the relaxation leaves out still counts this much towards the variance that sets the rates. */
    private static final double LEAST_FRACTION = 0.02;

    /** The highest rate, times the capacity. */
    private static final double STEEPEST = 1e12;

    /** Each item's load; 0 unless it is free. */
    final double[] loads;

    /** The rate at each value of the factor. */
    final double[] rates;

    private final ConditionalSizes sizes;
    private final ChosenSizes chosen;
    private final double budget;
    private final double[] scales;
    private final double[] offsets;
    private final double[] chances;
    private double total;

    /**
     * Fits the row to a node and a capacity.
     *
     * @param eachPart whether the row must hold for every part of a wanted selection, as with several knapsacks
     */
    ChernoffRow(
            ConditionalSizes sizes,
            ChosenSizes chosen,
            Fixings fixings,
            Goal goal,
            double capacity,
            double budget,
            boolean eachPart) {
        this.sizes = sizes;
        this.chosen = chosen;
        this.budget = budget;
        int points = sizes.points.count();
        rates = new double[points];
        scales = new double[points];
        offsets = new double[points];
        chances = new double[points];
        loads = new double[sizes.origins.length];
        chooseRates(fixings, goal.fractions(), capacity);
        int[] free = fixings.free();
        double[][] exact = new double[points][free.length];
        double pulls = 0;
        for (int z = 0; z < points; z++) pulls += pull(z);
        for (int z = 0; z < points; z++) {
            double weight = pulls > 0 ? pull(z) / pulls : z == sizes.points.middle ? 1 : 0;
            for (int k = 0; k < free.length; k++) {
                exact[z][k] = Math.min(2 * capacity, sizes.load(z, free[k], rates[z]));
                loads[free[k]] += weight * exact[z][k];
            }
            for (int item : fixings.chosen()) offsets[z] += chosen.holds(item) ? 0 : sizes.load(z, item, rates[z]);
        }
        for (int item : free) total += loads[item];
        for (int z = 0; z < points; z++) {
            scales[z] = total == 0 ? 0 : eachPart ? leastRatio(free, exact[z]) : sum(exact[z]) / total;
            if (eachPart || points == 1) continue;
            for (int k = 0; k < free.length; k++) exact[z][k] -= scales[z] * loads[free[k]];
            offsets[z] += goal.least(free, exact[z]);
        }
    }

    /** Returns how fast the whole chance falls with the load at a point. */
    private double pull(int z) {
        return sizes.points.weights[z] * chances[z] * rates[z];
    }

    private static double sum(double[] numbers) {
        double sum = 0;
        for (double number : numbers) sum += number;
        return sum;
    }

    private double leastRatio(int[] free, double[] exact) {
        double least = Double.MAX_VALUE;
        for (int k = 0; k < free.length; k++) {
            if (loads[free[k]] > 0) least = Math.min(least, exact[k] / loads[free[k]]);
        }
        return least;
    }

    /** Scales the expected fractions of the free items until they just spend the budget, and takes the best rates there. */
    private void chooseRates(Fixings fixings, double[] fractions, double capacity) {
        double[] rooms = new double[rates.length];
        double[] spreads = new double[rates.length];
        double[] means = new double[rates.length];
        double[] variances = new double[rates.length];
        for (int z = 0; z < rates.length; z++) {
            rooms[z] = capacity;
            for (int item : fixings.chosen()) {
                if (chosen.holds(item)) continue;
                rooms[z] -= sizes.mean(z, item);
                spreads[z] += sizes.variances[z][item];
            }
            for (int item : fixings.free()) {
                double part = Math.max(LEAST_FRACTION, fractions[item]);
                means[z] += part * sizes.mean(z, item);
                variances[z] += part * sizes.variances[z][item];
            }
        }
        int middle = sizes.points.middle;
        double low = 0;
        double high = means[middle] > capacity ? 2 * capacity / means[middle] : 2;
        for (int step = RATE_BISECTIONS; step >= 0; step--) {
            double scale = step == 0 ? high : (low + high) / 2;
            for (int z = 0; z < rates.length; z++) {
                double room = rooms[z] - scale * means[z];
                double variance = spreads[z] + scale * variances[z];
                rates[z] = Math.min(chosen.hulls[z].bestRate(room, variance), Math.min(1e300, STEEPEST / capacity));
                chances[z] = chosen.hulls[z].chance(room + rates[z] * variance / 2, rates[z]);
            }
            if (sizes.points.leastRisk(chances) > budget) high = scale;
            else low = scale;
        }
    }

    /** Returns a bound under the risk of any wanted selection with this load, in budgets. It rises with the load. */
    private double risk(double capacity, double load) {
        for (int z = 0; z < rates.length; z++) {
            chances[z] = chosen.hulls[z].chance(capacity - scales[z] * load - offsets[z], rates[z]);
        }
        return sizes.points.leastRisk(chances) / budget;
    }

    /**
     * Returns the envelope for a capacity, or null if no wanted selection fits.
     *
     * @param alone whether nothing else draws on the budget, so that the limit says all
     */
    @Nullable
    Envelope envelope(double capacity, boolean alone) {
        RisingRisk risk = load -> risk(capacity, load);
        return risk.envelope(Margins.above(total, Margins.MOMENT), alone);
    }
}
