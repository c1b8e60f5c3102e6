package org.chancepack.solver.internal.relax;

/**
 * The tangents b + λw over the logarithm of a {@link Majorant}, for every rate λ from 0 up. Each gives a bound in the manner
 * of Chernoff (1952): further sizes X fit in a room w with a chance of at most floor + exp(b + λw) Π E exp(-λX). Immutable.
 */
final class LogHull {
    /** The hull of an empty sum, whose distribution function is one step at 0. */
    static final LogHull STEP = new LogHull(new double[1], new double[] {1}, 0, 0);

    /** The corners, and the slope that follows each. The last slope is 0. */
    private final double[] sizes;

    private final double[] logs;
    private final double[] slopes;
    private final int count;
    private final double floor;
    private final double cell;

    /** Takes over the points of a broken line, which are at most a cell apart. The hull is Andrew's (1979). */
    LogHull(double[] sizes, double[] chances, double floor, double cell) {
        this.sizes = sizes;
        this.floor = floor;
        this.cell = cell;
        logs = chances;
        slopes = new double[sizes.length];
        int last = -1;
        double highest = 0;
        for (int i = 0; i < sizes.length; i++) {
            if (!(chances[i] > highest)) continue;
            highest = chances[i];
            double log = Math.log(highest);
            while (last >= 0 && sizes[i] <= sizes[last]) last--;
            while (last > 0 && log - logs[last] >= slopes[last - 1] * (sizes[i] - sizes[last])) last--;
            if (last >= 0) slopes[last] = (log - logs[last]) / (sizes[i] - sizes[last]);
            sizes[++last] = sizes[i];
            logs[last] = log;
            slopes[last] = 0;
        }
        count = last + 1;
    }

    /** Returns the rate that gives the least bound for a room, if the further sizes are normal with a variance. */
    double bestRate(double room, double variance) {
        int corner = firstBeyond(room, variance, Double.POSITIVE_INFINITY);
        if (corner == count) return 0;
        double rate = sizes[corner] > room ? (sizes[corner] - room) / variance : 0;
        return Math.max(slopes[corner], corner == 0 ? rate : Math.min(slopes[corner - 1], rate));
    }

    /** Returns the least bound on the chance of fitting a room, among the rates up to one. */
    double chance(double room, double rate) {
        if (count == 0) return Math.min(1, floor);
        int corner = firstBeyond(room, 0, rate);
        if (corner == count) return Math.min(1, floor + Math.exp(logs[count - 1]));
        double slope = corner == 0 ? rate : Math.min(rate, slopes[corner - 1]);
        // Between two points a chord of the exponential lies over it by at most this factor.
        double lift = slope * cell * slope * cell / 8;
        double log = logs[corner] + slope * (room - sizes[corner]);
        return Math.min(1, floor + Math.exp(log + Math.min(slope * cell, lift)));
    }

    /** Bisects for the first corner that lies beyond room + slope × variance, and whose slope is at most a rate. */
    private int firstBeyond(double room, double variance, double rate) {
        int low = 0;
        for (int high = count; low < high; ) {
            int middle = (low + high) >>> 1;
            if (sizes[middle] >= room + slopes[middle] * variance && slopes[middle] <= rate) high = middle;
            else low = middle + 1;
        }
        return low;
    }
}
