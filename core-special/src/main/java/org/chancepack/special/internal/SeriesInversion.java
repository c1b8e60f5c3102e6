package org.chancepack.special.internal;

/**
 * A quantile at ordinary arguments, mostly from one evaluation of the tail, and exactly monotone in the probability.
 *
 * <p>Let the odds e^s at a guess grow by the part ε. The tail then changes by the kernel times the integral from 0 to ε of
 * a function g, which solves Pearson's (1895) equation (1 + ε) (1 + κ ε) g' = (λ - 1 + (κ (λ - 1) - c) ε) g, where λ, c and
 * κ are the slope, the curvature and the share of {@link ContinuousFamily}. So the Taylor series of g has a recurrence of
 * three terms, and Halley's method runs on that series.
 *
 * <p>The rounding errors of such a root depend on the path. So it is found only for the start of the probability's
 * <i>cell</i> in a fixed grid, and a straight line goes on from there. Near the end of a cell, where the errors could
 * cross it, the line is held to the root at the start of the next.
 */
final class SeriesInversion {
    /** The doubles in a cell: so few that the line is right to 2^-60 of the tail, times its relative curvature. */
    private static final long CELL = 1L << 22;

    /** The doubles at the end of a cell that are held. No method here or in {@link Inversion} errs by a tenth of it. */
    private static final long MARGIN = 1L << 17;

    /** A tail that changes by less than this part for a unit of s would bend the line too much. */
    private static final double FLAT = 0x1p-7;

    /** Beyond this rate of change in s the doubles are too far apart for both methods to round alike. */
    private static final double STEEP = 0x1p20;

    /** Likewise for a root that is closer than this to an end of the support. */
    private static final double LEAST = 0x1p-900;

    private static final double LEAST_BELOW_ONE = 0x1p-28;

    /** The series is used for a step of up to this much of its radius, or of the length over which g changes. */
    private static final double REACH = 0.4;

    /** After a step of this much, Halley's method leaves less than its cube. */
    private static final double SETTLED = 0x1p-18;

    private static final double TOLERANCE = 0x1p-54;
    private static final int MAX_EVALUATIONS = 5;
    private static final int MAX_STEPS = 4;
    private static final int MAX_TERMS = 100;

    private SeriesInversion() {}

    /** The x at which the lower tail, or else the upper, has a probability in (0, 1). */
    static double solve(ContinuousFamily family, double probability, double a, double b, boolean lower) {
        boolean flipped = probability > 0.5;
        double tail = flipped ? 1 - probability : probability;
        double root = inCell(family, tail, a, b, lower, flipped);
        long bits = Double.doubleToRawLongBits(tail);
        if ((bits & (CELL - 1)) < CELL - MARGIN) return root;
        double next = Double.longBitsToDouble((bits & -CELL) + CELL);
        double bound = inCell(family, next, a, b, lower, flipped && next < 0.5);
        return lower != flipped ? Math.min(root, bound) : Math.max(root, bound);
    }

    /** The probability is the tail, which is at most ½, or its complement if flipped. */
    private static double inCell(
            ContinuousFamily family, double tail, double a, double b, boolean lower, boolean flipped) {
        double start = Double.longBitsToDouble(Double.doubleToRawLongBits(tail) & -CELL);
        double root = start < LEAST ? Double.NaN : root(family, start, tail - start, a, b, lower != flipped);
        if (!Double.isNaN(root)) return root;
        double z = NormalInverse.quantile(tail);
        double odds = flipped ? (1 - tail) * Quantity.ODDS_SCALE / tail : tail * Quantity.ODDS_SCALE / (1 - tail);
        return family.solve(a, b, lower ? Quantity.LOWER_ODDS : Quantity.UPPER_ODDS, odds, flipped ? -z : z);
    }

    /** The root for the tail target + beyond. It is NaN if the arguments are not ordinary, whatever lies beyond. */
    private static double root(
            ContinuousFamily family, double target, double beyond, double a, double b, boolean lower) {
        double sign = lower ? 1 : -1;
        double x = family.guess(sign * NormalInverse.quantile(target), a, b);
        for (int i = 0; i < MAX_EVALUATIONS && x > LEAST && x < 1 / LEAST; i++) {
            if (family.end() - x < LEAST_BELOW_ONE) break;
            double tail = family.value(x, a, b, lower ? Quantity.LOWER : Quantity.UPPER, 0, 0);
            double kernel = family.value(x, a, b, Quantity.KERNEL, 0, 0);
            double slope = family.slope(x, a, b);
            double curvature = family.curvature(x, a, b);
            double rate = 1 + Math.abs(slope) + Math.sqrt(curvature);
            if (!(kernel > FLAT * Math.min(tail, 1 - tail) && rate < STEEP && tail > 0 && tail < 1)) break;
            double area = sign * (target - tail) / kernel;
            if (Math.abs(area) * rate < REACH) {
                return nearby(family, x, slope, curvature, family.share(x, a, b), rate, area, sign * beyond / kernel);
            }
            double change = sign * Logarithm.of(target * (1 - tail) / (tail * (1 - target)));
            double oddsRate = kernel / (tail * (1 - tail));
            x = family.newton(x, change / oddsRate, slope + sign * oddsRate * (2 * tail - 1));
        }
        return Double.NaN;
    }

    /** The point at which the integral of g is area + beyond. */
    private static double nearby(
            ContinuousFamily family,
            double x,
            double slope,
            double curvature,
            double share,
            double rate,
            double area,
            double beyond) {
        double constant = slope - 1;
        double linear = share * constant - curvature;
        double growth = area / (1 + 0.5 * constant * area);
        for (int step = 0; step < MAX_STEPS; step++) {
            double older = 0;
            double term = 1;
            double height = 0;
            double excess = 0;
            for (double n = 0; n < MAX_TERMS && Math.abs(term) + Math.abs(older) > TOLERANCE; n++) {
                double inverse = growth / (n + 1);
                double next = (constant - (1 + share) * n) * inverse * term
                        + (linear - share * (n - 1)) * growth * inverse * older;
                older = term;
                term = next;
                height += term;
                excess += term * (growth / (n + 2));
            }
            height += 1;
            double bend = (constant + linear * growth) / ((1 + growth) * (1 + share * growth));
            double shortfall = (area - growth) - excess;
            double change = shortfall / (height + 0.5 * bend * shortfall);
            growth += change;
            if (Math.abs(change) * rate < SETTLED) {
                double line = family.stretch(x, growth, growth) / (height * (1 + bend * change));
                return x + (growth * family.stretch(x, 0, growth) + line * beyond);
            }
        }
        return Double.NaN;
    }
}
