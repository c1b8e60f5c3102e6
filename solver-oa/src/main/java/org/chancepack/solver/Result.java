package org.chancepack.solver;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What a solve found and what it proved. */
public final class Result {
    /** The result of a solve for which no time was left. */
    static final Result NOT_BEGUN = new Result(Status.UNKNOWN, null, Double.POSITIVE_INFINITY, 0);

    private final Status status;
    private final @Nullable Selection selection;
    private final double bound;
    private final long nodes;

    Result(Status status, @Nullable Selection selection, double bound, long nodes) {
        this.status = status;
        this.selection = selection;
        this.bound = bound;
        this.nodes = nodes;
    }

    /** Returns how the solve ended. */
    public Status status() {
        return status;
    }

    /** Returns the best selection found, which is present when the status is optimal or feasible. */
    public Optional<Selection> selection() {
        return Optional.ofNullable(selection);
    }

    /**
     * Returns a value that no feasible selection exceeds, but for the tie of {@link Status#OPTIMAL}: the optimum if that
     * is proved, and -∞ if there is none.
     */
    public double bound() {
        return bound;
    }

    /** Returns the number of nodes searched: a measure of work, which may differ between versions. */
    public long nodes() {
        return nodes;
    }

    /** Returns the result that knows one feasible selection, and no bound. */
    static Result unproved(Selection selection) {
        return new Result(Status.FEASIBLE, selection, Double.POSITIVE_INFINITY, 0);
    }

    boolean isProved() {
        return status == Status.OPTIMAL || status == Status.INFEASIBLE;
    }

    /** Returns what this and a later solve of the same problem have shown together. A tie keeps this selection. */
    Result and(Result later) {
        Selection best = later.selection;
        if (best == null || (selection != null && selection.value() >= best.value())) best = selection;
        if (best == null) return later.bound <= bound ? later : this;
        double both = Math.max(best.value(), Math.min(bound, later.bound));
        return new Result(both == best.value() ? Status.OPTIMAL : Status.FEASIBLE, best, both, nodes + later.nodes);
    }

    @Override
    public String toString() {
        return status + (selection == null ? "" : " " + selection) + ", bound " + bound;
    }
}
