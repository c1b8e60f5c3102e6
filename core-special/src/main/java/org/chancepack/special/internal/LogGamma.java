package org.chancepack.special.internal;

import static org.chancepack.special.internal.LogGammaTable.EULER_HEAD;
import static org.chancepack.special.internal.LogGammaTable.EULER_TAIL;
import static org.chancepack.special.internal.LogGammaTable.NEAR_ONE;
import static org.chancepack.special.internal.LogGammaTable.REMAINDER;
import static org.chancepack.special.internal.LogGammaTable.ROOT_TWO_PI_HEAD;
import static org.chancepack.special.internal.LogGammaTable.ROOT_TWO_PI_TAIL;

/**
 * log Γ and log B, and the parts of log Γ that are left when its large terms have been cancelled by hand. Each is small or comes as a head
 * and a tail, so its absolute error is a fraction of 2^-53.
 *
 * <p>The <i>peak</i> of a shape a is log(m^a e^-a / Γ(a)) with m = max(a, 1). Stirling's remainder is S(z) = log Γ(z) -
 * (z - ½) log z + z - log √(2π). A <i>slope</i> is a divided difference.
 */
public final class LogGamma {
    private LogGamma() {}

    /** log Γ(x), for positive finite x. Up to 3 the recurrence leads to [1, 2], where both zeros are factors. */
    public static double of(double x) {
        if (x < 1) return ofOnePlus(x) - Logarithm.of(x);
        if (x <= 2) return ofOnePlus(x - 1) + 0.0;
        if (x < 3) return ofOnePlus(x - 2) + Logarithm.of(x - 1);
        if (x < ModerateLogGamma.LIMIT) return ModerateLogGamma.head(x) + ModerateLogGamma.tail(x);
        double logHead = Logarithm.head(x);
        double logTail = Logarithm.tail(x);
        return x * (logHead - 1) + ((x * logTail - peakTail(x, logTail)) - peakHead(x, logHead));
    }

    /** log B(a, b), for 0 < a ≤ b < ∞. */
    public static double ofBeta(double a, double b) {
        double n = a + b;
        if (n < ModerateLogGamma.LIMIT) return ModerateLogGamma.betaHead(a, b) + ModerateLogGamma.betaTail(a, b);
        // With t = a / b it is a log(m / n) - b log(1 + t), less the peaks of a and b, plus that of n.
        double t = a / b;
        double growth = Logarithm.ofOnePlus(t);
        double aHead = Logarithm.head(a);
        double aTail = Logarithm.tail(a);
        double logHead = (a < 1 ? 0 : aHead) - Logarithm.head(b);
        double logTail = (a < 1 ? 0 : aTail) - Logarithm.tail(b) - growth;
        double head = a * logHead - peakHead(a, aHead);
        if (Double.isInfinite(head)) return head;
        double peaks = 0.5 * growth + (remainder(b) - remainder(n)) - peakTail(a, aTail);
        return head + (Exact.productError(a, logHead) + a * (logTail - 1 - t * Logarithm.remainder(t)) + peaks);
    }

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

    private static double ofOnePlus(double a) {
        return a * (1 - a) * ((a * Polynomial.at(NEAR_ONE, a) - EULER_TAIL) - EULER_HEAD);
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
