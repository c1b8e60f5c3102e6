package org.chancepack.solver.internal.relax;

import org.chancepack.solver.internal.lp.Envelope;
import org.chancepack.solver.internal.numeric.Margins;

/** A convex, non-decreasing risk, and the outer approximation of it by tangents. */
abstract class ConvexRisk {

    private static final int MOST_TANGENTS = 4096;

    /** The longest step between tangents, in units of risk / slope; the risk falls by about e to this power. */
    private static final double LONGEST_STEP = 2.5;

    abstract double risk(double load);

    abstract double slope(double load);

    /**
     * Returns an envelope up to the limit that misses the risk by about {@code error} budgets at most.
     *
     * <p>Where a risk r grows like an exponential, tangents Δ r / r′ apart miss it by r Δ² / 8. So the steps are short
     * near the budget and lengthen as the risk fades, and there are about 1 / √(2 error) of them.
     *
     * @param least the smallest load, which is 0 or -∞
     */
    final Envelope tangents(double least, double limit, double budget, double error) {
        int room = (int) Math.min(MOST_TANGENTS, 8 + 2 / Math.sqrt(error));
        double[] loads = new double[room];
        double[] risks = new double[room];
        double touch = limit;
        double risk = risk(touch) / budget;
        double slope = slope(touch) / budget;
        if (!(slope > 0 && slope < Double.POSITIVE_INFINITY && risk > 0)) {
            return Envelope.upTo(limit + Margins.ofLoad(limit));
        }

        // The corners are found from the limit downwards, and so fill the arrays from their ends.
        int first = room - 1;
        loads[first] = limit;
        risks[first] = risk;
        while (first > 1 && risk > error && touch > least) {
            double step = Math.min(LONGEST_STEP, Math.sqrt(8 * error / risk));
            double nextTouch = Math.max(least, touch - step * risk / slope);
            double nextRisk = risk(nextTouch) / budget;
            double nextSlope = slope(nextTouch) / budget;
            if (!(nextSlope > 0 && nextSlope < slope)) break;
            // The tangents meet between their points. Rounding may move the corner, so it takes the lower one's height.
            double width = touch - nextTouch;
            double offset = (slope * width - (risk - nextRisk)) / (slope - nextSlope);
            double corner = nextTouch + Math.max(0, Math.min(width, offset));
            loads[--first] = corner;
            risks[first] = Math.min(nextRisk + nextSlope * (corner - nextTouch), risk - slope * (touch - corner));
            touch = nextTouch;
            risk = nextRisk;
            slope = nextSlope;
        }
        loads[--first] = touch - risk / slope;

        int count = room - first;
        System.arraycopy(loads, first, loads, 0, count);
        System.arraycopy(risks, first, risks, 0, count);
        return Envelope.under(loads, risks, count, Margins.ofLoad(Math.max(Math.abs(limit), Math.abs(loads[0]))));
    }
}
