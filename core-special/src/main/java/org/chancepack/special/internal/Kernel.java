package org.chancepack.special.internal;

/**
 * What the kernels of the gamma and the beta distribution share. An absolute error in the logarithm of a kernel is a
 * relative error in the result, so that logarithm is carried as a head and a tail.
 */
final class Kernel {
    /** A tail below this is carried with a separate exponent when derivatives of its complement are made from it. */
    static final double FAINT = 0x1p-200;

    /** No quotient of doubles lifts a kernel from below exp of this back into range. */
    private static final double LOST = -4000;

    private Kernel() {}

    /** Whether a power with this logarithm has a head that adds exactly to those of log Γ. */
    static boolean isExact(double logPower) {
        return Math.abs(logPower) < -LOST;
    }

    /** The head of a log x for a moderate shape, a multiple of 2^-40. */
    static double powerHead(double a, double logHead) {
        return Exact.coarse(a) * Exact.coarse(logHead);
    }

    static double powerTail(double a, double logHead, double logTail) {
        double coarse = Exact.coarse(logHead);
        return (a - Exact.coarse(a)) * coarse + a * ((logHead - coarse) + logTail);
    }

    /** The wanted quantity where the lower tail is (factor + factorTail) exp(peak - deviance). */
    static double times(
            double factor,
            double factorTail,
            double peak,
            double peakTail,
            double deviance,
            double devianceTail,
            Quantity wanted) {
        double tail = (Exact.sumError(peak, -deviance) - devianceTail) + peakTail;
        // A deviance at the end of the range has no tail.
        return wanted.of(factor, factorTail, peak - deviance, Double.isFinite(tail) ? tail : 0);
    }

    /** e^tail - 1 for the tail of a shift, which then counts as the tail of a factor 1. */
    static double growth(double shiftTail) {
        return shiftTail + 0.5 * shiftTail * shiftTail;
    }

    /** The power of two to take out of a faint kernel with the given logarithm. */
    static int exponent(double log) {
        return (int) (Math.max(log, LOST) / LogarithmTable.TWO_HEAD);
    }

    /** The head of log(2^-exponent). */
    static double shift(int exponent) {
        return -exponent * LogarithmTable.TWO_HEAD;
    }

    /** Its tail. */
    static double shiftTail(int exponent) {
        return -exponent * LogarithmTable.TWO_TAIL;
    }
}
