package org.chancepack.special;

import org.chancepack.special.internal.LogGamma;
import org.chancepack.special.internal.Polygamma;

/**
 * The logarithms of the gamma and beta functions and the derivatives of log Γ, for positive arguments.
 *
 * <p>The {@linkplain org.chancepack.special package description} says what all methods share, and how their errors were
 * measured.
 */
public final class GammaFunctions {
    private GammaFunctions() {}

    /**
     * Returns log Γ(x). It keeps its relative accuracy at the zeros x = 1 and x = 2.
     *
     * <p>Edges: 0 and ∞ give ∞, as does any x above 2.6e305, where the result overflows.
     *
     * <p>Error: at most 8 ulp.
     *
     * @param x the argument, in [0, ∞]
     * @return log Γ(x), or NaN outside the domain
     */
    public static double logGamma(double x) {
        if (!(x >= 0)) return Double.NaN;
        return x == 0 || x == Double.POSITIVE_INFINITY ? Double.POSITIVE_INFINITY : LogGamma.of(x);
    }

    /**
     * Returns ψ(x), the derivative of log Γ(x).
     *
     * <p>Edges: 0 gives -∞, as does any x whose result overflows; ∞ gives ∞.
     *
     * <p>Error: at most 8 ulp. Near the zero at x = 1.46, where |ψ| is below 1, the ulp is that of 1.
     *
     * @param x the argument, in [0, ∞]
     * @return ψ(x), or NaN outside the domain
     */
    public static double digamma(double x) {
        if (!(x >= 0)) return Double.NaN;
        return x == Double.POSITIVE_INFINITY ? x : Polygamma.digamma(Math.abs(x));
    }

    /**
     * Returns ψ′(x), the second derivative of log Γ(x).
     *
     * <p>Edges: 0 gives ∞, as does any x below 7.5e-155, where the result overflows; ∞ gives 0.
     *
     * <p>Error: at most 8 ulp.
     *
     * @param x the argument, in [0, ∞]
     * @return ψ′(x), never negative, or NaN outside the domain
     */
    public static double trigamma(double x) {
        return x >= 0 ? Polygamma.trigamma(x) : Double.NaN;
    }

    /**
     * Returns log B(a, b) = log Γ(a) + log Γ(b) - log Γ(a + b). It stays accurate where those terms cancel or overflow.
     *
     * <p>Edges: an argument of 0 gives ∞, and one of ∞ gives -∞. With one of each there is no limit.
     *
     * <p>Error: at most 8 ulp. Where the magnitude of the result is below 1, the ulp is that of 1.
     *
     * @param a the first argument, in [0, ∞]
     * @param b the second argument, in [0, ∞]
     * @return log B(a, b), or NaN outside the domain
     */
    public static double logBeta(double a, double b) {
        double smaller = Math.min(a, b);
        double larger = Math.max(a, b);
        if (larger == Double.POSITIVE_INFINITY) return smaller > 0 ? Double.NEGATIVE_INFINITY : Double.NaN;
        if (smaller == 0) return Double.POSITIVE_INFINITY;
        return smaller > 0 ? LogGamma.ofBeta(smaller, larger) : Double.NaN;
    }
}
