package org.chancepack.special;

/** Polynomials given by their coefficients, constant first. */
final class Polynomial {
    private Polynomial() {}

    /** The value at x, for an even number of coefficients. */
    static double at(double[] coefficients, double x) {
        return at(coefficients, 0, coefficients.length, x);
    }

    /** The same for a run of coefficients. Horner's rule in x² has half the latency of the rule in x. */
    static double at(double[] coefficients, int from, int count, double x) {
        double square = x * x;
        double sum = 0;
        for (int k = count - 2; k >= 0; k -= 2) {
            sum = sum * square + (coefficients[from + k] + x * coefficients[from + k + 1]);
        }
        return sum;
    }

    /** The divided difference (p(x) - p(y)) / (x - y), which is the derivative where x = y. */
    static double slope(double[] coefficients, double x, double y) {
        double value = 0;
        double slope = 0;
        for (int k = coefficients.length - 1; k >= 0; k--) {
            slope = slope * y + value;
            value = value * x + coefficients[k];
        }
        return slope;
    }
}
