package org.chancepack.verification.coefficients;

import java.util.Arrays;
import java.util.function.UnaryOperator;

/** Polynomial and rational interpolation. At well-placed nodes either is within a small factor of the best fit. */
final class Interpolation {
    private Interpolation() {}

    /** The coefficients, constant first, of the polynomial that meets f at the Chebyshev nodes of an interval. */
    static double[] polynomial(UnaryOperator<Real> f, double from, double to, int terms) {
        Real[] nodes = new Real[terms];
        for (int i = 0; i < terms; i++) {
            nodes[i] = Real.of((from + to) / 2 + (to - from) / 2 * StrictMath.cos(Math.PI * (i + 0.5) / terms));
        }
        return rational(f, nodes, terms);
    }

    /** The same for the part of a Taylor series from the given power on, over that power, within a radius of 0. */
    static double[] economized(Real[] taylor, int firstPower, double radius, int terms) {
        UnaryOperator<Real> rest = h -> {
            Real sum = Real.ZERO;
            for (int k = taylor.length - 1; k >= firstPower; k--) {
                sum = sum.times(h).plus(taylor[k]);
            }
            return sum;
        };
        return polynomial(rest, -radius, radius, terms);
    }

    /**
     * The rational function that meets f at the nodes: the given number of coefficients of its numerator, constant
     * first, then those of its denominator after the constant 1.
     */
    static double[] rational(UnaryOperator<Real> f, Real[] nodes, int numeratorTerms) {
        int size = nodes.length;
        Real[][] rows = new Real[size][size + 1];
        for (int i = 0; i < size; i++) {
            Real value = f.apply(nodes[i]);
            for (int j = 0; j < size; j++) {
                rows[i][j] = j < numeratorTerms
                        ? nodes[i].pow(j)
                        : nodes[i].pow(j - numeratorTerms + 1).times(value).times(-1);
            }
            rows[i][size] = value;
        }
        return Arrays.stream(solve(rows)).mapToDouble(Real::rounded).toArray();
    }

    /** Gauss-Jordan elimination. Each leading minor is a smaller interpolation problem, so no pivot is zero. */
    private static Real[] solve(Real[][] rows) {
        int size = rows.length;
        for (int pivot = 0; pivot < size; pivot++) {
            for (int i = 0; i < size; i++) {
                if (i == pivot) continue;
                Real multiple = rows[i][pivot].over(rows[pivot][pivot]);
                for (int j = pivot; j <= size; j++) rows[i][j] = rows[i][j].minus(multiple.times(rows[pivot][j]));
            }
        }
        Real[] solution = new Real[size];
        Arrays.setAll(solution, i -> rows[i][size].over(rows[i][i]));
        return solution;
    }
}
