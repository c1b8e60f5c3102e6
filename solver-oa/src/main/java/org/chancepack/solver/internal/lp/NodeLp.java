package org.chancepack.solver.internal.lp;

import java.util.Arrays;

/**
 * The linear program of one node, with its simplex basis: which columns are still free, the inverse, and the primal and
 * dual solutions. One is reused for all the nodes at a depth, so that a node allocates nothing but sparse factors.
 *
 * <p>A free column is either basic, at a <em>position</em>, or nonbasic, in a <em>slot</em> of a compact list. A
 * column that is fixed leaves the list, so deep nodes price few columns.
 */
public final class NodeLp {
    /** About how many vectors with an entry for each row a node holds. */
    private static final int ROW_VECTORS = 12;

    /** With under this share of its columns free, a node is worth a program of its own. */
    private static final double SHRUNK = 0.7;

    final LinearProgram program;

    /** The number of slots. */
    int slots;

    int[] column = new int[0];

    /** The way that a slot's column can move: 1 when it is at 0, and -1 when it is at 1. */
    double[] direction = new double[0];

    /** What moving a slot's column to its other bound costs at least: the magnitude of its reduced cost. */
    double[] reducedCost = new double[0];

    /** The variable at each position: a column, or the complement (~) of a row for that row's load. */
    final int[] head;

    final double[] primal;
    final double[] lower;
    final double[] upper;

    /** Where each row's load is on its envelope: 2k when it is at break k, and 2k + 1 when basic in segment k. */
    final int[] piece;

    final double[] multipliers;

    final BasisInverse inverse;

    /** About how many doubles this basis and its ancestors hold for their rows. */
    private long footprint;

    /** The squared norm of each row of the inverse: the weights of steepest-edge pricing. */
    final double[] weight;

    /** The columns that are fixed at 1: a stack that the bases of one search share, and this basis's part of it. */
    private final int[] taken;

    private final double[] scratch;
    private int takenCount;
    final double[] takenLoads;
    double takenValue;

    /** The objective as the simplex tracks it; after a solve, the safe bound. */
    double objective;

    double margin;

    /** Returns the root of a program, with every column free. */
    public static NodeLp root(LinearProgram program) {
        NodeLp root = new NodeLp(program, new int[program.columns], new double[program.width]);
        root.reserve(program.columns);
        for (int j = 0; j < program.columns; j++) root.column[root.slots++] = j;
        Arrays.fill(root.head, -1);
        System.arraycopy(program.constants, 0, root.takenLoads, 0, program.width);
        root.takenValue = program.constantValue;
        root.restart();
        return root;
    }

    private NodeLp(LinearProgram program, int[] taken, double[] scratch) {
        this.program = program;
        this.taken = taken;
        this.scratch = scratch;
        head = new int[program.rows];
        primal = new double[program.width];
        lower = new double[program.rows];
        upper = new double[program.rows];
        piece = new int[program.rows];
        multipliers = new double[program.width];
        inverse = program.isSparse() ? new ProductInverse(program, head, piece) : new DenseInverse(program);
        weight = new double[program.rows];
        takenLoads = new double[program.width];
    }

    /** Returns a basis for a deeper level of the same search, to be filled by {@link #copy}. */
    public NodeLp deeper() {
        return new NodeLp(program, taken, scratch);
    }

    /** Makes this a copy of its parent. The parent must not be solved again while the copy is in use. */
    public void copy(NodeLp parent) {
        int rows = program.rows;
        reserve(parent.slots + rows);
        slots = parent.slots;
        System.arraycopy(parent.column, 0, column, 0, slots);
        System.arraycopy(parent.direction, 0, direction, 0, slots);
        System.arraycopy(parent.reducedCost, 0, reducedCost, 0, slots);
        System.arraycopy(parent.head, 0, head, 0, rows);
        System.arraycopy(parent.primal, 0, primal, 0, rows);
        System.arraycopy(parent.lower, 0, lower, 0, rows);
        System.arraycopy(parent.upper, 0, upper, 0, rows);
        System.arraycopy(parent.piece, 0, piece, 0, rows);
        System.arraycopy(parent.multipliers, 0, multipliers, 0, rows);
        inverse.copy(parent.inverse);
        System.arraycopy(parent.weight, 0, weight, 0, rows);
        System.arraycopy(parent.takenLoads, 0, takenLoads, 0, rows);
        // The root is paid for already.
        footprint =
                parent.footprint + (long) ROW_VECTORS * rows + (parent.footprint > 0 ? parent.inverse.ownFactors() : 0);
        takenCount = parent.takenCount;
        takenValue = parent.takenValue;
        objective = parent.objective;
        margin = parent.margin;
    }

    private void reserve(int capacity) {
        if (column.length >= capacity) return;
        int roomy = capacity + capacity / 2;
        column = new int[roomy];
        direction = new double[roomy];
        reducedCost = new double[roomy];
    }

    /** Starts again from the basis of all loads, which is dual feasible and free of accumulated error. */
    void restart() {
        for (int position = 0; position < program.rows; position++) {
            if (isFreeColumn(position)) column[slots++] = head[position];
        }
        System.arraycopy(takenLoads, 0, primal, 0, program.rows);
        Arrays.fill(multipliers, 0);
        objective = takenValue;
        for (int s = 0; s < slots; s++) {
            double value = program.values[column[s]];
            reducedCost[s] = Math.abs(value);
            direction[s] = value > 0 ? -1 : 1;
            if (value > 0) {
                objective += value;
                program.add(column[s], 1, primal);
            }
        }
        for (int i = 0; i < program.rows; i++) {
            seatLoad(i, i, 0);
            primal[program.riskRow] += program.envelopes[i].heights[0];
            weight[i] = 1;
        }
        inverse.reset();
    }

    /** Makes a row's load basic at a position, within one segment of its envelope. */
    void seatLoad(int position, int row, int segment) {
        head[position] = ~row;
        piece[row] = 2 * segment + 1;
        lower[position] = program.envelopes[row].breaks[segment];
        upper[position] = program.envelopes[row].breaks[segment + 1];
    }

    /** Returns the bound on the value of every selection in this node, as of its last solve. */
    public double bound() {
        return objective;
    }

    /** Returns the part of a finite bound that only covers its rounding. */
    public double margin() {
        return margin;
    }

    /** Returns about how many doubles this basis and its ancestors hold for their rows. */
    public long footprint() {
        return footprint;
    }

    /** Returns what one more unit of load in one of the rows that the program was given would be worth. */
    public double price(int givenRow) {
        return program.price(multipliers, givenRow);
    }

    /** Returns what one more unit of load in a kept row would be worth, as it is scaled. */
    public double multiplier(int row) {
        return multipliers[row];
    }

    /** Returns the sum of the magnitudes of the free columns' values. */
    public double freeMagnitude() {
        double sum = 0;
        for (int s = 0; s < slots; s++) sum += Math.abs(program.values[column[s]]);
        for (int position = 0; position < head.length; position++) {
            if (isFreeColumn(position)) sum += Math.abs(program.values[head[position]]);
        }
        return sum;
    }

    /** Returns whether so many columns are fixed, and so many rules with them, that a program of the rest would pay. */
    public boolean hasShrunk() {
        int free = slots;
        for (int position = 0; position < head.length; position++) free += isFreeColumn(position) ? 1 : 0;
        return free < SHRUNK * program.columns;
    }

    /** Returns the number of positions. */
    public int positions() {
        return head.length;
    }

    /** Returns whether a column that is not fixed is basic at this position. */
    public boolean isFreeColumn(int position) {
        return head[position] >= 0 && lower[position] < upper[position];
    }

    /** Returns the column that is basic at a position. */
    public int basicColumn(int position) {
        return head[position];
    }

    /** Returns the value of the variable that is basic at a position. */
    public double basicValue(int position) {
        return primal[position];
    }

    /** Returns the number of free nonbasic columns. */
    public int slots() {
        return slots;
    }

    /** Returns the column in a slot. */
    public int column(int slot) {
        return column[slot];
    }

    /** Returns whether the column in a slot is at 1. */
    public boolean isAtOne(int slot) {
        return direction[slot] < 0;
    }

    /** Returns by how much the bound falls, at least, if the column in a slot takes its other value. */
    public double reducedCost(int slot) {
        return reducedCost[slot];
    }

    /** Returns the number of columns that are fixed at 1. */
    public int takenCount() {
        return takenCount;
    }

    /** Returns one of the columns that are fixed at 1. */
    public int taken(int index) {
        return taken[index];
    }

    /** Fixes the column that is basic at a position. */
    public void fixBasic(int position, boolean one) {
        lower[position] = one ? 1 : 0;
        upper[position] = lower[position];
        if (one) take(head[position]);
    }

    /** Fixes the column in a slot. The last slot's column takes its place, and it waits just past the end. */
    public void fixNonbasic(int slot, boolean one) {
        int fixed = column[slot];
        if (one != isAtOne(slot)) {
            objective -= reducedCost[slot];
            inverse.solve(fixed, scratch);
            Vectors.subtract(primal, direction[slot], scratch, primal);
        }
        if (one) take(fixed);
        swap(slot, --slots);
    }

    /** Undoes the latest {@link #fixNonbasic}, which must have left the column where it was. */
    public void release() {
        if (isAtOne(slots)) {
            takenCount--;
            takenValue -= program.values[column[slots]];
            program.add(column[slots], -1, takenLoads);
        }
        slots++;
    }

    /**
     * Fixes, where it is, every nonbasic column whose reduced cost would take the bound under the cutoff (Dembo and
     * Hammer 1980).
     */
    public void fixByReducedCost(double cutoff) {
        double gap = objective - cutoff;
        int kept = 0;
        for (int s = 0; s < slots; s++) {
            if (reducedCost[s] > gap) {
                if (direction[s] < 0) take(column[s]);
            } else {
                column[kept] = column[s];
                direction[kept] = direction[s];
                reducedCost[kept++] = reducedCost[s];
            }
        }
        slots = kept;
    }

    /** Puts the slots in the given order. */
    public void arrange(int[] order) {
        int[] columns = Arrays.copyOf(column, slots);
        double[] directions = Arrays.copyOf(direction, slots);
        double[] reducedCosts = Arrays.copyOf(reducedCost, slots);
        for (int s = 0; s < slots; s++) {
            column[s] = columns[order[s]];
            direction[s] = directions[order[s]];
            reducedCost[s] = reducedCosts[order[s]];
        }
    }

    /** Returns the value of every column in the primal solution. */
    public double[] solution() {
        double[] x = new double[program.columns];
        for (int k = 0; k < takenCount; k++) x[taken[k]] = 1;
        for (int s = 0; s < slots; s++) x[column[s]] = isAtOne(s) ? 1 : 0;
        for (int position = 0; position < head.length; position++) {
            if (isFreeColumn(position)) x[head[position]] = Math.max(0, Math.min(1, primal[position]));
        }
        return x;
    }

    private void take(int fixed) {
        taken[takenCount++] = fixed;
        takenValue += program.values[fixed];
        program.add(fixed, 1, takenLoads);
    }

    private void swap(int a, int b) {
        int columnA = column[a];
        double directionA = direction[a];
        double penaltyA = reducedCost[a];
        column[a] = column[b];
        direction[a] = direction[b];
        reducedCost[a] = reducedCost[b];
        column[b] = columnA;
        direction[b] = directionA;
        reducedCost[b] = penaltyA;
    }
}
