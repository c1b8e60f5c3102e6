package org.chancepack.solver.internal.relax;

import java.util.List;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import org.chancepack.solver.internal.lp.Envelope;
import org.chancepack.solver.internal.model.Fixings;
import org.chancepack.solver.internal.model.ResourceModel;
import org.chancepack.solver.internal.model.ResourceRelaxation;
import org.chancepack.solver.internal.model.Risk;
import org.chancepack.solver.internal.model.SpatialInterval;
import org.chancepack.solver.internal.numeric.DecimalVector;
import org.chancepack.solver.internal.numeric.Limit;

/**
 * Stands in for a resource near one selection, in a single knapsack. Each item has one load, and a change of the load is
 * taken to shift the whole distribution of the total. It bounds nothing, and serves only to find good selections.
 */
final class TangentResource extends ResourceModel {
    private final RisingRisk risk;
    private final double budget;
    private final ResourceRelaxation relaxation;

    /** Creates the model from the risk of the centre's total when it is shifted by an amount. */
    TangentResource(
            DecimalVector loads, List<Limit> capacities, int[] centre, DoubleUnaryOperator shifted, double budget) {
        super(loads, capacities);
        this.budget = budget;
        double atCentre = loads.sum(centre);
        risk = load -> load == 0 ? 0 : shifted.applyAsDouble(load - atCentre) / budget;
        Envelope envelope = Objects.requireNonNull(risk.envelope(loads.magnitude(), false), "nothing always fits");
        relaxation = new ResourceRelaxation(loads, List.of(envelope), SpatialInterval.WHOLE);
    }

    @Override
    public Risk risk(int knapsack, int[] items) {
        return Risk.exactly(riskOfLoad(knapsack, loads().sum(items)));
    }

    @Override
    public double riskOfLoad(int knapsack, double load) {
        return budget * risk.at(load);
    }

    @Override
    public boolean isMonotone() {
        return true;
    }

    @Override
    public boolean isNoBulkier(int a, int b) {
        return loads().compare(a, b) <= 0;
    }

    @Override
    public double position(int[] items) {
        return 0;
    }

    @Override
    public ResourceRelaxation relax(SpatialInterval interval, Fixings fixings) {
        return relaxation;
    }

    @Override
    public ResourceRelaxation relaxFinely(Fixings fixings, int segments) {
        return relaxation;
    }
}
