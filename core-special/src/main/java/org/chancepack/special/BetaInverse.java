package org.chancepack.special;

/** The odds of either beta tail as a curve to invert. */
enum BetaInverse implements Inversion.Curve {
    LOWER,
    UPPER;

    /** The x at which this tail has the given probability. */
    double solve(double probability, double a, double b) {
        if (!(probability >= 0 && probability <= 1 && BetaEdges.areShapes(a, b))) return Double.NaN;
        if (probability == 0 || probability == 1) return (probability == 1) == rises() ? 1 : 0;
        if (a == 0 || b == Double.POSITIVE_INFINITY) return 0;
        if (b == 0 || a == Double.POSITIVE_INFINITY) return 1;
        if (FlatBetaInverse.covers(a, b)) return FlatBetaInverse.solve(probability, a, b, rises());

        // For large shapes logit x is nearly normal. A small shape counts as 1, and Newton's method does the rest.
        double wideA = Math.max(a, 1);
        double wideB = Math.max(b, 1);
        double z = NormalInverse.estimate(probability);
        double shift = (rises() ? z : -z) * Math.sqrt(1 / wideA + 1 / wideB);
        double guess = shifted(1 / (1 + wideB / wideA), shift);
        return Inversion.solve(this, a, b, Odds.of(probability), guess);
    }

    @Override
    public double at(double x, double a, double b) {
        return RegularizedBeta.evaluate(x, a, b, rises() ? Quantity.LOWER_ODDS : Quantity.UPPER_ODDS);
    }

    @Override
    public double step(double x, double a, double b, double value, double target) {
        if (!BetaEdges.isInterior(x, a, b)) return Double.NaN;
        double sign = rises() ? 1 : -1;
        double logOdds = Inversion.isSaturated(value)
                ? sign * (RegularizedBeta.logI(x, a, b) - RegularizedBeta.logComplement(x, a, b))
                : Odds.log(value);
        double step = sign * Odds.step(logOdds, target, BetaKernel.log(x, 1 - x, a, b));
        // Well above the mean but far from 1 the log odds are straight in x itself, and likewise in 1 - x.
        if (x < 0.5 && x * b > Math.max(a, 1) && step > -1) return shifted(x, Math.log1p(step));
        if (x > 0.5 && (1 - x) * a > Math.max(b, 1) && step < 1) return shifted(x, -Math.log1p(-step));
        return shifted(x, step);
    }

    @Override
    public boolean rises() {
        return this == LOWER;
    }

    @Override
    public double end() {
        return 1;
    }

    /** The point whose logit is that of x plus the step. */
    static double shifted(double x, double step) {
        return x / (x + (1 - x) * Math.exp(-step));
    }
}
