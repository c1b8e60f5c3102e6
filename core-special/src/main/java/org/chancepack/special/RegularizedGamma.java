package org.chancepack.special;

import org.chancepack.special.internal.GammaEdges;
import org.chancepack.special.internal.GammaFamily;
import org.chancepack.special.internal.GammaRegion;
import org.chancepack.special.internal.Quantity;

/**
 * The regularized incomplete gamma functions P(a, x) and Q(a, x) = 1 - P(a, x): the two tails at x of the gamma
 * distribution with shape a and scale 1. A Poisson variable with mean m is at most k with probability Q(k + 1, m).
 *
 * <p>The domain is a ≥ 0 and x ≥ 0, infinities included, except where both are 0 or both are infinite: there P has no
 * limit.
 *
 * <p>The {@linkplain org.chancepack.special package description} says what all methods share, and how their errors were
 * measured.
 */
public final class RegularizedGamma {
    private RegularizedGamma() {}

    /**
     * The logarithm of a tail with its first and second partial derivatives.
     *
     * @param value the logarithm L
     * @param da ∂L/∂a
     * @param dx ∂L/∂x
     * @param daa ∂²L/∂a²
     * @param dax ∂²L/∂a∂x
     * @param dxx ∂²L/∂x²
     */
    public record Derivatives(double value, double da, double dx, double daa, double dax, double dxx) {}

    /**
     * Returns P(a, x), the integral of t<sup>a-1</sup> e<sup>-t</sup> / Γ(a) from 0 to x.
     *
     * <p>Edges: x = 0 or a = ∞ gives 0; x = ∞ or a = 0 gives 1.
     *
     * <p>Error: under 1 ulp.
     *
     * @param a the shape, in [0, ∞]
     * @param x the point, in [0, ∞]
     * @return P(a, x), in [0, 1], or NaN outside the domain
     */
    public static double p(double a, double x) {
        return evaluate(a, x, Quantity.LOWER);
    }

    /**
     * Returns Q(a, x), the integral of t<sup>a-1</sup> e<sup>-t</sup> / Γ(a) from x to ∞. It stays accurate where P
     * rounds to 1.
     *
     * <p>Edges: x = 0 or a = ∞ gives 1; x = ∞ or a = 0 gives 0.
     *
     * <p>Error: under 1 ulp.
     *
     * @param a the shape, in [0, ∞]
     * @param x the point, in [0, ∞]
     * @return Q(a, x), in [0, 1], or NaN outside the domain
     */
    public static double q(double a, double x) {
        return evaluate(a, x, Quantity.UPPER);
    }

    /**
     * Returns the logarithm of {@link #p P(a, x)}. It stays accurate where P underflows or rounds to 1.
     *
     * <p>Edges: x = 0 or a = ∞ gives -∞, as does a result that overflows; x = ∞ or a = 0 gives -0.0.
     *
     * <p>Error: under 1 ulp.
     *
     * @param a the shape, in [0, ∞]
     * @param x the point, in [0, ∞]
     * @return log P(a, x), never positive, or NaN outside the domain
     */
    public static double logP(double a, double x) {
        return evaluate(a, x, Quantity.LOG_LOWER);
    }

    /**
     * Returns the logarithm of {@link #q Q(a, x)}. It stays accurate where Q underflows or rounds to 1.
     *
     * <p>Edges: x = 0 or a = ∞ gives -0.0; x = ∞ or a = 0 gives -∞.
     *
     * <p>Error: under 1 ulp.
     *
     * @param a the shape, in [0, ∞]
     * @param x the point, in [0, ∞]
     * @return log Q(a, x), never positive, or NaN outside the domain
     */
    public static double logQ(double a, double x) {
        return evaluate(a, x, Quantity.LOG_UPPER);
    }

    /**
     * Returns the x at which {@link #p P(a, x)} = p. It never falls as p rises.
     *
     * <p>Edges: p = 0 gives 0 and p = 1 gives ∞. Otherwise a = 0 gives 0, as does a root that underflows, and a = ∞
     * gives ∞.
     *
     * <p>Error: at most 5e-13 relative, for every probability down to the smallest subnormal.
     *
     * @param a the shape, in [0, ∞]
     * @param p the lower tail, in [0, 1]
     * @return the quantile, in [0, ∞], or NaN outside the domain
     */
    public static double inverseP(double a, double p) {
        return invert(a, p, true);
    }

    /**
     * Returns the x at which {@link #q Q(a, x)} = q. It never rises as q rises.
     *
     * <p>Edges: q = 0 gives ∞ and q = 1 gives 0. Otherwise a = 0 gives 0, as does a root that underflows, and a = ∞
     * gives ∞.
     *
     * <p>Error: at most 5e-13 relative, for every probability down to the smallest subnormal.
     *
     * @param a the shape, in [0, ∞]
     * @param q the upper tail, in [0, 1]
     * @return the quantile, in [0, ∞], or NaN outside the domain
     */
    public static double inverseQ(double a, double q) {
        return invert(a, q, false);
    }

    /**
     * Returns the x at which {@link #logP log P(a, x)} = logP. It never falls as logP rises, and reaches probabilities that would
     * underflow or round to 1.
     *
     * <p>Edges: those of {@link #inverseP}.
     *
     * <p>Error: at most 1e-12 relative.
     *
     * @param a the shape, in [0, ∞]
     * @param logP the logarithm of the lower tail, in [-∞, 0]
     * @return the quantile, in [0, ∞], or NaN outside the domain
     */
    public static double inversePOfLog(double a, double logP) {
        return invertLog(a, logP, true);
    }

    /**
     * Returns the x at which {@link #logQ log Q(a, x)} = logQ. It never rises as logQ rises, and reaches probabilities that would
     * underflow or round to 1.
     *
     * <p>Edges: those of {@link #inverseQ}.
     *
     * <p>Error: at most 1e-12 relative.
     *
     * @param a the shape, in [0, ∞]
     * @param logQ the logarithm of the upper tail, in [-∞, 0]
     * @return the quantile, in [0, ∞], or NaN outside the domain
     */
    public static double inverseQOfLog(double a, double logQ) {
        return invertLog(a, logQ, false);
    }

    /**
     * Returns {@link #logP log P(a, x)}, to the same bits, with its analytic derivatives in a and x.
     *
     * <p>Edges: each derivative takes its limit, which may be infinite. At a = 0, for one, {@code da} is minus the
     * exponential integral E₁(x).
     *
     * <p>Error: at most 2e-14 relative in the first derivatives and 1e-12 in the second.
     *
     * @param a the shape, in [0, ∞]
     * @param x the point, in [0, ∞]
     * @return the value and its derivatives, all NaN outside the domain
     */
    public static Derivatives logPDerivatives(double a, double x) {
        return differentiate(a, x, Quantity.LOG_LOWER);
    }

    /**
     * Returns {@link #logQ log Q(a, x)}, to the same bits, with its analytic derivatives in a and x.
     *
     * <p>Edges: each derivative takes its limit, which may be infinite.
     *
     * <p>Error: at most 2e-14 relative in the first derivatives and 1e-12 in the second. The exception is {@code dxx}
     * within 0.01 of a = 1, where it changes sign and keeps only its absolute accuracy.
     *
     * @param a the shape, in [0, ∞]
     * @param x the point, in [0, ∞]
     * @return the value and its derivatives, all NaN outside the domain
     */
    public static Derivatives logQDerivatives(double a, double x) {
        return differentiate(a, x, Quantity.LOG_UPPER);
    }

    private static double evaluate(double a, double x, Quantity wanted) {
        return GammaEdges.isInterior(a, x) ? GammaRegion.value(a, x, wanted) : GammaEdges.value(a, x, wanted);
    }

    private static double invert(double a, double p, boolean lower) {
        return p > 0 && p < 1 && GammaEdges.isInterior(a, 1)
                ? GammaFamily.INSTANCE.root(p, a, 1, lower)
                : GammaEdges.root(a, Math.log(p), lower);
    }

    private static double invertLog(double a, double log, boolean lower) {
        return GammaEdges.isInterior(a, -log)
                ? GammaFamily.INSTANCE.rootOfLog(log, a, 1, lower)
                : GammaEdges.root(a, log, lower);
    }

    private static Derivatives differentiate(double a, double x, Quantity wanted) {
        return GammaEdges.isInterior(a, x)
                ? GammaRegion.derivatives(a, x, wanted)
                : GammaEdges.derivatives(a, x, wanted);
    }
}
