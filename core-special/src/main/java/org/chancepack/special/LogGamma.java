package org.chancepack.special;

import static org.chancepack.special.LogGammaTable.EULER_HEAD;
import static org.chancepack.special.LogGammaTable.EULER_TAIL;
import static org.chancepack.special.LogGammaTable.NEAR_ONE;
import static org.chancepack.special.LogGammaTable.REMAINDER;
import static org.chancepack.special.LogGammaTable.ROOT_TWO_PI_HEAD;
import static org.chancepack.special.LogGammaTable.ROOT_TWO_PI_TAIL;

/**
 * The parts of log Γ that are left when its large terms have been cancelled by hand. Each is small or comes as a head
 * and a tail, so its absolute error is a fraction of 2^-53.
 *
 * <p>The <i>peak</i> of a shape a is log(m^a e^-a / Γ(a)) with m = max(a, 1). Stirling's remainder is S(z) = log Γ(z) -
 * (z - ½) log z + z - log √(2π). A <i>slope</i> is a divided difference.
 */
final class LogGamma {
    private LogGamma() {}

    /** The head of the peak of a, from the head of log a. */
    static double peakHead(double a, double logHead) {
        return a < 1 ? logHead - Exact.fine(a) : 0.5 * logHead - ROOT_TWO_PI_HEAD;
    }

    /** The tail of the peak of a, from the tail of log a. It is below 0.13. */
    static double peakTail(double a, double logTail) {
        return a < 1
                ? (logTail - (a - Exact.fine(a))) - a * (slopeAtOneHead(a) + slopeAtOneTail(a))
                : (0.5 * logTail - ROOT_TWO_PI_TAIL) - remainder(a);
    }

    /** The head of log Γ(1 + a) / a for a in [0, 1], a multiple of 2^-40. */
    static double slopeAtOneHead(double a) {
        return (Exact.coarse(a) - 1) * EULER_HEAD;
    }

    /** Its tail, which is below 0.05. */
    static double slopeAtOneTail(double a) {
        return ((a - Exact.coarse(a)) * EULER_HEAD + (a - 1) * EULER_TAIL) + a * (1 - a) * Polynomial.at(NEAR_ONE, a);
    }

    /** (log Γ(z + a) - log Γ(z)) / a - log z, for z ≥ 1 and a in [0, 1]. */
    static double slopeBeyondLog(double z, double a) {
        double t = a / z;
        double bend = t * Logarithm.remainder(t);
        double offset = (a - 0.5) / z;
        return offset + (bend * (1 + offset) + remainderSlope(z, z + a));
    }

    /** The slope of S between two points that are at least 1. */
    private static double remainderSlope(double z, double w) {
        double u = 1 / z;
        double v = 1 / w;
        double scaled = Polynomial.ratio(REMAINDER, u * u);
        return -u * v * (scaled + v * (u + v) * Polynomial.ratioSlope(REMAINDER, u * u, v * v, scaled));
    }

    private static double remainder(double z) {
        double u = 1 / z;
        return u * Polynomial.ratio(REMAINDER, u * u);
    }
}
