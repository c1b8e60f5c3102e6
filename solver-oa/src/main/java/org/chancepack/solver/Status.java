package org.chancepack.solver;

/** How a solve ended. */
public enum Status {
    /**
     * The selection is proved best. That is exact for values that are decimals of up to 15 digits, such as whole numbers
     * and money. Other values count as tied when they agree to 1e-12 of the magnitudes added.
     */
    OPTIMAL,
    /** The selection is feasible, but a time limit, a gap or a stop ended the search before the proof. */
    FEASIBLE,
    /** It is proved that no selection, not even the empty one, obeys the rules and fits. */
    INFEASIBLE,
    /** The search was stopped before it found a selection or proved that there is none. */
    UNKNOWN
}
