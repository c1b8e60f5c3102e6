package org.chancepack.logconcave;

/**
 * A test that admits load 0 and all loads up to some threshold, and the search for that threshold.
 *
 * <p>The search runs over bit patterns, which order the doubles from 0 to +∞ as their values do. It ends on an admitted
 * load whose successor is not, even where rounding makes the test waver.
 */
abstract class Threshold {
    private static final long INFINITY = Double.doubleToLongBits(Double.POSITIVE_INFINITY);

    /** Asked only about finite, positive loads. */
    abstract boolean admits(double load);

    /** Strides away from the estimate, then bisects: two tests if it is within an ulp, and two more for each bit lost. */
    final double near(double estimate) {
        return search(Math.max(1, Math.min(Double.doubleToLongBits(estimate), INFINITY - 1)), 1);
    }

    /** Bisects the whole range, in 63 tests. */
    final double anywhere() {
        return search(INFINITY / 2, INFINITY);
    }

    private double search(long firstProbe, long firstStride) {
        long admitted = 0;
        long refused = INFINITY;
        long probe = firstProbe;
        long stride = firstStride;
        while (refused - admitted > 1) {
            boolean admits = admits(Double.longBitsToDouble(probe));
            if (admits) admitted = probe;
            else refused = probe;
            stride = Math.min(stride, (refused - admitted) / 2);
            probe = admits ? admitted + stride : refused - stride;
            stride *= 2;
        }
        return Double.longBitsToDouble(admitted);
    }
}
