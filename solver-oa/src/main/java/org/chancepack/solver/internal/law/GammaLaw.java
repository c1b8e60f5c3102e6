package org.chancepack.solver.internal.law;

import java.math.BigDecimal;
import org.chancepack.special.Normal;
import org.chancepack.special.RegularizedGamma;
import org.jspecify.annotations.Nullable;

/** A gamma size with a scale of its own. */
public final class GammaLaw extends ContinuousLaw {
    /** Under this shape the logarithm of the quantile bends too sharply for a table. */
    private static final double LEAST_TABLED = 0.05;

    /** Under a shape of 1 the quantile crosses many powers of 2 within one piece, and those between these are breaks. */
    private static final int LEAST_POWER = -32;

    private static final int MOST_POWER = 5;

    private final double shape;
    private final double scale;
    private final ScoreTable logs = new ScoreTable(score -> Math.log(standard(score)));
    private final double[] kinks;

    private GammaLaw(double mean, double sd, double shape, double scale) {
        super("gamma", figures("mean sd", mean, sd), 0, mean, sd * sd);
        if (!(shape >= Double.MIN_NORMAL && shape <= Double.MAX_VALUE && scale <= Double.MAX_VALUE)) {
            throw new IllegalArgumentException("the mean and the sd of a gamma size are too far apart to compute with");
        }
        this.shape = shape;
        this.scale = scale;
        kinks = new double[shape < 1 ? MOST_POWER - LEAST_POWER + 1 : 0];
        for (int k = 0; k < kinks.length; k++) kinks[k] = score(Math.scalb(scale, LEAST_POWER + k));
    }

    /** Returns the law with this mean and standard deviation, both positive. */
    public static Law of(double mean, double sd) {
        return new GammaLaw(mean, sd, (mean / sd) * (mean / sd), sd * (sd / mean));
    }

    /** Returns the law with this mean and scale, both positive. */
    public static Law ofScale(double mean, double scale) {
        return new GammaLaw(mean, Math.sqrt(mean) * Math.sqrt(scale), mean / scale, scale);
    }

    /** Returns the quantile at a score, in means. */
    private double standard(double score) {
        double tail = Normal.cdf(-Math.abs(score));
        return (score < 0 ? RegularizedGamma.inverseP(shape, tail) : RegularizedGamma.inverseQ(shape, tail)) / shape;
    }

    @Override
    public @Nullable BigDecimal most() {
        return null;
    }

    @Override
    public double at(double score) {
        return mean() * (shape < LEAST_TABLED ? standard(score) : Math.exp(logs.at(score)));
    }

    @Override
    public double score(double excess) {
        double x = Math.max(0, excess) / scale;
        // The median lies under the mean.
        double below = x > shape ? 1 : RegularizedGamma.p(shape, x);
        return Factor.scoreOf(below, below < 0.5 ? 1 - below : RegularizedGamma.q(shape, x));
    }

    @Override
    double[] kinks() {
        return kinks;
    }
}
