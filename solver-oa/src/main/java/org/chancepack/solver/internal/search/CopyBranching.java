package org.chancepack.solver.internal.search;

import java.util.ArrayList;
import java.util.List;
import org.chancepack.solver.internal.model.Fixings;
import org.chancepack.solver.internal.numeric.Margins;
import org.chancepack.solver.internal.presolve.Dominance;
import org.chancepack.solver.internal.tree.LpRelaxation;
import org.chancepack.solver.internal.tree.Subproblem;

/**
 * Treats a long run of identical items as one whole number. By dominance the search chooses them in order, so that number
 * can be bounded and split as one variable, where branching on any one of them would gain next to nothing.
 */
final class CopyBranching {
    private static final double WHOLE = 1e-6;

    /** Each run's first column, and the one after its last. */
    private final List<int[]> runs = new ArrayList<>();

    private final LpRelaxation relaxation;

    /** Finds the runs of more than so many free items in a solved relaxation. */
    CopyBranching(LpRelaxation relaxation, Dominance dominance, int shortest) {
        this.relaxation = relaxation;
        int[] free = relaxation.fixings.free();
        for (int start = 0, end = 1; start < free.length; start = end++) {
            while (end < free.length && dominance.areIdentical(free[start], free[end])) end++;
            if (end - start > shortest) runs.add(new int[] {start, end});
        }
    }

    /** Fixes the items of each run that cannot change without a loss, with all that must change beside them, of over a gap. */
    void fixByReducedCost(byte[] states, double gap) {
        if (runs.isEmpty()) return;
        double[] costs = relaxation.reducedCosts();
        double allowed = Margins.above(gap, Margins.PLAIN_SUM);
        for (int[] run : runs) {
            double choosing = 0;
            double dropping = 0;
            for (int step = 0; step < run[1] - run[0]; step++) {
                choosing += Math.max(0, -costs[run[0] + step]);
                dropping += Math.max(0, costs[run[1] - 1 - step]);
                if (choosing > allowed) fix(states, run[0] + step, Fixings.OUT);
                if (dropping > allowed) fix(states, run[1] - 1 - step, Fixings.IN);
            }
        }
    }

    private void fix(byte[] states, int column, byte state) {
        if (states[relaxation.item(column)] == Fixings.FREE) states[relaxation.item(column)] = state;
    }

    /** Returns two subproblems that cover one and part the longest run that the relaxation takes in part; none if there is none. */
    List<Subproblem> split(Subproblem subproblem) {
        double[] fractions = runs.isEmpty() ? new double[0] : relaxation.root.solution();
        int[] longest = {0, 0};
        int last = 0;
        for (int[] run : runs) {
            double count = 0;
            for (int column = run[0]; column < run[1]; column++) count += fractions[column];
            if (Math.abs(count - Math.rint(count)) < WHOLE || run[1] - run[0] <= longest[1] - longest[0]) continue;
            longest = run;
            last = run[0] + Math.max(0, Math.min(run[1] - run[0] - 1, (int) count));
        }
        if (longest[1] == 0) return List.of();
        byte[] fewer = subproblem.states.clone();
        byte[] more = subproblem.states.clone();
        for (int column = last; column < longest[1]; column++) fix(fewer, column, Fixings.OUT);
        for (int column = longest[0]; column <= last; column++) fix(more, column, Fixings.IN);
        boolean divides = subproblem.states[relaxation.item(last)] == Fixings.FREE;
        return divides ? List.of(subproblem.withStates(fewer), subproblem.withStates(more)) : List.of();
    }
}
