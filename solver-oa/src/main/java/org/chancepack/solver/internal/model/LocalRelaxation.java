package org.chancepack.solver.internal.model;

import java.util.List;
import org.chancepack.solver.internal.lp.Envelope;
import org.chancepack.solver.internal.lp.WorkLimit;
import org.chancepack.solver.internal.numeric.DecimalVector;
import org.jspecify.annotations.Nullable;

/**
 * A relaxation that holds only under the node it was made for, and gets tighter as items are fixed. It serves a risk that
 * no load determines. Immutable.
 */
public abstract class LocalRelaxation extends ResourceRelaxation {
    /** Creates the relaxation of the one knapsack. */
    protected LocalRelaxation(DecimalVector loads, Envelope envelope) {
        super(loads, List.of(envelope), SpatialInterval.WHOLE);
    }

    /** Returns the relaxation for the wanted selections of a node under this one, or null if none of them fits. */
    public abstract @Nullable LocalRelaxation tighten(Fixings fixings, Goal goal, WorkLimit work);

    /** Returns how much tighter fixing an item would make this, as a share from 0 to about 1. It only steers. */
    public abstract double doubt(int item);
}
