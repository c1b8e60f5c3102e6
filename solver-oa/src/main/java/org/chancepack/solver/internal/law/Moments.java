package org.chancepack.solver.internal.law;

/**
 * The mean and the variance of a size's excess at a value of the common factor, where any excess over a ceiling counts as
 * that ceiling.
 */
public record Moments(double mean, double variance) {

    /** Integrates a law. */
    public static Moments of(Law law, Factor factor, double ceiling) {
        double centre = Math.min(ceiling, law.at(factor.shift()));
        if (factor.slope() == 0) return new Moments(centre, 0);
        double[] sums = new double[3];
        law.integrate(factor, ceiling, 0, 0, (excess, mass) -> {
            double deviation = Math.min(ceiling, excess) - centre;
            sums[0] += mass;
            sums[1] += mass * deviation;
            sums[2] += mass * deviation * deviation;
        });
        double shift = sums[1] / sums[0];
        return new Moments(centre + shift, Math.max(0, sums[2] / sums[0] - shift * shift));
    }
}
