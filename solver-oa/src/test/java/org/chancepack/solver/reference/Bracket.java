package org.chancepack.solver.reference;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import org.chancepack.solver.Selection;

/**
 * Two numbers that surely hold a chance between them. For a sum, they come from rounding every size up to a lattice, and
 * down, which shares no method with the solver.
 */
public record Bracket(double low, double high) {
    /** Covers the rounding of a chance here. */
    private static final double ROUNDING = 1e-12;

    /** A lattice on the outcomes' own unit is exact, and is used if it has at most this many cells. */
    private static final int MOST_EXACT_CELLS = 400;

    private static final double REACH = 8;

    static Bracket around(double chance) {
        return new Bracket(chance, chance).widened();
    }

    private Bracket widened() {
        return new Bracket(Math.max(0, low - ROUNDING), high + ROUNDING);
    }

    Bracket times(Bracket other) {
        return new Bracket(low * other.low, high * other.high);
    }

    private Bracket plus(double weight, Bracket other) {
        return new Bracket(low + weight * other.low, high + weight * other.high);
    }

    /** Returns whether the chance that a selection states, with its error, can be the one in this bracket. */
    public boolean holds(Selection selection) {
        return selection.probability() <= high && selection.probability() + selection.probabilityError() >= low;
    }

    /** Brackets the chance that sizes with one common factor fit a capacity. Its width falls as one over the cells. */
    public static Bracket of(List<Marginal> sizes, double correlation, BigDecimal capacity, int cells) {
        BigDecimal room = capacity;
        BigDecimal unit = null;
        for (Marginal size : sizes) {
            room = room.subtract(size.least());
            unit = unit == null ? size.unit() : unit.min(size.unit());
        }
        if (unit == null || room.signum() < 0) return around(room.signum() < 0 ? 0 : 1);
        boolean exact = unit.signum() > 0 && room.doubleValue() <= MOST_EXACT_CELLS * unit.doubleValue();
        int count = exact ? room.divideToIntegralValue(unit).intValue() : cells;
        double cell = exact ? unit.doubleValue() : room.doubleValue() / cells;
        int spare = exact ? 0 : sizes.size();
        double[][] scores = new double[sizes.size()][count + spare + 1];
        for (int j = 0; j < scores.length; j++) {
            Marginal size = sizes.get(j);
            Arrays.setAll(scores[j], k -> size.score(size.least().doubleValue() + (exact ? k + 0.5 : k) * cell));
        }
        if (correlation == 1) {
            // A size takes one cell for each of its scores that the factor exceeds.
            double[] all = Arrays.stream(scores)
                    .flatMapToDouble(Arrays::stream)
                    .sorted()
                    .toArray();
            return new Bracket(Marginal.phi(all[count]), Marginal.phi(all[count + spare])).widened();
        }
        Lattice lattice = new Lattice(scores, count, correlation);
        return (correlation == 0 ? lattice.given(0) : lattice.integral()).widened();
    }

    /** The scores of each size at the points of a lattice, of which the room ends at one. */
    private record Lattice(double[][] scores, int room, double correlation) {
        Bracket given(double factor) {
            double shift = Math.sqrt(correlation) * factor;
            double slope = Math.sqrt(1 - correlation);
            double[] under = new double[scores[0].length];
            Arrays.fill(under, 1);
            for (double[] size : scores) {
                double[] next = new double[under.length];
                double before = 0;
                for (int k = 0; k < under.length && before < 1; k++) {
                    double upTo = k > 0 && size[k] == size[k - 1] ? before : Marginal.phi((size[k] - shift) / slope);
                    for (int i = k; upTo > before && i < under.length; i++) next[i] += (upTo - before) * under[i - k];
                    before = upTo;
                }
                under = next;
            }
            return new Bracket(under[room], under[under.length - 1]);
        }

        /** The trapezoid rule, at a step that makes its error less than the rounding. */
        Bracket integral() {
            double step = 0.8 * Math.sqrt((1 - correlation) / (1 - correlation + scores.length * correlation));
            int last = (int) (REACH / step) + 1;
            return sum(step, -last, given(-last * step), last, given(last * step));
        }

        /** Adds the points from one up to another. The chance is monotone, so between equal ends it is not computed. */
        private Bracket sum(double step, int from, Bracket first, int to, Bracket last) {
            if (to - from > 1 && first.low - last.low + first.high - last.high > ROUNDING / 10) {
                int middle = Math.floorDiv(from + to, 2);
                Bracket between = given(middle * step);
                return sum(step, from, first, middle, between).plus(1, sum(step, middle, between, to, last));
            }
            double weight = 0;
            for (int k = from; k < to; k++) {
                weight += step * Math.exp(-k * step * k * step / 2) / Math.sqrt(2 * Math.PI);
            }
            return new Bracket(0, 0).plus(weight, first);
        }
    }
}
