package org.chancepack.solver.internal.tree;

import org.chancepack.solver.internal.model.SpatialInterval;

/**
 * A part of the search that stands on its own: fixed items, a range for the number of items, and an interval on each
 * resource. Immutable; its arrays are shared and never changed.
 */
public final class Subproblem {
    public final byte[] states;
    public final int fewestItems;
    public final int mostItems;
    public final SpatialInterval[] intervals;

    /** No selection here that is still to be found is worth more. */
    public final double bound;

    /** Selections under this total are left to the subproblem that this one was shared out of. */
    public final double floor;

    public final AspirationSchedule schedule;

    private Subproblem(
            byte[] states,
            int fewestItems,
            int mostItems,
            SpatialInterval[] intervals,
            double bound,
            double floor,
            AspirationSchedule schedule) {
        this.states = states;
        this.fewestItems = fewestItems;
        this.mostItems = mostItems;
        this.intervals = intervals;
        this.bound = bound;
        this.floor = floor;
        this.schedule = schedule;
    }

    /** Returns the subproblem of all selections that agree with these states. */
    public static Subproblem of(byte[] states, int resources, double bound) {
        SpatialInterval[] intervals = new SpatialInterval[resources];
        for (int r = 0; r < resources; r++) intervals[r] = SpatialInterval.WHOLE;
        return new Subproblem(
                states, 0, states.length, intervals, bound, Double.NEGATIVE_INFINITY, AspirationSchedule.FRESH);
    }

    public Subproblem withStates(byte[] fixed) {
        return new Subproblem(fixed, fewestItems, mostItems, intervals, bound, floor, schedule);
    }

    public Subproblem withItems(int fewest, int most) {
        return new Subproblem(states, fewest, most, intervals, bound, floor, AspirationSchedule.FRESH);
    }

    public Subproblem withIntervals(SpatialInterval[] narrower) {
        return new Subproblem(states, fewestItems, mostItems, narrower, bound, floor, AspirationSchedule.FRESH);
    }

    public Subproblem withBound(double proved) {
        return new Subproblem(states, fewestItems, mostItems, intervals, Math.min(bound, proved), floor, schedule);
    }

    public Subproblem withSchedule(AspirationSchedule next) {
        return new Subproblem(states, fewestItems, mostItems, intervals, bound, floor, next);
    }

    /** Returns the part of a running pass that is handed to another thread, and is searched down to the same target. */
    Subproblem share(byte[] fixed, double nodeBound, double target) {
        return new Subproblem(
                fixed, fewestItems, mostItems, intervals, Math.min(bound, nodeBound), target, AspirationSchedule.FRESH);
    }

    public boolean isShare() {
        return floor > Double.NEGATIVE_INFINITY;
    }
}
