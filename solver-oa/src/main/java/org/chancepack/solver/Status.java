package org.chancepack.solver;

/** How a solve ended. */
public enum Status {
    /** The selection is proved best. Values are compared exactly, unless the result states a tolerance. */
    OPTIMAL,
    /** The selection is feasible, but a time limit, a gap or a stop ended the search before the proof. */
    FEASIBLE,
    /** It is proved that no selection, not even the empty one, obeys the rules and fits. */
    INFEASIBLE,
    /** The search was stopped before it found a selection or proved that there is none. */
    UNKNOWN
}
