package org.chancepack.solver.internal.relax;

import org.chancepack.solver.internal.lp.Envelope;
import org.chancepack.solver.internal.model.SpatialInterval;
import org.chancepack.solver.internal.numeric.Margins;
import org.chancepack.special.Normal;

/**
 * Envelopes for normal sizes, whose risk is convex in the score z = (capacity - mean) / sd even where it is not convex
 * in the load.
 *
 * <p>Tangents to -ln Φ(z) meet in corners (z, r). Let L(z) be the largest load that can have a score of z or more. If
 * L is convex, then between two corners it lies under its chord, just as the risk lies over the tangent. So the points
 * (L(z), r) outline a polygon under the true risk, and its lower hull is an envelope. Immutable.
 */
final class NormalScores {
    /** The error of the tangents, in budgets. */
    private static final double ERROR = 5e-4;

    /** The tangents, as a function of -z. */
    private final Envelope tangents;

    /** The corners, from the highest score, at risk 0, to the lowest that the budget allows. */
    private final double[] scores;

    private final double[] risks;

    NormalScores(double budget) {
        double lowest = Normal.quantileOfLog(-Margins.BUDGET * budget);
        double limit = Margins.above(-lowest, Margins.SCORE);
        tangents = new RiskOfNegatedScore().tangents(Double.NEGATIVE_INFINITY, limit, budget, ERROR);
        scores = new double[tangents.segments()];
        risks = new double[scores.length];
        for (int k = 0; k < scores.length; k++) {
            scores[k] = -tangents.load(k + 1);
            risks[k] = tangents.height(k + 1);
        }
    }

    /**
     * Returns the score that takes this share of the budget by the tangents: the best that an interval can approach.
     */
    double scoreAt(double share) {
        return -tangents.loadAt(share);
    }

    /** Returns the score from which on the risk counts as 0. */
    double highest() {
        return scores[0];
    }

    /** Returns the lowest score that the budget allows. */
    double lowest() {
        return scores[scores.length - 1];
    }

    /**
     * Returns an envelope for the load mean + β × variance, for selections whose sd lies from low to high.
     *
     * <p>Here L(z) is the greatest of capacity - z sd + β sd² over that interval: a maximum of linear functions of z.
     */
    Envelope envelope(double capacity, double beta, double lowSd, double highSd) {
        double[] loads = new double[scores.length];
        double magnitude = 0;
        for (int k = 0; k < scores.length; k++) {
            double z = scores[k];
            double most = Math.max((beta * lowSd - z) * lowSd, (beta * highSd - z) * highSd);
            double peak = z / (2 * beta);
            if (beta < 0 && peak > lowSd && peak < highSd) most = Math.max(most, -z * peak / 2);
            loads[k] = capacity + most;
            magnitude = Math.max(magnitude, Math.abs(capacity) + (Math.abs(beta) * highSd + Math.abs(z)) * highSd);
        }
        return Envelope.under(loads, risks, scores.length, Margins.ofLoad(magnitude));
    }

    /**
     * Returns an envelope for the mean when the variance is proportional to it, for means in an interval and up to a
     * limit.
     *
     * <p>Here L(z) solves capacity - L = z √(λ L). Its square root is a hyperbola, convex and positive, so L is convex.
     */
    Envelope envelope(double capacity, double varianceToMean, SpatialInterval interval, double limit) {
        double high = Math.min(interval.high(), limit);
        double low = Math.min(interval.low(), high);
        double[] loads = new double[scores.length];
        for (int k = 0; k < scores.length; k++) {
            // The polygon is read off at the interval's ends, so it must lie under the risk before it is cut.
            double mean = meanAt(scores[k], capacity, varianceToMean);
            loads[k] = mean + Margins.ofLoad(mean);
        }

        double[] keptLoads = new double[scores.length + 2];
        double[] keptRisks = new double[scores.length + 2];
        keptLoads[0] = low;
        keptRisks[0] = polygonAt(loads, low);
        int count = 1;
        for (int k = 0; k < scores.length; k++) {
            if (loads[k] <= low || loads[k] >= high) continue;
            keptLoads[count] = loads[k];
            keptRisks[count++] = risks[k];
        }
        keptLoads[count] = high;
        keptRisks[count++] = polygonAt(loads, high);
        return Envelope.under(keptLoads, keptRisks, count, Margins.ofLoad(high));
    }

    /** Returns the mean that has a score, when the variance is proportional to it. */
    static double meanAt(double score, double capacity, double varianceToMean) {
        double spread = score * Math.sqrt(varianceToMean);
        double hypotenuse = Math.hypot(spread, 2 * Math.sqrt(capacity));
        double root = spread > 0 ? 2 * capacity / (hypotenuse + spread) : (hypotenuse - spread) / 2;
        return root * root;
    }

    private double polygonAt(double[] loads, double load) {
        if (load <= loads[0]) return 0;
        for (int k = 1; k < loads.length; k++) {
            if (load > loads[k]) continue;
            return risks[k - 1] + (risks[k] - risks[k - 1]) * ((load - loads[k - 1]) / (loads[k] - loads[k - 1]));
        }
        return risks[risks.length - 1];
    }

    private static final class RiskOfNegatedScore extends ConvexRisk {
        @Override
        double risk(double negatedScore) {
            return -Normal.logCdf(-negatedScore);
        }

        @Override
        double slope(double negatedScore) {
            return Normal.inverseMills(-negatedScore);
        }
    }
}
