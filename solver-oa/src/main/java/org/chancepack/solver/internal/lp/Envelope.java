package org.chancepack.solver.internal.lp;

import java.util.Arrays;
import java.util.List;

/**
 * A convex, piecewise-linear, non-decreasing function that lies under the risk of a load, in units of the risk budget.
 *
 * <p>It is defined from its first break to its last; any other load is infeasible. Its first segment is flat, so a
 * plain constraint is an envelope of one segment at height 0. Immutable.
 */
public final class Envelope {

    final double[] breaks;
    final double[] slopes;
    final double[] heights;

    private Envelope(double floor, double[] breaks, double[] slopes) {
        this.breaks = breaks;
        this.slopes = slopes;
        heights = new double[breaks.length];
        heights[0] = floor;
        heights[1] = floor;
        for (int k = 1; k < slopes.length; k++) heights[k + 1] = heights[k] + slopes[k] * (breaks[k + 1] - breaks[k]);
    }

    /** Returns the constraint that the load lies from lower to upper, either of which may be infinite. */
    public static Envelope between(double lower, double upper) {
        return new Envelope(0, new double[] {lower, upper}, new double[1]);
    }

    /** Returns the constraint that the load is at most a limit. */
    public static Envelope upTo(double limit) {
        return between(Double.NEGATIVE_INFINITY, limit);
    }

    /**
     * Returns the lower convex hull of the first {@code count} points, which are sorted by load, extended flat to the
     * left of the lowest. Every break is then moved right by {@code rounding}, a bound on the error of a load. The hull
     * is Andrew's monotone chain (1979).
     */
    public static Envelope under(double[] loads, double[] risks, int count, double rounding) {
        int lowest = 0;
        for (int p = 1; p < count; p++) {
            if (risks[p] <= risks[lowest] || loads[p] <= loads[lowest]) lowest = p;
        }
        double floor = risks[lowest];
        for (int p = 0; p < lowest; p++) floor = Math.min(floor, risks[p]);

        double[] breaks = new double[count + 1];
        double[] heights = new double[count + 1];
        double[] slopes = new double[count];
        breaks[0] = Double.NEGATIVE_INFINITY;
        breaks[1] = loads[lowest];
        heights[1] = floor;
        int last = 1;
        for (int p = lowest + 1; p < count; p++) {
            if (loads[p] <= breaks[last] && risks[p] >= heights[last]) continue;
            while (last > 1 && risks[p] - heights[last] <= slopes[last - 1] * (loads[p] - breaks[last])) last--;
            slopes[last] = (risks[p] - heights[last]) / (loads[p] - breaks[last]);
            last++;
            breaks[last] = loads[p];
            heights[last] = risks[p];
        }
        for (int k = 1; k <= last; k++) breaks[k] += rounding;
        return new Envelope(floor, Arrays.copyOf(breaks, last + 1), Arrays.copyOf(slopes, last));
    }

    /** Returns the envelope of the least total risk when a load may be shared out at will among the parts. */
    public static Envelope merge(List<Envelope> parts) {
        Envelope merged = parts.get(0);
        for (Envelope part : parts.subList(1, parts.size())) merged = merged.plus(part);
        return merged;
    }

    /** Returns the infimal convolution with another envelope that has no lower limit: all segments, by slope. */
    public Envelope plus(Envelope other) {
        int most = slopes.length + other.slopes.length - 1;
        double[] mergedBreaks = new double[most + 1];
        double[] mergedSlopes = new double[most];
        mergedBreaks[0] = Double.NEGATIVE_INFINITY;
        mergedBreaks[1] = Math.nextUp(breaks[1] + other.breaks[1]);
        int count = 1;
        for (int a = 1, b = 1; a < slopes.length || b < other.slopes.length; ) {
            boolean mine = b == other.slopes.length || (a < slopes.length && slopes[a] <= other.slopes[b]);
            double slope = mine ? slopes[a++] : other.slopes[b++];
            if (slope > mergedSlopes[count - 1]) mergedSlopes[count++] = slope;
            mergedBreaks[count] = Math.nextUp(breaks[a] + other.breaks[b]);
        }
        return new Envelope(
                heights[0] + other.heights[0],
                Arrays.copyOf(mergedBreaks, count + 1),
                Arrays.copyOf(mergedSlopes, count));
    }

    /** Returns this envelope for loads that are multiplied by a positive factor of ordinary size. */
    public Envelope times(double factor) {
        double[] scaledBreaks = breaks.clone();
        double[] scaledSlopes = slopes.clone();
        for (int k = 0; k < slopes.length; k++) {
            scaledBreaks[k + 1] *= factor;
            scaledSlopes[k] /= factor;
        }
        return new Envelope(heights[0], scaledBreaks, scaledSlopes);
    }

    /** Returns the break at which price × load - weight × height is greatest, for two numbers that are not negative. */
    public int bestBreak(double price, double weight) {
        return weight == 0 || slopes.length == 1
                ? slopes.length
                : slopes[1] > price / weight ? 1 : 1 + lastAtMost(slopes, price / weight);
    }

    /** Returns the number of segments. Segment k runs from break k to break k + 1. */
    public int segments() {
        return slopes.length;
    }

    /** Returns the load at a break, counted from 0. */
    public double load(int k) {
        return breaks[k];
    }

    /** Returns the height at a break, counted from 0. */
    public double height(int k) {
        return heights[k];
    }

    /** Returns the largest load. */
    public double limit() {
        return breaks[slopes.length];
    }

    /** Returns the height at a load: +∞ past the limit. */
    public double risk(double load) {
        if (load <= breaks[1]) return heights[0];
        if (load > limit()) return Double.POSITIVE_INFINITY;
        int k = lastAtMost(breaks, load);
        return k == slopes.length ? heights[k] : heights[k] + slopes[k] * (load - breaks[k]);
    }

    /** Returns the largest load whose height is at most the risk: -∞ if there is none. */
    public double loadAt(double risk) {
        if (risk < heights[0]) return Double.NEGATIVE_INFINITY;
        int k = lastAtMost(heights, risk);
        return k == slopes.length ? limit() : breaks[k] + (risk - heights[k]) / slopes[k];
    }

    /** Bisects for the last entry that is at most the key, given that entry 1 is. */
    private static int lastAtMost(double[] sorted, double key) {
        int first = 1;
        for (int length = sorted.length - 1; length > 1; ) {
            int half = length >>> 1;
            first += sorted[first + half] <= key ? half : 0;
            length -= half;
        }
        return first;
    }

    /**
     * Returns this envelope as the simplex wants it, for loads from least to most that are multiplied by a power of 2:
     * with finite ends, and with no segment so steep that a pivot on it would wreck the basis.
     */
    Envelope scaled(double factor, double least, double most, double steepest) {
        int count = 1;
        while (count < slopes.length && breaks[count] < most && slopes[count] / factor < steepest) count++;
        double[] scaledBreaks = new double[count + 1];
        double[] scaledSlopes = new double[count];
        for (int k = 1; k < count; k++) {
            scaledBreaks[k] = breaks[k] * factor;
            scaledSlopes[k] = slopes[k] / factor;
        }
        // The last segment that is kept runs on in place of the steeper ones, and so lies under them.
        double end = Math.min(limit() * factor, Math.max(most, breaks[0]) * factor + 1);
        scaledBreaks[count] = end;
        scaledBreaks[0] = Math.min(Math.max(breaks[0] * factor, least * factor - 1), scaledBreaks[1]);
        return new Envelope(heights[0], scaledBreaks, scaledSlopes);
    }
}
