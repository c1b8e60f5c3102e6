package org.chancepack.solver.internal.lp;

/**
 * Operations on vectors whose length is a multiple of {@link #STEP}.
 *
 * <p>Most vectors here have 8 or 12 entries, where a plain loop spends more on getting started than on arithmetic.
 */
final class Vectors {
    static final int STEP = 4;

    /** An entry of a solved column under this is rounding noise, which would fill in a sparse inverse. */
    static final double NOISE = 1e-13;

    private Vectors() {}

    static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int i = 0; i != a.length; i += STEP) {
            sum += (a[i] * b[i] + a[i + 1] * b[i + 1]) + (a[i + 2] * b[i + 2] + a[i + 3] * b[i + 3]);
        }
        return sum;
    }

    /** Sets {@code to} to {@code from - factor × other}, and returns its squared norm. */
    static double subtract(double[] from, double factor, double[] other, double[] to) {
        double norm = 0;
        for (int i = 0; i != to.length; i += STEP) {
            double a = from[i] - factor * other[i];
            double b = from[i + 1] - factor * other[i + 1];
            double c = from[i + 2] - factor * other[i + 2];
            double d = from[i + 3] - factor * other[i + 3];
            to[i] = a;
            to[i + 1] = b;
            to[i + 2] = c;
            to[i + 3] = d;
            norm += (a * a + b * b) + (c * c + d * d);
        }
        return norm;
    }

    /** Sets {@code to} to {@code factor × from}. */
    static void scale(double[] from, double factor, double[] to) {
        for (int i = 0; i != to.length; i += STEP) {
            to[i] = factor * from[i];
            to[i + 1] = factor * from[i + 1];
            to[i + 2] = factor * from[i + 2];
            to[i + 3] = factor * from[i + 3];
        }
    }
}
