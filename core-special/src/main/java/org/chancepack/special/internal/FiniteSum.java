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

    /** The terms after these make a hundredth of the sum at most, and need no tails. */
    private static final double PRECISE_TERMS = 7;

    /** Above this x, the head of a log x is exact. */
    private static final double LEAST = 0x1p-40;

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
        return b <= MAX_TERMS && x > LEAST && !UniformExpansion.covers(a < b ? a : b, a, a * y - b * x);
    }

    static double gamma(double a, double x, Quantity wanted) {
        int events = row(a - 1);
        double head = (a - 1) * Logarithm.head(x) - FACTORIALS[events];
        double tail = ((a - 1) * Logarithm.tail(x) - FACTORIALS[events + 1]) + Exact.sumError(head, -x);
        double sum = 1;
        double sumTail = 0;
        for (double k = 1; k < a; k++) {
            double ratio = k / x;
            if (a - k <= PRECISE_TERMS) sumTail = nextTail(ratio, Exact.quotientTail(k, 0, x, 0), sum, sumTail);
            sum = 1 + ratio * sum;
        }
        return wanted.mirror().of(sum, sumTail, head - x, tail);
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

        // With r in two parts, whose head is so short that its product with b - k is exact.
        double r = x / y;
        double rHead = Exact.upperHalf(r);
        double rTail = (r - rHead) + (Exact.remainder(x, y, r) / y + r * (xError - yError));
        double sum = 1;
        double sumTail = 0;
        for (double k = b - 1; k >= 1; k--) {
            double ratio = (b - k) * r / (a + k);
            if (k <= PRECISE_TERMS) {
                double upper = Exact.upperHalf(ratio);
                double remainder = (((b - k) * rHead - upper * (a + k)) - (ratio - upper) * (a + k)) + (b - k) * rTail;
                sumTail = nextTail(ratio, remainder / (a + k), sum, sumTail);
            }
            sum = 1 + ratio * sum;
        }
        return wanted.of(sum, sumTail, head, tail);
    }

    /** The tail of 1 + ratio sum. */
    private static double nextTail(double ratio, double ratioTail, double sum, double sumTail) {
        return Exact.sumError(1, ratio * sum) + Exact.productTail(ratio, ratioTail, sum, sumTail);
    }

    private static int row(double k) {
        return 2 * (int) k;
    }
}
