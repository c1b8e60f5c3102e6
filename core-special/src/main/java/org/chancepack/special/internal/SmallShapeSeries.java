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

    /** A part of the sum below this needs no tail. */
    private static final double SMALL = 0x1p-8;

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
        double w = logHead - LogGamma.slopeHead(0, a);
        double wTail = logTail - LogGamma.slopeTail(0, a);
        double xTail = ((a - x) - lambda) + (Exact.sumError(a, -x) - lambdaTail);
        return ofDeficit(a, w, wTail, x, xTail, 0, 0, 1, Logarithm.head(a), Logarithm.tail(a), wanted.mirror());
    }

    /** The upper tail is (1 + b deficit) a / (a + b). */
    static double beta(double x, double a, double b, double logHead, double logTail, Quantity wanted) {
        double n = a + b;
        // A power of two is taken out of a large b, so that the factor stays in range.
        int exponent = Math.max(Math.getExponent(b), 0);
        double head = Logarithm.head(a) - Logarithm.head(n) - Kernel.shift(exponent);
        double tail = Logarithm.tail(a) - Logarithm.tail(n) - Exact.sumError(a, b) / n - Kernel.shiftTail(exponent);
        double unit = Scaling.times(1, -exponent);
        return ofBetaDeficit(x, a, b, logHead, logTail, unit, b * unit, head, tail, wanted.mirror());
    }

    /** For |a w| ≤ 1. */
    static double betaDeficit(double x, double a, double b) {
        return ofBetaDeficit(x, a, b, Logarithm.head(x), Logarithm.tail(x), 0, 1, 0, 0, Quantity.LOWER);
    }

    /** The head of w, from that of log x. */
    static double betaExponentHead(double logHead, double a, double b) {
        return logHead + LogGamma.slopeHead(b, a) - LogGamma.slopeHead(0, a);
    }

    /** The tail of w, likewise. */
    static double betaExponentTail(double logTail, double a, double b) {
        return logTail + (LogGamma.slopeTail(b, a) - LogGamma.slopeTail(0, a));
    }

    /** The logarithm is that of the true point, of which x may be a rounding. */
    private static double ofBetaDeficit(
            double x,
            double a,
            double b,
            double logHead,
            double logTail,
            double constant,
            double weight,
            double head,
            double tail,
            Quantity wanted) {
        double error = x < Double.MIN_NORMAL ? 0 : (logHead - Logarithm.head(x)) + (logTail - Logarithm.tail(x));
        double cTail = Exact.productTail(b - 1, Exact.sumError(b, -1), x, x * error);
        return ofDeficit(
                a,
                betaExponentHead(logHead, a, b),
                betaExponentTail(logTail, a, b),
                (b - 1) * x,
                cTail,
                x,
                constant,
                weight,
                head,
                tail,
                wanted);
    }

    /**
     * The wanted quantity where the lower tail is (constant + weight deficit) exp(head + tail), and t(k) = t(k - 1) ((k -
     * 1) x - c) / k. The deficit is -(Σ + (w + v Σ) (e^v - 1) / v) with v = a w. That cancels to a quarter at the border
     * of the region, so all but the small terms come with their tails.
     */
    private static double ofDeficit(
            double a,
            double wHead,
            double wRest,
            double c,
            double cTail,
            double x,
            double constant,
            double weight,
            double head,
            double tail,
            Quantity wanted) {
        double term = -c;
        double termTail = -cTail;
        double sum = 0;
        double sumTail = 0;
        double k = 1;
        for (; Math.abs(term) > SMALL * k; k++) {
            double part = term / (a + k);
            sumTail += Exact.quotientTail(term, termTail, a + k, Exact.sumError(a, k)) + Exact.sumError(sum, part);
            sum += part;
            double coarse = k * Exact.fine(x);
            double fine = k * (x - Exact.fine(x));
            double growth = (coarse - c) + fine;
            double growthTail = (Exact.sumError(coarse, -c) + Exact.sumError(coarse - c, fine)) - cTail;
            termTail =
                    Exact.quotientTail(term * growth, Exact.productTail(term, termTail, growth, growthTail), k + 1, 0);
            term = term * growth / (k + 1);
        }
        double first = term / (a + k);
        double rest = 0;
        for (; k < MAX_TERMS && Math.abs(term) > TOLERANCE; k++) {
            term *= (k * x - c) / (k + 1);
            rest += term / (a + (k + 1));
        }
        sumTail += first + rest;

        double w = wHead + wRest;
        double wTail = Exact.sumError(wHead, wRest);
        double v = a * w;
        double vTail = Exact.productTail(a, 0, w, wTail);
        double inner = w + v * sum;
        double innerTail = (Exact.sumError(w, v * sum) + wTail) + Exact.productTail(v, vTail, sum, sumTail);
        // This is (e^v - 1) / v - 1.
        double bend = v * v * Exponential.secondRemainder(v);
        double rise = 0.5 * v + bend;
        double riseTail = Exact.sumError(0.5 * v, bend) + vTail * (0.5 + v * (1.0 / 3));
        double leading = sum + inner;
        double total = leading + inner * rise;
        double totalTail = (Exact.sumError(sum, inner)
                        + Exact.sumError(leading, inner * rise)
                        + Exact.productTail(inner, innerTail, rise, riseTail))
                + (sumTail + innerTail);

        double factor = constant - weight * total;
        double factorTail = Exact.sumError(constant, -weight * total) - Exact.productTail(weight, 0, total, totalTail);
        return wanted.of(factor + factorTail, Exact.sumError(factor, factorTail), head, tail);
    }
}
