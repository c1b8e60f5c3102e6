package org.chancepack.solver.internal.tree;

/** Tells a thread whether its search is to end. */
public interface StopSignal {
    /** Returns whether the search is to end. */
    boolean isStopped();
}
