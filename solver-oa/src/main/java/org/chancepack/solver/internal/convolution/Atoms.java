package org.chancepack.solver.internal.convolution;

import java.util.Arrays;

/**
 * The exact distribution of a sum of discrete excesses, in whole units, at one value of the common factor. Sums over a
 * ceiling are kept only as a mass and a moment. Immutable.
 */
final class Atoms {
    static final Atoms ZERO = new Atoms(new long[1], new double[] {1}, 0, 0);

    private static final double NEGLIGIBLE = 1e-24;

    /** The sums, in rising order, and their chances. */
    final long[] sums;

    final double[] masses;

    /** The chance of a sum over the ceiling, and that chance times the mean of such a sum. */
    final double over;

    final double overMoment;

    private Atoms(long[] sums, double[] masses, double over, double overMoment) {
        this.sums = sums;
        this.masses = masses;
        this.over = over;
        this.overMoment = overMoment;
    }

    /** Returns the atoms with any mass among the first {@code count}. It overwrites the arrays. */
    private static Atoms of(long[] sums, double[] masses, int count, double over, double overMoment) {
        int kept = 0;
        for (int i = 0; i < count; i++) {
            if (masses[i] < NEGLIGIBLE) continue;
            sums[kept] = sums[i];
            masses[kept++] = masses[i];
        }
        return new Atoms(Arrays.copyOf(sums, kept), Arrays.copyOf(masses, kept), over, overMoment);
    }

    /** Returns the mean of the sum, in units. */
    double mean() {
        double mean = overMoment;
        for (int i = 0; i < sums.length; i++) mean += masses[i] * (double) sums[i];
        return mean;
    }

    /** Returns the sum with one more size. Its steps stop just past the ceiling, and its unclipped outcomes do not. */
    Atoms plus(long[] steps, double[] unclipped, double[] chances, long ceiling) {
        double newOver = over;
        double newMoment = overMoment;
        double mass = 0;
        double moment = 0;
        int[] counts = new int[steps.length];
        long pairs = 0;
        for (int k = 0, count = sums.length; k < steps.length; k++) {
            for (; count > 0 && sums[count - 1] + steps[k] > ceiling; count--) {
                mass += masses[count - 1];
                moment += masses[count - 1] * (double) sums[count - 1];
            }
            newOver += chances[k] * mass;
            newMoment += chances[k] * (moment + (over + mass) * unclipped[k]);
            counts[k] = chances[k] < NEGLIGIBLE ? 0 : count;
            pairs += counts[k];
        }
        if (pairs == 0) return new Atoms(new long[0], new double[0], newOver, newMoment);
        long span = Math.min(ceiling, sums[sums.length - 1] + steps[steps.length - 1]) - sums[0] + 1;
        Atoms within = span <= 2 * pairs
                ? scatter(steps, chances, counts, (int) span)
                : merge(steps, chances, counts, 0, steps.length);
        return new Atoms(within.sums, within.masses, newOver, newMoment);
    }

    /** Adds up the shifted copies in an array with an entry for every unit. */
    private Atoms scatter(long[] steps, double[] chances, int[] counts, int span) {
        double[] dense = new double[span];
        for (int k = 0; k < steps.length; k++) {
            long shift = steps[k] - sums[0];
            for (int i = 0; i < counts[k]; i++) dense[(int) (sums[i] + shift)] += chances[k] * masses[i];
        }
        long[] all = new long[span];
        for (int i = 0; i < span; i++) all[i] = sums[0] + i;
        return of(all, dense, span, 0, 0);
    }

    /** Merges the shifted copies for a range of outcomes, by halves. */
    private Atoms merge(long[] steps, double[] chances, int[] counts, int from, int to) {
        if (to - from == 1) {
            Atoms copy = new Atoms(new long[counts[from]], new double[counts[from]], 0, 0);
            for (int i = 0; i < counts[from]; i++) {
                copy.sums[i] = sums[i] + steps[from];
                copy.masses[i] = masses[i] * chances[from];
            }
            return copy;
        }
        Atoms a = merge(steps, chances, counts, from, (from + to) >>> 1);
        Atoms b = merge(steps, chances, counts, (from + to) >>> 1, to);
        long[] merged = new long[a.sums.length + b.sums.length];
        double[] added = new double[merged.length];
        int count = 0;
        for (int i = 0, j = 0; i < a.sums.length || j < b.sums.length; count++) {
            long first = i < a.sums.length ? a.sums[i] : Long.MAX_VALUE;
            long second = j < b.sums.length ? b.sums[j] : Long.MAX_VALUE;
            merged[count] = Math.min(first, second);
            if (first <= second) added[count] += a.masses[i++];
            if (second <= first) added[count] += b.masses[j++];
        }
        return of(merged, added, count, 0, 0);
    }

    /**
     * Returns how this sum plus another stands to the ceiling, in one sweep as Horowitz and Sahni (1974) meet in the
     * middle. The excess is in units, and is over a room that the ceiling rounds down.
     */
    Chance meet(Atoms other, long ceiling, double room) {
        double[] under = new double[other.sums.length + 1];
        for (int j = 0; j < other.sums.length; j++) under[j + 1] = under[j] + other.masses[j];
        CarriedSum fit = new CarriedSum();
        CarriedSum overflow = new CarriedSum();
        CarriedSum mass = new CarriedSum();
        overflow.add(over);
        mass.add(other.over);
        double excess = overMoment + over * (other.mean() - room);
        double moment = other.overMoment;
        for (int i = 0, count = other.sums.length; i < sums.length; i++) {
            for (; count > 0 && other.sums[count - 1] + sums[i] > ceiling; count--) {
                mass.add(other.masses[count - 1]);
                moment += other.masses[count - 1] * (double) other.sums[count - 1];
            }
            fit.add(masses[i] * under[count]);
            overflow.add(masses[i] * mass.value);
            excess += masses[i] * (moment + mass.value * ((double) sums[i] - room));
        }
        return new Chance(fit.value, overflow.value, excess, 0);
    }

    /** Kahan's compensated sum (1965). */
    private static final class CarriedSum {
        double value;
        private double carry;

        void add(double term) {
            double corrected = term - carry;
            double next = value + corrected;
            carry = next - value - corrected;
            value = next;
        }
    }
}
