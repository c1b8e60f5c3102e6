package org.chancepack.solver.internal.lp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.chancepack.solver.internal.numeric.Margins;

/**
 * A relaxation, scaled and laid out for the simplex. Immutable.
 *
 * <pre>
 *   maximize    constant + c·x,   0 ≤ x ≤ 1
 *   subject to  constant_i + a_i·x - t_i = 0     for each row i, with the load t_i between its envelope's ends
 *               Σ envelope_i(t_i) - t_risk = 0   with t_risk ≤ the budget
 * </pre>
 *
 * <p>The dense rows come first, then the sparse ones, then the risk row. A row that no selection can strain is left
 * out. Rows are scaled by powers of 2, which loses nothing, so that a typical coefficient is near 1.
 */
public final class LinearProgram {
    /** The dense part of a column is padded to whole blocks of this many rows, which {@link #multiply} unrolls. */
    private static final int BLOCK = 6;

    /** The largest slope that is kept, in risk budgets for the load of a typical item. */
    private static final double STEEPEST = 1e6;

    /** Keeps the risk row's multiplier from turning negative, and unlike -∞ makes no NaN. */
    private static final double NO_LOWER_LIMIT = -1e100;

    final int columns;
    final int rows;
    final int riskRow;
    /** The length of a vector with an entry for each row, padded with zeros. */
    final int width;

    final double[] values;
    final double constantValue;
    final double valueMagnitude;
    final double typicalValue;

    /** The margin of a bound, relative to the sum of the magnitudes of its terms. */
    final double relativeRounding;

    final Envelope[] envelopes;
    final double[] constants;
    final double[] magnitudes;

    private final int denseRows;
    private final int stride;
    private final double[] dense;
    private final int[] sparseStart;
    private final int[] sparseRow;
    private final double[] sparseValue;
    private final double[] factors;
    private final int[] rowOfGiven;

    /**
     * Lays out a relaxation.
     *
     * @param constantValue the value of the items that are already chosen
     * @param constantMagnitude a number of which that value's error is at most a few roundings
     * @param given the rows, with the dense ones first
     */
    public LinearProgram(double[] values, double constantValue, double constantMagnitude, List<Row> given) {
        this.values = values;
        this.constantValue = constantValue;
        columns = values.length;
        valueMagnitude = constantMagnitude + magnitude(values);
        typicalValue = 1 / normalizer(values);

        List<Row> kept = new ArrayList<>();
        rowOfGiven = new int[given.size()];
        envelopes = new Envelope[given.size() + 1];
        factors = new double[given.size()];
        int denseCount = 0;
        for (int g = 0; g < given.size(); g++) {
            Row row = given.get(g);
            Envelope envelope = row.envelope;
            double least = row.least();
            double most = row.most();
            boolean idle = least >= envelope.breaks[0] && most <= envelope.breaks[1] && envelope.heights[0] == 0;
            rowOfGiven[g] = idle ? -1 : kept.size();
            if (idle) continue;
            factors[kept.size()] = normalizer(row.coefficients);
            envelopes[kept.size()] = envelope.scaled(factors[kept.size()], least, most, STEEPEST);
            kept.add(row);
            if (row.columns == null) denseCount++;
        }
        denseRows = denseCount;
        stride = Math.max(1, (denseRows + BLOCK - 1) / BLOCK) * BLOCK;
        riskRow = kept.size();
        rows = riskRow + 1;
        // A column may be added to the taken loads, released and added again: hence twice the columns.
        relativeRounding = Margins.ofSum(2 * columns + rows);
        width = (Math.max(rows, stride) + Vectors.STEP - 1) / Vectors.STEP * Vectors.STEP;
        envelopes[riskRow] = Envelope.between(NO_LOWER_LIMIT, Margins.BUDGET);

        constants = new double[width];
        magnitudes = new double[rows];
        for (int i = 0; i < riskRow; i++) {
            Row row = kept.get(i);
            constants[i] = row.constant * factors[i];
            magnitudes[i] = (row.constantMagnitude + magnitude(row.coefficients)) * factors[i];
        }

        dense = new double[columns * stride];
        for (int j = 0; j < columns; j++) {
            for (int i = 0; i < denseRows; i++) dense[j * stride + i] = kept.get(i).coefficients[j] * factors[i];
        }
        sparseStart = columnStarts(kept, columns);
        sparseRow = new int[sparseStart[columns]];
        sparseValue = new double[sparseStart[columns]];
        fillSparse(kept);
    }

    private static int[] columnStarts(List<Row> rows, int columns) {
        int[] starts = new int[columns + 1];
        for (Row row : rows) {
            if (row.columns == null) continue;
            for (int column : row.columns) starts[column + 1]++;
        }
        for (int j = 0; j < columns; j++) starts[j + 1] += starts[j];
        return starts;
    }

    private void fillSparse(List<Row> kept) {
        int[] next = sparseStart.clone();
        for (int i = denseRows; i < riskRow; i++) {
            Row row = kept.get(i);
            if (row.columns == null) throw new IllegalArgumentException("a dense row follows a sparse one");
            for (int e = 0; e < row.columns.length; e++) {
                int at = next[row.columns[e]]++;
                sparseRow[at] = i;
                sparseValue[at] = row.coefficients[e] * factors[i];
            }
        }
    }

    private static double magnitude(double[] numbers) {
        double sum = 0;
        for (double number : numbers) sum += Math.abs(number);
        return sum;
    }

    /** Returns the power of 2 that brings the mean magnitude of the numbers near 1. */
    private static double normalizer(double[] numbers) {
        double sum = magnitude(numbers);
        if (!(sum > 0)) return 1;
        return Math.scalb(1.0, Math.min(-Math.getExponent(sum / numbers.length), Double.MAX_EXPONENT - 1));
    }

    /** Returns the number of columns. */
    public int columns() {
        return columns;
    }

    /** Returns the magnitude of a typical column's value. */
    public double typicalValue() {
        return typicalValue;
    }

    /** Returns the sum of the magnitudes of the values, the constant's included. */
    public double valueMagnitude() {
        return valueMagnitude;
    }

    /** Returns the dual price of a given row, in its own unit, from the multipliers of the scaled rows. */
    double price(double[] multipliers, int givenRow) {
        int row = rowOfGiven[givenRow];
        return row < 0 ? 0 : multipliers[row] * factors[row];
    }

    /** Returns the sum of a column's scaled dense coefficients: a measure of the item's bulk. */
    public double bulk(int column) {
        double sum = 0;
        for (int i = 0; i < denseRows; i++) sum += dense[column * stride + i];
        return sum;
    }

    /** Returns roughly how many multiplications it takes to price this many columns. */
    int cost(int count) {
        return count * stride;
    }

    /** Sets {@code products[s]} to the product of the vector and column {@code listed[s]}, for each s below count. */
    void multiply(double[] vector, int[] listed, int count, double[] products) {
        double[] a = dense;
        double v0 = vector[0];
        double v1 = vector[1];
        double v2 = vector[2];
        double v3 = vector[3];
        double v4 = vector[4];
        double v5 = vector[5];
        for (int s = 0; s < count; s++) {
            int at = listed[s] * stride;
            double sum =
                    (v0 * a[at] + v1 * a[at + 1] + v2 * a[at + 2]) + (v3 * a[at + 3] + v4 * a[at + 4] + v5 * a[at + 5]);
            for (int i = BLOCK; i != stride; i += BLOCK) sum += block(vector, i, a, at + i);
            products[s] = sum;
        }
        if (sparseRow.length == 0) return;
        for (int s = 0; s < count; s++) products[s] += sparseProduct(vector, listed[s]);
    }

    /** Returns the product of a vector and one column. */
    double product(double[] vector, int column) {
        int at = column * stride;
        double sum = block(vector, 0, dense, at);
        for (int i = BLOCK; i != stride; i += BLOCK) sum += block(vector, i, dense, at + i);
        return sparseRow.length == 0 ? sum : sum + sparseProduct(vector, column);
    }

    private static double block(double[] v, int i, double[] a, int at) {
        return (v[i] * a[at] + v[i + 1] * a[at + 1] + v[i + 2] * a[at + 2])
                + (v[i + 3] * a[at + 3] + v[i + 4] * a[at + 4] + v[i + 5] * a[at + 5]);
    }

    private double sparseProduct(double[] vector, int column) {
        double sum = 0;
        for (int e = sparseStart[column]; e < sparseStart[column + 1]; e++) {
            sum += vector[sparseRow[e]] * sparseValue[e];
        }
        return sum;
    }

    /** Adds a multiple of a column to a vector. */
    void add(int column, double multiple, double[] vector) {
        double[] a = dense;
        for (int i = 0, at = column * stride; i != stride; i += BLOCK, at += BLOCK) {
            vector[i] += multiple * a[at];
            vector[i + 1] += multiple * a[at + 1];
            vector[i + 2] += multiple * a[at + 2];
            vector[i + 3] += multiple * a[at + 3];
            vector[i + 4] += multiple * a[at + 4];
            vector[i + 5] += multiple * a[at + 5];
        }
        if (sparseRow.length == 0) return;
        for (int e = sparseStart[column]; e < sparseStart[column + 1]; e++) {
            vector[sparseRow[e]] += multiple * sparseValue[e];
        }
    }

    /**
     * Takes columns in the given order, each if no row's upper limit and the risk budget forbid it.
     *
     * @param trusted how many of the first columns are taken whatever the sparse rows say
     * @return the columns taken, in that order
     */
    public int[] fillGreedily(int[] order, int trusted) {
        double[] loads = constants.clone();
        int[] taken = new int[order.length];
        int count = 0;
        for (int k = 0; k < order.length; k++) {
            add(order[k], 1, loads);
            if ((k < trusted || keepsSparseRows(loads, order[k])) && isWithinBudget(loads)) {
                taken[count++] = order[k];
            } else {
                add(order[k], -1, loads);
            }
        }
        return Arrays.copyOf(taken, count);
    }

    /** Returns whether a column has an entry in a sparse row. */
    public boolean isInSparseRow(int column) {
        return sparseStart[column] < sparseStart[column + 1];
    }

    private boolean keepsSparseRows(double[] loads, int column) {
        for (int e = sparseStart[column]; e < sparseStart[column + 1]; e++) {
            Envelope limits = envelopes[sparseRow[e]];
            double load = loads[sparseRow[e]];
            if (sparseValue[e] > 0 ? load > limits.limit() : load < limits.breaks[0]) return false;
        }
        return true;
    }

    private boolean isWithinBudget(double[] loads) {
        double risk = 0;
        for (int i = 0; i < denseRows && risk <= 1; i++) risk += envelopes[i].risk(loads[i]);
        return risk <= 1;
    }
}
