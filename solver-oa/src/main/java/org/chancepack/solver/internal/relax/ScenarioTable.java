package org.chancepack.solver.internal.relax;

import java.math.BigDecimal;
import java.util.BitSet;
import java.util.List;
import org.chancepack.solver.internal.numeric.DecimalVector;
import org.chancepack.solver.internal.numeric.Limit;
import org.chancepack.solver.internal.numeric.Margins;
import org.chancepack.solver.internal.numeric.Order;

/** One resource's sizes in equally likely scenarios, and its capacity. They add as decimals. Immutable. */
public final class ScenarioTable {
    final Limit capacity;
    final int scenarios;

    /** By item: a size for each scenario, or one size for all. */
    private final List<DecimalVector> columns;

    /** Creates the table. */
    public ScenarioTable(List<DecimalVector> columns, int scenarios, Limit capacity) {
        this.columns = columns;
        this.scenarios = scenarios;
        this.capacity = capacity;
    }

    ScenarioTable withCapacity(Limit other) {
        return new ScenarioTable(columns, scenarios, other);
    }

    double size(int item, int scenario) {
        DecimalVector column = columns.get(item);
        return column.get(Math.min(scenario, column.size() - 1));
    }

    /** Returns whether one item takes no more than another in a scenario, exactly. */
    boolean isNoLarger(int a, int b, int scenario) {
        if (size(a, scenario) != size(b, scenario)) return size(a, scenario) < size(b, scenario);
        if (columns.get(a).isShort() && columns.get(b).isShort()) return true;
        return total(new int[] {a}, scenario).compareTo(total(new int[] {b}, scenario)) <= 0;
    }

    /** Adds a multiple of an item's sizes to the entries of an array from one on. */
    void add(int item, double multiple, double[] totals, int first) {
        DecimalVector column = columns.get(item);
        if (column.size() < scenarios) {
            for (int s = 0; s < scenarios; s++) totals[first + s] += multiple * column.get(0);
        } else {
            for (int s = 0; s < scenarios; s++) totals[first + s] += multiple * column.get(s);
        }
    }

    /** Returns the total of these items in a scenario. */
    public BigDecimal total(int[] items, int scenario) {
        BigDecimal total = BigDecimal.ZERO;
        for (int item : items) {
            DecimalVector column = columns.get(item);
            total = total.add(column.decimal(Math.min(scenario, column.size() - 1)));
        }
        return total;
    }

    /** Returns the total of these items in each scenario, but for rounding. */
    public double[] totals(int[] items) {
        double[] totals = new double[scenarios];
        for (int item : items) add(item, 1, totals, 0);
        return totals;
    }

    /** Returns the scenarios in which these items exceed the capacity, exactly. */
    public BitSet missed(int[] items) {
        double[] totals = totals(items);
        double doubt = Margins.PLAIN_SUM * capacity.nearest() + Double.MIN_NORMAL;
        BitSet missed = new BitSet();
        for (int s = 0; s < scenarios; s++) {
            double over = totals[s] - capacity.nearest();
            if (Math.abs(over) > doubt ? over > 0 : total(items, s).compareTo(capacity.exact()) > 0) missed.set(s);
        }
        return missed;
    }

    double riskOfMissing(int missed) {
        return Math.log1p((double) missed / (scenarios - missed));
    }

    /** Returns how many scenarios may be missed within a risk budget. */
    public int mostMissed(double budget) {
        int missed = 0;
        while (riskOfMissing(missed + 1) <= budget) missed++;
        return missed;
    }

    /** Returns the capacity, with the margin for a plain sum that is compared with it. */
    double room() {
        return Margins.above(capacity.nearest(), Margins.SPREAD) + Double.MIN_NORMAL;
    }

    /** Returns the items that have a positive worth, from the least size in a scenario for that worth to the most. */
    int[] thriftiestFirst(DecimalVector worth, int scenario) {
        double[] keys = new double[columns.size()];
        int count = 0;
        for (int j = 0; j < keys.length; j++) {
            keys[j] = worth.get(j) > 0
                    ? Math.min(Double.MAX_VALUE, size(j, scenario) / worth.get(j))
                    : Double.POSITIVE_INFINITY;
            count += worth.get(j) > 0 ? 1 : 0;
        }
        int[] order = Order.ascending(keys);
        int[] kept = new int[count];
        for (int k = 0, next = 0; next < count; k++) {
            if (worth.get(order[k]) > 0) kept[next++] = order[k];
        }
        return kept;
    }

    /** Returns a bound on the worth of any selection that fits in a scenario: Dantzig's (1957). */
    double mostWorth(DecimalVector worth, int scenario) {
        double room = room();
        double sum = 0;
        for (int item : thriftiestFirst(worth, scenario)) {
            double size = size(item, scenario);
            sum += size > room ? worth.get(item) * (room / size) : worth.get(item);
            room -= size;
            if (room < 0) break;
        }
        return Margins.above(sum, Margins.SPREAD) + Double.MIN_NORMAL;
    }
}
