package org.chancepack.special;

/** What the kernels of the gamma and the beta distribution share. */
final class Kernel {
    /** A tail below this is carried with a separate exponent when derivatives of its complement are made from it. */
    static final double FAINT = 0x1p-200;

    /** No quotient of doubles lifts a kernel from below exp of this back into range. */
    private static final double LOST = -4000;

    private Kernel() {}

    /** The wanted quantity where the lower tail is factor exp(offset + peak - deviance). */
    static double times(
            double factor,
            double offset,
            double peak,
            double peakTail,
            double deviance,
            double devianceTail,
            Quantity wanted) {
        double offsetHead = Exact.coarse(offset);
        double gain = peak + offsetHead;
        double tail = (Exact.sumError(gain, -deviance) - devianceTail + (offset - offsetHead)) + peakTail;
        // A deviance at the end of the range has no tail.
        return wanted.of(factor, gain - deviance, Double.isFinite(tail) ? tail : 0);
    }

    /** The power of two to take out of a faint kernel with the given logarithm. */
    static int exponent(double log) {
        return (int) (Math.max(log, LOST) / LogarithmTable.TWO_HEAD);
    }

    /** The offset that takes out most of 2^exponent, exactly. */
    static double offset(int exponent) {
        return -exponent * LogarithmTable.TWO_HEAD;
    }

    /** The factor that takes out the rest. */
    static double factor(int exponent) {
        return 1 - exponent * LogarithmTable.TWO_TAIL;
    }
}
