package org.chancepack.solver;

import java.util.List;

/** What else is nearly as good: the most valuable feasible selections of a problem. */
public final class Ranking {
    private final Result result;
    private final List<Finding> alternatives;
    private final boolean complete;
    private final boolean moreTies;

    Ranking(Result result, List<Finding> alternatives, boolean complete, boolean moreTies) {
        this.result = result;
        this.alternatives = List.copyOf(alternatives);
        this.complete = complete;
        this.moreTies = moreTies;
    }

    /** Returns the result of solving the problem. Its selection is the first alternative. */
    public Result result() {
        return result;
    }

    /**
     * Returns the selections, best first: as many as were asked for, or all if there are fewer.
     *
     * <p>Selections of equal value each take a place. Two placements of the same items are one selection. An
     * alternative is proved if no selection but those before it is worth more.
     */
    public List<Finding> alternatives() {
        return alternatives;
    }

    /** Returns whether it is all proved: every alternative, that none is missing, and {@link #hasMoreTies()}. */
    public boolean isComplete() {
        return complete;
    }

    /** Returns whether a further selection was found that is worth as much as the last alternative. */
    public boolean hasMoreTies() {
        return moreTies;
    }

    @Override
    public String toString() {
        return alternatives + (complete ? "" : " (not complete)");
    }
}
