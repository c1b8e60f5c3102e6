package org.chancepack.solver.internal.model;

import java.util.ArrayList;
import java.util.List;
import org.chancepack.logconcave.Condition36;
import org.chancepack.logconcave.RiskCurve;
import org.chancepack.solver.internal.lp.Envelope;
import org.jspecify.annotations.Nullable;

/**
 * A resource of one of the paper's four families, whose risk is a curve of one load.
 *
 * <p>Where the curve is convex up to the budget, tangents lie under it, and a window's focus is their error. A normal
 * curve may turn concave sooner (Theorem 3.2). Then a window is an interval of the load, and the relaxation is the
 * convex envelope on that interval.
 */
public final class CurveResource extends ResourceModel {
    /** The first tangents miss the curve by about this fraction of a typical item's load. */
    private static final double LOAD_RESOLUTION = 2e-3;

    /** The range of the tangents' error, in budgets, and the factor by which a refinement divides it. */
    private static final double COARSEST = 1e-2;

    private static final double FINEST = 1e-6;
    private static final double REFINEMENT = 16;

    /** An interval is not split when it is narrower than this fraction of its end. */
    private static final double NARROWEST = 1e-6;

    private final List<Curve> curves = new ArrayList<>();
    private final double varianceToMean;
    private final double budget;
    private volatile @Nullable Sketch whole;

    /**
     * Creates the model.
     *
     * @param curves the curve of each knapsack
     * @param unit the load that counts as 1 on a curve
     * @param varianceToMean that of a normal resource; 0 for another family
     */
    public CurveResource(
            Column loads,
            List<Limit> capacities,
            List<RiskCurve> curves,
            double unit,
            double varianceToMean,
            double budget) {
        super(loads, capacities);
        for (RiskCurve curve : curves) this.curves.add(new Curve(curve, unit, budget));
        this.varianceToMean = varianceToMean;
        this.budget = budget;
    }

    @Override
    public double risk(int knapsack, int[] items) {
        return riskOfLoad(knapsack, loads.sum(items));
    }

    /** Returns the true risk of a load in a knapsack, whichever items make it up. */
    public double riskOfLoad(int knapsack, double load) {
        return curves.get(knapsack).risk(load);
    }

    @Override
    public Sketch sketch(Window window, Scope scope) {
        if (!window.isWhole() || !Double.isNaN(window.focus())) return sketch(window);
        Sketch sketch = whole;
        if (sketch == null) {
            sketch = sketch(window);
            whole = sketch;
        }
        return sketch;
    }

    @Override
    public Sketch fineSketch(Scope scope, int segments) {
        return sketch(new Window(0, Double.POSITIVE_INFINITY, 0.5 / ((double) segments * segments)));
    }

    private Sketch sketch(Window window) {
        List<Envelope> envelopes = new ArrayList<>();
        double error = Double.NaN;
        NormalScores scores = null;
        for (int k = 0; k < curves.size(); k++) {
            if (firstAlike(k) < k) {
                envelopes.add(envelopes.get(firstAlike(k)));
                continue;
            }
            Curve curve = curves.get(k);
            double limit = curve.limit(loads);
            if (varianceToMean > 0
                    && !Condition36.of(capacity(k), varianceToMean, limit).holds()) {
                if (scores == null) scores = new NormalScores(budget);
                envelopes.add(scores.envelope(capacity(k), varianceToMean, window, limit));
            } else {
                error = Double.isNaN(window.focus()) ? firstError(curve, limit) : window.focus();
                envelopes.add(curve.envelope(limit, loads.unit(), error));
            }
        }
        return scores == null ? new Tangents(envelopes, window, error) : new Hull(envelopes, window, scores);
    }

    private double firstError(Curve curve, double limit) {
        double typicalLoad = loads.magnitude() / loads.size();
        double error = LOAD_RESOLUTION * typicalLoad * curve.slope(limit) / budget;
        return error < COARSEST ? Math.max(FINEST, error) : COARSEST;
    }

    private final class Tangents extends Sketch {
        private final double error;

        Tangents(List<Envelope> envelopes, Window window, double error) {
            super(loads, envelopes, window);
            this.error = error;
        }

        @Override
        public double looseness(Scope scope, double[] fractions, double share) {
            return error > FINEST ? scope.sum(loads, fractions) - curves.get(0).loadAt(share) : 0;
        }

        @Override
        public List<Window> refine(Scope scope, double[] fractions, double share) {
            return List.of(new Window(window.low(), window.high(), error / REFINEMENT));
        }
    }

    private final class Hull extends Sketch {
        private final NormalScores scores;
        private final double low;
        private final double high;

        Hull(List<Envelope> envelopes, Window window, NormalScores scores) {
            super(loads, envelopes, window);
            this.scores = scores;
            low = window.low();
            high = Math.min(window.high(), envelope(0).limit());
        }

        @Override
        public double looseness(Scope scope, double[] fractions, double share) {
            if (high - low <= NARROWEST * high) return 0;
            double fitting = NormalScores.meanAt(scores.scoreAt(share), capacity(0), varianceToMean);
            return Math.min(high - low, scope.sum(loads, fractions) - fitting);
        }

        @Override
        public List<Window> refine(Scope scope, double[] fractions, double share) {
            double split = splitNear(scope.sum(loads, fractions), low, high);
            return List.of(new Window(low, split, Double.NaN), new Window(split, window.high(), Double.NaN));
        }
    }
}
