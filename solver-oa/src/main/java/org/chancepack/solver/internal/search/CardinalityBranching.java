package org.chancepack.solver.internal.search;

import java.util.List;
import org.chancepack.solver.internal.tree.LpRelaxation;
import org.chancepack.solver.internal.tree.Subproblem;

/**
 * Splits a subproblem on the number of chosen items. A fixed count tightens the relaxation of a multidimensional
 * knapsack greatly (Vasquez and Hao 2001).
 */
final class CardinalityBranching {
    /** A count that is this close to a whole number is whole. */
    private static final double WHOLE = 1e-6;

    /**
     * Counts are split more than once only if the items' bulk varies by less than this fraction of its mean. Otherwise
     * small items make up any count for next to nothing, and each count would repeat the same search.
     */
    private static final double EVEN = 0.5;

    private CardinalityBranching() {}

    /**
     * Returns two subproblems that cover one and part its item counts at the relaxation's; none if that would not pay.
     */
    static List<Subproblem> split(LpRelaxation relaxation, Subproblem subproblem) {
        if (subproblem.fewestItems == subproblem.mostItems) return List.of();
        boolean first = subproblem.fewestItems == 0 && subproblem.mostItems == subproblem.states.length;
        if (!first && !hasEvenBulk(relaxation)) return List.of();
        double count = relaxation.fixings.chosen().length;
        for (double fraction : relaxation.root.solution()) count += fraction;
        int last = Math.max(subproblem.fewestItems, Math.min(subproblem.mostItems - 1, (int) (count + WHOLE)));
        return List.of(
                subproblem.withItems(subproblem.fewestItems, last),
                subproblem.withItems(last + 1, subproblem.mostItems));
    }

    private static boolean hasEvenBulk(LpRelaxation relaxation) {
        int columns = relaxation.program.columns();
        double sum = 0;
        double squares = 0;
        for (int column = 0; column < columns; column++) {
            double bulk = relaxation.program.bulk(column);
            sum += bulk;
            squares += bulk * bulk;
        }
        return columns * squares <= (1 + EVEN * EVEN) * sum * sum;
    }
}
