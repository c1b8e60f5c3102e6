package org.chancepack.solver.internal.heuristics;

import java.util.Arrays;
import org.chancepack.solver.internal.tree.LpRelaxation;

/** The reduced cost of each item in the root relaxation, by which the heuristics rank the items. Immutable. */
public final class RootReducedCosts {
    /** The size of the core: beside the basic items, about this many are those on which good selections differ. */
    private static final int CORE_ITEMS = 30;

    private final double[] reducedCosts;
    private final double coreEdge;

    public RootReducedCosts(LpRelaxation solved, int items) {
        reducedCosts = new double[items];
        Arrays.fill(reducedCosts, Double.NEGATIVE_INFINITY);
        double[] byColumn = solved.reducedCosts();
        double[] fractions = solved.root.solution();
        // A tiny multiple of the solution breaks the ties among reduced costs of 0.
        double nudge = 1e-9 * solved.program.typicalValue();
        for (int item : solved.fixings.chosen()) reducedCosts[item] = Double.POSITIVE_INFINITY;
        for (int column = 0; column < byColumn.length; column++) {
            reducedCosts[solved.item(column)] = byColumn[column] + nudge * (fractions[column] - 0.5);
            byColumn[column] = Math.abs(byColumn[column]);
        }
        Arrays.sort(byColumn);
        int typical = Math.min(byColumn.length - 1, CORE_ITEMS + solved.relaxations.length);
        coreEdge = nudge + (typical < 0 ? 0 : byColumn[typical]);
    }

    /** Returns whether the relaxation chooses an item. */
    boolean prefers(int item) {
        return reducedCosts[item] > 0;
    }

    /** Returns the reduced cost of changing an item from this state: 0 if the relaxation would rather change it. */
    double costOfChange(int item, boolean chosen) {
        return Math.max(0, chosen ? reducedCosts[item] : -reducedCosts[item]);
    }

    /** Returns the reduced cost above which an item leaves the core. */
    double coreEdge() {
        return coreEdge;
    }
}
