package org.chancepack.solver.internal.relax;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.chancepack.solver.internal.law.Law;
import org.chancepack.solver.internal.law.Moments;

/** Every item's size at each of some values of the common factor: its moments, and its kernels once they are asked for. */
final class ConditionalSizes {
    /** A size that is narrower than this many cells would loosen a majorant by more than it tightens it. */
    private static final double NARROWEST = 0.7;

    /** Up to λ × mean = 1, (exp(y) - 1 - y) / y² is at most ½ + this × y. */
    private static final double CURVATURE = 0.22;

    /** The kernels that are kept. */
    private static final int MOST_KERNELS = 40_000;

    final FactorPoints points;

    /** What a majorant may give away with each size. */
    final double trim;

    final double[] origins;

    /** By point and item: the moments of the excess. */
    private final double[][] means;

    final double[][] variances;
    private final List<Law> laws;
    private final double ceiling;

    /** By point: the cell, in cells of the middle point. */
    private final double[] stretches;

    private final Map<Long, Majorant.Kernel[]> kernels = new ConcurrentHashMap<>();

    /** Integrates the laws. An excess over the ceiling counts as the ceiling, which can only make it fit better. */
    ConditionalSizes(List<Law> laws, FactorPoints points, double ceiling, double trim) {
        this.laws = laws;
        this.points = points;
        this.trim = trim;
        this.ceiling = ceiling;
        origins = new double[laws.size()];
        Arrays.setAll(origins, j -> laws.get(j).origin().doubleValue());
        means = new double[points.count()][origins.length];
        variances = new double[points.count()][origins.length];
        double[] totals = new double[points.count()];
        for (int z = 0; z < totals.length; z++) {
            for (int j = 0; j < origins.length; j++) {
                Moments moments = Moments.of(laws.get(j), points.factors[z], ceiling);
                means[z][j] = moments.mean();
                variances[z][j] = moments.variance();
                totals[z] += moments.variance();
            }
        }
        stretches = new double[totals.length];
        for (int z = 0; z < totals.length; z++) {
            double ratio = Math.sqrt(totals[z] / totals[points.middle]);
            stretches[z] = ratio > 0.25 ? Math.min(4, ratio) : 0.25;
        }
    }

    /** Returns the mean of an item's whole size at a point. */
    double mean(int point, int item) {
        return origins[item] + means[point][item];
    }

    /** Returns an item's variance at the middle point. */
    double variance(int item) {
        return variances[points.middle][item];
    }

    /** Returns the cell of a level at the middle point. It doubles with every second level. */
    static double cell(int level) {
        return Math.scalb((level & 1) == 0 ? 1 : Math.sqrt(2), level >> 1);
    }

    /** Returns whether an item is wide enough to go into a majorant with this cell. */
    boolean isWide(int item, double cell) {
        return variance(item) > NARROWEST * NARROWEST * cell * cell;
    }

    /** Returns an item's kernel at each point. */
    Majorant.Kernel[] kernels(int item, int level) {
        if (kernels.size() * points.count() > MOST_KERNELS) kernels.clear();
        return kernels.computeIfAbsent((long) level * origins.length + item, key -> {
            Majorant.Kernel[] laidOut = new Majorant.Kernel[points.count()];
            Arrays.setAll(
                    laidOut,
                    z -> new Majorant.Kernel(
                            laws.get(item), points.factors[z], cell(level) * stretches[z], trim, ceiling));
            return laidOut;
        });
    }

    /**
     * Returns a bound under -ln E exp(-λX) / λ for an item's size X: what it takes of the room at the rate λ, and at any
     * lower one. Of all excesses with its moments, one with two outcomes takes the least (Bennett 1962).
     */
    double load(int point, int item, double rate) {
        double mean = means[point][item];
        double variance = variances[point][item];
        double y = rate * mean;
        if (y <= 1) return origins[item] + Math.max(0, mean - rate * variance * (0.5 + CURVATURE * y));
        double ratio = variance / mean / mean;
        double zero = ratio / (1 + ratio);
        double taken = -Math.log(zero + Math.exp(-y * (1 + ratio)) / (1 + ratio)) / rate;
        return origins[item] + (variance == 0 ? mean : Math.max(0, Math.min(mean, taken)));
    }
}
