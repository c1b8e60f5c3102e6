package org.chancepack.special.internal;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.NaN;
import static java.lang.Double.POSITIVE_INFINITY;

import org.chancepack.special.RegularizedGamma.Derivatives;

/** The gamma functions on the edges of their domain, where they take their limits, and outside it. */
public final class GammaEdges {
    private GammaEdges() {}

    public static boolean isInterior(double a, double x) {
        return a > 0 && x > 0 && a < POSITIVE_INFINITY && x < POSITIVE_INFINITY;
    }

    public static double value(double a, double x, Quantity wanted) {
        if (isOutside(a, x)) return NaN;
        return x < a ? wanted.atLeftEnd() : wanted.atRightEnd();
    }

    /** The root for a logarithm of the lower tail, or else of the upper, where that or the shape is not interior. */
    public static double root(double a, double log, boolean lower) {
        if (!(a >= 0 && log <= 0)) return NaN;
        if (log == 0 || log == NEGATIVE_INFINITY) return (log == 0) == lower ? POSITIVE_INFINITY : 0;
        return Math.abs(a);
    }

    /** In a corner the limit in x is taken first. */
    public static Derivatives derivatives(double a, double x, Quantity wanted) {
        if (isOutside(a, x)) return new Derivatives(NaN, NaN, NaN, NaN, NaN, NaN);
        double value = value(a, x, wanted);
        boolean lower = wanted == Quantity.LOG_LOWER;
        if (x == 0 || a == POSITIVE_INFINITY) {
            if (!lower) return x == 0 ? upperAtOrigin(a, value) : new Derivatives(value, 0, 0, 0, 0, 0);
            double daa = -Polygamma.trigamma(a + 1);
            return new Derivatives(
                    value, NEGATIVE_INFINITY, POSITIVE_INFINITY, daa, 1 / Math.abs(x), NEGATIVE_INFINITY);
        }
        if (x == POSITIVE_INFINITY) {
            return lower
                    ? new Derivatives(value, 0, 0, 0, 0, 0)
                    : new Derivatives(value, POSITIVE_INFINITY, -1, -Polygamma.trigamma(a + 1) - 1 / a / a, 0, 0);
        }
        // At a = 0 each derivative has reached its limit by the smallest shape, unless it is proportional to a.
        Derivatives near = GammaRegion.derivatives(Double.MIN_VALUE, x, wanted);
        return lower
                ? new Derivatives(value, near.da(), 0, near.daa(), near.dax(), 0)
                : new Derivatives(value, near.da(), near.dx(), near.daa(), near.dax(), near.dxx());
    }

    /** The limit at x = 0 of -x^(a - order) times {@code coefficient}. */
    static double powerAtOrigin(double a, int order, double coefficient) {
        if (a > order) return 0;
        return a == order ? -coefficient : Math.copySign(POSITIVE_INFINITY, -coefficient);
    }

    /** Near x = 0, log Q is -x^a / Γ(a + 1). */
    private static Derivatives upperAtOrigin(double a, double value) {
        double dxx = a == 1 ? 0 : powerAtOrigin(a, 2, a - 1);
        return new Derivatives(value, 0, powerAtOrigin(a, 1, 1), 0, powerAtOrigin(a, 1, NEGATIVE_INFINITY), dxx);
    }

    /** There is no limit where a and x are both 0 or both infinite. */
    private static boolean isOutside(double a, double x) {
        return !(a >= 0 && x >= 0) || a == x;
    }
}
