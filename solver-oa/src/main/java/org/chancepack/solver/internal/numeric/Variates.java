package org.chancepack.solver.internal.numeric;

import java.util.SplittableRandom;

/**
 * Exact random variates from a seed. Counts are doubles, since a problem's means and trials reach far past an int.
 * Belongs to one thread.
 */
public final class Variates {
    /** Up to this many events or trials are drawn one by one. */
    private static final int FEW = 24;

    private final SplittableRandom random;
    private int scenario = -1;

    public Variates(long seed) {
        random = new SplittableRandom(seed);
    }

    /** Begins a run, which has a scenario of its own. */
    public void nextRun() {
        scenario = -1;
    }

    /** Returns this run's scenario among so many: the same for every resource that asks. */
    public int scenario(int count) {
        if (scenario < 0) scenario = random.nextInt(count);
        return scenario;
    }

    public double normal() {
        return random.nextGaussian();
    }

    /** Returns a gamma variate of scale 1, by Marsaglia and Tsang's rejection (2000). It is 0 only if the shape is. */
    public double gamma(double shape) {
        if (shape == 0) return 0;
        if (shape < 1) {
            return Math.max(Double.MIN_VALUE, gamma(shape + 1) * Math.exp(-random.nextExponential() / shape));
        }
        double d = shape - 1.0 / 3;
        double c = 1 / (3 * Math.sqrt(d));
        while (true) {
            double x = normal();
            double t = c * x;
            if (t <= -1) continue;
            // This is 1 - v + ln v for v = (1 + t)³, in a form that does not cancel at large shapes.
            double excess = 3 * (Math.log1p(t) - t) - t * t * (3 + t);
            if (-random.nextExponential() < x * x / 2 + d * excess) return d + d * t * (3 + t * (3 + t));
        }
    }

    /**
     * Counts the events of a unit-rate process up to a time, leaping to the m-th event, whose time is gamma (Ahrens and
     * Dieter 1974).
     */
    public double poisson(double mean) {
        double count = 0;
        double left = mean;
        while (left > FEW) {
            double events = Math.floor(left * 0.875);
            double time = gamma(events);
            if (time >= left) return count + binomial(events - 1, left / time);
            count += events;
            left -= time;
        }
        for (left -= random.nextExponential(); left > 0; left -= random.nextExponential()) count++;
        return count;
    }

    /** Counts the uniform variates under p, halving their number by their median, which is beta (Relles 1972). */
    public double binomial(double trials, double p) {
        double count = 0;
        double left = trials;
        double under = p;
        while (left > FEW) {
            double rank = 1 + Math.floor(left / 2);
            double below = gamma(rank);
            double median = below / (below + gamma(left + 1 - rank));
            if (median >= under) {
                left = rank - 1;
                under /= median;
            } else {
                count += rank;
                left -= rank;
                under = (under - median) / (1 - median);
            }
        }
        for (int trial = 0; trial < left; trial++) count += random.nextDouble() < under ? 1 : 0;
        return count;
    }
}
