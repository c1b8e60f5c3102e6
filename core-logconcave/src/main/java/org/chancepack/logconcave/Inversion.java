package org.chancepack.logconcave;

import java.util.function.DoubleFunction;
import org.chancepack.special.Normal;

/**
 * Finds the excess at which a curve reaches a given risk.
 *
 * <p>A risk grows like a power of the excess at both ends, so ln(risk) against ln(excess) is close to a line over
 * hundreds of decades. Halley's refinement of Newton's method runs in those coordinates, inside a bracket.
 */
final class Inversion {
    /** The method triples the digits, so a step taken from this relative error in the risk ends within rounding. */
    private static final double LAST_STEP_ERROR = 0x1p-18;

    /** A larger correction to Newton's step means that the root is far, where the curvature here says little. */
    private static final double MAX_CORRECTION = 0.5;

    /** Enough to bisect the whole range of doubles, if no step should ever land in the bracket. */
    private static final int MAX_STEPS = 64;

    private Inversion() {}

    /**
     * The excess at which Φ((centre − excess) / √(dispersion × excess)) = exp(−risk), by the paper's (3.19). This is the
     * inverse of a normal curve, and the first guess for the others.
     */
    static double normalExcess(double centre, double dispersion, double risk) {
        double half = Normal.quantileOfLog(-risk) * Math.sqrt(dispersion) / 2;
        double sum = Math.sqrt(half * half + centre) + Math.abs(half);
        double root = half > 0 ? centre / sum : sum;
        return root * root;
    }

    /** Improves a guess until it is as close as rounding allows. A guess of 0 says that the curve jumps past the risk. */
    static double refine(DoubleFunction<Jet> curve, double risk, double guess) {
        if (guess == 0) return 0;
        double low = Double.MIN_VALUE;
        double high = Double.MAX_VALUE;
        double excess = guess;
        for (int steps = 0; steps < MAX_STEPS; steps++) {
            if (!(excess > low && excess < high)) excess = Math.sqrt(low) * Math.sqrt(high);
            Jet jet = curve.apply(excess);
            if (jet.risk() > risk) high = excess;
            else low = excess;

            double error = logRatio(jet.risk(), risk);
            double next = scale(excess, step(jet, excess, error));
            if (Math.abs(error) < LAST_STEP_ERROR || Math.abs(next - excess) <= Math.ulp(excess)) return next;
            excess = next;
        }
        return low;
    }

    /** Halley's step in ln(excess), where the error is that of ln(risk). */
    private static double step(Jet jet, double excess, double error) {
        double elasticity = jet.slope() * excess / jet.risk();
        double bend = 1 - elasticity + jet.curvature() * excess / jet.slope();
        double newton = -error / elasticity;
        double correction = newton * bend / 2;
        return Math.abs(correction) < MAX_CORRECTION ? newton / (1 + correction) : newton;
    }

    /** ln(a / b), accurate near a = b and finite where the quotient is not. */
    private static double logRatio(double a, double b) {
        double difference = Math.log(a) - Math.log(b);
        return Math.abs(difference) < 1 ? Math.log1p((a - b) / b) : difference;
    }

    /** x × exp(step), with one rounding if the step is small. */
    private static double scale(double x, double step) {
        return Math.abs(step) < 1 ? x + x * Math.expm1(step) : Math.exp(Math.log(x) + step);
    }
}
