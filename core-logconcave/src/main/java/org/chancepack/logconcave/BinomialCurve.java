package org.chancepack.logconcave;

import org.chancepack.special.RegularizedBeta;

/**
 * −ln J(load; c, p) with c = ⌊capacity⌋ (section 3.4 of the paper).
 *
 * <p>J is taken as 1 − I(p; c + 1, load − c), so that 1 − p is never rounded.
 */
final class BinomialCurve extends Curve {
    /** The least count that overflows, c + 1. */
    private final double successes;

    private final double p;

    private BinomialCurve(double c, double p) {
        super(c);
        this.successes = c + 1;
        this.p = p;
    }

    static RiskCurve of(double capacity, double successProbability) {
        return new BinomialCurve(
                Math.floor(Arguments.notNegative("capacity", capacity)),
                Arguments.probability("successProbability", successProbability));
    }

    @Override
    double riskBeyond(double excess) {
        return successes == 1 ? -Math.log1p(-p) * excess : 0 - RegularizedBeta.logComplement(p, successes, excess);
    }

    @Override
    public Jet apply(double excess) {
        if (successes == 1) return new Jet(riskBeyond(excess), -Math.log1p(-p), 0); // F = (1 − p)^excess
        var log = RegularizedBeta.logComplementDerivatives(p, successes, excess);
        return Jet.ofLog(log.value(), log.db(), log.dbb());
    }

    /**
     * As a function of the excess, 1 − J interpolates the distribution function of the failures before success c + 1,
     * whose variance is their mean over p.
     */
    @Override
    double guessExcess(double risk) {
        double failures = successes * (1 - p) / p;
        return Inversion.normalExcess(failures + 0.5, 1 / p, risk);
    }
}
