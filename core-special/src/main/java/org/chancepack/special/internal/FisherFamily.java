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
        if (!squared) return moved(1, BetaFamily.logitGuess(z, a, b));
        // The normal quantile with the same two tails, and the first term of Fisher's (1925) expansion in 1 / ν.
        double normal =
                -NormalInverse.quantileOfLog(NormalRegion.value(z, 0, Quantity.LOG_UPPER) - LogarithmTable.TWO_HEAD);
        return Math.max(normal, Double.MIN_NORMAL) * Math.exp(Math.min((normal * normal + 1) / (8 * b), 100));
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
    boolean isFlat(double a, double b) {
        return FlatBetaInverse.covers(a, b);
    }

    private double odds(double x, double a, double b) {
        double factor = squared ? x : a;
        int exponent = Math.getExponent(x) + Math.getExponent(factor) - Math.getExponent(b) - (squared ? 1 : 0);
        return Scaling.times(Scaling.significand(x) * Scaling.significand(factor) / Scaling.significand(b), exponent);
    }
}
