package org.chancepack.solver.internal.tree;

/**
 * How far the bound has fallen, on average, for each unit by which a branch moved an item (Bénichou et al. 1971).
 * Belongs to one thread.
 */
final class PseudoCosts {
    /** A mean follows about this many of the latest branches. */
    private static final int MEMORY = 32;

    /** By item, twice: for leaving it out, and for choosing it. */
    private final double[] means;

    private final int[] counts;
    private double overallMean;
    private long overallCount;

    PseudoCosts(int items) {
        means = new double[2 * items];
        counts = new int[2 * items];
    }

    /** Returns the expected fall for each unit; an item with no history gets the mean of the others. */
    double rate(int item, boolean up) {
        int at = 2 * item + (up ? 1 : 0);
        return counts[at] > 0 ? means[at] : overallMean;
    }

    void record(int item, boolean up, double rate) {
        int at = 2 * item + (up ? 1 : 0);
        if (counts[at] == 0) overallMean += (rate - overallMean) / (double) ++overallCount;
        if (counts[at] < MEMORY) counts[at]++;
        means[at] += (rate - means[at]) / counts[at];
    }
}
