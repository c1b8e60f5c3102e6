package org.chancepack.solver;

import java.util.List;

/** What safety costs: the steps of the best value against the required probability. */
public final class Frontier {
    private final List<Finding> points;
    private final boolean complete;

    Frontier(List<Finding> points, boolean complete) {
        this.points = List.copyOf(points);
        this.complete = complete;
    }

    /**
     * Returns every value that is the optimum at some probability in the range, each with its safest selection, by
     * falling value and rising probability.
     *
     * <p>A point is the optimum from just above the probability of the one before it up to its own. If the last one's
     * is under the end of the range, no selection is safer. A proved point is the most valuable selection at its
     * probability, and the safest of that value.
     */
    public List<Finding> points() {
        return points;
    }

    /** Returns whether every point is proved, and it is proved that none is missing. */
    public boolean isComplete() {
        return complete;
    }

    @Override
    public String toString() {
        return points + (complete ? "" : " (not complete)");
    }
}
