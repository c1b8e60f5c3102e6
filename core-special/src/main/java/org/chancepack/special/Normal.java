package org.chancepack.special;

import org.chancepack.special.internal.NormalInverse;
import org.chancepack.special.internal.NormalRegion;
import org.chancepack.special.internal.Quantity;

/**
 * The standard normal distribution, with density φ(z) = exp(-z²/2) / √(2π) and distribution function Φ.
 *
 * <p>The {@linkplain org.chancepack.special package description} says what all methods share, and how their errors were
 * measured.
 */
public final class Normal {
    private Normal() {}

    /**
     * log Φ(z) with its derivatives.
     *
     * @param value log Φ(z)
     * @param dz the first derivative, φ(z) / Φ(z)
     * @param dzz the second derivative, which lies in [-1, 0]
     */
    public record Derivatives(double value, double dz, double dzz) {}

    /**
     * Returns Φ(z), the integral of φ from -∞ to z. The upper tail is {@code cdf(-z)}.
     *
     * <p>Edges: -∞ gives 0, as does any z below -38.5; +∞ gives 1; NaN gives NaN.
     *
     * <p>Error: under 1 ulp.
     *
     * @param z any double
     * @return Φ(z), in [0, 1]
     */
    public static double cdf(double z) {
        return NormalRegion.cdf(z);
    }

    /**
     * Returns log Φ(z). It stays accurate where Φ itself underflows or rounds to 1.
     *
     * <p>Edges: -∞ gives -∞, as does any z below -1.9e154, where the result overflows; +∞ gives -0.0; NaN gives NaN.
     *
     * <p>Error: under 1 ulp.
     *
     * @param z any double
     * @return log Φ(z), never positive
     */
    public static double logCdf(double z) {
        return Double.isNaN(z) ? z : NormalRegion.value(z, 0, Quantity.LOG_LOWER);
    }

    /**
     * Returns the inverse Mills ratio φ(z) / Φ(z), which is the derivative of log Φ(z).
     *
     * <p>Edges: -∞ gives +∞; +∞ gives 0, as does any z above 38.6; NaN gives NaN.
     *
     * <p>Error: at most 4 ulp.
     *
     * @param z any double
     * @return φ(z) / Φ(z), never negative
     */
    public static double inverseMills(double z) {
        return NormalRegion.inverseMills(z);
    }

    /**
     * Returns the z at which Φ(z) = p. It never falls as p rises. The quantile of an upper tail q is
     * {@code -quantile(q)}.
     *
     * <p>Edges: 0 gives -∞, ½ gives 0, and 1 gives +∞.
     *
     * <p>Error: at most 1e-15 relative, for every p down to the smallest subnormal.
     *
     * @param p a probability, in [0, 1]
     * @return the quantile, or NaN if p is not a probability
     */
    public static double quantile(double p) {
        return p >= 0 && p <= 1 ? NormalInverse.quantile(p) : Double.NaN;
    }

    /**
     * Returns the z at which log Φ(z) = logP. It never falls as logP rises, and reaches probabilities that would
     * underflow or round to 1.
     *
     * <p>Edges: -∞ gives -∞, and 0 gives +∞.
     *
     * <p>Error: at most 1e-15 relative.
     *
     * @param logP the logarithm of a probability, in [-∞, 0]
     * @return the quantile, or NaN if logP is positive or NaN
     */
    public static double quantileOfLog(double logP) {
        return logP <= 0 ? NormalInverse.quantileOfLog(logP) : Double.NaN;
    }

    /**
     * Returns {@link #logCdf log Φ(z)} with its first and second derivatives.
     *
     * <p>Edges: -∞ gives (-∞, +∞, -1); +∞ gives zeros; NaN gives NaN in every component.
     *
     * <p>Error: the value and the first derivative are those of {@link #logCdf} and {@link #inverseMills}. The second
     * derivative is within 1e-13 relative.
     *
     * @param z any double
     * @return the value and its derivatives
     */
    public static Derivatives logCdfDerivatives(double z) {
        return NormalRegion.derivatives(z, logCdf(z));
    }
}
