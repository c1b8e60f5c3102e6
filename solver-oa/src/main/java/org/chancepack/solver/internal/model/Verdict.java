package org.chancepack.solver.internal.model;

/** Whether a selection meets its requirements. The verdicts on a placement come in order, from best to worst. */
public enum Verdict {
    /** The selection is accepted. */
    FITS,

    /** The budget lies inside the interval of the risk. The selection is not accepted, but a bound must cover it. */
    TOO_CLOSE_TO_CALL,

    /** The selection is rejected, by so little that rounding might let a bulkier one pass. */
    NARROW_MISS,

    /** The selection is rejected, and so is every one that is truly riskier. */
    OVERFLOWS,

    /** No verdict was reached. */
    UNKNOWN;

    /** Returns whether the rejection of this selection says nothing about the selections that it dominates. */
    public boolean isMarginal() {
        return this == TOO_CLOSE_TO_CALL || this == NARROW_MISS;
    }

    /** Returns the verdict on two requirements together. */
    Verdict and(Verdict other) {
        return compareTo(other) >= 0 ? this : other;
    }

    /** Returns the verdict on a selection that may take either of two placements. */
    public Verdict or(Verdict other) {
        return compareTo(other) <= 0 ? this : other;
    }
}
