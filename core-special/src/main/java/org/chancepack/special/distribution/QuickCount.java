package org.chancepack.special.distribution;

import org.chancepack.special.internal.NormalInverse;

/**
 * A discrete quantile with no evaluation of a tail, in the manner of Giles (2016, Algorithm 955): by an expansion if the
 * variance is large, and by adding masses if the mean is small. Each answers only where its error cannot change the count.
 *
 * <p>The Poisson, binomial and negative binomial distributions are one family (Katz 1965). With the dispersion D, which is
 * the variance over the mean, the masses of k + 1 and k stand as mean / D + (1 - 1 / D) k to k + 1, and the asymmetry is
 * 2D - 1.
 */
final class QuickCount {
    /** The expansion is used from this variance times the square of the skew, which is the asymmetry but at least 1. */
    static final double LEAST_VARIANCE = 16;

    /** Within this score, the rounding of a probability moves the expansion by far less than {@link #ROUNDING}. */
    static final double GREATEST_SCORE = 5;

    /** That bounds the expansion's own rounding errors too, as a part of the mean. */
    private static final double ROUNDING = 0x1p-30;

    private static final double GREATEST_MEAN = 0x1p26;
    private static final double SMALL_MEAN = 100;
    private static final int MAX_TERMS = 200;

    /** A hundred times the error of a sum of masses. */
    private static final double UNSURE = 0x1p-36;

    private QuickCount() {}

    /** The quantile of a lower tail p, or NaN if this is not sure of it. */
    static double quantile(DiscreteDistribution distribution, double p) {
        double mean = distribution.mean();
        double variance = distribution.variance();
        double asymmetry = distribution.asymmetry();
        double skew = Math.max(1, asymmetry);
        if (!(mean < GREATEST_MEAN && variance > 0 && p > 0 && p < 1)) return Double.NaN;
        if (variance >= LEAST_VARIANCE * skew * skew) {
            double z = NormalInverse.quantile(p);
            double x = expansion(mean, variance, asymmetry, z);
            double count = Math.rint(x);
            boolean sure = Math.abs(x - count) + error(variance, skew, z) + ROUNDING * mean < 0.5;
            return sure && Math.abs(z) <= GREATEST_SCORE ? count : Double.NaN;
        }
        if (asymmetry >= 0) return bySum(mean, 0.5 + 0.5 * asymmetry, p);
        // A binomial distribution that leans to the right is summed over its failures.
        double dispersion = 0.5 - 0.5 * asymmetry;
        return distribution.end(true) - bySum(variance / dispersion, dispersion, 1 - p);
    }

    /**
     * About k + ½, where the lower tail of k is Φ(z). It is the expansion of Cornish and Fisher (1937) up to the kurtosis,
     * with Sheppard's correction of the variance.
     */
    static double expansion(double mean, double variance, double asymmetry, double z) {
        double sd = Math.sqrt(variance);
        double square = asymmetry * asymmetry;
        double kurtosis = z * ((square - 3) * (z * z) + (3 - 7 * square)) / (144 * sd);
        return mean + (sd * z + asymmetry * (z * z - 1) * (1.0 / 6) + kurtosis);
    }

    /** A bound on the error of the expansion, which is measured to be over three times the greatest. */
    static double error(double variance, double skew, double z) {
        double square = z * z;
        return skew * skew * skew * (0.1 + square * (0.05 + 0.025 * square)) / variance;
    }

    /** The last bits of {@link Math#exp} and {@link Math#log} differ between platforms, but cannot change a sure count. */
    private static double bySum(double mean, double dispersion, double p) {
        if (!(mean <= SMALL_MEAN && dispersion < SMALL_MEAN * SMALL_MEAN)) return Double.NaN;
        double mass = Math.exp(dispersion == 1 ? -mean : -mean * Math.log(dispersion) / (dispersion - 1));
        double first = mean / dispersion;
        double growth = (dispersion - 1) / dispersion;
        double shortfall = p;
        for (double k = 0; k < MAX_TERMS; k++) {
            if (shortfall < mass + UNSURE) return shortfall < mass - UNSURE ? k : Double.NaN;
            shortfall -= mass;
            mass *= (first + growth * k) / (k + 1);
        }
        return Double.NaN;
    }
}
