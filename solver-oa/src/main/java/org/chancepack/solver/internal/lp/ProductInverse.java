package org.chancepack.solver.internal.lp;

import java.util.Arrays;
import org.chancepack.solver.internal.numeric.Order;

/**
 * The inverse as a product of sparse factors, one for each pivot since the last {@link Reinversion}. Its size and its
 * work grow with the rules' entries, and not with the square of their number.
 */
final class ProductInverse implements BasisInverse {
    /** A weight is kept from sinking to 0 by the cancellation in its update. */
    private static final double LEAST_WEIGHT = 1e-8;

    private final LinearProgram program;
    private final int[] head;
    private final int[] piece;
    private final double[] row;
    private final double[] scratch;

    private EtaFile file = new EtaFile(0);
    private boolean isShared;
    private int factors;
    private int[] rowOfPosition = new int[0];

    /** The entries that the last reinversion left, and the work on later ones that may pass before the next is due. */
    private int freshEntries;

    private long credit;

    /** Follows a node's {@link NodeLp#head} and {@link NodeLp#piece}, which change before each update. */
    ProductInverse(LinearProgram program, int[] head, int[] piece) {
        this.program = program;
        this.head = head;
        this.piece = piece;
        row = new double[program.width];
        scratch = new double[program.width];
    }

    @Override
    public void reset() {
        file = new EtaFile(program.rows);
        isShared = false;
        factors = 0;
        rowOfPosition = Order.identity(program.rows);
        freshEntries = 0;
        credit = 10L * program.rows;
    }

    @Override
    public void copy(BasisInverse parent) {
        ProductInverse other = (ProductInverse) parent;
        file = other.file;
        isShared = true;
        factors = other.factors;
        rowOfPosition = other.rowOfPosition;
        freshEntries = other.freshEntries;
        credit = other.credit;
    }

    @Override
    public long ownFactors() {
        return isShared ? 0 : file.doubles();
    }

    @Override
    public double[] row(int position) {
        Arrays.fill(row, 0);
        row[rowOfPosition[position]] = -1;
        file.backward(factors, row);
        return row;
    }

    @Override
    public void solve(double[] vector, double[] to) {
        System.arraycopy(vector, 0, scratch, 0, scratch.length);
        solveScratch(to);
    }

    @Override
    public void solve(int column, double[] to) {
        Arrays.fill(scratch, 0);
        program.add(column, 1, scratch);
        solveScratch(to);
    }

    private void solveScratch(double[] to) {
        file.forward(factors, scratch);
        for (int position = 0; position < program.rows; position++) to[position] = -scratch[rowOfPosition[position]];
    }

    /** The weights follow Forrest and Goldfarb's recurrence (1992). */
    @Override
    public long update(int position, double[] entering, double[] weights) {
        double reciprocal = 1 / entering[position];
        double norm = Vectors.dot(row, row);
        // The row times each other row, negated.
        file.forward(factors, row);
        file.begin(factors, rowOfPosition[position], entering[position], program.rows);
        for (int p = 0; p < program.rows; p++) {
            if (Math.abs(entering[p]) < Vectors.NOISE || p == position) continue;
            file.add(factors, rowOfPosition[p], entering[p]);
            double ratio = entering[p] * reciprocal;
            weights[p] = Math.max(LEAST_WEIGHT, weights[p] + ratio * (ratio * norm + 2 * row[rowOfPosition[p]]));
        }
        weights[position] = norm * reciprocal * reciprocal;
        int entries = file.entries(++factors);
        credit -= entries - freshEntries;
        return 2L * entries + (credit < 0 ? reinvert() : 0);
    }

    private long reinvert() {
        Reinversion fresh = new Reinversion(program, head, piece);
        if (fresh.run()) {
            file = fresh.file;
            isShared = false;
            factors = fresh.factors;
            rowOfPosition = fresh.rowOfPosition;
        }
        freshEntries = file.entries(factors);
        credit = fresh.work();
        return fresh.work();
    }
}
