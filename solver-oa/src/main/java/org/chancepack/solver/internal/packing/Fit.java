package org.chancepack.solver.internal.packing;

/** Whether a selection can be placed in the knapsacks within the risk budget. */
public enum Fit {
    /** It has been placed, and the true functions accept the placement. */
    FITS,
    /** It is proved that no placement fits. */
    OVERFULL,
    /** The effort ran out first. */
    UNDECIDED
}
