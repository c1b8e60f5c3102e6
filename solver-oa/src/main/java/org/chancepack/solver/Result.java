package org.chancepack.solver;

import java.util.Optional;
import org.chancepack.solver.internal.model.Evaluation;
import org.chancepack.solver.internal.numeric.Decimals;
import org.chancepack.solver.internal.search.Outcome;
import org.jspecify.annotations.Nullable;

/** What a solve found and what it proved. */
public final class Result {
    private final Catalog catalog;
    private final Outcome outcome;
    private final @Nullable Selection selection;

    Result(Catalog catalog, Outcome outcome, @Nullable Selection selection) {
        this.catalog = catalog;
        this.outcome = outcome;
        this.selection = selection;
    }

    static Result of(Catalog catalog, Outcome outcome) {
        Evaluation best = outcome.best();
        return new Result(catalog, outcome, best == null ? null : new Selection(catalog, best));
    }

    /** Returns how the solve ended. */
    public Status status() {
        if (selection == null) return outcome.isProved() ? Status.INFEASIBLE : Status.UNKNOWN;
        return outcome.isProved() ? Status.OPTIMAL : Status.FEASIBLE;
    }

    /** Returns the best selection found, which is present when the status is optimal or feasible. */
    public Optional<Selection> selection() {
        return Optional.ofNullable(selection);
    }

    /**
     * Returns a value that no feasible selection exceeds: -∞ if there is none, and the optimum plus any
     * {@link #tolerance()} if that is proved. If the problem minimizes, all this is mirrored.
     */
    public double bound() {
        return catalog.signed(outcome.roundedBound());
    }

    /**
     * Returns by how much a selection may be worth more than one that is called optimal. This is 0, unless the values
     * together span more than 12 digits, as computed ones do, and very many selections tie but for their last digits.
     */
    public double tolerance() {
        return Decimals.roundUp(outcome.tolerance());
    }

    /**
     * Returns whether all that stands in the way of a proof is a selection, worth the {@link #bound()}, whose chance lies
     * within its numerical error of the required one. More time will not settle that.
     */
    public boolean isTooCloseToCall() {
        return outcome.tooCloseToCall();
    }

    /** Returns the number of nodes searched: a measure of work, which may differ between versions. */
    public long nodes() {
        return outcome.nodes();
    }

    @Override
    public String toString() {
        return status() + (selection == null ? "" : " " + selection) + ", bound " + bound();
    }
}
