package org.chancepack.solver.internal.model;

import org.chancepack.logconcave.RiskCurve;
import org.chancepack.solver.internal.lp.Envelope;

/** One of the paper's risk curves, in the unit of a resource's loads, up to the load that uses the whole budget. */
final class Curve extends ConvexRisk {
    /** Past this many possible loads with a risk worth counting, tangents take the place of chords. */
    private static final int MOST_CHORDS = 512;

    /** A risk under this share of the budget is not worth a chord. */
    private static final double NEGLIGIBLE = 1e-9;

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
        double total = loads.magnitude() * (1 + 1e-9);
        double limit = loadAt(Envelope.BUDGET);
        for (double push = LOAD_ERROR * limit + Double.MIN_NORMAL; limit < total && risk(limit) <= budget; push *= 4) {
            limit += push;
        }
        return loads.floor(limit < total ? limit * (1 + LOAD_ERROR) : total);
    }

    /** Returns whether the risk is convex up to a load. */
    boolean isConvexUpTo(double load) {
        return load / unit <= curve.convexLimit();
    }

    /** Returns tangents up to the limit, which is convex ground. */
    Envelope tangents(double limit, double error) {
        // A limit that overshoots by rounding alone can lie past a jump or on a cliff, where tangents mean nothing.
        if (!(risk(limit) <= 2 * budget)) return Envelope.between(Double.NEGATIVE_INFINITY, limit);
        return tangents(0, limit, budget, error);
    }

    /** Returns the chords between the multiples of a step, which are exact there, or tangents if they are too many. */
    Envelope chords(double limit, double step, double error) {
        double last = Math.rint(limit / step);
        double first = Math.floor(loadAt(NEGLIGIBLE) / step);
        if (!(first < last && last - first < MOST_CHORDS)) return tangents(limit, error);
        int count = (int) (last - first) + 1;
        double[] loads = new double[count];
        double[] risks = new double[count];
        for (int k = 0; k < count; k++) {
            loads[k] = (first + k) * step;
            risks[k] = k == 0 ? 0 : Math.min(2, risk(loads[k]) / budget);
        }
        return Envelope.under(loads, risks, count, LOAD_ERROR * limit);
    }
}
