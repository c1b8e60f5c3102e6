package org.chancepack.special.internal;

/**
 * The inverse of the beta distribution when both shapes are tiny.
 *
 * <p>Then I stays within a few parts in a thousand of b / (a + b) over all the doubles, or far closer, and its last
 * digits decide x. So the equation is written for the <i>rise</i> ((a + b) I - b) / (a b), which is about logit x and
 * is the deficit of {@link SmallShapeSeries}. The curve is the exponential of half the rise, which stays in range.
 */
enum FlatBetaInverse implements Inversion.Curve {
    CURVE;

    /** Keeps |a log x| below 1 for every double. With a larger shape, an ulp of I moves x by under 3e-13 of itself. */
    private static final double TINY = 0x1p-10;

    /** Lifts the shapes to where their products with a probability are exact. */
    private static final double LIFT = 0x1p600;

    static boolean covers(double a, double b) {
        return a < TINY && b < TINY;
    }

    /** The x at which the lower tail, or else the upper, is probability + probabilityTail. */
    static double solve(double probability, double probabilityTail, double a, double b, boolean lower) {
        double other = (lower ? b : a) * LIFT;
        double own = (lower ? a : b) * LIFT;
        double lambda = BetaKernel.lambda(probability, 1 - probability, other, own, (own + other) * probabilityTail);
        double excess = lower ? -lambda : lambda;
        double rise = excess / (a * LIFT) / b;
        double target = StrictMath.exp(0.5 * rise);
        if (Inversion.isSaturated(target)) return rise < 0 ? 0 : 1;
        return Inversion.solve(CURVE, a, b, Quantity.LOWER_ODDS, target, BetaFamily.INSTANCE.moved(0.5, rise));
    }

    @Override
    public double at(double x, double a, double b, Quantity unused) {
        return Exponential.of(
                0.5 * (x <= 0.5 ? -SmallShapeSeries.betaDeficit(x, a, b) : SmallShapeSeries.betaDeficit(1 - x, b, a)));
    }

    @Override
    public double step(double x, double a, double b, Quantity unused, double value, double target) {
        double slope = 0.5 * Math.exp(a * Math.log(x) + b * Math.log(1 - x));
        return BetaFamily.INSTANCE.moved(x, (Math.log(target) - Math.log(value)) / slope);
    }

    @Override
    public double end() {
        return 1;
    }
}
