package org.chancepack.solver.internal.search;

import java.math.BigDecimal;
import java.util.function.DoubleSupplier;
import org.chancepack.solver.internal.numeric.Decimals;
import org.chancepack.solver.internal.tree.Incumbent;
import org.chancepack.solver.internal.tree.SearchState;
import org.chancepack.solver.internal.tree.StopSignal;
import org.jspecify.annotations.Nullable;

/** Stands between a search and its monitor: passes a stop on to all threads, and reports. For the calling thread. */
final class Supervisor implements StopSignal {
    private final SearchState shared;
    private final RootNode root;
    private final Monitor monitor;

    /** Under strict dominance a marginal selection hides no other. */
    private final boolean strict;

    /** What an earlier search of the instance has left open. */
    private final BigDecimal leftOpen;

    /** The bound of another search of the instance, on the same thread. */
    private @Nullable DoubleSupplier otherBound;

    private boolean proved;

    Supervisor(SearchState shared, RootNode root, boolean strict, Monitor monitor) {
        this.shared = shared;
        this.root = root;
        this.strict = strict;
        this.monitor = monitor;
        leftOpen = strict ? shared.incumbent.marginal() : Decimals.INFINITY;
    }

    void follow(DoubleSupplier bound) {
        otherBound = bound;
    }

    /** Ends the search, since another method has shown that no wanted selection is left. */
    void stopAsProved() {
        proved = true;
        shared.stop();
    }

    @Override
    public boolean isStopped() {
        if (shared.isStopped()) return true;
        if (monitor.wantsStop()) shared.stop();
        if (monitor.wantsReport()) monitor.report(outcome(0));
        return shared.isStopped();
    }

    /**
     * Returns what is known now. The queue is read first, since a thread leaves it only after raising the incumbent.
     */
    Outcome outcome(long nodes) {
        double other = otherBound == null ? Double.POSITIVE_INFINITY : otherBound.getAsDouble();
        BigDecimal open = proved ? Decimals.MINUS_INFINITY : Decimals.exact(Math.min(other, shared.queue.bound()));
        Incumbent incumbent = shared.incumbent;
        synchronized (incumbent) {
            if (!strict) open = open.max(incumbent.marginal());
            BigDecimal bound = incumbent.bound(open, leftOpen.min(Decimals.exact(root.bound())));
            return new Outcome(incumbent.best(), bound, incumbent.tolerance(), nodes, incumbent.isUndecided(bound));
        }
    }
}
