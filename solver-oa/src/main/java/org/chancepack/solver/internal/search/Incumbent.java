package org.chancepack.solver.internal.search;

import java.math.BigDecimal;
import org.chancepack.solver.internal.model.Column;
import org.chancepack.solver.internal.model.Decimals;
import org.jspecify.annotations.Nullable;

/** The best selection so far, and the value that another must reach to be worth finding. Shared by all threads. */
final class Incumbent {
    /** Values with no common decimal unit count as tied when they agree to this relative precision. */
    private static final double TIE = 1e-12;

    /** An improvement is at least this share of a rough unit; the rest is room for the roundings. */
    private static final double ROUGH_SHARE = 0.999;

    private final Column values;
    private final double smallestValue;
    private final double roughStep;
    private @Nullable BigDecimal exactValue;
    private int @Nullable [] placement;
    private double gap;
    private volatile double value = Double.NEGATIVE_INFINITY;
    private volatile double cutoff;

    /** The cutoff that a proof needs, which is lower when a gap is allowed. */
    private double strictCutoff;

    Incumbent(Column values) {
        this.values = values;
        double losses = 0;
        double smallest = Double.POSITIVE_INFINITY;
        for (int j = 0; j < values.size(); j++) {
            losses += Math.min(0, values.get(j));
            if (values.get(j) != 0) smallest = Math.min(smallest, Math.abs(values.get(j)));
        }
        smallestValue = smallest == Double.POSITIVE_INFINITY ? 1 : smallest;
        roughStep = Math.max(Double.MIN_VALUE, values.unit() > 0 ? 0 : ROUGH_SHARE * values.roughUnit());
        strictCutoff = Math.max(-Double.MAX_VALUE, losses * (1 + 1e-9) - smallestValue);
        cutoff = strictCutoff;
    }

    /** Returns the value under which a bound drops its node. With no selection yet, no selection is worth less. */
    double cutoff() {
        return cutoff;
    }

    /** Returns the best value so far, or -∞. */
    double value() {
        return value;
    }

    synchronized int @Nullable [] placement() {
        return placement;
    }

    /** Returns the least improvement that counts. */
    double step() {
        double magnitude = value == Double.NEGATIVE_INFINITY ? 0 : Math.abs(value);
        if (values.magnitude() == 0) return 1;
        if (values.unit() > 0) return values.unit();
        return Math.max(roughStep, TIE * Math.max(magnitude, smallestValue));
    }

    /** Keeps a feasible placement, which must not change afterwards, if it is the best so far. */
    synchronized void offer(BigDecimal offered, int[] knapsackOfItem) {
        if (exactValue != null && offered.compareTo(exactValue) <= 0) return;
        exactValue = offered;
        placement = knapsackOfItem;
        value = offered.doubleValue();
        strictCutoff = Math.max(Math.nextUp(value), Math.nextDown(Math.nextDown(value + step())));
        raiseCutoff();
    }

    /** From now on, drops what cannot beat the best value by more than this fraction of it. */
    synchronized void allowGap(double fraction) {
        gap = fraction;
        raiseCutoff();
    }

    private void raiseCutoff() {
        double lenient = exactValue == null ? strictCutoff : value + gap * (1 - TIE) * Math.abs(value);
        cutoff = Math.max(cutoff, Math.max(strictCutoff, Math.min(Double.MAX_VALUE, lenient)));
    }

    /** Returns a bound on every selection, given one on all that the search has not dropped. */
    synchronized double bound(double open, double root) {
        double bound = Math.min(root, cutoff > strictCutoff ? Math.max(open, cutoff) : open);
        if (bound < strictCutoff) return value;
        if (!Double.isFinite(bound)) return bound;
        return Math.max(value, values.floor(Decimals.shortest(bound)).doubleValue());
    }
}
