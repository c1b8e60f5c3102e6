package org.chancepack.solver.internal.lp;

import java.util.Arrays;

/**
 * Writes the inverse of a basis afresh, as few and short factors (Hellerman and Rarick 1971).
 *
 * <p>A load on a flat segment needs no factor. The other variables are put in a triangular order, in which each factor
 * is just the variable's column. Where no row has a single variable left, all but one are set aside as <em>spikes</em>.
 * Those come next, and they alone fill in. The entries in the rows of those loads, which are most rows, are left out of all
 * that. They follow last, as they stand.
 */
final class Reinversion {
    /** A pivot of the triangle must be at least this part of its column's largest entry. */
    private static final double LEAST_SHARE = 1e-3;

    private static final double LEAST_PIVOT = 1e-11;

    final EtaFile file;
    int factors;

    /** The row that each position has pivoted on. */
    final int[] rowOfPosition;

    private final int rows;

    /** Whether a row has yet to get its pivot, and how many of its variables have not been placed or set aside. */
    private final boolean[] open;

    private final int[] counts;

    /** Whether a row has its load in the basis on a flat segment; and a list of the other rows. */
    private final boolean[] slack;

    private final int[] tight;

    /** The negated columns, by position; one that needs no factor is empty. */
    private final SparseVectors columns;

    private final boolean[] done;
    private final int[] singletons;
    private int singletonCount;
    private final int[] spikes;
    private int spikeCount;

    /** Prepares for the variables of {@link NodeLp#head}, on the segments of {@link NodeLp#piece}. */
    Reinversion(LinearProgram program, int[] head, int[] piece) {
        rows = program.rows;
        rowOfPosition = new int[rows];
        open = new boolean[rows];
        counts = new int[rows];
        done = new boolean[rows];
        singletons = new int[rows];
        spikes = new int[rows];
        slack = new boolean[rows];
        columns = new SparseVectors(rows);
        for (int position = 0; position < rows; position++) {
            int row = ~head[position];
            if (row < 0) {
                program.append(head[position], -1, columns);
            } else if (piece[row] > 1) {
                columns.add(row, 1);
                columns.add(program.riskRow, -program.envelopes[row].slopes[piece[row] >> 1]);
            } else {
                rowOfPosition[position] = row;
                slack[row] = true;
                done[position] = true;
            }
            columns.end();
        }
        int[] listed = new int[rows];
        int count = 0;
        for (int row = 0; row < rows; row++) {
            open[row] = !slack[row];
            if (open[row]) listed[count++] = row;
        }
        tight = Arrays.copyOf(listed, count);
        file = new EtaFile(4 * columns.entries() + rows);
    }

    /** Writes the factors, and returns false if the basis is as good as singular. */
    boolean run() {
        SparseVectors byRow = columns.transposed(rows);
        for (int row = 0; row < rows; row++) {
            counts[row] = open[row] ? byRow.start(row + 1) - byRow.start(row) : 0;
            if (counts[row] == 1) singletons[singletonCount++] = row;
        }
        // The rules come after the resources, and are shorter.
        for (int next = rows - 1; next >= 0; ) {
            int row = singletonCount > 0 ? singletons[--singletonCount] : next--;
            for (int e = byRow.start(row); counts[row] > 0; e++) {
                int position = byRow.index(e);
                if (done[position]) continue;
                if (counts[row] == 1 && isStable(position, byRow.value(e))) place(position, row, byRow.value(e));
                else spikes[spikeCount++] = position;
                remove(position);
            }
        }
        if (!placeSpikes()) return false;
        for (int position = 0; position < rows; position++) {
            if (write(position, rowOfPosition[position], 1, true)) factors++;
        }
        return true;
    }

    private boolean isStable(int position, double pivot) {
        for (int e = columns.start(position); e < columns.start(position + 1); e++) {
            if (open[columns.index(e)] && LEAST_SHARE * Math.abs(columns.value(e)) > Math.abs(pivot)) return false;
        }
        return true;
    }

    private void place(int position, int row, double pivot) {
        write(position, row, pivot, false);
        close(position, row);
    }

    /** Writes a factor of a column's entries in the slack rows or in the others, and returns whether there is any. */
    private boolean write(int position, int row, double pivot, boolean inSlackRows) {
        int end = columns.start(position + 1);
        file.begin(factors, row, pivot, end - columns.start(position));
        boolean any = false;
        for (int e = columns.start(position); e < end; e++) {
            if (columns.index(e) == row || slack[columns.index(e)] != inSlackRows) continue;
            file.add(factors, columns.index(e), columns.value(e));
            any = true;
        }
        return any;
    }

    private void close(int position, int row) {
        rowOfPosition[position] = row;
        open[row] = false;
        factors++;
    }

    private void remove(int position) {
        done[position] = true;
        for (int e = columns.start(position); e < columns.start(position + 1); e++) {
            if (--counts[columns.index(e)] == 1) singletons[singletonCount++] = columns.index(e);
        }
    }

    private boolean placeSpikes() {
        double[] column = new double[rows];
        for (int k = spikeCount - 1; k >= 0; k--) {
            int position = spikes[k];
            for (int e = columns.start(position); e < columns.start(position + 1); e++) {
                if (!slack[columns.index(e)]) column[columns.index(e)] = columns.value(e);
            }
            file.forward(factors, column);
            int pivotRow = -1;
            double largest = LEAST_PIVOT;
            for (int row : tight) {
                if (!open[row] || Math.abs(column[row]) < largest) continue;
                largest = Math.abs(column[row]);
                pivotRow = row;
            }
            if (pivotRow < 0) return false;
            file.begin(factors, pivotRow, column[pivotRow], tight.length);
            for (int row : tight) {
                if (row != pivotRow && Math.abs(column[row]) >= Vectors.NOISE) file.add(factors, row, column[row]);
                column[row] = 0;
            }
            close(position, pivotRow);
        }
        for (boolean isOpen : open) {
            if (isOpen) return false;
        }
        return true;
    }

    /** Returns about how many operations all this has taken. */
    long work() {
        return 10L * rows + (long) tight.length * spikeCount + 10L * file.entries(factors);
    }
}
