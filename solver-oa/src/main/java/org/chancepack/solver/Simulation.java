package org.chancepack.solver;

import org.chancepack.special.distribution.Distributions;

/**
 * How often a plan fitted in some runs: draws of every size at random, which check the stated probability, or the problem's
 * own scenarios.
 */
public final class Simulation {
    private static final double CONFIDENCE = 0.99;
    private static final double TAIL = (1 - CONFIDENCE) / 2;

    private final long runs;
    private final long fits;

    Simulation(long runs, long fits) {
        this.runs = runs;
        this.fits = fits;
    }

    /** Returns the number of runs: at least 1, and fewer than were asked for only if the simulation was stopped. */
    public long runs() {
        return runs;
    }

    /** Returns the number of runs in which everything fitted. */
    public long fits() {
        return fits;
    }

    /** Returns the fraction of the runs in which everything fitted. */
    public double probability() {
        return (double) fits / runs;
    }

    /** Returns the least chance that the interval from {@link #low()} to {@link #high()} holds the truth: 0.99. */
    public double confidence() {
        return CONFIDENCE;
    }

    /** Returns the lower end of the exact binomial (Clopper-Pearson) confidence interval. */
    public double low() {
        return fits == 0
                ? 0
                : Distributions.beta((double) fits, (double) (runs - fits + 1)).quantile(TAIL);
    }

    /** Returns the upper end of the confidence interval. */
    public double high() {
        return fits == runs
                ? 1
                : Distributions.beta((double) (fits + 1), (double) (runs - fits))
                        .inverseSurvival(TAIL);
    }

    @Override
    public String toString() {
        return fits + " of " + runs + " runs fit";
    }
}
