package org.chancepack.special.internal;

/** The beta distributions, whose parameters are the shapes a and b. */
public final class BetaFamily extends ContinuousFamily {
    public static final BetaFamily INSTANCE = new BetaFamily();

    private BetaFamily() {}

    /**
     * The ratio of the odds at which the lower tail is about Φ(z) to a / b. Its logarithm is the expansion of Cornish and
     * Fisher (1937) up to the skewness. A small shape counts as ½, and Newton's method does the rest.
     */
    static double oddsGuess(double z, double a, double b) {
        double u = 1 / Math.max(a - 0.5, 0.5 * Math.max(a, 0.5));
        double v = 1 / Math.max(b - 0.5, 0.5 * Math.max(b, 0.5));
        double spread = z * Math.sqrt(u + v);
        double skew = (v - u) * (z * z - 1) / 6;
        return (b * v) / (a * u) * Exponential.of(spread + skew / (1 + Math.abs(skew) / (1 + Math.abs(spread))));
    }

    @Override
    double value(double x, double a, double b, Quantity wanted, double shift, double shiftTail) {
        return BetaPoint.at(x, a, 0, b, 0, wanted, shift, shiftTail);
    }

    @Override
    public double density(double x, double a, double b, Quantity wanted) {
        if (x == 0) return densityAtEnd(a, b, Logarithm.of(b), wanted);
        if (x == 1) return densityAtEnd(b, a, Logarithm.of(a), wanted);
        double y = 1 - x;
        return value(
                x,
                a,
                b,
                wanted,
                -Logarithm.head(x) - Logarithm.head(y),
                -BetaKernel.logTail(x, y) - BetaKernel.logTail(y, x));
    }

    @Override
    public double root(double probability, double a, double b, boolean lower) {
        return FlatBetaInverse.covers(a, b)
                ? FlatBetaInverse.solve(probability, 0, a, b, lower)
                : super.root(probability, a, b, lower);
    }

    @Override
    public double rootOfLog(double log, double a, double b, boolean lower) {
        if (!FlatBetaInverse.covers(a, b)) return super.rootOfLog(log, a, b, lower);
        double probability = Exponential.of(log);
        if (probability == 0) return lower ? 0 : 1;
        return FlatBetaInverse.solve(probability, -probability * Logarithm.excess(probability, log, 0), a, b, lower);
    }

    @Override
    double slope(double x, double a, double b) {
        return 2 * BetaKernel.lambda(x, 1 - x, 0.5 * a, 0.5 * b, 0);
    }

    @Override
    double curvature(double x, double a, double b) {
        return (a * x + b * x) * (1 - x);
    }

    @Override
    double share(double x, double a, double b) {
        return x;
    }

    @Override
    double guess(double z, double a, double b) {
        return 1 / (1 + b / a / oddsGuess(z, a, b));
    }

    @Override
    double span(double x, double y) {
        return super.span(x, y) + Logarithm.ofOnePlus((y - x) / (1 - y));
    }

    @Override
    double moved(double x, double step) {
        return x / (x + (1 - x) * Exponential.of(-step));
    }

    @Override
    double stretch(double x, double from, double to) {
        return x * (1 - x) / ((1 + x * from) * (1 + x * to));
    }

    @Override
    public double end() {
        return 1;
    }
}
