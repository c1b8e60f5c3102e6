package org.chancepack.special.internal;

/**
 * The series for a shape a below 1, where the lower tail is close to its limit and the upper tail is proportional to a.
 *
 * <p>Both lower tails contain J = exp(a w) (1 + a Σ), with Σ the sum over k ≥ 1 of t(k) / (a + k):
 *
 * <pre>
 * P = J,           w = log x - log Γ(1 + a) / a,                          t(k) = (-x)^k / k!
 * I = J b / (a+b), w = log x + log(Γ(1 + a + b) / (Γ(1 + a) Γ(1 + b))) / a, t(k) = (1 - b)…(k - b) x^k / k!
 * </pre>
 *
 * The <i>deficit</i> (1 - J) / a has a finite limit at a = 0, and gives the upper tail without cancellation.
 */
final class SmallShapeSeries {
    /** The terms fall at least as fast as 2^-k. */
    static final int MAX_TERMS = 80;

    /** The size, relative to the first term, at which the series and its derivatives have converged. */
    static final double TOLERANCE = 0x1p-58;

    /** The series takes over where the logarithm of the lower tail is above about this; the tail is then 0.55. */
    private static final double LOG_LARGE_TAIL = -0.6;

    private SmallShapeSeries() {}

    /** For x below 1. */
    static boolean coversGamma(double a, double logHead) {
        return a < 1 && a * logHead > LOG_LARGE_TAIL;
    }

    /** For x max(b, 1) ≤ 1 - x. */
    static boolean coversBeta(double a, double b, double logHead) {
        return a < 1 && a < b && a * (logHead + Logarithm.head(1 + b)) - Logarithm.head(1 + a / b) > LOG_LARGE_TAIL;
    }

    static double gamma(
            double a, double x, double lambda, double lambdaTail, double logHead, double logTail, Quantity wanted) {
        double w = logHead - LogGamma.slopeAtOneHead(a);
        double wTail = logTail - LogGamma.slopeAtOneTail(a);
        double xTail = ((a - x) - lambda) + (Exact.sumError(a, -x) - lambdaTail);
        return wanted.mirror().of(deficit(a, w, wTail, x, xTail, 0), 0, Logarithm.head(a), Logarithm.tail(a));
    }

    /** The upper tail is (1 + b deficit) a / (a + b). */
    static double beta(double x, double a, double b, double logHead, double logTail, Quantity wanted) {
        double n = a + b;
        double head = Logarithm.head(a) - Logarithm.head(n);
        double tail = Logarithm.tail(a) - Logarithm.tail(n) - Exact.sumError(a, b) / n;
        double deficit = betaDeficit(x, a, b, logHead, logTail);
        return b < 1
                ? wanted.mirror().of(1 + b * deficit, 0, head, tail)
                : wanted.mirror().of(1 / b + deficit, 0, head + Logarithm.head(b), tail + Logarithm.tail(b));
    }

    /** For |a w| ≤ 1. The logarithm is that of the true point, of which x may be a rounding. */
    static double betaDeficit(double x, double a, double b, double logHead, double logTail) {
        double error = x < Double.MIN_NORMAL ? 0 : (logHead - Logarithm.head(x)) + (logTail - Logarithm.tail(x));
        double c = (b - 1) * x;
        double cTail = Exact.productError(b - 1, x) + Exact.sumError(b, -1) * x + c * error;
        return deficit(a, betaExponentHead(logHead, a, b), betaExponentTail(logTail, a, b), c, cTail, x);
    }

    /** The head of w, from that of log x. */
    static double betaExponentHead(double logHead, double a, double b) {
        return logHead + Logarithm.head(1 + b) - LogGamma.slopeAtOneHead(a);
    }

    /** The tail of w, likewise. */
    static double betaExponentTail(double logTail, double a, double b) {
        double z = 1 + b;
        return (logTail + Logarithm.tail(z) + Exact.sumError(1, b) / z - LogGamma.slopeAtOneTail(a))
                + LogGamma.slopeBeyondLog(z, a);
    }

    /**
     * The deficit, where t(k) = t(k - 1) ((k - 1) x - c) / k. It is about -(w + Σ), which cancels to a quarter at the
     * border of the region, so w and the first two terms come with their tails.
     */
    private static double deficit(double a, double w, double wTail, double c, double cTail, double x) {
        double first = -c / (a + 1);
        double firstTail = (Exact.remainder(-c, a + 1, first) - cTail - first * Exact.sumError(a, 1)) / (a + 1);
        double ratio = 0.5 * (c - x);
        double term = c * ratio;
        double termTail = Exact.productError(c, ratio) + cTail * ratio + 0.5 * c * (cTail + Exact.sumError(c, -x));
        double second = term / (a + 2);
        double secondTail = (Exact.remainder(term, a + 2, second) + termTail - second * Exact.sumError(a, 2)) / (a + 2);

        double third = term * (2 * x - c) / 3;
        double rest = 0;
        term = third;
        for (double k = 4; k < MAX_TERMS && Math.abs(term) > TOLERANCE; k++) {
            term *= ((k - 1) * x - c) / k;
            rest += term / (a + k);
        }
        rest += third / (a + 3);

        double sum = first + second;
        double sumTail = (firstTail + secondTail + Exact.sumError(first, second)) + rest;
        double v = a * (w + wTail);
        double remainder = Exponential.remainder(v);
        double higherOrder = v * ((w + wTail) * remainder + (sum + sumTail) * (1 + v * remainder));
        return -((w + sum) + (((Exact.sumError(w, sum) + sumTail) + wTail) + higherOrder));
    }
}
