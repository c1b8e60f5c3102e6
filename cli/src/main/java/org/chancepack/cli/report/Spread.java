package org.chancepack.cli.report;

import java.util.function.DoubleUnaryOperator;
import org.chancepack.solver.ResourceUse;

/**
 * The distribution of a plan's total use of one resource.
 *
 * @param cdf the chance of a total up to x. For counts it is smooth, and is the chance of at most k at x = k + ½.
 * @param counts whether the total is a whole number
 * @param low where the part of the distribution that can be seen in a picture begins
 * @param high where it ends
 */
record Spread(DoubleUnaryOperator cdf, boolean counts, double low, double high) {
    /** The chance left outside the picture at each end. */
    private static final double TAIL = 0.0005;

    /** By Chebyshev's inequality, less than the tail lies further than this many deviations from the mean. */
    private static final double REACH = 45;

    private static final double LONGEST_TAIL = 4;
    private static final int BISECTIONS = 40;

    /** A curve with one hump climbs its own height once. A second peak of a twentieth of that makes it lumpy. */
    private static final double MOST_CLIMB = 1.05;

    /** The use must have a positive deviation. */
    static Spread of(ResourceUse use) {
        double mean = use.mean();
        double sd = use.sd();
        DoubleUnaryOperator cdf = use.total()::cdf;
        boolean counts = use.total().isCount();
        double reach = REACH * sd + (counts ? 1 : 0);
        double low = quantile(cdf, TAIL, mean - reach, mean + reach);
        double high = quantile(cdf, 1 - TAIL, mean - reach, mean + reach);
        // A very skew total may have its mean beyond the tail, or a tail so long that it would be all that is seen.
        if (!counts) high = Math.min(high, Math.max(mean, use.capacity()) + LONGEST_TAIL * sd);
        return new Spread(cdf, counts, Math.min(low, mean), Math.max(high, mean));
    }

    private static double quantile(DoubleUnaryOperator cdf, double chance, double under, double over) {
        for (int i = 0; i < BISECTIONS; i++) {
            double middle = under / 2 + over / 2;
            if (cdf.applyAsDouble(middle) < chance) under = middle;
            else over = middle;
        }
        return over;
    }

    /** Returns the chance of a total within half this width of x. */
    double chanceNear(double x, double width) {
        return chanceBetween(x - width / 2, x + width / 2);
    }

    double chanceBetween(double over, double upTo) {
        return Math.max(0, cdf.applyAsDouble(upTo) - cdf.applyAsDouble(over));
    }

    /** Returns whether a curve of so many steps would be a comb, as that of scenarios or of a few outcomes is. */
    boolean isLumpy(int steps) {
        double step = (high - low) / steps;
        double climbed = 0;
        double greatest = 0;
        double before = 0;
        for (int i = 0; i <= steps; i++) {
            double chance = chanceNear(low + i * step, step);
            climbed += Math.max(0, chance - before);
            greatest = Math.max(greatest, chance);
            before = chance;
        }
        return climbed > MOST_CLIMB * greatest;
    }
}
