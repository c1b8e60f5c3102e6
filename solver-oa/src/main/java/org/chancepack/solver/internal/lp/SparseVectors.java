package org.chancepack.solver.internal.lp;

import java.util.Arrays;

/** Sparse vectors that lie one after another: a matrix in compressed rows or columns. */
final class SparseVectors {
    private final int[] starts;
    private int count;
    private int entries;
    private int[] indices;
    private double[] values;

    /** Makes room for this many vectors, which are written in turn. */
    SparseVectors(int vectors) {
        this(vectors, vectors);
    }

    private SparseVectors(int vectors, int room) {
        starts = new int[vectors + 1];
        indices = new int[room];
        values = new double[room];
    }

    /** Adds an entry to the vector that is being written. */
    void add(int index, double value) {
        if (entries == indices.length) {
            indices = Arrays.copyOf(indices, 2 * entries + 1);
            values = Arrays.copyOf(values, indices.length);
        }
        indices[entries] = index;
        values[entries++] = value;
    }

    /** Ends that vector. */
    void end() {
        starts[++count] = entries;
    }

    int entries() {
        return entries;
    }

    /** Returns the number of a vector's first entry, which follows the last of the vector before. */
    int start(int vector) {
        return starts[vector];
    }

    int index(int entry) {
        return indices[entry];
    }

    double value(int entry) {
        return values[entry];
    }

    /** Returns the product of one of the vectors and a dense one. */
    double product(int vector, double[] dense) {
        double sum = 0;
        for (int e = starts[vector]; e < starts[vector + 1]; e++) sum += dense[indices[e]] * values[e];
        return sum;
    }

    /** Adds a multiple of one of the vectors to a dense one. */
    void addTo(int vector, double multiple, double[] dense) {
        for (int e = starts[vector]; e < starts[vector + 1]; e++) dense[indices[e]] += multiple * values[e];
    }

    /** Returns the same matrix the other way round, given the length of these vectors. */
    SparseVectors transposed(int length) {
        SparseVectors other = new SparseVectors(length, entries);
        other.count = length;
        other.entries = entries;
        for (int e = 0; e < entries; e++) other.starts[indices[e] + 1]++;
        for (int k = 0; k < length; k++) other.starts[k + 1] += other.starts[k];
        int[] next = other.starts.clone();
        for (int vector = 0; vector < count; vector++) {
            for (int e = starts[vector]; e < starts[vector + 1]; e++) {
                int at = next[indices[e]]++;
                other.indices[at] = vector;
                other.values[at] = values[e];
            }
        }
        return other;
    }
}
