package org.chancepack.solver.internal.search;

import java.util.Arrays;

/** What the root relaxation says of each item, by its reduced cost. Immutable. */
final class Guide {
    /** About this many items, beside the basic ones, are those on which good selections differ. */
    private static final int DOUBTFUL_ITEMS = 30;

    private final double[] reducedCosts;
    private final double typicalConviction;

    Guide(Relaxation solved, int items) {
        reducedCosts = new double[items];
        Arrays.fill(reducedCosts, Double.NEGATIVE_INFINITY);
        double[] byColumn = solved.reducedCosts();
        double[] fractions = solved.root.solution();
        // A hair of the solution breaks the ties among reduced costs of 0.
        double hair = 1e-9 * solved.program.typicalValue();
        for (int item : solved.scope.chosen()) reducedCosts[item] = Double.POSITIVE_INFINITY;
        for (int column = 0; column < byColumn.length; column++) {
            reducedCosts[solved.item(column)] = byColumn[column] + hair * (fractions[column] - 0.5);
            byColumn[column] = Math.abs(byColumn[column]);
        }
        Arrays.sort(byColumn);
        int typical = Math.min(byColumn.length - 1, DOUBTFUL_ITEMS + solved.sketches.length);
        typicalConviction = hair + (typical < 0 ? 0 : byColumn[typical]);
    }

    /** Returns whether the relaxation chooses an item. */
    boolean prefers(int item) {
        return reducedCosts[item] > 0;
    }

    /** Returns how strongly the relaxation agrees with choosing an item, or with leaving it out; 0 if it does not. */
    double conviction(int item, boolean chosen) {
        return Math.max(0, chosen ? reducedCosts[item] : -reducedCosts[item]);
    }

    /** Returns the conviction at the edge of the doubtful items. */
    double typicalConviction() {
        return typicalConviction;
    }
}
