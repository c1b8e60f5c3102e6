package org.chancepack.special.internal;

import org.chancepack.special.RegularizedBeta.Derivatives;

/**
 * The map from a point of the beta distribution, with x in (0, 1) and a, b and a + b positive and finite, to the
 * algorithm for it. The reflection I(x; a, b) = 1 - I(1 - x; b, a) brings every point to the lower side first.
 */
public final class BetaRegion {
    /** Shapes this small count only through their ratio, and are lifted so that their reciprocals are finite. */
    private static final double NEGLIGIBLE = 0x1p-1000;

    private static final double LIFT = 0x1p100;

    private BetaRegion() {}

    public static double value(double x, double a, double b, Quantity wanted) {
        double y = 1 - x;
        if (FiniteSum.suitsBeta(a, b)) {
            if (b * x <= a * y) {
                if (FiniteSum.coversBeta(x, y, a, b)) return FiniteSum.beta(x, y, a, b, wanted);
            } else if (FiniteSum.coversBeta(y, x, b, a)) {
                return FiniteSum.beta(y, x, b, a, wanted.mirror());
            }
        }
        double lambda = BetaKernel.lambda(x, y, a, b, 0);
        double lambdaTail = BetaKernel.lambda(x, y, a, b, lambda);
        // The expansion needs no logarithm.
        if (isCentral(a, b, lambda)) return UniformExpansion.beta(a, b, lambda, lambdaTail, wanted);
        return value(
                x,
                y,
                a,
                b,
                lambda,
                lambdaTail,
                Logarithm.head(x),
                BetaKernel.logTail(x, y),
                Logarithm.head(y),
                BetaKernel.logTail(y, x),
                wanted);
    }

    /** The same at a point given as in {@link BetaKernel}, of which x and y are roundings. */
    static double value(
            double x,
            double y,
            double a,
            double b,
            double lambda,
            double lambdaTail,
            double xHead,
            double xTail,
            double yHead,
            double yTail,
            Quantity wanted) {
        if (a + b < NEGLIGIBLE) {
            a *= LIFT;
            b *= LIFT;
            lambda = a * y - b * x;
        }
        // Near the mean the fraction needs ever more terms as both shapes grow; the expansion needs ever fewer.
        if (isCentral(a, b, lambda)) return UniformExpansion.beta(a, b, lambda, lambdaTail, wanted);
        return isLower(x, y, a, b, lambda)
                ? lowerValue(x, y, a, b, lambda, lambdaTail, xHead, xTail, yHead, yTail, wanted)
                : lowerValue(y, x, b, a, -lambda, -lambdaTail, yHead, yTail, xHead, xTail, wanted.mirror());
    }

    /** The wanted quantity is the logarithm of a tail. */
    public static Derivatives derivatives(double x, double a, double b, Quantity wanted) {
        double value = value(x, a, b, wanted);
        double y = 1 - x;
        double lambda = BetaKernel.lambda(x, y, a, b, 0);
        return isLower(x, y, a, b, lambda)
                ? lowerDerivatives(x, y, a, b, lambda, BetaRequest.direct(wanted), value)
                : lowerDerivatives(y, x, b, a, -lambda, BetaRequest.reflected(wanted), value);
    }

    /** Whether x is below the mean, with a shape below 1 counted as 1: past that the fraction would be slow. */
    private static boolean isLower(double x, double y, double a, double b, double lambda) {
        return (a >= 1 && b >= 1) ? lambda >= 0 : x * Math.max(b, 1) <= y * Math.max(a, 1);
    }

    private static boolean isCentral(double a, double b, double lambda) {
        return UniformExpansion.covers(Math.min(a, b), size(a, b), lambda);
    }

    private static double lowerValue(
            double x,
            double y,
            double a,
            double b,
            double lambda,
            double lambdaTail,
            double xHead,
            double xTail,
            double yHead,
            double yTail,
            Quantity wanted) {
        // Here I is close to 1 even on the lower side, so its complement has a series of its own.
        if (SmallShapeSeries.coversBeta(a, b, xHead)) return SmallShapeSeries.beta(x, a, b, xHead, xTail, wanted);
        return BetaFraction.value(x, y, a, b, lambda, lambdaTail, xHead, xTail, yHead, yTail, wanted);
    }

    private static Derivatives lowerDerivatives(
            double x, double y, double a, double b, double lambda, BetaRequest request, double value) {
        if (Quadrature.covers(Math.min(a, b), size(a, b), lambda)) {
            return Quadrature.beta(x, y, a, b, lambda, request, value);
        }
        if (SmallShapeDerivatives.covers(a)) return BetaSeriesDerivatives.of(x, y, a, b, lambda, request, value);
        return BetaFractionDerivatives.of(x, y, a, b, lambda, request, value);
    }

    private static double size(double a, double b) {
        return a * (b / (a + b));
    }
}
