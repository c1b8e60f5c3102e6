package org.chancepack.solver.internal.search;

import java.util.Arrays;
import org.chancepack.solver.internal.model.Order;
import org.chancepack.solver.internal.packing.Fit;

/** Makes a first selection from a relaxation: greedily, in the order of value for the price of the loads. */
final class Rounding {
    /** The work allowed for each try, beside that for each load. Only packing can need it. */
    private static final double WORK_PER_TRY = 2e5;

    private static final double WORK_PER_LOAD = 1e4;

    private Rounding() {}

    static void offer(Worker worker, Relaxation relaxation) {
        double[] keys = relaxation.reducedCosts();
        double[] fractions = relaxation.root.solution();
        int wanted = 0;
        for (int column = 0; column < keys.length; column++) {
            double value = worker.search.instance.values().get(relaxation.item(column));
            boolean isWanted = value > 0 || fractions[column] > 0;
            // The basic columns all have a reduced cost of 0, and go in the order of their fractions.
            double merit = keys[column] == 0 ? Double.MIN_NORMAL * fractions[column] : keys[column] / Math.abs(value);
            keys[column] = isWanted ? -merit : Double.POSITIVE_INFINITY;
            if (isWanted) wanted++;
        }
        int[] taken = relaxation.program.fillGreedily(Arrays.copyOf(Order.ascending(keys), wanted));

        // The relaxation is a little too kind, so ever more of the last items are dropped until the rest fit.
        double loads = (double) taken.length * worker.search.instance.resources();
        for (int dropped = 0; dropped < taken.length; dropped += 1 + dropped / 2) {
            worker.meter.allow(WORK_PER_TRY + WORK_PER_LOAD * loads);
            Fit fit = worker.judge.offer(relaxation.selection(taken, taken.length - dropped));
            if (fit == Fit.FITS || (dropped > 2 && worker.search.isStopped())) break;
        }
    }
}
