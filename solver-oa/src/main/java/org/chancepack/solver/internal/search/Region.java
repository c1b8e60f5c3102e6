package org.chancepack.solver.internal.search;

import org.chancepack.solver.internal.model.Window;

/**
 * A part of the search that stands on its own: fixed items, a range for the number of items, and a window on each
 * resource. Immutable; its arrays are shared and never changed.
 */
final class Region {
    final byte[] states;
    final int fewestItems;
    final int mostItems;
    final Window[] windows;

    /** No selection here that is still to be found is worth more. */
    final double bound;

    /** A selection that is worth less than this is some other region's concern. */
    final double floor;

    final Deepening deepening;

    Region(
            byte[] states,
            int fewestItems,
            int mostItems,
            Window[] windows,
            double bound,
            double floor,
            Deepening deepening) {
        this.states = states;
        this.fewestItems = fewestItems;
        this.mostItems = mostItems;
        this.windows = windows;
        this.bound = bound;
        this.floor = floor;
        this.deepening = deepening;
    }

    /** Returns the region of all selections that agree with these states. */
    static Region of(byte[] states, int resources, double bound) {
        Window[] windows = new Window[resources];
        for (int r = 0; r < resources; r++) windows[r] = Window.WHOLE;
        return new Region(states, 0, states.length, windows, bound, Double.NEGATIVE_INFINITY, Deepening.FRESH);
    }

    Region withStates(byte[] fixed) {
        return new Region(fixed, fewestItems, mostItems, windows, bound, floor, deepening);
    }

    Region withItems(int fewest, int most) {
        return new Region(states, fewest, most, windows, bound, floor, Deepening.FRESH);
    }

    Region withWindows(Window[] narrower) {
        return new Region(states, fewestItems, mostItems, narrower, bound, floor, Deepening.FRESH);
    }

    Region withBound(double proved) {
        return new Region(states, fewestItems, mostItems, windows, Math.min(bound, proved), floor, deepening);
    }

    Region withDeepening(Deepening next) {
        return new Region(states, fewestItems, mostItems, windows, bound, floor, next);
    }

    /** Returns the part of a running pass that is handed to another thread, and is searched down to the same target. */
    Region share(byte[] fixed, double nodeBound, double target) {
        return new Region(fixed, fewestItems, mostItems, windows, Math.min(bound, nodeBound), target, Deepening.FRESH);
    }

    boolean isShare() {
        return floor > Double.NEGATIVE_INFINITY;
    }
}
