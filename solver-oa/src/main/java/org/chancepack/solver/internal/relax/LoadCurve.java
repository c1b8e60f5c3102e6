package org.chancepack.solver.internal.relax;

import org.chancepack.logconcave.RiskCurve;
import org.chancepack.solver.internal.lp.Envelope;
import org.chancepack.solver.internal.numeric.DecimalVector;
import org.chancepack.solver.internal.numeric.Margins;

/** One of the paper's risk curves, in the unit of a resource's loads, up to the load that uses the whole budget. */
final class LoadCurve extends ConvexRisk {
    /** Chords are used while there are fewer than this over the root of the error: four times the tangents. */
    private static final double CHORD_DENSITY = 3;

    /**
     * Under this many steps, the margin of a limit is less than half a step, and each multiple is a double of its own.
     */
    private static final double MOST_STEPS = 1e14;

    private final RiskCurve curve;
    private final double unit;
    private final double budget;

    /** {@code unit} is the load that counts as 1 on the curve: the scale for gamma sizes, and otherwise 1. */
    LoadCurve(RiskCurve curve, double unit, double budget) {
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
    double limit(DecimalVector loads) {
        double total = Margins.above(loads.magnitude(), Margins.PLAIN_SUM);
        double limit = loadAt(Margins.BUDGET);
        for (double push = Margins.ofLoad(limit); limit < total && risk(limit) <= budget; push *= 4) {
            limit += push;
        }
        return loads.floor(limit < total ? limit + Margins.ofLoad(limit) : total);
    }

    /**
     * Returns an envelope up to a limit, within which the risk is convex, that misses it by about {@code error}
     * budgets.
     *
     * <p>Where all loads are multiples of a step, and few of those carry a risk, the envelope is the chords between
     * them: exact at every load that can occur, and higher than the curve in between. Otherwise it is tangents.
     */
    Envelope envelope(double limit, DecimalVector sizes, double error) {
        // A limit that overshoots by rounding alone can lie past a jump or on a cliff, where tangents mean nothing.
        if (!(risk(limit) <= 2 * budget)) return Envelope.upTo(limit + Margins.ofLoad(limit));
        double step = sizes.unit();
        double last = Math.rint(limit / step);
        double first = last < MOST_STEPS ? Math.floor(loadAt(error / 4) / step) : last;
        if (!(first < last && (last - first) * Math.sqrt(error) < CHORD_DENSITY)) {
            return tangents(0, limit, budget, error);
        }
        int count = (int) (last - first) + 1;
        double[] loads = new double[count];
        double[] risks = new double[count];
        for (int k = 0; k < count; k++) {
            // On a steep curve the next double has another risk, so this must be the very one that a sum gives.
            loads[k] = sizes.multiple((long) first + k);
            risks[k] = k == 0 ? 0 : risk(loads[k]) / budget;
        }
        return Envelope.under(loads, risks, count, Margins.ofLoad(limit));
    }
}
