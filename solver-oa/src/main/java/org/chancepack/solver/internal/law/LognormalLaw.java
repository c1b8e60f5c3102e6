package org.chancepack.solver.internal.law;

import java.math.BigDecimal;
import java.util.Map;
import org.chancepack.special.Normal;
import org.jspecify.annotations.Nullable;

/** A size whose logarithm is normal. The halves under and over the median may have different deviations. */
public final class LognormalLaw extends ContinuousLaw {
    private static final double SCORE_OF_P90 = Normal.quantile(0.9);

    private final double median;
    private final double under;
    private final double over;

    private LognormalLaw(
            Map<String, Double> figures, double mean, double variance, double median, double under, double over) {
        super("lognormal", figures, 0, mean, variance);
        this.median = median;
        this.under = under;
        this.over = over;
    }

    /** Returns the law with this mean and standard deviation, both positive. */
    public static Law of(double mean, double sd) {
        double logVariance = Math.log1p((sd / mean) * (sd / mean));
        double deviation = Math.sqrt(logVariance);
        double variance = Double.isFinite(deviation) ? (deviation > 0 ? sd * sd : 0) : Double.POSITIVE_INFINITY;
        double median = mean * Math.exp(-logVariance / 2);
        return new LognormalLaw(figures("mean sd", mean, sd), mean, variance, median, deviation, deviation);
    }

    /** Returns the law with this median and ninth decile, which must be positive and rise. */
    public static Law ofPercentiles(double p50, double p90) {
        return ofHalves(figures("p50 p90", p50, p90), p50, deviation(p50, p90), deviation(p50, p90));
    }

    /** Returns the law with these three deciles, which must be positive and rise. */
    public static Law ofPercentiles(double p10, double p50, double p90) {
        return ofHalves(figures("p10 p50 p90", p10, p50, p90), p50, deviation(p10, p50), deviation(p50, p90));
    }

    private static double deviation(double lower, double upper) {
        return Math.log1p((upper - lower) / lower) / SCORE_OF_P90;
    }

    private static Law ofHalves(Map<String, Double> figures, double median, double under, double over) {
        double first = halves(under, over);
        // Where the difference of the moments would cancel, the size is all but linear in each half of the score.
        double relative = Math.max(under, over) < 1e-5
                ? (under * under + over * over) / 2 - (over - under) * (over - under) / (2 * Math.PI)
                : halves(2 * under, 2 * over) - first * first;
        return new LognormalLaw(figures, median * first, median * median * relative, median, under, over);
    }

    /** Returns the mean of exp(under × t) over negative scores t plus that of exp(over × t) over positive ones. */
    private static double halves(double under, double over) {
        return Math.exp(under * under / 2 + Normal.logCdf(-under)) + Math.exp(over * over / 2) * Normal.cdf(over);
    }

    @Override
    public @Nullable BigDecimal most() {
        return null;
    }

    @Override
    public double at(double score) {
        return median * Math.exp(score * (score < 0 ? under : over));
    }

    @Override
    public double score(double excess) {
        return Math.log(Math.max(0, excess) / median) / (excess < median ? under : over);
    }

    @Override
    double[] kinks() {
        return under == over ? new double[0] : new double[] {0};
    }
}
