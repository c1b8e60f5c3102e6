package org.chancepack.special;

/** The map from a point of the gamma distribution, with a and x positive and finite, to the algorithm for it. */
final class GammaRegion {
    private GammaRegion() {}

    static double value(double a, double x, Quantity wanted) {
        // Near the mean the fractions need ever more terms as the shape grows; the expansion needs ever fewer.
        if (UniformExpansion.covers(a, a, a - x)) return UniformExpansion.gamma(a, x, wanted);
        if (isUpper(a, x)) {
            return FiniteSum.coversGamma(a) ? FiniteSum.gamma(a, x, wanted) : LegendreFraction.value(a, x, wanted);
        }
        // Here P is close to 1 and Legendre's fraction is slow, so Q has a series of its own.
        if (SmallShapeSeries.coversGamma(a, x)) return SmallShapeSeries.gamma(a, x, wanted);
        return GammaFraction.value(a, x, wanted);
    }

    /** The wanted quantity is the logarithm of a tail. */
    static RegularizedGamma.Derivatives derivatives(double a, double x, Quantity wanted) {
        double value = value(a, x, wanted);
        if (Quadrature.covers(a, a, a - x)) return Quadrature.gamma(a, x, wanted, value);
        if (isUpper(a, x)) return LegendreFraction.derivatives(a, x, wanted, value);
        if (SmallShapeDerivatives.covers(a)) return GammaSeriesDerivatives.of(a, x, wanted, value);
        return GammaFraction.derivatives(a, x, wanted, value);
    }

    private static boolean isUpper(double a, double x) {
        return x >= a && x >= 1;
    }
}
