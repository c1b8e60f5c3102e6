package org.chancepack.special.internal;

import static org.chancepack.special.internal.GaussLegendreTable.NODES;
import static org.chancepack.special.internal.GaussLegendreTable.WEIGHTS;

import org.chancepack.special.RegularizedBeta;
import org.chancepack.special.RegularizedGamma;

/**
 * Derivatives for large shapes near the mean, where the fractions are slow, and the probabilities of narrow intervals.
 *
 * <p>In the distance s from x, in log t for gamma and in logit t for beta, a tail over the kernel is the integral of
 * exp(-λs - κ(s)) with κ convex and nearly quadratic. Differentiating under the integral makes the derivatives of its
 * logarithm means and covariances of log(t / x) and log((1 - t) / y). One Gauss-Legendre rule gives them all.
 */
final class Quadrature {
    /** From this shape on, s stays below 1 and κ close to its parabola. */
    private static final double LARGE_SHAPE = 200;

    /** Beyond this many standard deviations the fractions need no more terms than the rule has nodes. */
    private static final double DEVIATIONS = 5;

    /** The integral ends where λs plus the parabola reaches half of this; the integrand is then below 1e-17. */
    private static final double TWICE_THE_DECAY = 100;

    /** A narrow interval never reaches this exponent, unless its tails are too remote for the exponent to matter. */
    private static final double STEEP = 4;

    private Quadrature() {}

    /**
     * The mean of the kernel over an interval of s no longer than 1, as a multiple of its value at the start. The rise
     * and the bend are λ and the second derivative of κ there, times the span and its square, and x is the beta point.
     * The gamma kernel is the case x = 0, and the normal density the case of span 0.
     */
    static double mean(double rise, double bend, double x, double span) {
        double y = 1 - x;
        double mean = 0;
        for (int i = 0; i < NODES.length; i++) {
            double node = NODES[i];
            double s = span * node;
            double mixture = x * Exponential.remainder(-x * s) + y * Exponential.remainder(y * s);
            double excess = x * y * s * s * mixture;
            double exponent = node * (rise - bend * node * mixture * (1 + excess * Logarithm.remainder(excess)));
            mean += WEIGHTS[i] * Exponential.of(exponent > -STEEP ? Math.min(exponent, STEEP) : -STEEP);
        }
        return mean;
    }

    /** The arguments are those of {@link UniformExpansion#covers}. */
    static boolean covers(double shape, double size, double lambda) {
        return shape >= LARGE_SHAPE && Math.abs(lambda) <= DEVIATIONS * Math.sqrt(size);
    }

    static RegularizedGamma.Derivatives gamma(double a, double x, Quantity wanted, double value) {
        double lambda = a - x;
        double reach = Math.copySign(reach(Math.abs(lambda), x), -lambda);
        double mass = 0;
        double first = 0;
        double second = 0;
        for (int i = 0; i < NODES.length; i++) {
            double node = NODES[i];
            double s = reach * node;
            double weight = WEIGHTS[i] * Exponential.of(s * (lambda - x * s * Exponential.remainder(s)));
            mass += weight;
            first += weight * node;
            second += weight * node * node;
        }
        double mean = first / mass;
        double factorA = mean * reach;
        double factorAa = (second / mass - mean * mean) * reach * reach;
        double elasticity = -1 / (mass * reach);
        double bend = lambda - 1 - elasticity;
        return reach < 0
                ? GammaDerivatives.fromLower(a, x, wanted, value, elasticity, bend, factorA, factorAa)
                : GammaDerivatives.fromUpper(a, x, wanted, value, -elasticity, bend, factorA, factorAa);
    }

    /** For λ ≥ 0. Here κ(s) = (a + b) log(y exp(x s) + x exp(-y s)). */
    static RegularizedBeta.Derivatives beta(
            double x, double y, double a, double b, double lambda, BetaRequest request, double value) {
        double size = (a + b) * x * y;
        double reach = reach(lambda, size);
        double mass = 0;
        double sumU = 0;
        double sumV = 0;
        double sumUu = 0;
        double sumUv = 0;
        double sumVv = 0;
        for (int i = 0; i < NODES.length; i++) {
            double node = NODES[i];
            double s = reach * node;
            double mixture = s * (x * Exponential.remainder(x * s) + y * Exponential.remainder(-y * s));
            double excess = x * y * s * mixture;
            // κ(s) over size s.
            double bend = mixture * (1 + excess * Logarithm.remainder(excess));
            double weight = WEIGHTS[i] * Exponential.of(-s * (lambda + size * bend));
            // log(t / x) over y reach, and log((1 - t) / y) over x reach.
            double u = -node * (1 + x * bend);
            double v = node * (1 - y * bend);
            mass += weight;
            sumU += weight * u;
            sumV += weight * v;
            sumUu += weight * u * u;
            sumUv += weight * u * v;
            sumVv += weight * v * v;
        }
        double meanU = sumU / mass;
        double meanV = sumV / mass;
        double unitU = y * reach;
        double unitV = x * reach;
        double ratio = 1 / (mass * reach);
        return BetaDerivatives.of(
                x,
                y,
                a,
                b,
                lambda,
                request,
                value,
                ratio,
                lambda + (x - y) - ratio,
                meanU * unitU + 1 / a,
                meanV / mass,
                (sumUu / mass - meanU * meanU) * unitU * unitU - 1 / a / a,
                (sumUv / mass - meanU * meanV) * unitU * unitV,
                (sumVv / mass - meanV * meanV) * unitV * unitV);
    }

    /** The end of the integral, where κ starts as size s²/2. */
    private static double reach(double lambda, double size) {
        double root = Math.sqrt(size);
        double z = lambda / root;
        return (Math.sqrt(z * z + TWICE_THE_DECAY) - z) / root;
    }
}
