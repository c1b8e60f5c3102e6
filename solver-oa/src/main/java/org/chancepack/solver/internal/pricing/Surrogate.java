package org.chancepack.solver.internal.pricing;

import java.util.Arrays;
import org.chancepack.solver.internal.lp.Envelope;
import org.chancepack.solver.internal.lp.WorkLimit;
import org.chancepack.solver.internal.numeric.Margins;
import org.chancepack.solver.internal.numeric.Order;

/**
 * The rows of one piece of a {@link Cover}, weighted and added into one (Glover 1968), with the kinds that have a profit
 * in the order of profit for load. Any weights give a true relaxation. Immutable.
 */
final class Surrogate {
    /** The steps of the search for weights, and the first one's length, in the logarithm of a weight. */
    private static final int STEPS = 14;

    private static final double FIRST_STEP = 1.5;
    private static final double SHORTENING = 0.7;
    private static final int WORK_PER_KIND = 60;

    final Cover.LoadRow[] rows;
    private final double[] weights;
    private final Profits profits;

    /** By rank: the kind and its load. */
    final int[] kinds;

    final double[] loads;

    /** By rank: the load and the profit of all the items before it. */
    private final double[] loadBefore;

    private final double[] profitBefore;

    private Surrogate(Cover.LoadRow[] rows, double[] weights, Profits profits, WorkLimit work) {
        this.rows = rows;
        this.weights = weights;
        this.profits = profits;
        int count = profits.kinds.length;
        double[] added = new double[count];
        double[] keys = new double[count];
        for (int e = 0; e < count; e++) {
            for (int r = 0; r < rows.length; r++) added[e] += weights[r] * rows[r].loads()[profits.kinds[e]];
            keys[e] = added[e] / profits.ofKind[profits.kinds[e]];
        }
        int[] order = Order.ascending(keys);
        kinds = new int[count];
        loads = new double[count];
        loadBefore = new double[count + 1];
        profitBefore = new double[count + 1];
        for (int rank = 0; rank < count; rank++) {
            int kind = profits.kinds[order[rank]];
            kinds[rank] = kind;
            loads[rank] = added[order[rank]];
            loadBefore[rank + 1] = loadBefore[rank] + profits.available[kind] * loads[rank];
            profitBefore[rank + 1] = profitBefore[rank] + profits.available[kind] * profits.ofKind[kind];
        }
        work.spend((long) (WORK_PER_KIND + rows.length) * count);
    }

    /** Returns the surrogate of a piece, with weights that make its bound low for the largest knapsack. */
    static Surrogate of(Cover.LoadRow[] rows, Profits profits, WorkLimit work) {
        double[] weights = new double[rows.length];
        Arrays.fill(weights, 1.0 / rows.length);
        Surrogate best = new Surrogate(rows, weights, profits, work);
        Surrogate latest = best;
        double length = FIRST_STEP;
        for (int step = 0; step < STEPS && rows.length > 1 && work.spend(1); step++, length *= SHORTENING) {
            latest = new Surrogate(rows, latest.nextWeights(length), profits, work);
            if (latest.profitWithin(1) < best.profitWithin(1)) best = latest;
        }
        return best;
    }

    /** Moves weight to the rows that the best fractional contents overfill. */
    private double[] nextWeights(double length) {
        double[] excess = new double[rows.length];
        Arrays.fill(excess, -1);
        for (int rank = 0; rank < kinds.length && loadBefore[rank] < 1; rank++) {
            double taken = Math.min(profits.available[kinds[rank]], (1 - loadBefore[rank]) / loads[rank]);
            for (int r = 0; r < rows.length; r++) excess[r] += taken * rows[r].loads()[kinds[rank]];
        }
        double largest = Double.MIN_NORMAL;
        for (double each : excess) largest = Math.max(largest, Math.abs(each));
        double[] next = new double[rows.length];
        double sum = 0;
        for (int r = 0; r < rows.length; r++) {
            next[r] = weights[r] * Math.exp(length * excess[r] / largest);
            sum += next[r];
        }
        for (int r = 0; r < rows.length; r++) next[r] /= sum;
        return next;
    }

    private double profitWithin(double room) {
        int rank = 0;
        while (rank < kinds.length && loadBefore[rank + 1] <= room) rank++;
        return profitBefore[rank] + (room - loadBefore[rank]) * efficiency(rank);
    }

    private double efficiency(int rank) {
        return rank == kinds.length ? 0 : profits.ofKind[kinds[rank]] / loads[rank];
    }

    /** Returns a number of which every load that can fit is a multiple, or 0. */
    double unit() {
        return rows.length == 1 ? rows[0].unit() : 0;
    }

    double load(Contents contents) {
        double load = 0;
        for (int r = 0; r < rows.length; r++) load += weights[r] * contents.sum(rows[r].loads());
        return load;
    }

    /** Returns the least risk of each load in a type of knapsack, however the load is shared among the rows. */
    Envelope envelope(int type) {
        if (rows.length == 1) return rows[0].envelopes()[type];
        Envelope merged = Envelope.upTo(Margins.PLAIN_SUM);
        for (int r = 0; r < rows.length; r++) merged = merged.plus(rows[r].envelopes()[type].times(weights[r]));
        return merged;
    }

    /**
     * Returns a bound on the profit, less the price of the risk, of whatever is added to a load. It is the Lagrangian
     * form of Dantzig's bound (1957), with the efficiency of the critical item as the price of load.
     */
    double bound(Envelope envelope, double held) {
        if (held > envelope.limit()) return Double.NEGATIVE_INFINITY;
        int low = 0;
        int high = kinds.length;
        while (low < high) {
            int rank = (low + high) >>> 1;
            double wanted = envelope.load(envelope.bestBreak(efficiency(rank), profits.ofRisk));
            if (loads[rank] == 0 || held + loadBefore[rank + 1] <= wanted) low = rank + 1;
            else high = rank;
        }
        double price = efficiency(low);
        int best = envelope.bestBreak(price, profits.ofRisk);
        double bound = profitBefore[low]
                + price * (envelope.load(best) - held - loadBefore[low])
                - profits.ofRisk * envelope.height(best);
        return bound < Double.POSITIVE_INFINITY
                ? bound + Margins.SPREAD * profitBefore[kinds.length]
                : Double.POSITIVE_INFINITY;
    }
}
