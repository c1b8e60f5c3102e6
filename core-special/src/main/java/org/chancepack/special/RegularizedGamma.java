package org.chancepack.special;

/** The regularized incomplete gamma functions P(a, x) and Q(a, x). */
public final class RegularizedGamma {
    private RegularizedGamma() {}

    /** The logarithm of a tail, with its first and second partial derivatives. */
    public record Derivatives(double value, double da, double dx, double daa, double dax, double dxx) {}

    /** Returns the lower tail. */
    public static double p(double a, double x) {
        return Math.exp(logP(a, x));
    }

    /** Returns the logarithm of the lower tail. */
    public static double logP(double a, double x) {
        return logPDerivatives(a, x).value();
    }

    /** Returns the logarithm of the lower tail with its derivatives. */
    public static Derivatives logPDerivatives(double a, double x) {
        return GammaTail.derivatives(a, x, true);
    }

    /** Returns the x at which the lower tail is p. */
    public static double inverseP(double a, double p) {
        if (!(p >= 0 && p <= 1)) return Double.NaN;
        return Bisection.first(Double.POSITIVE_INFINITY, x -> logP(a, x) >= Math.log(p));
    }

    /** Returns the upper tail. */
    public static double q(double a, double x) {
        return Math.exp(logQ(a, x));
    }

    /** Returns the logarithm of the upper tail. */
    public static double logQ(double a, double x) {
        return logQDerivatives(a, x).value();
    }

    /** Returns the logarithm of the upper tail with its derivatives. */
    public static Derivatives logQDerivatives(double a, double x) {
        return GammaTail.derivatives(a, x, false);
    }

    /** Returns the x at which the upper tail is p. */
    public static double inverseQ(double a, double p) {
        if (!(p >= 0 && p <= 1)) return Double.NaN;
        return Bisection.first(Double.POSITIVE_INFINITY, x -> logQ(a, x) <= Math.log(p));
    }
}
