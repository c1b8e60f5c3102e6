package org.chancepack.special.distribution;

import org.chancepack.special.internal.Exact;
import org.chancepack.special.internal.Exponential;
import org.chancepack.special.internal.Logarithm;

/**
 * The sum of the masses over a narrow interval, which may hold very many counts.
 *
 * <p>By the Euler-Maclaurin formula the trapezoid sum of a smooth function is a series in the square of its step. Romberg
 * (1955) extrapolates that to the step 0 for an integral. The value at the step 1 is the sum itself.
 */
final class MassSum {
    /** A panel has this many steps at its finest, and 8, 4, 2 and 1 at the other levels. */
    private static final int STEPS = 16;

    /** A mass is smooth over this part of its distance from 0. */
    private static final double SMOOTH = 0.125;

    /** The masses of a narrow interval never differ by this exponent, unless it is lost in their logarithms' rounding. */
    private static final double BOUND = 4;

    private MassSum() {}

    /** The logarithm of the sum over the counts above one and up to another. */
    static double log(DiscreteDistribution distribution, double from, double to) {
        if (from == to) return Double.NEGATIVE_INFINITY;
        double unit = Math.max(distribution.logDensity(from + 1), distribution.logDensity(to));
        if (unit == Double.NEGATIVE_INFINITY) return unit;
        double sum = 0;
        double error = 0;
        for (double k = from; k < to; ) {
            // A panel ends with its binade, so that every node is a double.
            double room = 2 * (Math.scalb(1.0, Math.getExponent(k)) - 0.5 * k);
            double least = Math.max(1, Math.ulp(k));
            double length = Math.scalb(1.0, Math.getExponent(Math.min(Math.min(to - k, SMOOTH * k), room)));
            boolean wide = length >= STEPS * least;
            if (!wide) length = least;
            double mean = wide ? panel(distribution, k, length, unit) : step(distribution, k, length, unit);
            double term = mean * (length / (to - from));
            error += Exact.sumError(sum, term);
            sum += term;
            k += length;
        }
        return (unit + Logarithm.head(to - from)) + (Logarithm.tail(to - from) + Logarithm.of(sum + error));
    }

    /** The mass of one count, or the mean of those up to the next double along a straight line. */
    private static double step(DiscreteDistribution distribution, double k, double length, double unit) {
        double last = mass(distribution, k + length, unit);
        return length == 1 ? last : last + 0.5 * (1 - 1 / length) * (mass(distribution, k, unit) - last);
    }

    /** The mean of the masses above k and up to k + length. */
    private static double panel(DiscreteDistribution distribution, double k, double length, double unit) {
        double first = mass(distribution, k, unit);
        double last = mass(distribution, k + length, unit);
        double nodes = 0.5 * (first + last);
        double mean = 0;
        for (int steps = 1; steps <= STEPS; steps *= 2) {
            for (int i = 1; i < steps; i += 2) nodes += mass(distribution, k + length / steps * i, unit);
            mean += weight(steps, length) * nodes / steps;
        }
        return mean + 0.5 * (last - first) / length;
    }

    /** Lagrange's weight of one level, for the value at as many steps as there are counts. */
    private static double weight(double steps, double counts) {
        double weight = 1;
        for (double other = 1; other <= STEPS; other *= 2) {
            double share = other / counts;
            if (other != steps) weight *= (1 - share * share) / (1 - other * other / (steps * steps));
        }
        return weight;
    }

    private static double mass(DiscreteDistribution distribution, double k, double unit) {
        return Exponential.of(Math.max(-BOUND, Math.min(distribution.logDensity(k) - unit, BOUND)));
    }
}
