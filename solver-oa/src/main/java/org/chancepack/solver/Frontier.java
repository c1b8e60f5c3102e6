package org.chancepack.solver;

import java.util.List;
import org.chancepack.solver.internal.analysis.FrontierWalk;

/** What safety costs: the steps of the best value against the required probability. */
public final class Frontier {
    private final List<Finding> points;
    private final boolean complete;
    private final double tolerance;

    Frontier(Catalog catalog, FrontierWalk.Steps steps, double tolerance) {
        points = Finding.all(catalog, steps.points());
        complete = steps.complete();
        this.tolerance = tolerance;
    }

    /**
     * Returns every value that is the optimum at some probability in the range, each with its safest selection, by
     * falling value and rising probability.
     *
     * <p>A point is the optimum from just above the probability of the one before it up to its own. That is its {@link Selection#jointProbability()}. If the last one's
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

    /** Returns the greatest {@link Result#tolerance()} of the solves behind this answer, which is nearly always 0. */
    public double tolerance() {
        return tolerance;
    }

    @Override
    public String toString() {
        return points + (complete ? "" : " (not complete)");
    }
}
