package org.chancepack.solver.internal.relax;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.chancepack.solver.internal.lp.WorkLimit;
import org.chancepack.solver.internal.model.Fixings;
import org.chancepack.solver.internal.numeric.DecimalVector;
import org.chancepack.solver.internal.numeric.Margins;
import org.chancepack.solver.internal.numeric.Order;
import org.jspecify.annotations.Nullable;

/**
 * The scenarios that every wanted selection of a node misses, because even a fractional selection that is worth the
 * cutoff overflows a resource in them. This is the quantile bound of Song, Luedtke and Küçükyavuz (2014). Immutable.
 *
 * <p>A <em>row</em> is one resource in one scenario. Only the rows that one wanted selection, the witness, overflows can
 * be missed by all, so the others are passed over.
 */
final class ScenarioCount {
    /** What all the nodes of a search share. */
    private static final class Rows {
        final List<ScenarioTable> tables;
        final DecimalVector values;
        final int scenarios;

        /** By row: the items of positive value, thriftiest first. */
        final int[][] orders;

        /** By row: every item's size. */
        final double[][] sizes;

        /** Each item's largest mean share of a capacity. */
        final double[] bulks;

        final int[] witnessOrder;

        Rows(List<ScenarioTable> tables, DecimalVector values) {
            this.tables = tables;
            this.values = values;
            scenarios = tables.get(0).scenarios;
            orders = new int[tables.size() * scenarios][];
            sizes = new double[orders.length][values.size()];
            bulks = new double[values.size()];
            for (int row = 0; row < orders.length; row++) {
                ScenarioTable table = tables.get(row / scenarios);
                orders[row] = table.thriftiestFirst(values, row % scenarios);
                for (int j = 0; j < bulks.length; j++) {
                    sizes[row][j] = table.size(j, row % scenarios);
                    bulks[j] += Math.min(1, sizes[row][j] / table.room()) / orders.length;
                }
            }
            double[] keys = new double[bulks.length];
            Arrays.setAll(keys, j -> values.get(j) > 0 ? bulks[j] / values.get(j) : Double.POSITIVE_INFINITY);
            witnessOrder = Order.ascending(keys);
        }
    }

    private final Rows rows;
    private final BitSet missed;
    private final BitSet witness;

    /** By row: the witness's total. It only steers. */
    private final double[] totals;

    /** Starts the count at the root. */
    ScenarioCount(List<ScenarioTable> tables, DecimalVector values) {
        this(new Rows(tables, values), new BitSet(), new BitSet(), new double[tables.size() * tables.get(0).scenarios]);
    }

    private ScenarioCount(Rows rows, BitSet missed, BitSet witness, double[] totals) {
        this.rows = rows;
        this.missed = missed;
        this.witness = witness;
        this.totals = totals;
    }

    @SuppressWarnings("ReferenceEquality") // only to skip a computation
    boolean isFor(DecimalVector values) {
        return rows.values == values;
    }

    /** Returns an item's mean share of the capacities. */
    double bulk(int item) {
        return rows.bulks[item];
    }

    /** Returns the count at a node under this one, or null if it exceeds what is allowed. */
    @Nullable
    ScenarioCount at(Fixings fixings, double cutoff, int allowed, WorkLimit work) {
        DecimalVector values = rows.values;
        double needed =
                cutoff - values.sum(fixings.chosen()) - Margins.SPREAD * values.magnitude() - values.underflow();
        ScenarioCount next = withWitness(fixings, needed, work);
        int count = missed.cardinality();
        long walks = 0;
        for (int r = 0, row = 0; r < rows.tables.size() && count <= allowed; r++) {
            double room = rows.tables.get(r).room();
            for (int s = 0; s < rows.scenarios && count <= allowed; s++, row++) {
                if (next.totals[row] <= room || next.missed.get(s)) continue;
                walks++;
                if (leastTotal(row, fixings, needed) <= room) continue;
                next.missed.set(s);
                count++;
            }
        }
        work.spend(totals.length + 2 * walks * values.size());
        return count > allowed ? null : next;
    }

    /** Returns a copy whose witness holds the chosen items, and the thriftiest free ones that add the needed value. */
    private ScenarioCount withWitness(Fixings fixings, double needed, WorkLimit work) {
        ScenarioCount next = new ScenarioCount(rows, (BitSet) missed.clone(), new BitSet(), totals.clone());
        double left = needed;
        for (int item : rows.witnessOrder) {
            boolean added = fixings.state(item) == Fixings.FREE && left > 0;
            if (added) left -= rows.values.get(item);
            boolean in = added || fixings.state(item) == Fixings.IN;
            if (in) next.witness.set(item);
            if (in == witness.get(item)) continue;
            for (int r = 0; r < rows.tables.size(); r++) {
                rows.tables.get(r).add(item, in ? 1 : -1, next.totals, r * rows.scenarios);
            }
            work.spend(totals.length / 2);
        }
        return next;
    }

    /** Returns the least total in a row of the chosen items and any fractions of free ones that add the needed value. */
    private double leastTotal(int row, Fixings fixings, double needed) {
        double[] sizes = rows.sizes[row];
        double total = 0;
        for (int item : fixings.chosen()) total += sizes[item];
        double left = needed;
        for (int item : rows.orders[row]) {
            if (left <= 0) break;
            if (fixings.state(item) != Fixings.FREE) continue;
            double value = rows.values.get(item);
            total += left < value ? sizes[item] * (left / value) : sizes[item];
            left -= value;
        }
        return left > 0 ? Double.POSITIVE_INFINITY : total;
    }
}
