package org.chancepack.verification.distributions;

import java.util.Locale;
import java.util.Set;
import org.chancepack.verification.oracle.Fact;
import org.chancepack.verification.oracle.NamedDistribution;
import org.chancepack.verification.oracle.Truth;

/** The kinds of result, each with its measure of error and the most that core-special may show. */
enum Kind {
    TAIL("Tails and their logs, ulp", 8),
    DENSITY("Densities and their logs, ulp", 8),
    INTERVAL("Intervals, relative", 1e-14),
    QUANTILE("Quantiles, relative", 1e-12),
    COUNT("Discrete quantiles", 0),
    FUNCTION("`GammaFunctions`, ulp", 8);

    /** These change sign, so their ulp is that of 1 where they are smaller. */
    private static final Set<String> SIGNED = Set.of("logDensity", "logBeta", "digamma");

    final String title;
    final double limit;

    Kind(String title, double limit) {
        this.title = title;
        this.limit = limit;
    }

    static Kind of(Fact fact) {
        if (fact.family().equals(Fact.FUNCTION)) return FUNCTION;
        return switch (fact.method()) {
            case "cdf", "survival", "logCdf", "logSurvival" -> TAIL;
            case "density", "logDensity" -> DENSITY;
            case "logProbability" -> INTERVAL;
            default ->
                new NamedDistribution(fact.family(), fact.first(), fact.second()).isDiscrete() ? COUNT : QUANTILE;
        };
    }

    double error(Fact fact, double result) {
        Truth truth = fact.truth();
        double size = Math.abs(truth.nearest());
        if (this == INTERVAL || this == COUNT) return truth.relativeError(result);
        if (this != QUANTILE) {
            return truth.ulps(result)
                    * (SIGNED.contains(fact.method()) && size < 1 ? Math.ulp(size) / Math.ulp(1.0) : 1);
        }
        // A normal quantile is a sum, which cancels where it is smaller than the mean.
        boolean cancels = fact.family().equals("normal") && size < Math.abs(fact.first());
        return cancels ? Math.abs((result - truth.nearest()) / fact.first()) : truth.relativeError(result);
    }

    String format(double error) {
        if (error == 0) return "0";
        return String.format(Locale.ROOT, limit > 1 && error < 1000 ? "%.2f" : "%.1e", error);
    }
}
