package org.chancepack.special.internal;

import org.chancepack.special.RegularizedGamma;

/** The map from a point of the gamma distribution, with a and x positive and finite, to the algorithm for it. */
public final class GammaRegion {
    private GammaRegion() {}

    public static double value(double a, double x, Quantity wanted) {
        double lambda = a - x;
        double lambdaTail = Exact.sumError(a, -x);
        // These two need no logarithm of x, or are best with an x that is exact.
        if (UniformExpansion.covers(a, a, lambda)) return UniformExpansion.gamma(a, lambda, lambdaTail, wanted);
        if (isUpper(x, lambda) && FiniteSum.coversGamma(a)) return FiniteSum.gamma(a, x, wanted);
        return value(a, x, lambda, lambdaTail, Logarithm.head(x), Logarithm.tail(x), wanted);
    }

    /** The same at a point given as in {@link GammaKernel}, of which x is the nearest double. */
    static double value(
            double a, double x, double lambda, double lambdaTail, double logHead, double logTail, Quantity wanted) {
        // Near the mean the fractions need ever more terms as the shape grows; the expansion needs ever fewer.
        if (UniformExpansion.covers(a, a, lambda)) return UniformExpansion.gamma(a, lambda, lambdaTail, wanted);
        if (isUpper(x, lambda)) return LegendreFraction.value(a, x, lambda, lambdaTail, logHead, logTail, wanted);
        // Here P is close to 1 and Legendre's fraction is slow, so Q has a series of its own.
        if (SmallShapeSeries.coversGamma(a, logHead)) {
            return SmallShapeSeries.gamma(a, x, lambda, lambdaTail, logHead, logTail, wanted);
        }
        return GammaFraction.value(a, x, lambda, lambdaTail, logHead, logTail, wanted);
    }

    /** The wanted quantity is the logarithm of a tail. */
    public static RegularizedGamma.Derivatives derivatives(double a, double x, Quantity wanted) {
        double value = value(a, x, wanted);
        double lambda = a - x;
        if (Quadrature.covers(a, a, lambda)) return Quadrature.gamma(a, x, wanted, value);
        if (isUpper(x, lambda)) return LegendreFraction.derivatives(a, x, wanted, value);
        if (SmallShapeDerivatives.covers(a)) return GammaSeriesDerivatives.of(a, x, wanted, value);
        return GammaFraction.derivatives(a, x, wanted, value);
    }

    /** With a huge shape, x may round to a from many standard deviations away, so λ decides. */
    private static boolean isUpper(double x, double lambda) {
        return lambda <= 0 && x >= 1;
    }
}
