package org.chancepack.logconcave;

import org.chancepack.special.RegularizedGamma;

/** −ln Q(⌊capacity⌋ + 1, load) (section 3.3 of the paper). */
final class PoissonCurve extends Curve {
    /** The least count that overflows. */
    private final double shape;

    private PoissonCurve(double shape) {
        super(0);
        this.shape = shape;
    }

    static RiskCurve of(double capacity) {
        return new PoissonCurve(Math.floor(Arguments.notNegative("capacity", capacity)) + 1);
    }

    @Override
    double riskBeyond(double mean) {
        return shape == 1 ? mean : 0 - RegularizedGamma.logQ(shape, mean);
    }

    @Override
    public Jet apply(double mean) {
        if (shape == 1) return new Jet(mean, 1, 0); // F = exp(−mean)
        var log = RegularizedGamma.logQDerivatives(shape, mean);
        return Jet.ofLog(log.value(), log.dx(), log.dxx());
    }

    /** As a function of the mean, 1 − Q is a gamma distribution function whose mean and variance are the shape. */
    @Override
    double guessExcess(double risk) {
        return Inversion.normalExcess(shape, 1, risk);
    }
}
