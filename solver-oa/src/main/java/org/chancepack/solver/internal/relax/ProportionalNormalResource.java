package org.chancepack.solver.internal.relax;

import java.util.ArrayList;
import java.util.List;
import org.chancepack.logconcave.Condition36;
import org.chancepack.logconcave.RiskCurve;
import org.chancepack.solver.internal.lp.Envelope;
import org.chancepack.solver.internal.model.Fixings;
import org.chancepack.solver.internal.model.ResourceRelaxation;
import org.chancepack.solver.internal.model.SpatialInterval;
import org.chancepack.solver.internal.numeric.DecimalVector;
import org.chancepack.solver.internal.numeric.Limit;
import org.chancepack.solver.internal.numeric.Margins;
import org.jspecify.annotations.Nullable;

/**
 * Normal sizes with variance in proportion to the mean, whose curve may turn concave within the budget (Theorem 3.2).
 * Where it does, the relaxation is the convex envelope on an interval of the load, as in Falk and Soland (1969).
 */
public final class ProportionalNormalResource extends CurveResource {
    /** An interval is not split when it is narrower than this fraction of its end, or than a few margins of its envelope. */
    private static final double NARROWEST = 1e-6;

    private final double varianceToMean;

    /** Created when the first concave curve is met. */
    private volatile @Nullable NormalScores scores;

    /** Creates the model from each item's mean and each knapsack's capacity. */
    public ProportionalNormalResource(
            DecimalVector means, List<Limit> capacities, double varianceToMean, double budget) {
        super(means, capacities, curves(capacities, varianceToMean), 1, budget);
        this.varianceToMean = varianceToMean;
    }

    private static List<RiskCurve> curves(List<Limit> capacities, double varianceToMean) {
        List<RiskCurve> curves = new ArrayList<>();
        for (Limit capacity : capacities) curves.add(RiskCurve.normal(capacity.nearest(), varianceToMean));
        return curves;
    }

    /** Returns whether a knapsack's curve is convex up to a load, so that tangents relax it. */
    public boolean isConvex(int knapsack, double limit) {
        return Condition36.of(capacity(knapsack), varianceToMean, limit).holds();
    }

    @Override
    Envelope envelope(int knapsack, SpatialInterval interval, double limit, double error) {
        if (isConvex(knapsack, limit)) return super.envelope(knapsack, interval, limit, error);
        NormalScores known = scores;
        if (known == null) {
            known = new NormalScores(budget);
            scores = known;
        }
        return known.envelope(capacity(knapsack), varianceToMean, interval, limit);
    }

    @Override
    ResourceRelaxation relaxation(List<Envelope> envelopes, SpatialInterval interval, double error) {
        NormalScores known = scores;
        return known == null ? super.relaxation(envelopes, interval, error) : new Hull(envelopes, interval, known);
    }

    private final class Hull extends ResourceRelaxation {
        private final NormalScores scores;
        private final double low;
        private final double high;

        Hull(List<Envelope> envelopes, SpatialInterval interval, NormalScores scores) {
            super(ProportionalNormalResource.this.loads(), envelopes, interval);
            this.scores = scores;
            low = interval.low();
            high = Math.min(interval.high(), envelope(0).limit());
        }

        @Override
        public double looseness(Fixings fixings, double[] fractions, double share) {
            if (high - low <= NARROWEST * high + 4 * Margins.ofLoad(high)) return 0;
            double fitting = NormalScores.meanAt(scores.scoreAt(share), capacity(0), varianceToMean);
            return Math.min(high - low, fixings.sum(loads(), fractions) - fitting);
        }

        @Override
        public List<SpatialInterval> refine(Fixings fixings, double[] fractions, double share) {
            return new SpatialInterval(interval.low(), interval.high(), Double.NaN)
                    .splitAt(splitNear(fixings.sum(loads(), fractions), low, high));
        }
    }
}
