package org.chancepack.verification.distributions;

import org.chancepack.special.GammaFunctions;
import org.chancepack.special.distribution.Distribution;
import org.chancepack.special.distribution.Distributions;
import org.chancepack.verification.oracle.Fact;

/** Calls core-special by the names of its factories and methods. */
final class Calls {
    private Calls() {}

    static Distribution distribution(String family, double first, double second) {
        return switch (family) {
            case "normal" -> Distributions.normal(first, second);
            case "logNormal" -> Distributions.logNormal(first, second);
            case "gamma" -> Distributions.gamma(first, second);
            case "chiSquared" -> Distributions.chiSquared(first);
            case "beta" -> Distributions.beta(first, second);
            case "studentT" -> Distributions.studentT(first);
            case "f" -> Distributions.f(first, second);
            case "poisson" -> Distributions.poisson(first);
            case "binomial" -> Distributions.binomial(first, second);
            case "negativeBinomial" -> Distributions.negativeBinomial(first, second);
            case "negativeBinomialOfMean" -> Distributions.negativeBinomialOfMean(first, second);
            default -> throw new IllegalArgumentException("no distribution is called " + family);
        };
    }

    static double result(Fact fact) {
        double x = fact.x();
        if (fact.family().equals(Fact.FUNCTION)) return function(fact.method(), x, fact.y());
        Distribution distribution = distribution(fact.family(), fact.first(), fact.second());
        return switch (fact.method()) {
            case "cdf" -> distribution.cdf(x);
            case "survival" -> distribution.survival(x);
            case "logCdf" -> distribution.logCdf(x);
            case "logSurvival" -> distribution.logSurvival(x);
            case "density" -> distribution.density(x);
            case "logDensity" -> distribution.logDensity(x);
            case "quantile" -> distribution.quantile(x);
            case "inverseSurvival" -> distribution.inverseSurvival(x);
            case "quantileOfLog" -> distribution.quantileOfLog(x);
            case "inverseSurvivalOfLog" -> distribution.inverseSurvivalOfLog(x);
            case "logProbability" -> distribution.logProbability(x, fact.y());
            default -> throw new IllegalArgumentException("no method is called " + fact.method());
        };
    }

    private static double function(String name, double x, double y) {
        return switch (name) {
            case "logGamma" -> GammaFunctions.logGamma(x);
            case "digamma" -> GammaFunctions.digamma(x);
            case "trigamma" -> GammaFunctions.trigamma(x);
            case "logBeta" -> GammaFunctions.logBeta(x, y);
            default -> throw new IllegalArgumentException("no function is called " + name);
        };
    }
}
