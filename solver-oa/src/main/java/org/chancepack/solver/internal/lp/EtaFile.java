package org.chancepack.solver.internal.lp;

import java.util.Arrays;

/**
 * A product of elementary matrices, each of which differs from the identity in one column (Dantzig and Orchard-Hays
 * 1954). It is a stack: the nodes of one dive share it, and each uses as many of the factors as it has seen.
 */
final class EtaFile {
    private int[] pivotRows = new int[64];
    private double[] reciprocals = new double[64];
    private int[] starts = new int[65];
    private int[] rows;
    private double[] values;

    /** Makes room for about this many entries. */
    EtaFile(int entries) {
        rows = new int[entries];
        values = new double[entries];
    }

    /** Returns the number of entries in the first factors, with their pivots. */
    int entries(int factors) {
        return starts[factors] + factors;
    }

    /** Returns about how many doubles its arrays take. */
    long doubles() {
        return 3L * rows.length / 2;
    }

    /** Begins a factor in place of any that has its number, with room for so many entries beside its pivot. */
    void begin(int factor, int row, double pivot, int room) {
        if (factor == pivotRows.length) {
            pivotRows = Arrays.copyOf(pivotRows, 2 * factor);
            reciprocals = Arrays.copyOf(reciprocals, 2 * factor);
            starts = Arrays.copyOf(starts, 2 * factor + 1);
        }
        if (starts[factor] + room > rows.length) {
            rows = Arrays.copyOf(rows, 2 * starts[factor] + room);
            values = Arrays.copyOf(values, rows.length);
        }
        pivotRows[factor] = row;
        reciprocals[factor] = 1 / pivot;
        starts[factor + 1] = starts[factor];
    }

    /** Adds an entry to the factor that was begun last. */
    void add(int factor, int row, double value) {
        int at = starts[factor + 1]++;
        rows[at] = row;
        values[at] = value;
    }

    /** Multiplies a column by the first factors, in place (FTRAN). */
    void forward(int factors, double[] vector) {
        for (int k = 0; k < factors; k++) {
            double x = vector[pivotRows[k]];
            if (Math.abs(x) < Vectors.NOISE) continue;
            x *= reciprocals[k];
            vector[pivotRows[k]] = x;
            for (int e = starts[k], end = starts[k + 1]; e < end; e++) vector[rows[e]] -= x * values[e];
        }
    }

    /** Multiplies a row by the first factors, in place (BTRAN). */
    void backward(int factors, double[] vector) {
        for (int k = factors - 1; k >= 0; k--) {
            double y = vector[pivotRows[k]];
            for (int e = starts[k], end = starts[k + 1]; e < end; e++) y -= vector[rows[e]] * values[e];
            vector[pivotRows[k]] = Math.abs(y) < Vectors.NOISE ? 0 : y * reciprocals[k];
        }
    }
}
