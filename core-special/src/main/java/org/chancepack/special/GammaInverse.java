package org.chancepack.special;

/** The odds of either gamma tail as a curve to invert. */
enum GammaInverse implements Inversion.Curve {
    LOWER,
    UPPER;

    /** The x at which this tail has the given probability. */
    double solve(double a, double probability) {
        if (!(a >= 0 && probability >= 0 && probability <= 1)) return Double.NaN;
        if (probability == 0 || probability == 1) return (probability == 1) == rises() ? end() : 0;
        if (a == 0 || a == Double.POSITIVE_INFINITY) return Math.abs(a);
        return Inversion.solve(this, a, 0, Odds.of(probability), guess(a, probability));
    }

    @Override
    public double at(double x, double a, double unused) {
        return GammaRegion.value(a, x, rises() ? Quantity.LOWER_ODDS : Quantity.UPPER_ODDS);
    }

    @Override
    public double step(double x, double a, double unused, double value, double target) {
        double sign = rises() ? 1 : -1;
        double logOdds = Inversion.isSaturated(value)
                ? sign * (RegularizedGamma.logP(a, x) - RegularizedGamma.logQ(a, x))
                : Odds.log(value);
        double step = sign * Odds.step(logOdds, target, GammaKernel.log(a, x));
        // Above the mean the log odds are straight in x itself.
        double knee = Math.max(a, 1);
        if (x > knee && step > -1) return x * (1 + step);
        return Math.min(x * Math.exp(step), knee * (1 + Math.abs(step)));
    }

    @Override
    public boolean rises() {
        return this == LOWER;
    }

    @Override
    public double end() {
        return Double.POSITIVE_INFINITY;
    }

    /** The larger of Wilson and Hilferty's cube and the root of x^a / Γ(1 + a), which is never too large. */
    private double guess(double a, double probability) {
        double logP = rises() ? Math.log(probability) : Math.log1p(-probability);
        double meanLog = a < 1
                ? LogGamma.slopeAtOneHead(a)
                : Math.log(a) - 1 + (0.5 * Math.log(a) + LogGammaTable.ROOT_TWO_PI_HEAD) / a;
        double power = Math.exp(logP / a + meanLog);
        if (a < 1) return power;
        double z = NormalInverse.estimate(probability);
        double root = 1 - 1 / (9 * a) + (rises() ? z : -z) / (3 * Math.sqrt(a));
        return Math.max(power, a * root * root * root);
    }
}
