package org.chancepack.special;

/** The odds of a tail as in {@link Quantity}. Their logarithm is nearly straight in log x, or in logit x for beta. */
final class Odds {
    private static final double LOG_SCALE = Math.getExponent(Quantity.ODDS_SCALE) * LogarithmTable.TWO_HEAD;

    private Odds() {}

    /** The scaled odds of a probability. They never fall as it rises. */
    static double of(double probability) {
        return probability * Quantity.ODDS_SCALE / (1 - probability);
    }

    /** The logarithm of the true odds. */
    static double log(double scaled) {
        return Math.log(scaled) - LOG_SCALE;
    }

    /** Newton's step in log x or logit x. The slope of the log odds there is the kernel over both tails. */
    static double step(double logOdds, double target, double logKernel) {
        double logBothTails = -Math.abs(logOdds) - 2 * Math.log(1 + Math.exp(-Math.abs(logOdds)));
        return (log(target) - logOdds) * Math.exp(logBothTails - logKernel);
    }
}
