package org.chancepack.solver.internal.model;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.chancepack.solver.internal.numeric.DecimalVector;
import org.chancepack.solver.internal.numeric.Decimals;
import org.chancepack.solver.internal.numeric.Margins;
import org.chancepack.solver.internal.numeric.Order;
import org.jspecify.annotations.Nullable;

/**
 * What the search maximizes. Immutable.
 *
 * <p>An item's <em>coefficient</em> is its value, with any {@link ValueGap gaps} in the values closed. A selection's
 * <em>total</em> is the exact sum of its coefficients, less the costs of the knapsacks that it uses. Totals are in the same order as the selections' values.
 */
public final class Objective {
    /** With at most this many units in all the coefficients together, the rounding of a bound is far under a unit. */
    private static final double FEW_UNITS = 1e9;

    /** With more units than this in all the coefficients together, a bound may be too coarse to break a tie. */
    private static final double MANY_UNITS = 1e12;

    /** The tolerance, relative to a total, that values of many units get when their ties are too many to break. */
    private static final double TIE = 1e-12;

    /** An improvement is at least this share of a rough unit; the rest is room for the roundings. */
    private static final double ROUGH_SHARE = 0.999;

    private final List<ValueGap> gaps = new ArrayList<>();

    /** The power of ten by which the closed values are multiplied, so that none underflows. */
    private final int shift;

    /** The coefficients, followed by each knapsack's negated cost if any has one. */
    private final DecimalVector terms;

    private final DecimalVector coefficients;

    /** The coefficients as decimals, unless the vector adds them quickly itself. */
    private final BigDecimal @Nullable [] decimals;

    private final BigDecimal unit;
    private final boolean allowsTolerance;
    private final double roughStep;
    private final double smallest;

    /** Prepares the objective of these values, with no cost for a knapsack. */
    public Objective(DecimalVector values) {
        this(values, values.size());
    }

    /** Prepares the objective of the values of this many items, which the negated cost of each knapsack may follow. */
    public Objective(DecimalVector values, int items) {
        DecimalVector closed = values;
        BigDecimal[] exact = null;
        int places = 0;
        if (!values.isShort() || values.magnitude() > FEW_UNITS * values.unit()) {
            exact = values.decimals();
            // The remainders of rough multiples are rounding noise, by which nobody wants selections to be ranked.
            if (values.roughUnit() == 0) closeGaps(exact);
            if (!gaps.isEmpty()) {
                places = Math.max(0, gaps.get(gaps.size() - 1).narrow().scale());
                for (int j = 0; j < exact.length; j++) exact[j] = exact[j].scaleByPowerOfTen(places);
                closed = DecimalVector.of(exact);
            }
        }
        shift = places;
        terms = closed;
        coefficients = items == closed.size() ? closed : closed.at(Order.identity(items));
        decimals = closed.isShort() ? null : exact;
        BigDecimal divisor = decimals == null ? closed.exactUnit() : Decimals.greatestCommonDivisor(decimals);
        unit = divisor.signum() == 0 ? BigDecimal.ONE : divisor;
        allowsTolerance = closed.magnitude() > MANY_UNITS * unit.doubleValue();
        double rough = allowsTolerance ? ROUGH_SHARE * closed.roughUnit() : 0;
        roughStep = rough > unit.doubleValue() ? rough : 0;
        smallest = closed.magnitude() == 0 ? 1 : closed.smallest();
    }

    private void closeGaps(BigDecimal[] values) {
        for (ValueGap gap = ValueGap.find(values); gap != null; gap = ValueGap.find(values)) {
            gaps.add(gap);
            for (int j = 0; j < values.length; j++) values[j] = gap.close(values[j]);
        }
    }

    /** Returns each item's coefficient. */
    public DecimalVector coefficients() {
        return coefficients;
    }

    /** Returns whether it costs something to use a knapsack. */
    public boolean hasCosts() {
        return terms.size() > coefficients.size();
    }

    /** Returns what is taken from the total if a knapsack holds any item. */
    public BigDecimal cost(int knapsack) {
        return hasCosts() ? terms.decimal(coefficients.size() + knapsack).negate() : BigDecimal.ZERO;
    }

    /** Returns the coefficients, followed by each knapsack's negated cost if any has one. */
    public DecimalVector terms() {
        return terms;
    }

    /** Returns the terms of some items in the first knapsack, which is paid for even if they are none. */
    public int[] withFirstCost(int[] items) {
        if (!hasCosts()) return items;
        int[] all = Arrays.copyOf(items, items.length + 1);
        all[items.length] = coefficients.size();
        return all;
    }

    /** Returns the total of these items, or of these terms. */
    public BigDecimal total(int[] items) {
        if (decimals == null) return terms.exactSum(items);
        BigDecimal total = BigDecimal.ZERO;
        for (int item : items) total = total.add(decimals[item]);
        return total;
    }

    /** Returns a positive number of which every total is a multiple. */
    public BigDecimal unit() {
        return unit;
    }

    /** Returns a number that every total exceeds. */
    public double floor() {
        double losses = 0;
        for (int j = 0; j < terms.size(); j++) losses += Math.min(0, terms.get(j));
        return Math.max(-Double.MAX_VALUE, Margins.below(losses, Margins.PLAIN_SUM) - smallest - terms.underflow());
    }

    /** Returns the value of a selection that has this total. A bound on totals gives a bound on values. */
    public BigDecimal valueOf(BigDecimal total) {
        BigDecimal value = total.scaleByPowerOfTen(-shift);
        for (int g = gaps.size() - 1; g >= 0; g--) value = gaps.get(g).open(value);
        return value;
    }

    /** Returns a total that no selection of less than this value exceeds, and that every other selection reaches. */
    public BigDecimal totalOf(BigDecimal value) {
        BigDecimal total = value;
        for (ValueGap gap : gaps) total = gap.close(total);
        return total.scaleByPowerOfTen(shift);
    }

    /** Returns whether the values span so many digits that ties in the last of them may be given up. */
    public boolean allowsTolerance() {
        return allowsTolerance;
    }

    /** Returns how far a total must rise to differ by more than rounding, if the values are rough multiples; or 0. */
    public double roughStep() {
        return roughStep;
    }

    /** Returns the most by which another total exceeds this one if it is less than {@link #tieStep} above it. */
    public double tolerance(double total) {
        double noise = roughStep > 0 ? 4 * Margins.SUM * terms.magnitude() : 0;
        return Math.max(noise, TIE * Math.max(Math.abs(total), smallest));
    }

    /** Returns the least rise of a total that is more than a tie. */
    public double step(double total) {
        return allowsTolerance ? Math.max(unit.doubleValue(), tieStep(total)) : unit.doubleValue();
    }

    /** Returns the rise of a total under which a tie may be given up. */
    public double tieStep(double total) {
        return Math.max(roughStep, tolerance(total));
    }
}
