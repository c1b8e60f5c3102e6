package org.chancepack.solver.internal.relax;

import java.util.Arrays;
import org.chancepack.solver.internal.lp.WorkLimit;
import org.chancepack.solver.internal.model.Fixings;
import org.chancepack.solver.internal.model.Goal;

/**
 * What each item adds to the capacity that one selection needs. Unlike a mean, or a {@link ChernoffRow}'s load, that
 * charges an item for its spread and its skew. It only steers.
 */
final class MarginalLoads {
    private static final int MOST_STEPS = 12;

    /** An item's load is found to this share of itself. */
    private static final double CLOSE = 1e-5;

    private static final int WORK_PER_READING = 60;

    private final ConditionalSizes sizes;
    private final ChosenSizes chosen;
    private final double capacity;

    /** By point: the sum of the means of the chosen items that the majorants do not hold. */
    private final double[] shifts;

    private final double[] chances;

    MarginalLoads(ConditionalSizes sizes, int[] items, double capacity, WorkLimit work) {
        this.sizes = sizes;
        this.capacity = capacity;
        byte[] states = new byte[sizes.origins.length];
        Arrays.fill(states, Fixings.OUT);
        for (int item : items) states[item] = Fixings.IN;
        chosen = new ChosenSizes(sizes).at(new Fixings(states), Goal.any(states.length), 2 * capacity, work);
        shifts = new double[sizes.points.count()];
        chances = new double[shifts.length];
        for (int z = 0; z < shifts.length; z++) {
            for (int item : items) shifts[z] += chosen.holds(item) ? 0 : sizes.mean(z, item);
        }
    }

    /** Returns about the risk of the selection in a room, with one more item unless that is -1. */
    double risk(double room, int item) {
        for (int z = 0; z < chances.length; z++) chances[z] = Math.min(1, chosen.fit(z, room - shifts[z], item));
        return sizes.points.leastRisk(chances);
    }

    /** Returns by how much each item raises the room that has a risk. A chosen item counts as a copy of itself. */
    double[] at(double risk, WorkLimit work) {
        RisingRisk ofShift = shift -> risk(2 * capacity - shift, -1) / risk;
        double needed = 2 * capacity - ofShift.loadBeyond(1, 2 * capacity);
        double[] loads = new double[sizes.origins.length];
        for (int item = 0;
                item < loads.length && work.spend((long) WORK_PER_READING * MOST_STEPS * chances.length);
                item++) {
            loads[item] = load(item, needed);
        }
        return loads;
    }

    /** Regula falsi, on the logarithm of the risk, with the Illinois rule (Dowell and Jarratt 1971). */
    private double load(int item, double needed) {
        double wanted = risk(needed, -1);
        double low = 0;
        double high = Math.min(2 * capacity, 3 * sizes.mean(chances.length - 1, item));
        double atLow = Math.log(risk(needed, item) / wanted);
        double atHigh = Math.log(risk(needed + high, item) / wanted);
        if (!(atLow > 0 && atHigh < 0)) return high;
        double load = high;
        for (int step = 0, side = 0; step < MOST_STEPS; step++) {
            double before = load;
            load = Double.isFinite(atLow - atHigh) ? low + (high - low) * atLow / (atLow - atHigh) : (low + high) / 2;
            if (Math.abs(load - before) < CLOSE * load) break;
            double here = Math.log(risk(needed + load, item) / wanted);
            if (here > 0) {
                low = load;
                atLow = here;
                if (side > 0) atHigh /= 2;
            } else {
                high = load;
                atHigh = here;
                if (side < 0) atLow /= 2;
            }
            side = here > 0 ? 1 : -1;
        }
        return load;
    }
}
