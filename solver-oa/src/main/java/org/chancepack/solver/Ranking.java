package org.chancepack.solver;

import java.util.List;
import org.chancepack.solver.internal.analysis.RankingSearch;

/** What else is nearly as good: the most valuable feasible selections of a problem. */
public final class Ranking {
    private final Result result;
    private final List<Finding> alternatives;
    private final boolean complete;
    private final boolean moreTies;
    private final double tolerance;

    Ranking(Catalog catalog, RankingSearch.Ranked ranked, double tolerance) {
        alternatives = Finding.all(catalog, ranked.alternatives());
        result = new Result(
                catalog,
                ranked.outcome(),
                alternatives.isEmpty() ? null : alternatives.get(0).selection());
        complete = ranked.complete();
        moreTies = ranked.moreTies();
        this.tolerance = tolerance;
    }

    /** Returns the result of solving the problem. Its selection is the first alternative. */
    public Result result() {
        return result;
    }

    /**
     * Returns the selections, best first: as many as were asked for, or all if there are fewer.
     *
     * <p>Selections of equal value each take a place. Two placements of the same numbers of items are one selection. An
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

    /** Returns the greatest {@link Result#tolerance()} of the solves behind this answer, which is nearly always 0. */
    public double tolerance() {
        return tolerance;
    }

    @Override
    public String toString() {
        return alternatives + (complete ? "" : " (not complete)");
    }
}
