package org.chancepack.verification.microbench;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.statistics.distribution.BetaDistribution;
import org.apache.commons.statistics.distribution.BinomialDistribution;
import org.apache.commons.statistics.distribution.ChiSquaredDistribution;
import org.apache.commons.statistics.distribution.FDistribution;
import org.apache.commons.statistics.distribution.GammaDistribution;
import org.apache.commons.statistics.distribution.LogNormalDistribution;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.apache.commons.statistics.distribution.PascalDistribution;
import org.apache.commons.statistics.distribution.PoissonDistribution;
import org.apache.commons.statistics.distribution.TDistribution;
import org.chancepack.special.Normal;
import org.chancepack.special.distribution.Distributions;

/** The quantile functions that are timed, each made from two shapes u and v and a fraction p. */
public enum Named {
    STANDARD_NORMAL("`Normal.quantile`"),
    NORMAL("`normal(u, v)`"),
    LOG_NORMAL("`logNormal(log u, p)`"),
    GAMMA("`gamma(u, v)`"),
    CHI_SQUARED("`chiSquared(u)`"),
    BETA("`beta(u, v)`"),
    STUDENT_T("`studentT(u)`"),
    F("`f(u, v)`"),
    POISSON("`poisson(u)`"),
    BINOMIAL("`binomial(⌈u⌉, p)`"),
    NEGATIVE_BINOMIAL("`negativeBinomial(⌈u⌉, p)`");

    private static final NormalDistribution STANDARD = NormalDistribution.of(0, 1);

    private final String label;

    Named(String label) {
        this.label = label;
    }

    String label() {
        return label;
    }

    DoubleUnaryOperator ours(double u, double v, double p) {
        return switch (this) {
            case STANDARD_NORMAL -> Normal::quantile;
            case NORMAL -> Distributions.normal(u, v)::quantile;
            case LOG_NORMAL -> Distributions.logNormal(Math.log(u), p)::quantile;
            case GAMMA -> Distributions.gamma(u, v)::quantile;
            case CHI_SQUARED -> Distributions.chiSquared(u)::quantile;
            case BETA -> Distributions.beta(u, v)::quantile;
            case STUDENT_T -> Distributions.studentT(u)::quantile;
            case F -> Distributions.f(u, v)::quantile;
            case POISSON -> Distributions.poisson(u)::quantile;
            case BINOMIAL -> Distributions.binomial(Math.ceil(u), p)::quantile;
            case NEGATIVE_BINOMIAL -> Distributions.negativeBinomial(Math.ceil(u), p)::quantile;
        };
    }

    DoubleUnaryOperator peers(double u, double v, double p) {
        return switch (this) {
            case STANDARD_NORMAL -> STANDARD::inverseCumulativeProbability;
            case NORMAL -> NormalDistribution.of(u, v)::inverseCumulativeProbability;
            case LOG_NORMAL -> LogNormalDistribution.of(Math.log(u), p)::inverseCumulativeProbability;
            case GAMMA -> GammaDistribution.of(u, v)::inverseCumulativeProbability;
            case CHI_SQUARED -> ChiSquaredDistribution.of(u)::inverseCumulativeProbability;
            case BETA -> BetaDistribution.of(u, v)::inverseCumulativeProbability;
            case STUDENT_T -> TDistribution.of(u)::inverseCumulativeProbability;
            case F -> FDistribution.of(u, v)::inverseCumulativeProbability;
            case POISSON -> PoissonDistribution.of(u)::inverseCumulativeProbability;
            case BINOMIAL -> BinomialDistribution.of((int) Math.ceil(u), p)::inverseCumulativeProbability;
            case NEGATIVE_BINOMIAL -> PascalDistribution.of((int) Math.ceil(u), p)::inverseCumulativeProbability;
        };
    }
}
