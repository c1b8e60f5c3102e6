package org.chancepack.solver.internal.lp;

import java.util.Arrays;

/**
 * Writes the inverse of a basis afresh, as few and short factors (Hellerman and Rarick 1971).
 *
 * <p>A load on a flat segment needs no factor. The other variables are put in a triangular order, in which each factor
 * is just the variable's column. Where no row has a single variable left, all but one are set aside as <em>spikes</em>.
 * Those come last, and they alone fill in.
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
        Arrays.fill(open, true);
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
                open[row] = false;
                done[position] = true;
            }
            columns.end();
        }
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
        return placeSpikes();
    }

    private boolean isStable(int position, double pivot) {
        for (int e = columns.start(position); e < columns.start(position + 1); e++) {
            if (open[columns.index(e)] && LEAST_SHARE * Math.abs(columns.value(e)) > Math.abs(pivot)) return false;
        }
        return true;
    }

    private void place(int position, int row, double pivot) {
        int end = columns.start(position + 1);
        begin(position, row, pivot, end - columns.start(position));
        for (int e = columns.start(position); e < end; e++) {
            if (columns.index(e) != row) file.add(factors, columns.index(e), columns.value(e));
        }
        factors++;
    }

    private void begin(int position, int row, double pivot, int room) {
        file.begin(factors, row, pivot, room);
        rowOfPosition[position] = row;
        open[row] = false;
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
                column[columns.index(e)] = columns.value(e);
            }
            file.forward(factors, column);
            int pivotRow = -1;
            double largest = LEAST_PIVOT;
            for (int row = 0; row < rows; row++) {
                if (!open[row] || Math.abs(column[row]) < largest) continue;
                largest = Math.abs(column[row]);
                pivotRow = row;
            }
            if (pivotRow < 0) return false;
            begin(position, pivotRow, column[pivotRow], rows);
            for (int row = 0; row < rows; row++) {
                if (row != pivotRow && Math.abs(column[row]) >= Vectors.NOISE) file.add(factors, row, column[row]);
                column[row] = 0;
            }
            factors++;
        }
        for (boolean isOpen : open) {
            if (isOpen) return false;
        }
        return true;
    }

    /** Returns about how many operations all this has taken. */
    long work() {
        return (long) rows * (10 + spikeCount) + 10L * file.entries(factors);
    }
}
