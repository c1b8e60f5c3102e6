package org.chancepack.solver.internal.law;

import java.util.concurrent.atomic.AtomicLongArray;
import java.util.function.DoubleUnaryOperator;

/**
 * A smooth function of the score that is slow to compute, interpolated through eight neighbours on a grid. Entries are
 * filled when first read. Threads may race to fill one, since each writes the same number.
 */
final class ScoreTable {
    private static final int PER_UNIT = 8;
    private static final int MIDDLE = 13 * PER_UNIT;
    private static final int POINTS = 8;

    /** The barycentric weights of evenly spaced points (Berrut and Trefethen 2004). */
    private static final double[] WEIGHTS = {1, -7, 21, -35, 35, -21, 7, -1};

    private final DoubleUnaryOperator function;
    private final AtomicLongArray entries = new AtomicLongArray(2 * MIDDLE + 1);

    ScoreTable(DoubleUnaryOperator function) {
        this.function = function;
    }

    double at(double score) {
        double place = score * PER_UNIT + MIDDLE;
        if (!(place >= POINTS && place < entries.length() - POINTS)) return function.applyAsDouble(score);
        int cell = (int) place;
        if (cell == place) return entry(cell);
        int first = cell - POINTS / 2 + 1;
        double sum = 0;
        double weights = 0;
        for (int k = 0; k < POINTS; k++) {
            double weight = WEIGHTS[k] / (place - (first + k));
            sum += weight * entry(first + k);
            weights += weight;
        }
        return Double.isFinite(sum) ? sum / weights : function.applyAsDouble(score);
    }

    /** The bits are stored inverted, so that 0 marks an empty entry. */
    private double entry(int index) {
        long bits = entries.getOpaque(index);
        if (bits == 0) {
            bits = ~Double.doubleToLongBits(function.applyAsDouble((double) (index - MIDDLE) / PER_UNIT));
            entries.setOpaque(index, bits);
        }
        return Double.longBitsToDouble(~bits);
    }
}
