package org.chancepack.solver;

import java.time.Duration;
import java.util.OptionalDouble;
import org.chancepack.solver.internal.search.Outcome;

/** The state of a running solve. */
public final class Progress {
    private final Duration elapsed;
    private final double value;
    private final double bound;
    private final double gap;

    Progress(Catalog catalog, Duration elapsed, Outcome soFar) {
        this.elapsed = elapsed;
        double best = soFar.value().doubleValue();
        double most = soFar.roundedBound();
        value = catalog.signed(best);
        bound = catalog.signed(most);
        gap = soFar.best() == null ? Double.POSITIVE_INFINITY : most == best ? 0 : (most - best) / Math.abs(best);
    }

    /** Returns the time since the solve began. */
    public Duration elapsed() {
        return elapsed;
    }

    /** Returns the value of the best selection so far; empty while there is none. */
    public OptionalDouble value() {
        return Double.isInfinite(value) ? OptionalDouble.empty() : OptionalDouble.of(value);
    }

    /** Returns a value that no feasible selection beats. */
    public double bound() {
        return bound;
    }

    /** Returns |bound - value| / |value|: 0 when the two are equal, and +∞ while there is no selection. */
    public double gap() {
        return gap;
    }
}
