package org.chancepack.solver.internal.lp;

import java.util.ArrayList;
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

    /** With up to this many sparse rows, an explicit inverse is quicker than sparse factors. */
    private static final int MOST_DENSE_RULES = 60;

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

    final int denseRows;

    private final int stride;
    private final double[] dense;
    private final SparseVectors sparse;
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
        sparse = sparseRows(kept).transposed(columns);
    }

    private SparseVectors sparseRows(List<Row> kept) {
        SparseVectors byRow = new SparseVectors(riskRow);
        for (int i = 0; i < riskRow; i++) {
            Row row = kept.get(i);
            if ((row.columns == null) != (i < denseRows)) {
                throw new IllegalArgumentException("a dense row follows a sparse one");
            }
            for (int e = 0; row.columns != null && e < row.columns.length; e++) {
                byRow.add(row.columns[e], row.coefficients[e] * factors[i]);
            }
            byRow.end();
        }
        return byRow;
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

    /** Returns whether there are so many sparse rows that the inverse of a basis is kept as sparse factors. */
    public boolean isSparse() {
        return riskRow - denseRows > MOST_DENSE_RULES;
    }

    /** Returns the number of rows that the program was given. */
    public int givenRows() {
        return rowOfGiven.length;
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
        if (denseRows == riskRow) return;
        for (int s = 0; s < count; s++) products[s] += sparse.product(listed[s], vector);
    }

    /** Returns the product of a vector and one column. */
    double product(double[] vector, int column) {
        int at = column * stride;
        double sum = block(vector, 0, dense, at);
        for (int i = BLOCK; i != stride; i += BLOCK) sum += block(vector, i, dense, at + i);
        return denseRows == riskRow ? sum : sum + sparse.product(column, vector);
    }

    private static double block(double[] v, int i, double[] a, int at) {
        return (v[i] * a[at] + v[i + 1] * a[at + 1] + v[i + 2] * a[at + 2])
                + (v[i + 3] * a[at + 3] + v[i + 4] * a[at + 4] + v[i + 5] * a[at + 5]);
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
        if (denseRows < riskRow) sparse.addTo(column, multiple, vector);
    }

    /** Writes a multiple of a column's entries into a sparse vector. */
    void append(int column, double multiple, SparseVectors vector) {
        for (int i = 0; i < denseRows; i++) {
            if (dense[column * stride + i] != 0) vector.add(i, multiple * dense[column * stride + i]);
        }
        for (int e = sparse.start(column); e < sparse.start(column + 1); e++) {
            vector.add(sparse.index(e), multiple * sparse.value(e));
        }
    }

    /** Returns whether a column has an entry in a sparse row. */
    public boolean isInSparseRow(int column) {
        return sparse.start(column) < sparse.start(column + 1);
    }
}
