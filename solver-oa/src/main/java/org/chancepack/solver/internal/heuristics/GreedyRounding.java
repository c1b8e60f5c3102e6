package org.chancepack.solver.internal.heuristics;

import java.util.Arrays;
import org.chancepack.solver.internal.lp.RowLoads;
import org.chancepack.solver.internal.model.Fixings;
import org.chancepack.solver.internal.model.RulePropagator;
import org.chancepack.solver.internal.model.Verdict;
import org.chancepack.solver.internal.numeric.DecimalVector;
import org.chancepack.solver.internal.numeric.Order;
import org.chancepack.solver.internal.tree.LpRelaxation;
import org.chancepack.solver.internal.tree.ThreadState;

/**
 * Makes a first selection from a relaxation: greedily, in the order of value for the dual price of the loads (Pirkul
 * 1987). An item comes with all that the rules then require, or not at all.
 */
public final class GreedyRounding {
    private static final double WHOLE = 1e-7;

    /** Where a try is slow and the relaxation weak, the first leaves out one item in this many. */
    private static final int CAUTION = 8;

    /** An item's merit is its reduced cost for each unit of its value. It passes 1 only where a rule pays for the item. */
    private static final double MOST_MERIT = 2;

    /** No further item is tried once this many entries of rules have been read. */
    private static final long MOST_WORK = 20_000_000;

    private final LpRelaxation relaxation;
    private final DecimalVector values;
    private final double[] fractions;
    private final byte[] states;
    private final RulePropagator rules;
    private final RowLoads loads;

    /** The columns that are taken, each after those that it brought with it. */
    private final int[] taken;

    private int count;

    private GreedyRounding(ThreadState thread, LpRelaxation relaxation) {
        this.relaxation = relaxation;
        values = thread.shared.instance.objective().coefficients();
        fractions = relaxation.root.solution();
        states = relaxation.fixings.states();
        rules = new RulePropagator(thread.shared.instance.rules(), states);
        loads = new RowLoads(relaxation.program);
        taken = new int[fractions.length];
    }

    /** Offers a selection, unless there are several knapsacks, which have greedy rules of their own. */
    public static void offer(ThreadState thread, LpRelaxation relaxation) {
        if (thread.shared.instance.knapsacks() > 1) return;
        int[] taken = new GreedyRounding(thread, relaxation).fill();
        // The envelopes understate the risk, so the last items may have to go.
        int dropped = relaxation.isLocal() ? taken.length / CAUTION : 0;
        while (thread.checker.offer(relaxation.selection(taken, taken.length - dropped)) != Verdict.FITS) {
            dropped += 1 + dropped / 2;
            if (dropped > taken.length || (dropped > 2 && thread.shared.isStopped())) return;
        }
    }

    private int[] fill() {
        for (int column : order()) {
            int item = relaxation.item(column);
            if (states[item] != Fixings.FREE) continue;
            if (rules.work() > MOST_WORK) break;
            boolean wanted = values.get(item) > 0 || fractions[column] > WHOLE;
            if (!(wanted && tryFixing(column, Fixings.IN))) tryFixing(column, Fixings.OUT);
        }
        return Arrays.copyOf(taken, count);
    }

    /** The items in rules that the relaxation chooses whole go first, since together they tend to obey the rules. */
    private int[] order() {
        double[] keys = relaxation.reducedCosts();
        for (int column = 0; column < keys.length; column++) {
            double value = values.get(relaxation.item(column));
            // The basic columns all have a reduced cost of 0, and go in the order of their fractions.
            double merit = keys[column] == 0 ? WHOLE * fractions[column] : keys[column] / Math.abs(value);
            boolean trusted = fractions[column] > 1 - WHOLE && relaxation.program.isInSparseRow(column);
            keys[column] = -Math.max(-Float.MAX_VALUE, Math.min(MOST_MERIT, merit)) - (trusted ? 2 * MOST_MERIT : 0);
            if (value <= 0 && fractions[column] < WHOLE) keys[column] = Double.POSITIVE_INFINITY;
        }
        return Order.ascending(keys);
    }

    /** Fixes a column and what follows. A choice is taken back if it breaks a rule or the budget, or loses value unbidden. */
    private boolean tryFixing(int column, byte state) {
        int fixedBefore = rules.fixedCount();
        int countBefore = count;
        boolean obeysRules = rules.fix(relaxation.item(column), state);
        double gain = 0;
        for (int k = rules.fixedCount() - 1; k >= fixedBefore; k--) {
            int item = rules.fixed(k);
            if (states[item] != Fixings.IN) continue;
            gain += values.get(item);
            taken[count] = relaxation.fixings.column(item);
            loads.add(taken[count++], 1);
        }
        boolean pays = gain > 0 || fractions[column] > WHOLE;
        if (state == Fixings.OUT || (obeysRules && pays && loads.isWithinBudget())) return true;
        while (count > countBefore) loads.add(taken[--count], -1);
        rules.undo(fixedBefore);
        return false;
    }
}
