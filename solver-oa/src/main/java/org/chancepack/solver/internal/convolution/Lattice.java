package org.chancepack.solver.internal.convolution;

import java.util.Arrays;
import java.util.function.DoubleFunction;
import org.chancepack.solver.internal.law.Factor;
import org.chancepack.solver.internal.law.Law;

/**
 * The distribution of a size, or of a sum, as signed masses at evenly spaced points. What is sure to fit or to overflow,
 * whatever the other sizes are, stands apart in two buckets.
 *
 * <p>Each mass is shared among six points with Lagrange's weights, which keeps its first five moments. Where the sum has
 * a smooth density, the error then falls with the sixth power of the cell.
 */
final class Lattice {
    private static final int POINTS = 6;

    /** The points that lie under the cell of a mass and take a share of it. */
    private static final int BEHIND = 2;

    private static final double NEGLIGIBLE = 1e-20;

    private final double cell;
    private double start;
    private double[] masses;
    private double fit;
    private double over;

    /** The chance of the bucket that overflows, times the mean of the sum in it. */
    private double overMoment;

    private double mean;

    /** Creates the lattice of an empty sum. */
    Lattice(double cell) {
        this.cell = cell;
        masses = new double[] {1};
    }

    /** Creates the lattice of one size, which is sure to fit under a low excess and to overflow over a high one. */
    Lattice(Law law, Factor factor, double low, double high, double cell) {
        this.cell = cell;
        int cells = (int) ((high - low) / cell) + 1;
        start = low - (BEHIND + 1) * cell;
        masses = new double[cells + POINTS + 1];
        double[] weights = new double[POINTS];
        // One cell of slack at each end takes the rounding of a mass that stands right on it.
        law.integrate(factor, low - cell, cell, cells + 2, (excess, mass) -> {
            mean += mass * excess;
            double place = (excess - low) / cell + 1;
            if (place < 0) {
                fit += mass;
            } else if (place >= cells + 2) {
                over += mass;
                overMoment += mass * excess;
            } else {
                int first = (int) place;
                lagrange(place - first, weights);
                for (int k = 0; k < POINTS; k++) masses[first + k] += mass * weights[k];
            }
        });
    }

    /** Fills in the weights of the points from -2 to 3 that interpolate at a place from 0 to 1. */
    private static void lagrange(double u, double[] weights) {
        double left = (u + 2) * (u + 1);
        double middle = u * (u - 1);
        double right = (u - 2) * (u - 3);
        weights[0] = -(u + 1) * middle * right * (1.0 / 120);
        weights[1] = (u + 2) * middle * right * (1.0 / 24);
        weights[2] = -left * (u - 1) * right * (1.0 / 12);
        weights[3] = left * u * right * (1.0 / 12);
        weights[4] = -left * middle * (u - 3) * (1.0 / 24);
        weights[5] = left * middle * (u - 2) * (1.0 / 120);
    }

    /**
     * Adds a size, after which a sum under a low one is sure to fit and one over a high one to overflow. Returns the
     * number of products that it took.
     */
    double add(Lattice size, double low, double high) {
        double[] sums = new double[masses.length + size.masses.length];
        // The compiler makes vector instructions only of a loop whose arrays share one index.
        double[] shifted = new double[sums.length];
        for (int k = 0; k < size.masses.length; k++) {
            double weight = size.masses[k];
            System.arraycopy(masses, 0, shifted, k, masses.length);
            for (int i = k; i < k + masses.length; i++) sums[i] += weight * shifted[i];
        }
        double mass = 0;
        double moment = 0;
        for (int i = 0; i < masses.length; i++) {
            mass += masses[i];
            moment += masses[i] * (start + i * cell);
        }
        double work = (double) masses.length * size.masses.length;
        overMoment += over * size.mean + size.over * moment + mass * size.overMoment;
        over += mass * size.over;
        fit += mass * size.fit;
        mean += size.mean;
        start += size.start;
        int from = 0;
        int to = sums.length;
        for (; from < to && (start + from * cell < low || Math.abs(sums[from]) < NEGLIGIBLE); from++) {
            if (start + from * cell < low) fit += sums[from];
        }
        for (; from < to && (start + (to - 1) * cell > high || Math.abs(sums[to - 1]) < NEGLIGIBLE); to--) {
            over += sums[to - 1];
            overMoment += sums[to - 1] * (start + (to - 1) * cell);
        }
        start += from * cell;
        masses = Arrays.copyOfRange(sums, from, to);
        return work;
    }

    /**
     * Returns how the sum stands to any room between the buckets. The sums of the masses are corrected by the
     * Euler-Maclaurin formula, and interpolated.
     *
     * @param grain the spacing of the sum's own values, which the room must lie halfway between; 0 if it has a density
     */
    DoubleFunction<Chance> reader(double grain) {
        int pad = 2 * POINTS;
        double[] p = new double[masses.length + 2 * pad];
        System.arraycopy(masses, 0, p, pad, masses.length);
        double first = start - pad * cell;
        double[] under = new double[p.length];
        double[] above = new double[p.length];
        double[] excesses = new double[p.length];
        double sum = fit;
        for (int i = 0; i < p.length; i++) {
            sum += p[i];
            under[i] = sum;
        }
        sum = over;
        double excess = overMoment - over * (first + (p.length - 1) * cell);
        for (int i = p.length - 1; i >= 0; i--) {
            above[i] = sum;
            excesses[i] = excess + cell * p[i] / 12;
            sum += p[i];
            excess += cell * sum;
        }
        for (int i = 1; i + 2 < p.length; i++) {
            double slope = p[i + 1] - p[i];
            double correction = slope / 24 * (1 - (grain / cell) * (grain / cell))
                    - 17.0 / 5760 * (p[i + 2] - p[i - 1] - 3 * slope);
            under[i] += correction;
            above[i] -= correction;
        }
        double[] weights = new double[POINTS];
        return room -> {
            double place = (room - first) / cell;
            double within = Math.max(BEHIND + 1, Math.min(p.length - POINTS, place));
            double overflow = interpolate(above, within - 0.5, weights);
            return new Chance(
                    interpolate(under, within - 0.5, weights),
                    overflow,
                    interpolate(excesses, within, weights) + overflow * (within - place) * cell,
                    0);
        };
    }

    private static double interpolate(double[] values, double place, double[] weights) {
        int at = (int) place;
        lagrange(place - at, weights);
        double value = 0;
        for (int k = 0; k < POINTS; k++) value += weights[k] * values[at - BEHIND + k];
        return value;
    }

    double mean() {
        return mean;
    }
}
