package org.chancepack.solver.internal.lp;

import java.util.Arrays;

/**
 * A bounded primal simplex on an explicit inverse, with Devex pricing and the two-pass ratio test of Harris (1973). It
 * maximizes, and takes further columns between solves, as column generation needs.
 *
 * <p>Any basis may start it. A basic variable that is outside its bounds pays a penalty for each unit until it reaches
 * them, as in Wolfe's composite method (1965). No proof relies on the arithmetic here. Belongs to one thread.
 *
 * <p>The first variables are the rows' activities, and the columns follow.
 */
public final class PrimalSimplex {
    private static final double PRIMAL_TOLERANCE = 1e-9;

    /** A basic variable that is outside its bounds by less than this pays no penalty. */
    private static final double DRIFT = 1e-7;

    /** A column must gain this much to enter. The costs should be at most about 1. */
    public static final double DUAL_TOLERANCE = 1e-8;

    private static final double LEAST_PIVOT = 1e-7;
    private static final double LEAST_CRASH_PIVOT = 1e-4;
    private static final double NOISE = 1e-12;
    private static final double LARGEST_WEIGHT = 1e6;

    /** The inverse is computed afresh after this many pivots for each row. */
    private static final int PIVOTS_PER_INVERSION = 20;

    private final WorkLimit work;
    private final int rows;
    private int variables;

    /** The entries of variable j run from start[j] to start[j + 1]. */
    private int[] start = new int[1];

    private int[] rowOf = new int[0];
    private double[] entry = new double[0];

    /** By variable. */
    private double[] cost = new double[0];

    private double[] lower = new double[0];
    private double[] upper = new double[0];
    private double[] value = new double[0];
    private double[] reduced = new double[0];
    private double[] weight = new double[0];
    private boolean[] basic = new boolean[0];

    /** By position: the basic variable, and whether it is over its bounds, at 1, or under them, at -1. */
    private final int[] head;

    private final int[] side;
    private final double[][] inverse;
    private final double[] entering;
    private final double[] duals;
    private double penalty;
    private int pivots;

    /** Creates a program with no column, whose rows' activities lie between bounds. */
    public PrimalSimplex(double[] least, double[] most, double penalty, WorkLimit work) {
        this.work = work;
        this.penalty = penalty;
        rows = least.length;
        head = new int[rows];
        side = new int[rows];
        inverse = new double[rows][rows];
        entering = new double[rows];
        duals = new double[rows];
        for (int i = 0; i < rows; i++) add(0, least[i], most[i], new int[] {i}, new double[] {-1}, 1);
        seatActivities();
    }

    private void seatActivities() {
        Arrays.fill(basic, false);
        for (int i = 0; i < rows; i++) {
            Arrays.fill(inverse[i], 0);
            inverse[i][i] = -1;
            head[i] = i;
            basic[i] = true;
        }
        work.spend((long) rows * rows / 2);
    }

    /** Adds a column with this many entries and finite bounds, at the lower one. Returns its variable. */
    public int add(double itsCost, double least, double most, int[] itsRows, double[] entries, int count) {
        if (variables == cost.length) grow(2 * variables + rows + 1);
        int first = start[variables];
        if (first + count > entry.length) {
            rowOf = Arrays.copyOf(rowOf, 2 * (first + count));
            entry = Arrays.copyOf(entry, rowOf.length);
        }
        System.arraycopy(itsRows, 0, rowOf, first, count);
        System.arraycopy(entries, 0, entry, first, count);
        start[variables + 1] = first + count;
        cost[variables] = itsCost;
        lower[variables] = least;
        upper[variables] = most;
        value[variables] = least;
        weight[variables] = 1;
        return variables++;
    }

    private void grow(int room) {
        start = Arrays.copyOf(start, room + 1);
        cost = Arrays.copyOf(cost, room);
        lower = Arrays.copyOf(lower, room);
        upper = Arrays.copyOf(upper, room);
        value = Arrays.copyOf(value, room);
        reduced = Arrays.copyOf(reduced, room);
        weight = Arrays.copyOf(weight, room);
        basic = Arrays.copyOf(basic, room);
    }

    /** Returns each variable's place in the basis: 0 if it is basic, 1 at its upper bound, and -1 at its lower one. */
    public byte[] basis() {
        byte[] places = new byte[variables];
        for (int j = 0; j < variables; j++) places[j] = (byte) (basic[j] ? 0 : value[j] == upper[j] ? 1 : -1);
        return places;
    }

    /** Starts from as much of a {@link #basis} as is independent. Activities make up the rest. */
    public void crash(byte[] places) {
        if (pivots > 0) seatActivities();
        pivots = 0;
        for (int j = 0; j < variables; j++) {
            boolean high = places[j] > 0 ? upper[j] < Double.POSITIVE_INFINITY : lower[j] == Double.NEGATIVE_INFINITY;
            value[j] = high ? upper[j] : lower[j];
        }
        for (int j = rows; j < variables && work.spend(1); j++) {
            if (places[j] != 0) continue;
            express(j);
            int best = -1;
            double largest = LEAST_CRASH_PIVOT;
            for (int p = 0; p < rows; p++) {
                if (head[p] >= rows || places[head[p]] == 0 || Math.abs(entering[p]) <= largest) continue;
                largest = Math.abs(entering[p]);
                best = p;
            }
            if (best >= 0) exchange(best, j);
        }
    }

    /** Makes up to this many iterations, and returns whether the basis is then optimal under the penalty. */
    public boolean solve(int iterations) {
        if (pivots > PIVOTS_PER_INVERSION * rows) crash(basis());
        refresh();
        for (int left = iterations; left > 0 && work.spend(variables); left--) {
            int j = enteringVariable();
            if (j < 0) return left == iterations || solve(left);
            iterate(j);
        }
        return false;
    }

    /** Computes the solution, the penalties and the duals from the inverse. */
    private void refresh() {
        double[] rest = new double[rows];
        for (int j = 0; j < variables; j++) {
            if (basic[j] || value[j] == 0) continue;
            for (int e = start[j]; e < start[j + 1]; e++) rest[rowOf[e]] -= entry[e] * value[j];
        }
        Arrays.fill(duals, 0);
        for (int p = 0; p < rows; p++) {
            int j = head[p];
            double[] row = inverse[p];
            double x = 0;
            for (int i = 0; i < rows; i++) x += row[i] * rest[i];
            value[j] = x;
            side[p] = x > upper[j] + DRIFT ? 1 : x < lower[j] - DRIFT ? -1 : 0;
            subtract(duals, side[p] * penalty - cost[j], row);
        }
        for (int j = 0; j < variables; j++) reduced[j] = basic[j] ? 0 : cost[j] - product(duals, j);
        work.spend((long) rows * rows + 2L * start[variables]);
    }

    private int enteringVariable() {
        int best = -1;
        double bestScore = 0;
        double tolerance = DUAL_TOLERANCE + NOISE * penalty;
        for (int j = 0; j < variables; j++) {
            double gain = reduced[j];
            if (gain * gain <= bestScore * weight[j]) continue;
            if (gain > tolerance ? value[j] < upper[j] : gain < -tolerance && value[j] > lower[j]) {
                bestScore = gain * gain / weight[j];
                best = j;
            }
        }
        return best;
    }

    private void iterate(int j) {
        express(j);
        double direction = Math.signum(reduced[j]);
        double range = upper[j] - lower[j];
        double reach = range;
        for (int p = 0; p < rows; p++) reach = Math.min(reach, room(p, direction, PRIMAL_TOLERANCE));
        int leaving = -1;
        double largest = 0;
        for (int p = 0; p < rows && reach < range; p++) {
            if (Math.abs(entering[p]) <= largest || room(p, direction, 0) > reach) continue;
            largest = Math.abs(entering[p]);
            leaving = p;
        }
        double step = leaving < 0 ? range : room(leaving, direction, 0);
        if (step == Double.POSITIVE_INFINITY) {
            // Every program here is bounded, so only noise made this variable look attractive.
            reduced[j] = 0;
            return;
        }
        for (int p = 0; p < rows; p++) value[head[p]] -= direction * step * entering[p];
        if (leaving < 0) {
            value[j] = direction > 0 ? upper[j] : lower[j];
            return;
        }
        value[j] += direction * step;
        value[head[leaving]] = barrier(leaving, direction * entering[leaving] < 0);
        reprice(leaving, j);
        exchange(leaving, j);
        pivots++;
    }

    /** Returns how far the entering variable can move before that at a position passes a bound by a tolerance. */
    private double room(int position, double direction, double tolerance) {
        double rate = -direction * entering[position];
        if (Math.abs(rate) < LEAST_PIVOT || rate * side[position] > 0) return Double.POSITIVE_INFINITY;
        double distance = (barrier(position, rate > 0) - value[head[position]]) * Math.signum(rate);
        return (Math.max(0, distance) + tolerance) / Math.abs(rate);
    }

    private double barrier(int position, boolean rising) {
        return (side[position] == 0 ? rising : side[position] > 0) ? upper[head[position]] : lower[head[position]];
    }

    /** Updates the reduced costs and the Devex weights for a pivot. */
    private void reprice(int position, int enters) {
        double[] row = inverse[position];
        double pivot = entering[position];
        double ratio = reduced[enters] / pivot;
        double scaled = weight[enters] / (pivot * pivot);
        for (int j = 0; j < variables; j++) {
            if (basic[j]) continue;
            double alpha = product(row, j);
            reduced[j] -= ratio * alpha;
            double grown = alpha * alpha * scaled;
            if (grown > weight[j]) weight[j] = grown;
        }
        reduced[enters] = 0;
        reduced[head[position]] = side[position] * penalty - ratio;
        weight[head[position]] = Math.max(1, scaled);
        side[position] = 0;
        if (scaled > LARGEST_WEIGHT) Arrays.fill(weight, 1);
        work.spend(2L * start[variables] + 10L * rows);
    }

    /** Computes a variable's column in terms of the basis. */
    private void express(int j) {
        for (int p = 0; p < rows; p++) entering[p] = product(inverse[p], j);
        work.spend((long) rows * (2 + start[j + 1] - start[j]));
    }

    private void exchange(int position, int j) {
        double[] pivotRow = inverse[position];
        double reciprocal = 1 / entering[position];
        for (int i = 0; i < rows; i++) pivotRow[i] *= reciprocal;
        long updated = 1;
        for (int p = 0; p < rows; p++) {
            if (p == position || Math.abs(entering[p]) < NOISE) continue;
            subtract(inverse[p], entering[p], pivotRow);
            updated++;
        }
        basic[head[position]] = false;
        basic[j] = true;
        head[position] = j;
        work.spend(updated * (rows / 3 + 10));
    }

    private static void subtract(double[] from, double factor, double[] other) {
        if (factor == 0) return;
        for (int i = 0; i < from.length; i++) from[i] -= factor * other[i];
    }

    private double product(double[] vector, int j) {
        double sum = 0;
        for (int e = start[j]; e < start[j + 1]; e++) sum += vector[rowOf[e]] * entry[e];
        return sum;
    }

    /** Returns whether no variable is outside its bounds. */
    public boolean isFeasible() {
        for (int outside : side) {
            if (outside != 0) return false;
        }
        return true;
    }

    public double penalty() {
        return penalty;
    }

    public void setPenalty(double penalty) {
        this.penalty = penalty;
    }

    public double objective() {
        double sum = 0;
        for (int j = rows; j < variables; j++) sum += cost[j] * value[j];
        return sum;
    }

    public double value(int variable) {
        return value[variable];
    }

    public double reducedCost(int variable) {
        return reduced[variable];
    }

    /** Returns what one more unit of a row's activity would be worth. */
    public double dual(int row) {
        return duals[row];
    }
}
