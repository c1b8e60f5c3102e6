package org.chancepack.special.internal;

import static org.chancepack.special.internal.MillsTable.DENSITY_AT_ZERO;

import org.chancepack.special.Normal.Derivatives;

/** The map from a point of the standard normal distribution to the algorithm for it. */
public final class NormalRegion {
    /** Beyond this φ underflows, even times z. */
    private static final double VANISHING = 40;

    private NormalRegion() {}

    /** Φ(z), for any double. */
    public static double cdf(double z) {
        double t = Math.abs(z);
        if (!(t < VANISHING)) return z > 0 ? 1 : z < 0 ? 0 : Double.NaN;
        double tail = t < NormalTail.LIMIT ? NormalTail.at(t) : value(-t, 0, Quantity.LOWER);
        // This is 1 - tail for positive z and tail otherwise, without a branch that the processor cannot predict.
        return (0.5 + Math.copySign(0.5, z)) - Math.copySign(tail, z);
    }

    /** The wanted quantity of a tail at z + zTail, for any z but NaN. */
    public static double value(double z, double zTail, Quantity wanted) {
        double t = Math.abs(z);
        double tTail = z > 0 ? zTail : -zTail;
        Quantity smaller = z > 0 ? wanted.mirror() : wanted;
        return timesGaussian(MillsRatio.head(t), MillsRatio.tail(t, tTail), t, tTail, 0, 0, smaller);
    }

    /** The wanted quantity at the score (distance + tail) / sd. A kernel is φ times exp(shift + shiftTail). */
    public static double atScore(
            double distance, double tail, double sd, Quantity wanted, double shift, double shiftTail) {
        double z = distance / sd;
        double zTail = Double.isInfinite(z) ? 0 : Scaling.quotientError(distance, sd, z) + tail / sd;
        if (!wanted.isKernel()) return value(z, zTail, wanted);
        return timesGaussian(
                1,
                0,
                z,
                zTail,
                shift - LogGammaTable.ROOT_TWO_PI_HEAD,
                shiftTail - LogGammaTable.ROOT_TWO_PI_TAIL,
                wanted);
    }

    /** The logarithm of the probability of a narrow interval, from such a score to length / sd more. */
    public static double logIntegral(double distance, double tail, double length, double sd) {
        double width = length / sd;
        double mean = Quadrature.mean(-distance / sd * width, width * width, 0, 0);
        return atScore(
                distance,
                tail,
                sd,
                Quantity.LOG_KERNEL,
                Logarithm.head(length) - Logarithm.head(sd) + Logarithm.head(mean),
                Logarithm.tail(length) - Logarithm.tail(sd) + Logarithm.tail(mean));
    }

    /** φ(z) / Φ(z), for any double. */
    public static double inverseMills(double z) {
        if (z > 0) return z < VANISHING ? timesGaussian(DENSITY_AT_ZERO / cdf(z), z) : 0;
        return -z < MillsRatio.FAR ? DENSITY_AT_ZERO / MillsRatio.at(-z) : MillsRatio.hazardExcess(-z) - z;
    }

    /** The given log Φ(z) with its derivatives. */
    public static Derivatives derivatives(double z, double value) {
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
        return new Derivatives(value, dz, dzz);
    }

    private static double timesGaussian(double factor, double t) {
        return timesGaussian(factor, 0, t, 0, 0, 0, Quantity.LOWER);
    }

    /** The wanted quantity where the lower tail is the factor times exp(shift - t²/2), each in two parts. */
    private static double timesGaussian(
            double factor, double factorTail, double t, double tTail, double shift, double shiftTail, Quantity wanted) {
        double half = 0.5 * t;
        return Kernel.times(
                factor, factorTail, shift, shiftTail, half * t, Exact.productError(half, t) + t * tTail, wanted);
    }
}
