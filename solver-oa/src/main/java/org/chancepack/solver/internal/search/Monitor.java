package org.chancepack.solver.internal.search;

/** The caller's side of a search. It is asked only on the thread that started the search. */
public interface Monitor {
    /** Returns whether the search should end now. Once that is true, it stays true for the rest of the search. */
    boolean wantsStop();

    /** Returns whether a report is due. */
    boolean wantsReport();

    /** Receives what is known so far. */
    void report(Outcome soFar);
}
