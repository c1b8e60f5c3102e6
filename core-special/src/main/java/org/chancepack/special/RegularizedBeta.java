package org.chancepack.special;

import org.chancepack.special.internal.BetaEdges;
import org.chancepack.special.internal.BetaFamily;
import org.chancepack.special.internal.BetaRegion;
import org.chancepack.special.internal.GammaEdges;
import org.chancepack.special.internal.Quantity;

/**
 * The regularized incomplete beta function I(x; a, b) and its complement: the two tails at x of the beta distribution
 * with shapes a and b. A binomial variable with n trials and success probability p is at most k with probability 1 -
 * I(p; k + 1, n - k).
 *
 * <p>The domain is 0 ≤ x ≤ 1, a ≥ 0 and b ≥ 0, infinities included, except where the shapes are both 0 or both
 * infinite: there I has no limit. The ends x = 0 and x = 1 give I = 0 and I = 1 whatever the shapes.
 *
 * <p>The {@linkplain org.chancepack.special package description} says what all methods share, and how their errors were
 * measured.
 */
public final class RegularizedBeta {
    private RegularizedBeta() {}

    /**
     * The logarithm of a tail with its first and second partial derivatives.
     *
     * @param value the logarithm L
     * @param dx ∂L/∂x
     * @param da ∂L/∂a
     * @param db ∂L/∂b
     * @param dxx ∂²L/∂x²
     * @param dxa ∂²L/∂x∂a
     * @param dxb ∂²L/∂x∂b
     * @param daa ∂²L/∂a²
     * @param dab ∂²L/∂a∂b
     * @param dbb ∂²L/∂b²
     */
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

    /**
     * Returns I(x; a, b), the integral of t<sup>a-1</sup> (1 - t)<sup>b-1</sup> / B(a, b) from 0 to x.
     *
     * <p>Edges: x = 0 gives 0 and x = 1 gives 1. Between them a = ∞ or b = 0 gives 0, and a = 0 or b = ∞ gives 1.
     *
     * <p>Error: under 1 ulp.
     *
     * @param x the point, in [0, 1]
     * @param a the first shape, in [0, ∞]
     * @param b the second shape, in [0, ∞]
     * @return I(x; a, b), in [0, 1], or NaN outside the domain
     */
    public static double i(double x, double a, double b) {
        return evaluate(x, a, b, Quantity.LOWER);
    }

    /**
     * Returns 1 - {@link #i I(x; a, b)}. It stays accurate where I rounds to 1, and where 1 - x would be rounded.
     *
     * <p>Edges: x = 0 gives 1 and x = 1 gives 0. Between them a = ∞ or b = 0 gives 1, and a = 0 or b = ∞ gives 0.
     *
     * <p>Error: under 1 ulp.
     *
     * @param x the point, in [0, 1]
     * @param a the first shape, in [0, ∞]
     * @param b the second shape, in [0, ∞]
     * @return 1 - I(x; a, b), in [0, 1], or NaN outside the domain
     */
    public static double complement(double x, double a, double b) {
        return evaluate(x, a, b, Quantity.UPPER);
    }

    /**
     * Returns the logarithm of {@link #i I(x; a, b)}. It stays accurate where I underflows or rounds to 1.
     *
     * <p>Edges: -∞ where I is exactly 0 or the result overflows, and -0.0 where I is exactly 1.
     *
     * <p>Error: under 1 ulp.
     *
     * @param x the point, in [0, 1]
     * @param a the first shape, in [0, ∞]
     * @param b the second shape, in [0, ∞]
     * @return log I(x; a, b), never positive, or NaN outside the domain
     */
    public static double logI(double x, double a, double b) {
        return evaluate(x, a, b, Quantity.LOG_LOWER);
    }

    /**
     * Returns the logarithm of the {@link #complement complement}. It stays accurate where that underflows or rounds to
     * 1.
     *
     * <p>Edges: -∞ where I is exactly 1 or the result overflows, and -0.0 where I is exactly 0.
     *
     * <p>Error: under 1 ulp.
     *
     * @param x the point, in [0, 1]
     * @param a the first shape, in [0, ∞]
     * @param b the second shape, in [0, ∞]
     * @return log(1 - I(x; a, b)), never positive, or NaN outside the domain
     */
    public static double logComplement(double x, double a, double b) {
        return evaluate(x, a, b, Quantity.LOG_UPPER);
    }

    /**
     * Returns the x at which {@link #i I(x; a, b)} = p. It never falls as p rises. Where x is close to 1, {@code
     * inverseComplement(p, b, a)} gives 1 - x with all its digits.
     *
     * <p>Edges: p = 0 gives 0 and p = 1 gives 1. Otherwise a = 0 or b = ∞ gives 0, as does a root that underflows, and
     * a = ∞ or b = 0 gives 1.
     *
     * <p>Error: at most 5e-13 relative, for every probability down to the smallest subnormal.
     *
     * @param p the lower tail, in [0, 1]
     * @param a the first shape, in [0, ∞]
     * @param b the second shape, in [0, ∞]
     * @return the quantile, in [0, 1], or NaN outside the domain
     */
    public static double inverseI(double p, double a, double b) {
        return invert(p, a, b, true);
    }

    /**
     * Returns the x at which the {@link #complement complement} is q. It never rises as q rises.
     *
     * <p>Edges: q = 0 gives 1 and q = 1 gives 0. Otherwise a = 0 or b = ∞ gives 0, as does a root that underflows, and
     * a = ∞ or b = 0 gives 1.
     *
     * <p>Error: at most 5e-13 relative, for every probability down to the smallest subnormal.
     *
     * @param q the upper tail, in [0, 1]
     * @param a the first shape, in [0, ∞]
     * @param b the second shape, in [0, ∞]
     * @return the quantile, in [0, 1], or NaN outside the domain
     */
    public static double inverseComplement(double q, double a, double b) {
        return invert(q, a, b, false);
    }

    /**
     * Returns the x at which {@link #logI log I(x; a, b)} = logP. It never falls as logP rises, and reaches probabilities that would
     * underflow or round to 1.
     *
     * <p>Edges: those of {@link #inverseI}.
     *
     * <p>Error: at most 1e-12 relative.
     *
     * @param logP the logarithm of the lower tail, in [-∞, 0]
     * @param a the first shape, in [0, ∞]
     * @param b the second shape, in [0, ∞]
     * @return the quantile, in [0, 1], or NaN outside the domain
     */
    public static double inverseIOfLog(double logP, double a, double b) {
        return invertLog(logP, a, b, true);
    }

    /**
     * Returns the x at which {@link #logComplement log(1 - I(x; a, b))} = logQ. It never rises as logQ rises, and reaches probabilities that would
     * underflow or round to 1.
     *
     * <p>Edges: those of {@link #inverseComplement}.
     *
     * <p>Error: at most 1e-12 relative.
     *
     * @param logQ the logarithm of the upper tail, in [-∞, 0]
     * @param a the first shape, in [0, ∞]
     * @param b the second shape, in [0, ∞]
     * @return the quantile, in [0, 1], or NaN outside the domain
     */
    public static double inverseComplementOfLog(double logQ, double a, double b) {
        return invertLog(logQ, a, b, false);
    }

    /**
     * Returns {@link #logI log I(x; a, b)}, to the same bits, with its analytic derivatives in x, a and b.
     *
     * <p>Edges: each derivative takes its limit, which may be infinite.
     *
     * <p>Error: at most 2e-14 relative in the first derivatives and 2e-12 in the second. A second derivative keeps only
     * its absolute accuracy close to where it changes sign: {@code daa} within 0.01 of b = 1, and {@code dxx} along a
     * curve if a shape is below 1.
     *
     * @param x the point, in [0, 1]
     * @param a the first shape, in [0, ∞]
     * @param b the second shape, in [0, ∞]
     * @return the value and its derivatives, all NaN outside the domain
     */
    public static Derivatives logIDerivatives(double x, double a, double b) {
        return differentiate(x, a, b, Quantity.LOG_LOWER);
    }

    /**
     * Returns {@link #logComplement log(1 - I(x; a, b))}, to the same bits, with its analytic derivatives in x, a and
     * b.
     *
     * <p>Edges: each derivative takes its limit, which may be infinite.
     *
     * <p>Error: at most 2e-14 relative in the first derivatives and 2e-12 in the second. A second derivative keeps only
     * its absolute accuracy close to where it changes sign: {@code dbb} within 0.01 of a = 1, and {@code dxx} along a
     * curve if a shape is below 1.
     *
     * @param x the point, in [0, 1]
     * @param a the first shape, in [0, ∞]
     * @param b the second shape, in [0, ∞]
     * @return the value and its derivatives, all NaN outside the domain
     */
    public static Derivatives logComplementDerivatives(double x, double a, double b) {
        return differentiate(x, a, b, Quantity.LOG_UPPER);
    }

    private static double evaluate(double x, double a, double b, Quantity wanted) {
        return BetaEdges.isInterior(x, a, b) ? BetaRegion.value(x, a, b, wanted) : BetaEdges.value(x, a, b, wanted);
    }

    private static double invert(double p, double a, double b, boolean lower) {
        return p > 0 && p < 1 && GammaEdges.isInterior(a, b)
                ? BetaFamily.INSTANCE.root(p, a, b, lower)
                : BetaEdges.root(Math.log(p), a, b, lower);
    }

    private static double invertLog(double log, double a, double b, boolean lower) {
        return log < 0 && log > Double.NEGATIVE_INFINITY && GammaEdges.isInterior(a, b)
                ? BetaFamily.INSTANCE.rootOfLog(log, a, b, lower)
                : BetaEdges.root(log, a, b, lower);
    }

    private static Derivatives differentiate(double x, double a, double b, Quantity wanted) {
        return BetaEdges.isInterior(x, a, b)
                ? BetaRegion.derivatives(x, a, b, wanted)
                : BetaEdges.derivatives(x, a, b, wanted);
    }
}
