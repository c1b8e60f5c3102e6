package org.chancepack.solver.internal.model;

import java.util.ArrayList;
import java.util.List;
import org.chancepack.solver.internal.lp.Envelope;

/** Certain sizes: the risk is 0 up to the capacity and infinite past it. */
public final class FixedResource extends ResourceModel {
    private final Sketch sketch;

    /** Creates the model from each item's size and each knapsack's capacity. */
    public FixedResource(Column sizes, List<Limit> capacities) {
        super(sizes, capacities);
        List<Envelope> envelopes = new ArrayList<>();
        for (Limit capacity : capacities) {
            double limit = sizes.floor(capacity.exact()).doubleValue();
            envelopes.add(Envelope.between(Double.NEGATIVE_INFINITY, limit + Column.SUM_ERROR * limit));
        }
        sketch = new Sketch(sizes, envelopes, Window.WHOLE);
    }

    @Override
    public double risk(int knapsack, int[] items) {
        return loads.compare(items, capacities.get(knapsack)) <= 0 ? 0 : Double.POSITIVE_INFINITY;
    }

    @Override
    boolean isNoBulkier(int a, int b) {
        if (loads.get(a) != loads.get(b) || !(loads.isLong(a) || loads.isLong(b))) return super.isNoBulkier(a, b);
        return loads.decimal(a).compareTo(loads.decimal(b)) <= 0;
    }

    @Override
    public Sketch sketch(Window window, Scope scope) {
        return sketch;
    }
}
