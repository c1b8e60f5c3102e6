package org.chancepack.solver.internal.model;

import org.chancepack.logconcave.RiskCurve;
import org.chancepack.solver.internal.lp.Envelope;

/** One of the paper's risk curves, in the unit of a resource's loads, up to the load that uses the whole budget. */
final class Curve extends ConvexRisk {
    /** Chords are used while there are fewer than this over the root of the error: four times the tangents. */
    private static final double CHORD_DENSITY = 3;

    private final RiskCurve curve;
    private final double unit;
    private final double budget;

    /** {@code unit} is the load that counts as 1 on the curve: the scale for gamma sizes, and otherwise 1. */
    Curve(RiskCurve curve, double unit, double budget) {
        this.curve = curve;
        this.unit = unit;
        this.budget = budget;
    }

    @Override
    double risk(double load) {
        return curve.risk(load / unit);
    }

    @Override
    double slope(double load) {
        return curve.slope(load / unit) / unit;
    }

    /** Returns the load that takes this share of the budget. */
    double loadAt(double share) {
        return curve.loadAt(share * budget) * unit;
    }

    /** Returns a load that no sum of the given loads within the budget exceeds. The risk there is checked. */
    double limit(Column loads) {
        double total = loads.magnitude() * (1 + Column.SUM_MARGIN);
        double limit = loadAt(Envelope.BUDGET);
        for (double push = LOAD_ERROR * limit + Double.MIN_NORMAL; limit < total && risk(limit) <= budget; push *= 4) {
            limit += push;
        }
        return loads.floor(limit < total ? limit * (1 + LOAD_ERROR) : total);
    }

    /**
     * Returns an envelope up to a limit, within which the risk is convex, that misses it by about {@code error} budgets.
     *
     * <p>Where all loads are multiples of a step, and few of those carry a risk, the envelope is the chords between them:
     * exact at every load that can occur, and higher than the curve in between. Otherwise it is tangents.
     */
    Envelope envelope(double limit, double step, double error) {
        // A limit that overshoots by rounding alone can lie past a jump or on a cliff, where tangents mean nothing.
        if (!(risk(limit) <= 2 * budget)) return Envelope.between(Double.NEGATIVE_INFINITY, limit);
        double last = Math.rint(limit / step);
        double first = step > 0 ? Math.floor(loadAt(error / 4) / step) : last;
        if (!(first < last && (last - first) * Math.sqrt(error) < CHORD_DENSITY)) {
            return tangents(0, limit, budget, error);
        }

        int count = (int) (last - first) + 1;
        double[] loads = new double[count];
        double[] risks = new double[count];
        for (int k = 0; k < count; k++) {
            loads[k] = (first + k) * step;
            risks[k] = k == 0 ? 0 : risk(loads[k]) / budget;
        }
        return Envelope.under(loads, risks, count, LOAD_ERROR * limit);
    }
}
