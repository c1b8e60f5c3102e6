package org.chancepack.verification.peer;

import java.util.Optional;
import org.chancepack.solver.Selection;
import org.chancepack.solver.Status;

/**
 * What a peer found.
 *
 * @param status the peer's own claim; its "optimal" or "infeasible" may be wrong
 * @param selection its best selection that the true functions accept
 * @param rounds the number of MILPs that it began
 * @param seconds the time to build and solve them
 */
public record PeerResult(Status status, Optional<Selection> selection, int rounds, double seconds) {
    /** Returns whether the peer claims a proof. */
    public boolean finished() {
        return status == Status.OPTIMAL || status == Status.INFEASIBLE;
    }

    /** Returns the value of the selection, or -∞ if there is none. */
    public double value() {
        return selection.map(Selection::value).orElse(Double.NEGATIVE_INFINITY);
    }
}
