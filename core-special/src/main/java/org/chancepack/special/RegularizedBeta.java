package org.chancepack.special;

/** The regularized incomplete beta function I(x; a, b) and its complement. */
public final class RegularizedBeta {
    private RegularizedBeta() {}

    /** The logarithm of a tail, with its first and second partial derivatives. */
    public record Derivatives(
            double value,
            double dx,
            double da,
            double db,
            double dxx,
            double dxa,
            double dxb,
            double daa,
            double dab,
            double dbb) {}

    /** Returns the lower tail. */
    public static double i(double x, double a, double b) {
        return Math.exp(logI(x, a, b));
    }

    /** Returns the logarithm of the lower tail. */
    public static double logI(double x, double a, double b) {
        return logIDerivatives(x, a, b).value();
    }

    /** Returns the logarithm of the lower tail with its derivatives. */
    public static Derivatives logIDerivatives(double x, double a, double b) {
        return BetaTail.derivatives(x, a, b, true);
    }

    /** Returns the x at which the lower tail is p. */
    public static double inverseI(double p, double a, double b) {
        if (!(p >= 0 && p <= 1)) return Double.NaN;
        return Bisection.first(1, x -> logI(x, a, b) >= Math.log(p));
    }

    /** Returns the upper tail. */
    public static double complement(double x, double a, double b) {
        return Math.exp(logComplement(x, a, b));
    }

    /** Returns the logarithm of the upper tail. */
    public static double logComplement(double x, double a, double b) {
        return logComplementDerivatives(x, a, b).value();
    }

    /** Returns the logarithm of the upper tail with its derivatives. */
    public static Derivatives logComplementDerivatives(double x, double a, double b) {
        return BetaTail.derivatives(x, a, b, false);
    }

    /** Returns the x at which the upper tail is p. */
    public static double inverseComplement(double p, double a, double b) {
        if (!(p >= 0 && p <= 1)) return Double.NaN;
        return Bisection.first(1, x -> logComplement(x, a, b) <= Math.log(p));
    }
}
