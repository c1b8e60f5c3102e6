package org.chancepack.solver.internal.model;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import org.chancepack.solver.internal.lp.Envelope;
import org.chancepack.solver.internal.lp.Row;
import org.chancepack.solver.internal.numeric.DecimalVector;
import org.chancepack.solver.internal.numeric.Limit;
import org.chancepack.solver.internal.numeric.Margins;
import org.chancepack.solver.internal.numeric.Order;
import org.jspecify.annotations.Nullable;

/** A rule as limits on the weighted count of some items. Immutable. */
public final class LinearRule {
    /** What {@link #propagate} did. */
    public enum Effect {
        NONE,
        FIXED_ITEMS,
        CONTRADICTION
    }

    private final int[] items;
    private final DecimalVector weights;
    private final boolean implied;

    private final @Nullable Limit min;
    private final @Nullable Limit max;

    /** The limits, moved inwards to sums that can occur. */
    private final double lower;

    private final double upper;

    /** Creates a rule on distinct items, with a weight for each. A null limit is no limit. */
    public LinearRule(int[] items, DecimalVector weights, @Nullable BigDecimal min, @Nullable BigDecimal max) {
        this(items, weights, min, max, false);
    }

    private LinearRule(
            int[] items, DecimalVector weights, @Nullable BigDecimal min, @Nullable BigDecimal max, boolean implied) {
        this.implied = implied;
        this.items = items;
        this.weights = weights;
        this.min = min == null ? null : Limit.of(min);
        this.max = max == null ? null : Limit.of(max);
        lower = min == null
                ? Double.NEGATIVE_INFINITY
                : -weights.floor(min.negate()).doubleValue() - weights.underflow();
        upper = max == null ? Double.POSITIVE_INFINITY : weights.floor(max).doubleValue() + weights.underflow();
    }

    /** Returns a limit on the sum of all items' loads, which every selection that fits is known to obey. */
    public static LinearRule impliedLimit(DecimalVector loads, BigDecimal max) {
        return new LinearRule(Order.identity(loads.size()), loads, null, max, true);
    }

    /** Returns the rule that just the items with a knapsack of 0 or more are chosen. */
    public static LinearRule sameAs(int[] knapsackOfItem) {
        return agreement(knapsackOfItem, true);
    }

    /** Returns the rule that any selection but that one is chosen. */
    public static LinearRule otherThan(int[] knapsackOfItem) {
        return agreement(knapsackOfItem, false);
    }

    private static LinearRule agreement(int[] knapsackOfItem, boolean same) {
        double[] signs = new double[knapsackOfItem.length];
        int chosen = 0;
        for (int j = 0; j < signs.length; j++) {
            signs[j] = knapsackOfItem[j] < 0 ? -1 : 1;
            if (knapsackOfItem[j] >= 0) chosen++;
        }
        return new LinearRule(
                Order.identity(signs.length),
                new DecimalVector(signs),
                same ? BigDecimal.valueOf(chosen) : null,
                same ? null : BigDecimal.valueOf(chosen - 1L));
    }

    /** Returns the items of the rule. The array is shared. */
    public int[] items() {
        return items;
    }

    /** Returns the weight of each of those items. */
    public DecimalVector weights() {
        return weights;
    }

    /** Returns the least sum that obeys the rule, but for one rounding, or -∞. */
    public double lower() {
        return lower;
    }

    /** Returns the greatest such sum, or +∞. */
    public double upper() {
        return upper;
    }

    /** Returns whether every selection that fits obeys the rule anyway, so that it tells no items apart. */
    public boolean isImplied() {
        return implied;
    }

    /** Returns whether the rule says just that at most one of two or more items is chosen. */
    public boolean isAtMostOne() {
        for (int e = 0; e < items.length; e++) {
            if (weights.get(e) != 1) return false;
        }
        return !implied && items.length > 1 && weights.isShort() && lower <= 0 && upper == 1;
    }

    /** Returns whether these rules hold, exactly, when the items with a knapsack of 0 or more are chosen. */
    public static boolean allHold(List<LinearRule> rules, int[] knapsackOfItem) {
        for (LinearRule rule : rules) {
            if (!rule.holds(knapsackOfItem)) return false;
        }
        return true;
    }

    private boolean holds(int[] knapsackOfItem) {
        int[] entries = new int[items.length];
        int count = 0;
        for (int e = 0; e < items.length; e++) {
            if (knapsackOfItem[items[e]] >= 0) entries[count++] = e;
        }
        entries = Arrays.copyOf(entries, count);
        return (min == null || weights.compare(entries, min) >= 0)
                && (max == null || weights.compare(entries, max) <= 0);
    }

    /**
     * Fixes each free item that has only one value with which the rule can hold, by its least and greatest activity
     * (Brearley, Mitra and Williams 1975).
     */
    public Effect propagate(byte[] states) {
        double least = 0;
        double most = 0;
        for (int e = 0; e < items.length; e++) {
            double weight = weights.get(e);
            byte state = states[items[e]];
            if (state == Fixings.IN || (state == Fixings.FREE && weight < 0)) least += weight;
            if (state == Fixings.IN || (state == Fixings.FREE && weight > 0)) most += weight;
        }
        double rounding = (items.length + 2) * Margins.SUM * weights.magnitude();
        double roomAbove = upper - least + rounding;
        double roomBelow = most - lower + rounding;
        if (roomAbove < 0 || roomBelow < 0 || lower > upper) return Effect.CONTRADICTION;

        Effect effect = Effect.NONE;
        for (int e = 0; e < items.length; e++) {
            double weight = weights.get(e);
            if (states[items[e]] != Fixings.FREE || Math.abs(weight) <= Math.min(roomAbove, roomBelow)) continue;
            boolean mustBeLow = Math.abs(weight) > roomAbove;
            states[items[e]] = mustBeLow == (weight > 0) ? Fixings.OUT : Fixings.IN;
            effect = Effect.FIXED_ITEMS;
        }
        return effect;
    }

    /** Returns the row of this rule in a fixings, or null if none of its items is free. */
    public @Nullable Row row(Fixings fixings) {
        int[] columns = new int[items.length];
        double[] coefficients = new double[items.length];
        int[] chosen = new int[items.length];
        int freeCount = 0;
        int chosenCount = 0;
        for (int e = 0; e < items.length; e++) {
            if (fixings.state(items[e]) == Fixings.IN) chosen[chosenCount++] = e;
            if (fixings.state(items[e]) != Fixings.FREE) continue;
            columns[freeCount] = fixings.column(items[e]);
            coefficients[freeCount++] = weights.get(e);
        }
        if (freeCount == 0) return null;
        chosen = Arrays.copyOf(chosen, chosenCount);
        return Row.sparse(
                Arrays.copyOf(columns, freeCount),
                Arrays.copyOf(coefficients, freeCount),
                weights.sum(chosen),
                weights.magnitude(chosen),
                Envelope.between(lower, upper));
    }
}
