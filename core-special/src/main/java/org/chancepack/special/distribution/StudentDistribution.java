package org.chancepack.special.distribution;

import org.chancepack.special.internal.Logarithm;
import org.chancepack.special.internal.NormalInverse;
import org.chancepack.special.internal.Quantity;

/** Student's t distribution, as the two halves of the distribution of |t|. */
final class StudentDistribution extends ContinuousDistribution {
    /** Less than half of any t distribution is within this of 0. */
    private static final double CENTRE = 0.5;

    private final double df;
    private final ContinuousDistribution magnitude;

    StudentDistribution(double df, ContinuousDistribution magnitude) {
        this.df = df;
        this.magnitude = magnitude;
    }

    @Override
    public double mean() {
        return df > 1 ? 0 : Double.NaN;
    }

    @Override
    public double variance() {
        return df > 2 ? df / (df - 2) : df > 1 ? Double.POSITIVE_INFINITY : Double.NaN;
    }

    @Override
    double value(double x, Quantity wanted) {
        double t = Math.abs(x);
        if (wanted.isKernel()) return magnitude.value(t, wanted);
        Quantity left = x > 0 ? wanted.mirror() : wanted;
        if (left == Quantity.LOG_LOWER) return magnitude.logSurvival(t) + LOG_HALF;
        // Near the centre the rounding of a small distance from ½ does not show.
        if (t < CENTRE && !left.isLog()) return 0.5 + (left == Quantity.LOWER ? -0.5 : 0.5) * magnitude.cdf(t);
        double both = magnitude.survival(t);
        return left == Quantity.LOWER
                ? 0.5 * both
                : left == Quantity.UPPER ? 1 - 0.5 * both : Logarithm.ofOnePlus(-0.5 * both);
    }

    @Override
    double root(double probability, boolean lower) {
        double t = magnitude.inverseSurvival(2 * Math.min(probability, 1 - probability));
        return (probability < 0.5) == lower ? 0 - t : t;
    }

    @Override
    double rootOfLog(double log, boolean lower) {
        double hazard = NormalInverse.signedHazard(log);
        double t = magnitude.inverseSurvivalOfLog(-Math.abs(hazard));
        return (hazard < 0) == lower ? -t : t;
    }

    @Override
    double logNarrow(double x, double y) {
        if (x < 0 && y > 0) return Logarithm.ofSum(magnitude.logCdf(-x), magnitude.logCdf(y)) + LOG_HALF;
        return (x < 0 ? magnitude.logProbability(-y, -x) : magnitude.logProbability(x, y)) + LOG_HALF;
    }

    @Override
    double end(boolean upper) {
        return upper ? Double.POSITIVE_INFINITY : Double.NEGATIVE_INFINITY;
    }
}
