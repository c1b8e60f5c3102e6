package org.chancepack.logconcave;

import org.chancepack.special.RegularizedGamma;

/** −ln P(load, x), where x is the capacity in units of the scale (section 3.1 of the paper). */
final class GammaCurve extends Curve {
    private final double x;

    private GammaCurve(double x) {
        super(0);
        this.x = x;
    }

    static RiskCurve of(double capacity, double scale) {
        double x = Arguments.notNegative("capacity", capacity) / Arguments.positive("scale", scale);
        if (capacity > 0 && x < Double.MIN_NORMAL) {
            throw new IllegalArgumentException("capacity / scale underflows: " + capacity + " / " + scale);
        }
        // If the quotient overflows, every load short of the largest double has risk 0 either way.
        return new GammaCurve(Math.min(x, Double.MAX_VALUE));
    }

    @Override
    double riskBeyond(double shape) {
        return 0 - RegularizedGamma.logP(shape, x);
    }

    @Override
    public Jet apply(double shape) {
        if (x == 0) return new Jet(risk(shape), Double.POSITIVE_INFINITY, 0);
        var log = RegularizedGamma.logPDerivatives(shape, x);
        return Jet.ofLog(log.value(), log.da(), log.daa());
    }

    /** As a function of the shape, 1 − P interpolates the distribution function of a Poisson count of mean x. */
    @Override
    double guessExcess(double risk) {
        return x == 0 ? 0 : Inversion.normalExcess(x + 0.5, 1, risk);
    }
}
