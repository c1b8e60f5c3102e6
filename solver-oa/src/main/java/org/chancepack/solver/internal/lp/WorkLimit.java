package org.chancepack.solver.internal.lp;

/** Counts the work of one thread, in rough multiplications, and tells it when to stop. */
public interface WorkLimit {
    /** Records some work, and returns whether the thread may go on. */
    boolean spend(long amount);
}
