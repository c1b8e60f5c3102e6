package org.chancepack.solver.internal.search;

/** The caller's side of a search. It is asked only on the thread that started the search. */
public interface Monitor {
    /** Returns whether the search should end now. */
    boolean wantsStop();

    /** Returns whether a report is due. */
    boolean wantsReport();

    /** Receives the best value so far, which is -∞ while there is none, the bound, and their relative gap. */
    void report(double value, double bound, double gap);
}
