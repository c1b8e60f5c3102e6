package org.chancepack.logconcave;

import org.chancepack.special.Normal;

/** −ln Φ(z), with the score z = (W − load) / √(λ load) (section 3.2 of the paper). */
final class NormalCurve extends Curve {
    private final double capacity;
    private final double varianceToMean;

    private NormalCurve(double capacity, double varianceToMean) {
        super(0);
        this.capacity = capacity;
        this.varianceToMean = varianceToMean;
    }

    static RiskCurve of(double capacity, double varianceToMean) {
        return new NormalCurve(
                Arguments.notNegative("capacity", capacity), Arguments.positive("varianceToMean", varianceToMean));
    }

    @Override
    double riskBeyond(double mean) {
        return risk(Score.of(capacity, varianceToMean, mean));
    }

    /** The right tail magnifies the rounding of z by z², up to 1,400 times, so the first-order term puts it back. */
    private static double risk(Score score) {
        double risk = 0 - Normal.logCdf(score.z());
        return Double.isFinite(risk) && risk > 0 ? risk - Normal.inverseMills(score.z()) * score.error() : risk;
    }

    @Override
    public Jet apply(double mean) {
        if (mean == 0 && capacity == 0) return new Jet(0, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY);
        Score score = Score.of(capacity, varianceToMean, mean);
        double z = score.z();
        double rho = Normal.inverseMills(z);
        if (rho == 0) return new Jet(0, 0, 0);
        // The slope tends to 1 / (2λ), which overflows where z does.
        if (Double.isInfinite(z)) return new Jet(rho, rho, 0);

        double eta = MillsFraction.first(z);
        rho -= rho * (eta * score.error());
        double ratio = capacity / mean;
        double deviation = score.deviation();
        double slope = rho * (ratio + 1) / 2 / deviation;
        // The two sides of (3.18) agree to many digits in the left tail. This is their difference with those removed.
        double share = ratio / (ratio + 1);
        double margin = 2 * ratio * share - (share + 0.5) * (deviation / mean) * MillsFraction.second(z);
        return new Jet(risk(score), slope, slope * (eta * margin) / deviation);
    }

    @Override
    double guessExcess(double risk) {
        return Inversion.normalExcess(capacity, varianceToMean, risk);
    }

    @Override
    public double convexLimit() {
        return Condition36.largestLogconcaveLoad(capacity, varianceToMean);
    }
}
