package org.chancepack.special;

import static org.chancepack.special.LogarithmTable.TWO_HEAD;
import static org.chancepack.special.LogarithmTable.TWO_TAIL;
import static org.chancepack.special.MillsTable.DENSITY_AT_ZERO;

/**
 * The cumulative hazard -log(2 Φ(-t)) of the half-normal distribution as a curve to invert. It grows like t near 0 and
 * like t² far out, so t is well conditioned at both ends.
 */
enum NormalInverse implements Inversion.Curve {
    HAZARD;

    /** Above this logarithm of p, 1 - p is better found directly than from p - ½. */
    private static final double NEAR_ONE = -0.25;

    /** For p in [0, 1]. */
    static double quantile(double p) {
        if (p == 0 || p == 1) return Math.copySign(Double.POSITIVE_INFINITY, p - 0.5);
        return p < 0.5 ? -solve(-Logarithm.of(2 * p)) : solve(-Logarithm.of(2 * (1 - p)));
    }

    /** For logP in [-∞, 0]. */
    static double quantileOfLog(double logP) {
        if (logP == 0) return Double.POSITIVE_INFINITY;
        if (logP == Double.NEGATIVE_INFINITY) return logP;
        if (logP > NEAR_ONE) return solve(-Logarithm.of(-2 * StrictMath.expm1(logP)));
        // The tail of log 2 needs a tail of its own where logP is the double nearest to -log 2.
        double logTwice = ((logP + TWO_HEAD) + TWO_TAIL) + LogarithmTable.TWO_LAST;
        return logTwice < 0 ? -solve(-logTwice) : solve(-Logarithm.ofOnePlus(-StrictMath.expm1(logTwice)));
    }

    /** The quantile of p in (0, 1), to about three digits. */
    static double estimate(double p) {
        return Math.copySign(guess(-Math.log(2 * Math.min(p, 1 - p))), p - 0.5);
    }

    @Override
    public double at(double t, double unusedA, double unusedB) {
        if (t >= MillsRatio.FAR) return 0.5 * t * t - Logarithm.of(2 * MillsRatio.at(t));
        return 0.5 * t * t - Logarithm.ofOnePlus((2 * MillsRatio.head(t) - 1) + 2 * MillsRatio.tail(t));
    }

    @Override
    public double step(double t, double unusedA, double unusedB, double value, double target) {
        return newton(t, value, target);
    }

    @Override
    public boolean rises() {
        return true;
    }

    @Override
    public double end() {
        return Double.POSITIVE_INFINITY;
    }

    private static double solve(double hazard) {
        return hazard == 0 ? 0 : Inversion.solve(HAZARD, 0, 0, hazard, guess(hazard));
    }

    /** One step from the root of t²/2 + t √(2/π), which has the right slope at 0 and the right growth. */
    private static double guess(double hazard) {
        double t = hazard / (DENSITY_AT_ZERO + Math.sqrt(DENSITY_AT_ZERO * DENSITY_AT_ZERO + 0.5 * hazard));
        return newton(t, HAZARD.at(t, 0, 0), hazard);
    }

    private static double newton(double t, double value, double target) {
        return t + (target - value) * (MillsRatio.at(t) / DENSITY_AT_ZERO);
    }
}
