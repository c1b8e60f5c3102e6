package org.chancepack.solver.internal.pricing;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** A question to the {@link Pricer}, and its answer: what is the most that some knapsack can still gain? */
public final class Opening {
    /** Some further contents, and the joint risk, in budgets, of the knapsack with them. */
    public record Filling(Contents added, double risk) {}

    final int type;
    final Contents held;
    final BitSet forbidden;

    /** The worth of the best filling so far, or of a known alternative. */
    double best;

    /** A bound on the fillings that were not searched. */
    double unsearched = Double.NEGATIVE_INFINITY;

    /** By how much a filling must beat the best one to be worth finding. */
    double tolerance;

    final List<Filling> found = new ArrayList<>();

    /** Asks for fillings that are worth more than a known one, and hold no forbidden kind. */
    public Opening(int type, Contents held, BitSet forbidden, double known) {
        this.type = type;
        this.held = held;
        this.forbidden = forbidden;
        best = known;
    }

    /** Returns a worth that no filling exceeds. */
    public double bound() {
        return Math.max(best + tolerance, unsearched);
    }

    /** Returns the worth of the best filling that is known. */
    public double best() {
        return best;
    }

    /** Returns the fillings that were found, each better than the last. */
    public List<Filling> found() {
        return found;
    }
}
