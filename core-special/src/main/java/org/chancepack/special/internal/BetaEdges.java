package org.chancepack.special.internal;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.NaN;
import static java.lang.Double.POSITIVE_INFINITY;
import static org.chancepack.special.internal.BetaPoint.SHRINK;

import org.chancepack.special.RegularizedBeta.Derivatives;

/** The beta functions on the edges of their domain, outside it, and where a + b overflows. */
public final class BetaEdges {
    private BetaEdges() {}

    public static boolean isInterior(double x, double a, double b) {
        return x > 0 && x < 1 && a > 0 && b > 0 && a + b < POSITIVE_INFINITY;
    }

    /** Whether the shapes give a distribution, perhaps all at one end. They do not if both are 0 or both infinite. */
    private static boolean areShapes(double a, double b) {
        return a >= 0 && b >= 0 && (a != b || (a > 0 && a < POSITIVE_INFINITY));
    }

    public static double value(double x, double a, double b, Quantity wanted) {
        if (!(x >= 0 && x <= 1 && areShapes(a, b))) return NaN;
        if (isInterior(x, a / SHRINK, b / SHRINK)) return BetaPoint.at(x, a, 0, b, 0, wanted, 0, 0);
        return x == 0 || (x < 1 && a > b) ? wanted.atLeftEnd() : wanted.atRightEnd();
    }

    /** The root for a logarithm of the lower tail, or else of the upper, where that or a shape is not interior. */
    public static double root(double log, double a, double b, boolean lower) {
        if (!(log <= 0 && areShapes(a, b))) return NaN;
        if (log == 0 || log == NEGATIVE_INFINITY) return (log == 0) == lower ? 1 : 0;
        return a < b ? 0 : 1;
    }

    /** In a corner the limit in x is taken first. */
    public static Derivatives derivatives(double x, double a, double b, Quantity wanted) {
        double value = value(x, a, b, wanted);
        if (Double.isNaN(value)) return new Derivatives(NaN, NaN, NaN, NaN, NaN, NaN, NaN, NaN, NaN, NaN);
        if (x == 0) return atOrigin(finite(a), finite(b), BetaRequest.direct(wanted), value);
        if (x == 1) return atOrigin(finite(b), finite(a), BetaRequest.reflected(wanted), value);
        if (a == POSITIVE_INFINITY) return atInfiniteShape(x, 1 - x, finite(b), BetaRequest.direct(wanted), value);
        if (b == POSITIVE_INFINITY) return atInfiniteShape(1 - x, x, finite(a), BetaRequest.reflected(wanted), value);
        return a == 0 || b == 0 ? atZeroShape(x, a, b, wanted, value) : beyondRange(x, a, b, wanted, value);
    }

    /**
     * With both shapes above 1e292, a double is either the mean itself or 1e100 standard deviations from it. There the
     * logarithm of a tail is proportional to the shapes; at the mean it is that of a normal distribution.
     */
    private static Derivatives beyondRange(double x, double a, double b, Quantity wanted, double value) {
        Derivatives d = BetaRegion.derivatives(x, a / SHRINK, b / SHRINK, wanted);
        double first = isMean(x, a, b) ? Math.sqrt(SHRINK) : SHRINK;
        return new Derivatives(
                value,
                d.dx() * first,
                d.da() * (first / SHRINK),
                d.db() * (first / SHRINK),
                d.dxx() * SHRINK,
                d.dxa(),
                d.dxb(),
                d.daa() / SHRINK,
                d.dab() / SHRINK,
                d.dbb() / SHRINK);
    }

    /** Each derivative has reached its limit by the smallest shape, unless it is proportional to that shape. */
    private static Derivatives atZeroShape(double x, double a, double b, Quantity wanted, double value) {
        Derivatives d = BetaRegion.derivatives(x, finite(a), finite(b), wanted);
        if (value != 0) {
            return new Derivatives(value, d.dx(), d.da(), d.db(), d.dxx(), d.dxa(), d.dxb(), d.daa(), d.dab(), d.dbb());
        }
        return a == 0
                ? new Derivatives(value, 0, d.da(), 0, 0, d.dxa(), 0, d.daa(), d.dab(), 0)
                : new Derivatives(value, 0, 0, d.db(), 0, 0, d.dxb(), 0, d.dab(), d.dbb());
    }

    /** Near x = 0, I is x^a (1 - (b - 1) a x / (a + 1)) / (a B(a, b)). */
    private static Derivatives atOrigin(double a, double b, BetaRequest request, double value) {
        if (!request.isLower()) {
            return request.answer(
                    value,
                    GammaEdges.powerAtOrigin(a, 1, b),
                    0,
                    0,
                    a == 1 ? -b : GammaEdges.powerAtOrigin(a, 2, (a - 1) * b * (b + 1)),
                    GammaEdges.powerAtOrigin(a, 1, NEGATIVE_INFINITY),
                    GammaEdges.powerAtOrigin(a, 1, 1),
                    0,
                    0,
                    0);
        }
        double n = finite(a + b);
        return request.answer(
                value,
                POSITIVE_INFINITY,
                NEGATIVE_INFINITY,
                digammaDifference(b, a),
                NEGATIVE_INFINITY,
                POSITIVE_INFINITY,
                -a / (a + 1),
                b == 1 ? 0 : Polygamma.trigammaSlope(a + 1, n, b - 1),
                Polygamma.trigamma(n),
                Polygamma.trigammaSlope(b, n, a));
    }

    /** For large a, I is x^a (a y)^(b - 1) / Γ(b). */
    private static Derivatives atInfiniteShape(double x, double y, double b, BetaRequest request, double value) {
        if (!request.isLower()) return request.answer(value, 0, 0, 0, 0, 0, 0, 0, 0, 0);
        return request.answer(
                value,
                POSITIVE_INFINITY,
                x < y ? Logarithm.of(x) : Logarithm.ofOnePlus(-y),
                POSITIVE_INFINITY,
                NEGATIVE_INFINITY,
                1 / x,
                -1 / y,
                0,
                0,
                -Polygamma.trigamma(b));
    }

    /** ψ(z + d) - ψ(z). */
    private static double digammaDifference(double z, double d) {
        if (d <= 1) return d / (z + d) / z + d * Polygamma.digammaSlope(z + 1, d);
        double n = finite(z + d);
        double beyondLog = Polygamma.digammaBeyondLog(n) - Polygamma.digammaBeyondLog(z);
        return Logarithm.ofRatio(n, 1, z, d) + beyondLog;
    }

    private static boolean isMean(double x, double a, double b) {
        return BetaKernel.lambda(x, 1 - x, a / SHRINK, b / SHRINK, 0) == 0;
    }

    private static double finite(double shape) {
        return Math.min(Math.max(shape, Double.MIN_VALUE), Double.MAX_VALUE);
    }
}
