package org.chancepack.solver.internal.heuristics;

import java.util.Arrays;
import org.chancepack.solver.internal.model.Instance;
import org.chancepack.solver.internal.model.Verdict;
import org.chancepack.solver.internal.numeric.Order;
import org.chancepack.solver.internal.tree.LpRelaxation;
import org.chancepack.solver.internal.tree.ThreadState;

/**
 * Makes a first selection from a relaxation: greedily, in the order of value for the dual price of the loads (Pirkul
 * 1987).
 */
public final class GreedyRounding {
    private static final double WHOLE = 1e-7;

    /** Where a try is slow and the relaxation weak, the first leaves out one item in this many. */
    private static final int CAUTION = 8;

    private GreedyRounding() {}

    /** Offers a selection, unless there are several knapsacks, which have greedy rules of their own. */
    public static void offer(ThreadState thread, LpRelaxation relaxation) {
        if (thread.shared.instance.knapsacks() > 1) return;
        int[] taken = greedy(thread.shared.instance, relaxation);
        // The envelopes understate the risk, so the last items may have to go.
        int dropped = relaxation.isLocal() ? taken.length / CAUTION : 0;
        while (thread.checker.offer(relaxation.selection(taken, taken.length - dropped)) != Verdict.FITS) {
            dropped += 1 + dropped / 2;
            if (dropped > taken.length || (dropped > 2 && thread.shared.isStopped())) return;
        }
    }

    /** The items in rules that the relaxation chooses whole go first, since together they tend to obey the rules. */
    private static int[] greedy(Instance instance, LpRelaxation relaxation) {
        double[] keys = relaxation.reducedCosts();
        double[] fractions = relaxation.root.solution();
        int trusted = 0;
        int wanted = 0;
        for (int column = 0; column < keys.length; column++) {
            double value = instance.objective().coefficients().get(relaxation.item(column));
            if (fractions[column] > 1 - WHOLE && relaxation.program.isInSparseRow(column)) {
                keys[column] = Double.NEGATIVE_INFINITY;
                trusted++;
            } else if (value <= 0 && fractions[column] < WHOLE) {
                keys[column] = Double.POSITIVE_INFINITY;
                continue;
            } else {
                // The basic columns all have a reduced cost of 0, and go in the order of their fractions.
                double merit = keys[column] == 0 ? WHOLE * fractions[column] : keys[column] / Math.abs(value);
                keys[column] = -Math.max(-Float.MAX_VALUE, Math.min(Float.MAX_VALUE, merit));
            }
            wanted++;
        }
        return relaxation.program.fillGreedily(Arrays.copyOf(Order.ascending(keys), wanted), trusted);
    }
}
