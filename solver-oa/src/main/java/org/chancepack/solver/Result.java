package org.chancepack.solver;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What a solve found and what it proved. */
public final class Result {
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

    @Override
    public String toString() {
        return status + (selection == null ? "" : " " + selection) + ", bound " + bound;
    }
}
