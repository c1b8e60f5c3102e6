package org.chancepack.verification.coefficients;

import java.util.Arrays;
import java.util.stream.DoubleStream;

/**
 * The Taylor coefficients of f(ζ) = ζ / w(ζ), where w w' = ζ (1 + δ w - (1 - δ²) w² / 4) and w ~ ζ. Each is a
 * polynomial in the skew δ, held here as its coefficients, constant first.
 */
final class UniformGenerator {
    /** The terms of the expansion at its smallest shape fall until about here. */
    private static final int TERMS = 36;

    private UniformGenerator() {}

    static Table table() {
        Real[][] f = reciprocal(solution());
        DoubleStream.Builder beta = DoubleStream.builder();
        for (int k = 0; k < TERMS; k += 2) {
            for (int power = 0; power <= k; power += 2) {
                beta.add(f[k][power].rounded()).add(f[k + 1][power + 1].rounded());
            }
        }
        return new Table("UniformTable", "Constants of the uniform expansion.")
                .array(
                        "GAMMA",
                        "The Taylor coefficients f(k) at the skew δ = 1.",
                        TERMS,
                        k -> Arrays.stream(f[k]).reduce(Real.ZERO, Real::plus).rounded())
                .array(
                        "BETA",
                        "For each j in turn, and i from 0 to j: δ^(2i) in f(2j), then δ^(2i + 1) in f(2j + 1).",
                        beta.build().toArray());
    }

    /** The coefficients of w, by matching powers of ζ in (w²)' = 2ζ (1 + δ w - (1 - δ²) w² / 4). */
    private static Real[][] solution() {
        Real[][] w = zeros(TERMS + 1);
        Real[][] square = zeros(TERMS + 2);
        w[1][0] = Real.ONE;
        square[2][0] = Real.ONE;
        for (int k = 1; k < TERMS; k++) {
            for (int power = 0; power <= k; power++) {
                Real sum = square[k][power].over(-4);
                if (power >= 1) sum = sum.plus(w[k][power - 1]);
                if (power >= 2) sum = sum.plus(square[k][power - 2].over(4));
                square[k + 2][power] = sum.times(2).over(k + 2);
                w[k + 1][power] = square[k + 2][power];
            }
            for (int i = 2; i <= k; i++) subtractProduct(w[k + 1], w[i], w[k + 2 - i]);
            for (int power = 0; power <= k; power++) w[k + 1][power] = w[k + 1][power].over(2);
        }
        return w;
    }

    private static Real[][] reciprocal(Real[][] w) {
        Real[][] f = zeros(TERMS);
        f[0][0] = Real.ONE;
        for (int k = 1; k < TERMS; k++) {
            for (int i = 1; i <= k; i++) subtractProduct(f[k], w[i + 1], f[k - i]);
        }
        return f;
    }

    private static void subtractProduct(Real[] target, Real[] left, Real[] right) {
        for (int i = 0; i < TERMS; i++) {
            if (left[i].value().signum() == 0) continue;
            for (int j = 0; i + j < TERMS; j++) {
                if (right[j].value().signum() != 0) target[i + j] = target[i + j].minus(left[i].times(right[j]));
            }
        }
    }

    private static Real[][] zeros(int count) {
        Real[][] polynomials = new Real[count][TERMS];
        for (Real[] polynomial : polynomials) Arrays.fill(polynomial, Real.ZERO);
        return polynomials;
    }
}
