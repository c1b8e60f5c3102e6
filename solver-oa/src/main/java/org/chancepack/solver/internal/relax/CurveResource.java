package org.chancepack.solver.internal.relax;

import java.util.ArrayList;
import java.util.List;
import org.chancepack.logconcave.RiskCurve;
import org.chancepack.solver.internal.lp.Envelope;
import org.chancepack.solver.internal.lp.Row;
import org.chancepack.solver.internal.model.Fixings;
import org.chancepack.solver.internal.model.ResourceModel;
import org.chancepack.solver.internal.model.ResourceRelaxation;
import org.chancepack.solver.internal.model.Risk;
import org.chancepack.solver.internal.model.SpatialInterval;
import org.chancepack.solver.internal.numeric.DecimalVector;
import org.chancepack.solver.internal.numeric.Limit;
import org.chancepack.solver.internal.numeric.Margins;
import org.jspecify.annotations.Nullable;

/**
 * A resource whose risk is a convex curve of one load, as in the paper's theorems. Its relaxation is the outer
 * approximation of Duran and Grossmann (1986), and the focus of an interval is the error of its tangents.
 *
 * <p>Resources that share a budget may each be given a fraction of a unit of load, which no selection can use. The interval
 * of the load is then split there, as one branches on a whole number.
 */
public class CurveResource extends ResourceModel {
    /** The first tangents miss the curve by about this fraction of a typical item's load. */
    private static final double LOAD_RESOLUTION = 2e-3;

    /** The range of the tangents' error, in budgets, and the factor by which a refinement divides it. */
    private static final double COARSEST = 1e-2;

    private static final double FINEST = 1e-6;
    private static final double REFINEMENT = 16;

    /** A load of under this many units is whole if it is this close to a whole number of them. */
    private static final double MOST_UNITS = 1e9;

    private static final double WHOLE = 1e-4;

    final double budget;

    private final List<LoadCurve> curves = new ArrayList<>();
    private volatile @Nullable ResourceRelaxation whole;

    /**
     * Creates the model.
     *
     * @param curves the curve of each knapsack, which must be convex up to the budget
     * @param unit the load that counts as 1 on a curve
     */
    public CurveResource(
            DecimalVector loads, List<Limit> capacities, List<RiskCurve> curves, double unit, double budget) {
        super(loads, capacities);
        for (RiskCurve curve : curves) this.curves.add(new LoadCurve(curve, unit, budget));
        this.budget = budget;
    }

    @Override
    public final Risk risk(int knapsack, int[] items) {
        return Risk.exactly(riskOfLoad(knapsack, loads().sum(items)));
    }

    @Override
    public final double riskOfLoad(int knapsack, double load) {
        return curves.get(knapsack).risk(load);
    }

    @Override
    public final boolean isMonotone() {
        return true;
    }

    @Override
    public final boolean isNoBulkier(int a, int b) {
        return loads().compare(a, b) <= 0;
    }

    @Override
    public final double position(int[] items) {
        return loads().sum(items);
    }

    /** Returns a load that no selection within the budget exceeds in a knapsack. */
    public final double limit(int knapsack) {
        return curves.get(knapsack).limit(loads());
    }

    @Override
    public final ResourceRelaxation relax(SpatialInterval interval, Fixings fixings) {
        if (!interval.isWhole() || !Double.isNaN(interval.focus())) return relax(interval);
        ResourceRelaxation relaxation = whole;
        if (relaxation == null) {
            relaxation = relax(interval);
            whole = relaxation;
        }
        return relaxation;
    }

    @Override
    public final ResourceRelaxation relaxFinely(Fixings fixings, int segments) {
        return relax(new SpatialInterval(0, Double.POSITIVE_INFINITY, 0.5 / ((double) segments * segments)));
    }

    private ResourceRelaxation relax(SpatialInterval interval) {
        List<Envelope> envelopes = new ArrayList<>();
        double error = Double.NaN;
        for (int k = 0; k < curves.size(); k++) {
            if (firstAlike(k) < k) {
                envelopes.add(envelopes.get(firstAlike(k)));
            } else {
                double limit = limit(k);
                error = Double.isNaN(interval.focus()) ? firstError(curves.get(k), limit) : interval.focus();
                envelopes.add(envelope(k, interval, limit, error));
            }
        }
        return relaxation(envelopes, interval, error);
    }

    Envelope envelope(int knapsack, SpatialInterval interval, double limit, double error) {
        return curves.get(knapsack).envelope(limit, loads(), error);
    }

    ResourceRelaxation relaxation(List<Envelope> envelopes, SpatialInterval interval, double error) {
        return new Tangents(envelopes, interval, error);
    }

    private double firstError(LoadCurve curve, double limit) {
        double typicalLoad = loads().magnitude() / loads().size();
        double error = LOAD_RESOLUTION * typicalLoad * curve.slope(limit) / budget;
        return error < COARSEST ? Math.max(FINEST, error) : COARSEST;
    }

    private final class Tangents extends ResourceRelaxation {
        private final double error;

        Tangents(List<Envelope> envelopes, SpatialInterval interval, double error) {
            super(CurveResource.this.loads(), envelopes, interval);
            this.error = error;
        }

        @Override
        public List<Row> intervalRows(Fixings fixings) {
            if (interval.isWhole()) return List.of();
            double low = Margins.below(interval.low(), Margins.SUM);
            return List.of(fixings.row(loads(), Envelope.between(low, Margins.above(interval.high(), Margins.SUM))));
        }

        @Override
        public double looseness(Fixings fixings, double[] fractions, double share) {
            return error > FINEST
                    ? fixings.sum(loads(), fractions) - curves.get(0).loadAt(share)
                    : 0;
        }

        @Override
        public List<SpatialInterval> refine(Fixings fixings, double[] fractions, double share) {
            return List.of(new SpatialInterval(interval.low(), interval.high(), error / REFINEMENT));
        }

        @Override
        public List<SpatialInterval> splitBetweenUnits(Fixings fixings, double[] fractions) {
            double units = fixings.sum(loads(), fractions) / loads().unit();
            if (!(units < MOST_UNITS && Math.abs(units - Math.rint(units)) > WHOLE)) return List.of();
            double below = loads().multiple((long) units);
            double above = loads().multiple((long) units + 1);
            if (below < interval.low() || above > interval.high()) return List.of();
            return List.of(
                    new SpatialInterval(interval.low(), below, interval.focus()),
                    new SpatialInterval(above, interval.high(), interval.focus()));
        }
    }
}
