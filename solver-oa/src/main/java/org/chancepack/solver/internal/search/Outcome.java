package org.chancepack.solver.internal.search;

import java.math.BigDecimal;
import org.chancepack.solver.internal.model.Evaluation;
import org.chancepack.solver.internal.numeric.Decimals;
import org.jspecify.annotations.Nullable;

/**
 * What a search has found and proved. Values are exact.
 *
 * @param best the best feasible selection, or null if none was found
 * @param bound no feasible selection is worth more than this plus the tolerance
 * @param tolerance 0, unless ties in the values' last digits were too many to break
 * @param tooCloseToCall whether the bound is that of a selection whose chance is too near the required one to judge
 */
public record Outcome(
        @Nullable Evaluation best, BigDecimal bound, BigDecimal tolerance, long nodes, boolean tooCloseToCall) {
    /** The outcome of a search for which no time was left. */
    public static final Outcome NOT_BEGUN = new Outcome(null, Decimals.INFINITY, BigDecimal.ZERO, 0, false);

    /** The proof that there is no selection. */
    public static final Outcome INFEASIBLE = new Outcome(null, Decimals.MINUS_INFINITY, BigDecimal.ZERO, 0, false);

    /** Returns the outcome that knows one feasible selection, and no bound. */
    public static Outcome unproved(Evaluation feasible) {
        return NOT_BEGUN.withBest(feasible);
    }

    /** Returns this outcome with another evaluation of its selection. */
    public Outcome withBest(Evaluation other) {
        return new Outcome(other, bound, tolerance, nodes, tooCloseToCall);
    }

    /** Returns the value of the best selection, or -∞. */
    public BigDecimal value() {
        return best == null ? Decimals.MINUS_INFINITY : best.value();
    }

    /** Returns whether the best selection is proved optimal, or it is proved that there is none. */
    public boolean isProved() {
        return bound.compareTo(value()) <= 0;
    }

    /** Returns whether it is proved that there is no selection. */
    public boolean isInfeasible() {
        return best == null && isProved();
    }

    /** Returns a double that no feasible selection's value exceeds. That of an exact optimum is its rounded value. */
    public double roundedBound() {
        return isProved() && tolerance.signum() == 0 ? bound.doubleValue() : Decimals.roundUp(bound.add(tolerance));
    }

    /**
     * Returns what this and a later search of the same instance have shown together. A tie keeps this selection.
     *
     * @throws IllegalStateException if one has found a selection that the other has proved impossible
     */
    public Outcome and(Outcome later) {
        Outcome finder = later.value().compareTo(value()) > 0 ? later : this;
        BigDecimal least = bound.min(later.bound);
        BigDecimal slack = tolerance.max(later.tolerance);
        if (finder.value().compareTo(least.add(slack)) > 0) {
            throw new IllegalStateException("a fault in chancepack: it has found a selection worth "
                    + finder.value().doubleValue() + ", and proved that none is worth more than "
                    + least.doubleValue());
        }
        boolean undecided =
                least.compareTo(finder.value()) > 0 && (bound.compareTo(later.bound) < 0 ? this : later).tooCloseToCall;
        return new Outcome(finder.best, least.max(finder.value()), slack, nodes + later.nodes, undecided);
    }
}
