package org.chancepack.logconcave;

import org.chancepack.special.Normal;

/**
 * The tails K₁, K₂, … of Laplace's continued fraction for ρ = φ/Φ: ρ(x) = K₁ − x, and Kₙ = n / (Kₙ₊₁ − x).
 *
 * <p>K₁ is the paper's η = x + ρ, and K₂ is x + 1/η. Both sums cancel as x → −∞, where the fraction has only positive
 * terms and converges fast.
 */
final class MillsFraction {
    /** Below this the fraction is used. Above it the sums magnify the error of ρ at most 7 and 26 times. */
    static final double LEFT_TAIL = -2;

    /** Cutting the fraction after n terms errs by about exp(−2 |x| √n), which is 2⁻⁵⁷ at n = 400 / x². */
    private static final double DEPTH_SCALE = 400;

    /** That estimate needs n well above x². These further terms cover the rest of the tail. */
    private static final int EXTRA_DEPTH = 20;

    private MillsFraction() {}

    /** K₁ = η = x + ρ(x). */
    static double first(double x) {
        return x < LEFT_TAIL ? tail(1, x) : x + Normal.inverseMills(x);
    }

    /** K₂ = x + 1/η(x). */
    static double second(double x) {
        return x < LEFT_TAIL ? tail(2, x) : x + 1 / first(x);
    }

    /** Kₙ in the left tail, from the bottom up, where each step damps the errors of those before. */
    static double tail(int n, double x) {
        double tail = 0;
        for (int k = n + EXTRA_DEPTH + (int) (DEPTH_SCALE / (x * x)); k >= n; k--) tail = k / (tail - x);
        return tail;
    }
}
