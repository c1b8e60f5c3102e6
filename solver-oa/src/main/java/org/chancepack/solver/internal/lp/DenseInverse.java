package org.chancepack.solver.internal.lp;

import java.util.Arrays;

/** An explicit inverse, which is the quickest for a few dozen rows. */
final class DenseInverse implements BasisInverse {
    private final LinearProgram program;

    /** A row is shared with the parent until a pivot writes it into {@link #own}. */
    private final double[][] rows;

    private final double[][] own;

    DenseInverse(LinearProgram program) {
        this.program = program;
        rows = new double[program.rows][];
        own = new double[program.rows][];
    }

    @Override
    public void reset() {
        for (int position = 0; position < rows.length; position++) {
            double[] row = writable(position);
            Arrays.fill(row, 0);
            row[position] = -1;
        }
    }

    @Override
    public void copy(BasisInverse parent) {
        System.arraycopy(((DenseInverse) parent).rows, 0, rows, 0, rows.length);
    }

    @Override
    public long ownFactors() {
        return 0;
    }

    @Override
    public double[] row(int position) {
        return rows[position];
    }

    @Override
    public void solve(double[] vector, double[] to) {
        for (int position = 0; position < rows.length; position++) to[position] = Vectors.dot(rows[position], vector);
    }

    @Override
    public void solve(int column, double[] to) {
        for (int position = 0; position < rows.length; position++) {
            to[position] = program.product(rows[position], column);
        }
    }

    @Override
    public long update(int position, double[] entering, double[] weights) {
        double reciprocal = 1 / entering[position];
        double[] old = rows[position];
        double[] pivotRow = writable(position);
        Vectors.scale(old, reciprocal, pivotRow);
        weights[position] *= reciprocal * reciprocal;
        long updated = 0;
        for (int p = 0; p < rows.length; p++) {
            double factor = entering[p];
            if (p == position || Math.abs(factor) < Vectors.NOISE) continue;
            updated++;
            double[] from = rows[p];
            weights[p] = Vectors.subtract(from, factor, pivotRow, writable(p));
        }
        return updated * rows.length;
    }

    /** Returns the array into which this inverse writes a row, and makes it that row. */
    private double[] writable(int position) {
        double[] row = own[position];
        if (row == null) {
            row = new double[program.width];
            own[position] = row;
        }
        if (rows[position] != row) rows[position] = row;
        return row;
    }
}
