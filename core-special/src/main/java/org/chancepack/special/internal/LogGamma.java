package org.chancepack.special.internal;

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
    /** From here Stirling's remainder is too small for its rounding errors to count. */
    private static final double STIRLING = 32;

    private LogGamma() {}

    /** log Γ(x), for positive finite x. Its zeros are centres of pieces, so it keeps its digits there. */
    public static double of(double x) {
        if (x < ModerateLogGamma.LIMIT) return ModerateLogGamma.head(x) + ModerateLogGamma.tail(x);
        double logHead = Logarithm.head(x);
        double logTail = Logarithm.tail(x);
        return x * (logHead - 1) + ((x * logTail - peakTail(x, logHead, logTail)) - peakHead(x, logHead));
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
        double peaks = 0.5 * growth + (remainder(b) - remainder(n)) - peakTail(a, aHead, aTail);
        return head + (Exact.productError(a, logHead) + a * (logTail - 1 - t * Logarithm.remainder(t)) + peaks);
    }

    /** The head of the peak of a, from the head of log a. */
    static double peakHead(double a, double logHead) {
        if (a >= STIRLING) return 0.5 * logHead - ROOT_TWO_PI_HEAD;
        return (a < 1 ? 0 : Kernel.powerHead(a, logHead)) - Exact.fine(a) - ModerateLogGamma.head(a);
    }

    /** The tail of the peak of a, from log a. It is below 0.01. */
    static double peakTail(double a, double logHead, double logTail) {
        if (a >= STIRLING) return (0.5 * logTail - ROOT_TWO_PI_TAIL) - remainder(a);
        return (a < 1 ? 0 : Kernel.powerTail(a, logHead, logTail)) - (a - Exact.fine(a)) - ModerateLogGamma.tail(a);
    }

    /** The head of (log Γ(1 + b + a) - log Γ(1 + b)) / a for a in [0, 1], a multiple of 2^-40. */
    static double slopeHead(double b, double a) {
        return b + 2 < ModerateLogGamma.LIMIT ? ModerateLogGamma.slopeHead(b, a) : Logarithm.head(1 + b);
    }

    /** Its tail, which is below 0.04. */
    static double slopeTail(double b, double a) {
        if (b + 2 < ModerateLogGamma.LIMIT) return ModerateLogGamma.slopeTail(b, a);
        double z = 1 + b;
        double t = a / z;
        double bend = t * Logarithm.remainder(t);
        double offset = (a - 0.5) / z;
        return (Logarithm.tail(z) + Exact.sumError(1, b) / z)
                + (offset + (bend * (1 + offset) + remainderSlope(z, z + a)));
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
