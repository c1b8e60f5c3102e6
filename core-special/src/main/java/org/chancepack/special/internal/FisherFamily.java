package org.chancepack.special.internal;

/**
 * The F distributions, whose parameters a and b are half the degrees of freedom. The beta point of x is a x / (a x + b).
 * With a = ½ that is the distribution of the square of Student's t, and so gives that of |t|.
 */
public final class FisherFamily extends ContinuousFamily {
    /** The distributions of F. */
    public static final FisherFamily INSTANCE = new FisherFamily(false);

    /** The distributions of |t|, for a = ½. */
    public static final FisherFamily ROOT = new FisherFamily(true);

    private final boolean squared;

    private FisherFamily(boolean squared) {
        this.squared = squared;
    }

    @Override
    double value(double x, double a, double b, Quantity wanted, double shift, double shiftTail) {
        if (!squared) return BetaPoint.atOdds(a, x, 0, a, 0, b, wanted, shift, shiftTail);
        return BetaPoint.atOdds(x, x, -1, a, 0, b, wanted, shift, shiftTail);
    }

    /** For {@link #ROOT} it is the density of t, half that of |t|. */
    @Override
    public double density(double x, double a, double b, Quantity wanted) {
        if (x == 0) return squared ? density(Double.MIN_VALUE, a, b, wanted) : densityAtEnd(a, 1, 0, wanted);
        return value(x, a, b, wanted, -Logarithm.head(x), -Logarithm.tail(x));
    }

    @Override
    double slope(double x, double a, double b) {
        double odds = odds(x, a, b);
        if (odds <= 1) return (squared ? a * (1 - x) * (1 + x) : a * (1 - x)) / (1 + odds);
        return b * (squared ? (1 - x) / x * (1 / x + 1) : (1 - x) / x) / (1 + 1 / odds);
    }

    @Override
    double curvature(double x, double a, double b) {
        double odds = odds(x, a, b);
        return (a + b) / (odds + 2 + 1 / odds);
    }

    @Override
    double share(double x, double a, double b) {
        return 1 / (1 + 1 / odds(x, a, b));
    }

    @Override
    double guess(double z, double a, double b) {
        if (!squared) return BetaFamily.oddsGuess(z, a, b);
        double hazard = -NormalRegion.value(z, 0, Quantity.LOG_UPPER);
        return b < 1 ? heavyGuess(hazard, b) : lightGuess(NormalInverse.ofHazard(hazard), 2 * b);
    }

    /**
     * With |t| = √ν sinh θ, the hazard -log P(|T| > |t|) goes from ν θ / (1 + excess) near 0 to ν θ - offset far out. The
     * excess is b B(b, ½) - 1 and the offset is log(4^b / (1 + excess)); both are fitted for b = ν / 2 up to 1.
     */
    private static double heavyGuess(double hazard, double b) {
        double excess = 1.386 * b / (1 + 0.386 * b);
        double offset = 1.645 * b * b / (1 + 1.39 * b);
        double growth = Exponential.lessOne(hazard / (2 * b) * (1 + excess * offset / (excess * hazard + offset)));
        return Math.sqrt(0.5 * b) * growth * (1 + 1 / (1 + growth));
    }

    /** Hill's (1970) normal score w + (w³ + 3w) / 48m², with m = ν - ½ and w² = m log(1 + t²/ν), levelled off far out. */
    private static double lightGuess(double normal, double df) {
        double m = df - 0.5;
        double shrink = 1 - 1 / (24 * m * m / (normal * normal + 3) + 2 * df);
        double log = shrink * normal * normal / m;
        if (log < 1) return normal * Math.sqrt(shrink * (df / m) * (1 + log * Exponential.remainder(log)));
        double root = Exponential.of(0.5 * log);
        return root * Math.sqrt(df * (1 - 1 / (root * root)));
    }

    @Override
    double span(double x, double y) {
        return (squared ? 2 : 1) * super.span(x, y);
    }

    @Override
    double moved(double x, double step) {
        return super.moved(x, squared ? 0.5 * step : step);
    }

    @Override
    double stretch(double x, double from, double to) {
        return squared ? x / (Math.sqrt(1 + from) + Math.sqrt(1 + to)) : x;
    }

    @Override
    boolean isFlat(double a, double b) {
        return FlatBetaInverse.covers(a, b);
    }

    private double odds(double x, double a, double b) {
        double factor = squared ? x : a;
        int exponent = Math.getExponent(x) + Math.getExponent(factor) - Math.getExponent(b) - (squared ? 1 : 0);
        return Scaling.times(Scaling.significand(x) * Scaling.significand(factor) / Scaling.significand(b), exponent);
    }
}
