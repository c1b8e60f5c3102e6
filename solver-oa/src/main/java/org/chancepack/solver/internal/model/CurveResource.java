package org.chancepack.solver.internal.model;

import java.util.ArrayList;
import java.util.List;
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
    private static final double LOAD_RESOLUTION = Double.parseDouble(System.getProperty("res", "2e-3"));

    private static final double COARSEST = Double.parseDouble(System.getProperty("coarse", "1e-2"));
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
     * @param varianceToMean that of a normal resource; for another family it is not used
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
        return curves.get(knapsack).risk(loads.sum(items));
    }

    @Override
    public Sketch sketch(Window window, Scope scope) {
        if (!window.isWhole() || !Double.isNaN(window.focus())) return sketch(window, false);
        Sketch sketch = whole;
        if (sketch == null) {
            sketch = sketch(window, false);
            whole = sketch;
        }
        return sketch;
    }

    @Override
    public Sketch fineSketch(Scope scope) {
        return sketch(Window.WHOLE, true);
    }

    private Sketch sketch(Window window, boolean fine) {
        List<Envelope> envelopes = new ArrayList<>();
        double error = Double.NaN;
        for (int k = 0; k < curves.size(); k++) {
            if (firstAlike(k) < k) {
                envelopes.add(envelopes.get(firstAlike(k)));
                continue;
            }
            Curve curve = curves.get(k);
            double limit = curve.limit(loads);
            if (limit > 0 && !curve.isConvexUpTo(limit)) {
                envelopes.add(new NormalScores(budget).envelope(capacity(k), varianceToMean, window, limit));
            } else if (fine) {
                envelopes.add(curve.chords(limit, loads.unit(), FINEST));
            } else {
                error = Double.isNaN(window.focus()) ? firstError(curve, limit) : window.focus();
                envelopes.add(curve.tangents(limit, error));
            }
        }
        return new OnCurve(envelopes, window, error);
    }

    private double firstError(Curve curve, double limit) {
        double typicalLoad = loads.magnitude() / loads.size();
        double error = LOAD_RESOLUTION * typicalLoad * curve.slope(limit) / budget;
        return error < COARSEST ? Math.max(FINEST, error) : COARSEST;
    }

    private final class OnCurve extends Sketch {
        private final Window window;

        /** The error of the tangents; NaN if the envelope is that of a curve which is not convex. */
        private final double error;

        OnCurve(List<Envelope> envelopes, Window window, double error) {
            super(loads, envelopes);
            this.window = window;
            this.error = error;
        }

        @Override
        public double looseness(Scope scope, double[] fractions, double share) {
            return scope.sum(loads, fractions) - curves.get(0).loadAt(share);
        }

        @Override
        public List<Window> refine(Scope scope, double[] fractions, double share) {
            if (error > FINEST) return List.of(new Window(window.low(), window.high(), error / REFINEMENT));
            double low = window.low();
            double high = Math.min(window.high(), envelope(0).limit());
            if (!Double.isNaN(error) || high - low <= NARROWEST * high) return List.of();
            double load = Math.max(low, Math.min(high, scope.sum(loads, fractions)));
            double split = (load + (low + high) / 2) / 2;
            return List.of(new Window(low, split, Double.NaN), new Window(split, window.high(), Double.NaN));
        }

        @Override
        public Window refocus(double share) {
            return window;
        }
    }
}
