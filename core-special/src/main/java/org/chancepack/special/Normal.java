package org.chancepack.special;

import static org.chancepack.special.MillsTable.DENSITY_AT_ZERO;

/**
 * The standard normal distribution, with density φ(z) = exp(-z²/2) / √(2π) and distribution function Φ.
 *
 * <p>The {@linkplain org.chancepack.special package description} says what all methods share, and how their errors were
 * measured.
 */
public final class Normal {
    /** Beyond this φ underflows, even times z. */
    private static final double VANISHING = 40;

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
     * <p>Error: at most 4 ulp.
     *
     * @param z any double
     * @return Φ(z), in [0, 1]
     */
    public static double cdf(double z) {
        double t = Math.abs(z);
        if (!(t < VANISHING)) return z > 0 ? 1 : z < 0 ? 0 : Double.NaN;
        double tail = t < NormalTail.LIMIT ? NormalTail.at(t) : timesGaussian(MillsRatio.at(t), t);
        // This is 1 - tail for positive z and tail otherwise, without a branch that the processor cannot predict.
        return (0.5 + Math.copySign(0.5, z)) - Math.copySign(tail, z);
    }

    /**
     * Returns log Φ(z). It stays accurate where Φ itself underflows or rounds to 1.
     *
     * <p>Edges: -∞ gives -∞, as does any z below -1.9e154, where the result overflows; +∞ gives -0.0; NaN gives NaN.
     *
     * <p>Error: at most 4 ulp.
     *
     * @param z any double
     * @return log Φ(z), never positive
     */
    public static double logCdf(double z) {
        if (z > 0) return Logarithm.ofOnePlus(-cdf(-z));
        if (Double.isNaN(z)) return z;
        double half = 0.5 * z;
        return Quantity.LOG_LOWER.of(
                MillsRatio.at(-z), 0, -half * z, z > -VANISHING ? -Exact.productError(half, z) : 0);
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
        if (z > 0) return z < VANISHING ? timesGaussian(DENSITY_AT_ZERO / cdf(z), z) : 0;
        return -z < MillsRatio.FAR ? DENSITY_AT_ZERO / MillsRatio.at(-z) : MillsRatio.hazardExcess(-z) - z;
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
        double dz = inverseMills(z);
        double dzz;
        if (z <= -MillsRatio.FAR) {
            // With e = dz + z from the fraction, dzz is -dz e; the bound undoes a last rounding.
            dzz = z == Double.NEGATIVE_INFINITY ? -1 : Math.max(-dz * MillsRatio.hazardExcess(-z), -1);
        } else if (dz < Double.MIN_NORMAL) {
            dzz = z < VANISHING ? -timesGaussian(DENSITY_AT_ZERO * z, z) : -0.0;
        } else {
            dzz = -dz * (dz + z);
        }
        return new Derivatives(logCdf(z), dz, dzz);
    }

    /** factor exp(-t²/2), with the square exact. */
    private static double timesGaussian(double factor, double t) {
        double upper = Exact.coarse(t);
        return Exponential.times(factor, 0, -0.5 * upper * upper, 0.5 * (upper - t) * (upper + t));
    }
}
