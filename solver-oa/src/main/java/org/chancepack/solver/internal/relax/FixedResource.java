package org.chancepack.solver.internal.relax;

import java.util.ArrayList;
import java.util.List;
import org.chancepack.solver.internal.lp.Envelope;
import org.chancepack.solver.internal.model.Fixings;
import org.chancepack.solver.internal.model.NormalFit;
import org.chancepack.solver.internal.model.ResourceModel;
import org.chancepack.solver.internal.model.ResourceRelaxation;
import org.chancepack.solver.internal.model.Risk;
import org.chancepack.solver.internal.model.SpatialInterval;
import org.chancepack.solver.internal.numeric.DecimalVector;
import org.chancepack.solver.internal.numeric.Limit;
import org.chancepack.solver.internal.numeric.Margins;

/** Certain sizes: the risk is 0 up to the capacity and infinite past it. The relaxation is exact. */
public final class FixedResource extends ResourceModel {
    private final ResourceRelaxation relaxation;
    private final boolean monotone;

    /** Creates the model from each item's size and each knapsack's capacity. With several knapsacks no size may be negative. */
    public FixedResource(DecimalVector sizes, List<Limit> capacities) {
        super(sizes, capacities);
        boolean anyNegative = false;
        for (int j = 0; j < sizes.size(); j++) anyNegative |= sizes.get(j) < 0;
        monotone = !anyNegative;
        List<Envelope> envelopes = new ArrayList<>();
        double underflow = sizes.underflow();
        for (Limit capacity : capacities) {
            double limit = sizes.floor(capacity.exact()).doubleValue();
            envelopes.add(Envelope.upTo(Margins.above(limit, Margins.SUM) + underflow));
        }
        relaxation = new ResourceRelaxation(sizes, envelopes, SpatialInterval.WHOLE);
    }

    @Override
    public Risk risk(int knapsack, int[] items) {
        return loads().compare(items, capacities().get(knapsack)) <= 0 ? Risk.NONE : Risk.INFINITE;
    }

    /** The decimals decide, and not their rounded sum. */
    @Override
    public double riskOfLoad(int knapsack, double load) {
        return Double.NaN;
    }

    @Override
    public boolean isMonotone() {
        return monotone;
    }

    @Override
    public boolean isNoBulkier(int a, int b) {
        return loads().compare(a, b) <= 0;
    }

    @Override
    public double position(int[] items) {
        return loads().sum(items);
    }

    @Override
    public ResourceRelaxation relax(SpatialInterval interval, Fixings fixings) {
        return relaxation;
    }

    @Override
    public ResourceRelaxation relaxFinely(Fixings fixings, int segments) {
        return relaxation;
    }

    @Override
    public NormalFit normalFit() {
        return new NormalFit(loads(), new DecimalVector(new double[loads().size()]), 0);
    }
}
