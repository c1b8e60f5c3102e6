package org.chancepack.special.internal;

/** Polynomials given by their coefficients, constant first. */
final class Polynomial {
    private Polynomial() {}

    /** The value at x, for an even number of coefficients. Horner's rule in x² has half the latency of that in x. */
    static double at(double[] coefficients, double x) {
        double square = x * x;
        double sum = 0;
        for (int k = coefficients.length - 2; k >= 0; k -= 2) {
            sum = sum * square + (coefficients[k] + x * coefficients[k + 1]);
        }
        return sum;
    }

    /** The value at x of the cubic whose coefficients start at the given place. */
    static double cubic(double[] table, int from, double x) {
        return (table[from] + x * table[from + 1]) + x * x * (table[from + 2] + x * table[from + 3]);
    }

    /** The same for twelve coefficients. The constant is added last, so that only one rounding is of its size. */
    static double ofTwelve(double[] table, int from, double x) {
        double fourth = (x * x) * (x * x);
        double low = x * table[from + 1] + x * x * (table[from + 2] + x * table[from + 3]);
        return table[from] + (low + fourth * (cubic(table, from + 4, x) + fourth * cubic(table, from + 8, x)));
    }

    /** The value at x of a rational function, whose numerator and denominator take turns in the array. */
    static double ratio(double[] coefficients, double x) {
        double numerator = 0;
        double denominator = 0;
        for (int k = coefficients.length - 2; k >= 0; k -= 2) {
            numerator = numerator * x + coefficients[k];
            denominator = denominator * x + coefficients[k + 1];
        }
        return numerator / denominator;
    }

    /** The divided difference of such a function between x and y, given its value at x. */
    static double ratioSlope(double[] coefficients, double x, double y, double atX) {
        // The numerator less atX times the denominator vanishes at x, so Horner's rule divides it by t - x.
        double value = 0;
        double slope = 0;
        double denominator = 0;
        for (int k = coefficients.length - 2; k >= 0; k -= 2) {
            slope = slope * y + value;
            value = value * x + (coefficients[k] - atX * coefficients[k + 1]);
            denominator = denominator * y + coefficients[k + 1];
        }
        return slope / denominator;
    }
}
