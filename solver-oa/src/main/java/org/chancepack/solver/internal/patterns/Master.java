package org.chancepack.solver.internal.patterns;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import org.chancepack.solver.internal.lp.PrimalSimplex;
import org.chancepack.solver.internal.lp.WorkLimit;
import org.chancepack.solver.internal.numeric.Margins;
import org.chancepack.solver.internal.numeric.Order;
import org.chancepack.solver.internal.pricing.Contents;

/** The restricted master program of a node: the {@link Formulation} with the patterns that are known. Belongs to one thread. */
final class Master {
    /** A node with more rows than this gets no program, since the inverse is dense. */
    private static final int MOST_ROWS = 2_500;

    /** The first penalty on a broken row, the factor by which it grows, and the last. */
    private static final double PENALTY = 4;

    private static final double PENALTY_GROWTH = 30;
    private static final double MOST_PENALTY = 1e7;

    /** Each kind's row is loosened by about this, at random, against degenerate pivots. */
    private static final double PERTURBATION = 1e-8;

    /** A child inherits this many nonbasic columns for each row. */
    private static final int KEPT_PER_ROW = 3;

    /** Past this many iterations the simplex is taken to cycle. Its duals then still give a bound, and branching goes on. */
    private static final int MOST_ITERATIONS_PER_ROW = 200;

    private static final int WORK_PER_COLUMN = 150;

    private final Formulation model;
    private final Node node;
    private final WorkLimit work;
    private final PrimalSimplex simplex;

    /** The row of each kind, rule, the risk and each group, in this order, or -1. */
    private final int[] rowOf;

    private final int riskKey;
    private final int rows;

    /** The variable of the first column. Those of the kinds lie between the rows' and this one, in the order of their rows. */
    private final int firstColumn;

    final List<Column> columns = new ArrayList<>();

    /** A column's rows and entries, while it is laid out. */
    private final int[] listed;

    private final double[] entries;

    /** The iterations since the program was last solved. */
    private long unfinished;

    /** Returns whether the program of a node is small enough to be solved. */
    static boolean isSmall(Formulation model) {
        return model.values.length + model.rules.size() + model.costs.length <= MOST_ROWS;
    }

    Master(Formulation model, Node node, WorkLimit work) {
        this.model = model;
        this.node = node;
        this.work = work;
        int kinds = model.values.length;
        riskKey = kinds + model.rules.size();
        rowOf = new int[riskKey + 1 + node.groups.size()];
        double[] least = new double[rowOf.length];
        double[] most = new double[rowOf.length];
        int count = 0;
        SplittableRandom random = new SplittableRandom(0);
        for (int key = 0; key < rowOf.length; key++) {
            least[count] = Double.NEGATIVE_INFINITY;
            most[count] = key == riskKey ? Margins.BUDGET - riskOfFull() : PERTURBATION * (1 + random.nextDouble());
            boolean live = key < kinds
                    ? node.unplaced(key) > 0
                    : key == riskKey ? model.cover.isRisky() : limit(key, least, most, count);
            rowOf[key] = live ? count++ : -1;
        }
        rows = count;
        listed = new int[rows];
        entries = new double[rows];
        simplex = new PrimalSimplex(Arrays.copyOf(least, rows), Arrays.copyOf(most, rows), PENALTY, work);
        firstColumn = addKinds();
        inherit(node.start);
    }

    private double riskOfFull() {
        double risk = 0;
        for (Group group : node.groups) risk += group.full() ? group.most() * group.risk() : 0;
        return risk;
    }

    /** Sets the limits of the row of a rule or a group, and returns whether it can bind. */
    private boolean limit(int key, double[] least, double[] most, int row) {
        if (key > riskKey) {
            Group group = node.groups.get(key - riskKey - 1);
            if (group.fewest() > 0) least[row] = group.fewest();
            most[row] = group.most();
            return group.isOpen();
        }
        Formulation.KindRule rule = model.rules.get(key - model.values.length);
        least[row] = rule.lower();
        most[row] = rule.upper();
        double low = 0;
        double high = 0;
        for (int e = 0; e < rule.kinds().length; e++) {
            double weight = rule.weights()[e];
            int kind = rule.kinds()[e];
            least[row] -= weight * node.placed[kind];
            most[row] -= weight * node.placed[kind];
            low += Math.min(weight * node.missing(kind), weight * node.unplaced(kind));
            high += Math.max(weight * node.missing(kind), weight * node.unplaced(kind));
        }
        work.spend(4L * rule.kinds().length);
        return low < least[row] || high > most[row];
    }

    /** Adds the variable of each kind that has a row, and returns the next variable. */
    private int addKinds() {
        int next = rows;
        for (int c = 0; c < model.values.length; c++) {
            if (rowOf[c] < 0) continue;
            int count = put(0, c, 1);
            for (int i = 0; i < model.rules.size(); i++) {
                if (rowOf[model.values.length + i] < 0) continue;
                Formulation.KindRule rule = model.rules.get(i);
                int at = Arrays.binarySearch(rule.kinds(), c);
                if (at >= 0) count = put(count, model.values.length + i, rule.weights()[at]);
            }
            next = 1 + simplex.add(model.values[c], node.missing(c), node.unplaced(c), listed, entries, count);
        }
        return next;
    }

    private int put(int count, int key, double entry) {
        if (rowOf[key] < 0) return count;
        listed[count] = rowOf[key];
        entries[count] = entry;
        return count + 1;
    }

    /** Takes the parent's columns, without the items that they may no longer hold, and starts from the parent's basis. */
    private void inherit(WarmStart start) {
        Set<Column> seen = new HashSet<>();
        int basic = 0;
        for (int e = 0; e < start.columns().size(); e++) {
            Column old = start.columns().get(e);
            Group group = node.groups.get(old.group());
            if (!group.isOpen()) continue;
            Contents allowed = old.added().within(kind -> group.forbidden().get(kind) ? 0 : node.unplaced(kind));
            Column column = allowed.equals(old.added()) ? old : new Column(old.group(), allowed, old.risk());
            if (!seen.add(column)) continue;
            add(column);
            if (e < start.basic()) basic++;
        }
        for (int g = 0; g < node.groups.size(); g++) {
            Group group = node.groups.get(g);
            Column nothing = new Column(g, Contents.EMPTY, group.risk());
            if (group.isOpen() && group.fewest() > 0 && seen.add(nothing)) add(nothing);
        }
        byte[] places = new byte[firstColumn + columns.size()];
        Arrays.fill(places, firstColumn + basic, places.length, (byte) -1);
        for (int key = 0; key < rowOf.length; key++) {
            if (rowOf[key] < 0) continue;
            places[rowOf[key]] = key < start.ofRow().length ? start.ofRow()[key] : (byte) (node.depth > 0 ? 1 : 0);
            if (key < model.values.length) places[rows + rowOf[key]] = start.ofKind()[key];
        }
        simplex.crash(places);
    }

    private int layOut(Column column) {
        int count = 0;
        for (int e = 0; e < column.added().size(); e++) {
            count = put(count, column.added().kind(e), -column.added().count(e));
        }
        return put(put(count, riskKey, column.risk()), riskKey + 1 + column.group(), 1);
    }

    private void add(Column column) {
        Group group = node.groups.get(column.group());
        // The upper bound keeps the program bounded while the group's own row is broken.
        simplex.add(-model.costs[group.type()], 0, group.most() + 1, listed, entries, layOut(column));
        columns.add(column);
        work.spend(WORK_PER_COLUMN);
    }

    /** Adds a column if it would improve the solved program, and returns whether it did. */
    boolean offer(Column column) {
        double gain = -model.costs[node.groups.get(column.group()).type()];
        for (int e = layOut(column) - 1; e >= 0; e--) gain -= simplex.dual(listed[e]) * entries[e];
        if (!(gain > 2 * PrimalSimplex.DUAL_TOLERANCE * (simplex.isFeasible() ? 1 : simplex.penalty()))) return false;
        if (!simplex.isFeasible() && columns.contains(column)) return false;
        add(column);
        return true;
    }

    /** Makes up to this many iterations, and returns whether the program is solved, or as solved as it will be. */
    boolean solve(int iterations) {
        boolean solved = simplex.solve(iterations);
        unfinished = solved ? 0 : unfinished + iterations;
        return solved || unfinished > (long) MOST_ITERATIONS_PER_ROW * rows;
    }

    int rows() {
        return rows;
    }

    boolean isFeasible() {
        return simplex.isFeasible();
    }

    /** Raises the penalty on broken rows, and returns false if it is at its highest. */
    boolean raisePenalty() {
        simplex.setPenalty(PENALTY_GROWTH * simplex.penalty());
        return simplex.penalty() < MOST_PENALTY;
    }

    /** Returns the total of the solution, or -∞ if it breaks a row. */
    double total() {
        if (!simplex.isFeasible()) return Double.NEGATIVE_INFINITY;
        double total = simplex.objective();
        for (int c = 0; c < model.values.length; c++) total += model.values[c] * node.placed[c];
        for (Group group : node.groups) total -= group.full() ? group.most() * model.costs[group.type()] : 0;
        return total;
    }

    /** Returns how many items of a kind the solution chooses. */
    double chosen(int kind) {
        return node.placed[kind] + (rowOf[kind] < 0 ? 0 : simplex.value(rows + rowOf[kind]));
    }

    /** Returns how many knapsacks take a column in the solution. */
    double use(int column) {
        return simplex.value(firstColumn + column);
    }

    Prices prices() {
        double[] ofKind = new double[model.values.length];
        for (int c = 0; c < ofKind.length; c++) ofKind[c] = Math.max(0, dual(c));
        double[] ofRule = new double[model.rules.size()];
        for (int i = 0; i < ofRule.length; i++) {
            double price = dual(ofKind.length + i);
            ofRule[i] = Double.isFinite(
                            price > 0
                                    ? model.rules.get(i).upper()
                                    : model.rules.get(i).lower())
                    ? price
                    : 0;
        }
        return new Prices(ofKind, Math.max(0, dual(riskKey)), ofRule);
    }

    private double dual(int key) {
        return rowOf[key] >= 0 && Double.isFinite(simplex.dual(rowOf[key])) ? simplex.dual(rowOf[key]) : 0;
    }

    /** Returns what the nodes below inherit. */
    WarmStart bequest(Prices best) {
        byte[] places = simplex.basis();
        double[] losses = new double[columns.size()];
        int basic = 0;
        for (int e = 0; e < losses.length; e++) {
            losses[e] = places[firstColumn + e] == 0 ? -1 : Math.abs(simplex.reducedCost(firstColumn + e));
            if (losses[e] < 0) basic++;
        }
        int[] order = Order.ascending(losses);
        List<Column> kept = new ArrayList<>();
        for (int e = 0; e < Math.min(order.length, basic + KEPT_PER_ROW * rows); e++) kept.add(columns.get(order[e]));
        byte[] ofKind = new byte[model.values.length];
        byte[] ofRow = new byte[rowOf.length];
        for (int key = 0; key < rowOf.length; key++) {
            if (rowOf[key] >= 0) ofRow[key] = places[rowOf[key]];
            if (rowOf[key] >= 0 && key < ofKind.length) ofKind[key] = places[rows + rowOf[key]];
        }
        return new WarmStart(best, kept, basic, ofKind, ofRow);
    }
}
