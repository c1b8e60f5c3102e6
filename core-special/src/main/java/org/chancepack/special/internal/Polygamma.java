package org.chancepack.special.internal;

import static org.chancepack.special.internal.LogGammaTable.DIGAMMA;
import static org.chancepack.special.internal.LogGammaTable.STIRLING;
import static org.chancepack.special.internal.LogGammaTable.TRIGAMMA;

/**
 * The digamma function ψ, the trigamma function ψ', and their divided differences, which keep their digits however
 * close the two points are. For those, the recurrence of Γ moves the points up to where Stirling's series holds.
 */
public final class Polygamma {
    /** From here ten terms of Stirling's series give even its third differences to 1e-16. */
    private static final double ASYMPTOTIC = 10;

    private Polygamma() {}

    /** ψ(z). */
    public static double digamma(double z) {
        return z < 1 ? digamma(1 + z) - 1 / z : Logarithm.head(z) + (Logarithm.tail(z) + digammaBeyondLog(z));
    }

    /** ψ(z) - log z. */
    static double digammaBeyondLog(double z) {
        if (z < 1) return digammaBeyondLog(1 + z) + (Logarithm.of(1 + z) - Logarithm.of(z)) - 1 / z;
        double u = 1 / z;
        return u * (u * Polynomial.ratio(DIGAMMA, u * u) - 0.5);
    }

    /** ψ'(z). */
    public static double trigamma(double z) {
        double u = 1 / z;
        if (z < 1) return trigamma(1 + z) + u * u;
        return u + u * u * (0.5 + u * Polynomial.ratio(TRIGAMMA, u * u));
    }

    /** (ψ(z + a) - ψ(z)) / a, for a in [0, 1]. */
    static double digammaSlope(double z, double a) {
        double sum = 0;
        for (; z < ASYMPTOTIC; z++) sum += 1 / (z * (z + a));
        double u = 1 / z;
        double v = 1 / (z + a);
        double t = a * u;
        return sum + u * (1 + t * Logarithm.remainder(t)) + u * v * (0.5 + stirling(1, u, v, false));
    }

    /** weight (ψ'(w) - ψ'(z)) / (w - z). The weight enters early, so that the product does not underflow. */
    static double trigammaSlope(double z, double w, double weight) {
        double sum = 0;
        for (; z < ASYMPTOTIC || w < ASYMPTOTIC; z++, w++) sum += pair(z, w, weight) * (1 / z + 1 / w);
        double u = 1 / z;
        double v = 1 / w;
        return -sum - pair(z, w, weight) * (1 + 0.5 * (u + v) + stirling(2, u, v, false));
    }

    /** The derivative in a of (log Γ(z + a) - log Γ(z)) / a, for z ≥ 1 and a in [0, 1]. */
    static double logGammaSlopeDerivative(double z, double a) {
        double sum = 0;
        for (; z < ASYMPTOTIC; z++) sum -= Logarithm.remainder(-a / (z + a)) / ((z + a) * (z + a));
        double u = 1 / z;
        double v = 1 / (z + a);
        return sum + v * (1 + (z - 0.5) * v * Logarithm.remainder(-a * v) + u * v * stirling(0, u, v, true));
    }

    /** The derivative in a of {@link #digammaSlope}, for z ≥ 1. */
    static double digammaSlopeDerivative(double z, double a) {
        double sum = 0;
        for (; z < ASYMPTOTIC; z++) sum -= 1 / (z * (z + a) * (z + a));
        double u = 1 / z;
        double v = 1 / (z + a);
        return sum + v * v * (Logarithm.remainder(-a * v) - u * (0.5 + stirling(1, u, v, true)));
    }

    private static double pair(double z, double w, double weight) {
        return z < w ? weight / w / z : weight / z / w;
    }

    /**
     * A divided difference of a derivative of Stirling's series at 1/u and 1/v, the latter once or twice, without its
     * sign and its factor u v or u v². That of z^-p is the complete symmetric polynomial of degree p - 1 in u and v.
     */
    private static double stirling(int derivative, double u, double v, boolean twice) {
        double power = 1;
        double first = 1;
        double second = 1;
        int degree = 0;
        double sum = 0;
        for (int k = 0; k < STIRLING.length; k++) {
            for (; degree < 2 * k + derivative; degree++) {
                power *= u;
                first = first * v + power;
                second = second * v + first;
            }
            int rising = derivative == 0 ? 1 : derivative == 1 ? 2 * k + 1 : (2 * k + 1) * (2 * k + 2);
            double term = STIRLING[k] * rising * (twice ? second : first);
            if (sum + term == sum) break;
            sum += term;
        }
        return sum;
    }
}
