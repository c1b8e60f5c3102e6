package org.chancepack.logconcave;

import java.util.function.DoubleFunction;

/**
 * What the four families share: the edges of the domain and the inverse.
 *
 * <p>The risk is 0 up to a load called the onset. A family describes it as a function of the excess over the onset.
 */
abstract sealed class Curve implements RiskCurve, DoubleFunction<Jet>
        permits GammaCurve, NormalCurve, PoissonCurve, BinomialCurve {
    /** From here on a capacity + 1 is itself rounded, and a curve can be too steep for a Taylor step of one ulp. */
    private static final double WHOLE_NUMBERS_END = 0x1p53;

    private final double onset;

    Curve(double onset) {
        this.onset = onset;
    }

    /** The risk at a finite excess above 0. */
    abstract double riskBeyond(double excess);

    /** The risk and its derivatives at a finite excess of 0 or more. */
    @Override
    public abstract Jet apply(double excess);

    /** Roughly the excess at a finite, positive risk. An error here costs {@link #loadAt} time, but no accuracy. */
    abstract double guessExcess(double risk);

    @Override
    public final double risk(double load) {
        if (load <= onset) return 0;
        if (!Double.isFinite(load)) return load;
        return lostExcess(load) == 0 ? riskBeyond(load - onset) : jet(load).risk();
    }

    @Override
    public final double slope(double load) {
        return jet(load).slope();
    }

    @Override
    public final double curvature(double load) {
        return jet(load).curvature();
    }

    private Jet jet(double load) {
        if (Double.isNaN(load)) return new Jet(load, load, load);
        if (load < onset) return new Jet(0, 0, 0);
        double finite = Math.min(load, Double.MAX_VALUE);
        Jet jet = apply(finite - onset);
        double lost = lostExcess(finite);
        return lost == 0 ? jet : jet.shifted(lost);
    }

    /** What rounding takes from load − onset. The onset is whole, so that is nothing until the load passes 2⁵³. */
    private double lostExcess(double load) {
        return onset < WHOLE_NUMBERS_END ? (load - (load - onset)) - onset : 0;
    }

    @Override
    public final double loadAt(double risk) {
        if (!(risk >= 0)) throw Arguments.refusal("risk", "0 or more", risk);
        if (risk == 0) return onset;
        if (risk == Double.POSITIVE_INFINITY) return risk;
        Threshold budget = new Threshold() {
            @Override
            boolean admits(double load) {
                return risk(load) <= risk;
            }
        };
        return budget.near(onset + Inversion.refine(this, risk, guessExcess(risk)));
    }

    @Override
    public double convexLimit() {
        return Double.POSITIVE_INFINITY;
    }
}
