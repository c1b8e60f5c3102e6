package org.chancepack.special.internal;

import static org.chancepack.special.internal.ModerateLogGammaTable.FACTORIALS;

/**
 * Small whole shapes, where a gamma tail is a Poisson tail of a terms, and a beta tail a binomial tail of b terms:
 *
 * <pre>
 * Q = x^(a-1) e^-x / (a - 1)!      (1 + (a - 1) / x (1 + (a - 2) / x (1 + …)))
 * I = C(a + b - 1, a) x^a y^(b-1)  (1 + r (b - 1) / (a + 1) (1 + r (b - 2) / (a + 2) (1 + …))),   r = x / y
 * </pre>
 *
 * The terms fall from the first on. Near the mean of larger shapes they fall slowly and their rounding errors would add
 * up, so that part is left to {@link UniformExpansion}.
 */
final class FiniteSum {
    /** Beyond this many terms a continued fraction is the faster. */
    private static final double MAX_TERMS = 30;

    private FiniteSum() {}

    /** For x ≥ a. */
    static boolean coversGamma(double a) {
        return a <= MAX_TERMS && a == Math.rint(a);
    }

    /** Whether the shapes are whole and their factorials are in the table. */
    static boolean suitsBeta(double a, double b) {
        return a == Math.rint(a) && b == Math.rint(b) && a + b < ModerateLogGamma.LIMIT;
    }

    /** For shapes that suit, and x below the mean. */
    static boolean coversBeta(double x, double y, double a, double b) {
        return b <= MAX_TERMS && !UniformExpansion.covers(a < b ? a : b, a, a * y - b * x);
    }

    static double gamma(double a, double x, Quantity wanted) {
        int events = row(a - 1);
        double head = (a - 1) * Logarithm.head(x) - FACTORIALS[events];
        double tail = ((a - 1) * Logarithm.tail(x) - FACTORIALS[events + 1]) + Exact.sumError(head, -x);
        double rest = 0;
        for (double k = 1; k < a; k++) {
            double ratio = k / x;
            rest = ratio + ratio * rest;
        }
        return wanted.mirror().of(1 + rest, Exact.sumError(1, rest), head - x, tail);
    }

    static double beta(double x, double y, double a, double b, Quantity wanted) {
        int successes = row(a);
        int failures = row(b - 1);
        int trials = successes + failures;
        double xError = BetaKernel.complementError(x, y);
        double yError = BetaKernel.complementError(y, x);
        double head = (a * Logarithm.head(x) + (b - 1) * Logarithm.head(y))
                + (FACTORIALS[trials] - FACTORIALS[successes] - FACTORIALS[failures]);
        double tail = (a * (Logarithm.tail(x) + xError) + (b - 1) * (Logarithm.tail(y) + yError))
                + (FACTORIALS[trials + 1] - FACTORIALS[successes + 1] - FACTORIALS[failures + 1]);

        // The error of r enters the kth term k times over, so the sum comes with its derivative in r.
        double r = x / y;
        double rTail = Exact.remainder(x, y, r) / y + r * (xError - yError);
        double rest = 0;
        double slope = 0;
        for (double k = b - 1; k >= 1; k--) {
            double odds = (b - k) / (a + k);
            double ratio = odds * r;
            slope = (odds + odds * rest) + ratio * slope;
            rest = ratio + ratio * rest;
        }
        return wanted.of(1 + rest, Exact.sumError(1, rest) + slope * rTail, head, tail);
    }

    private static int row(double k) {
        return 2 * (int) k;
    }
}
