package org.chancepack.solver.internal.tree;

/** What one thread of a search keeps for itself. */
public final class ThreadState {
    public final SearchState shared;
    public final WorkCounter work;
    public final SolutionChecker checker;
    final PseudoCosts pseudoCosts;

    /** The number of nodes that this thread has solved. */
    public long nodes;

    /** Prepares a thread, which asks the given signal whether to go on. */
    public ThreadState(SearchState shared, StopSignal signal) {
        this.shared = shared;
        work = new WorkCounter(signal);
        checker = new SolutionChecker(shared, work);
        pseudoCosts = new PseudoCosts(shared.instance.items());
    }
}
