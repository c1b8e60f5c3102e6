package org.chancepack.special.distribution;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Assume;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.chancepack.special.Draws;
import org.chancepack.special.Normal;

/** The quantiles that no tail confirms. */
class QuickCountProperties {
    @Provide
    Arbitrary<Member> member() {
        return Member.of(Member.DISCRETE, Arbitraries.oneOf(Draws.logUniform(0.1, 1000), Draws.logUniform(1e-4, 1e6)));
    }

    @Provide
    Arbitrary<Double> score() {
        return Draws.uniform(-QuickCount.GREATEST_SCORE, QuickCount.GREATEST_SCORE);
    }

    @Provide
    Arbitrary<Double> nudge() {
        return Draws.logUniform(1e-15, 0.1);
    }

    @Property(seed = "1", tries = 10_000, maxDiscardRatio = 10)
    void theExpansionErrsByAThirdOfItsBoundAtMost(@ForAll("member") Member member, @ForAll("score") double score) {
        DiscreteDistribution d = (DiscreteDistribution) member.distribution();
        double skew = Math.max(1, d.asymmetry());
        Assume.that(d.variance() >= QuickCount.LEAST_VARIANCE * skew * skew && d.variance() < 1e6);
        double k = d.quantile(Normal.cdf(score));
        double z = Normal.quantileOfLog(d.logCdf(k));
        double bound = QuickCount.error(d.variance(), skew, z);
        Assume.that(bound < 1);
        assertEquals(k + 0.5, QuickCount.expansion(d.mean(), d.variance(), d.asymmetry(), z), bound / 3);
    }

    @Property(seed = "2", tries = 10_000)
    void aProbabilityBesideAStepGetsTheLeastCount(
            @ForAll("member") Member member, @ForAll("score") double score, @ForAll("nudge") double nudge) {
        Distribution d = member.distribution();
        double step = d.cdf(d.quantile(Normal.cdf(score)));
        for (double p : new double[] {step * (1 - nudge), step * (1 + nudge)}) {
            if (p >= 1) continue;
            double k = d.quantile(p);
            assertTrue(d.cdf(k) >= p && d.cdf(k - 1) <= p, k + " for " + p);
        }
    }

    @Example
    void ordinaryArgumentsNeedNoTail() {
        assertEquals(
                List.of(3.0, 1000.0, 19.0, 2.0),
                List.of(
                        QuickCount.quantile(Distributions.poisson(3), 0.5),
                        QuickCount.quantile(Distributions.poisson(1000), 0.5),
                        QuickCount.quantile(Distributions.binomial(20, 0.95), 0.5),
                        QuickCount.quantile(Distributions.negativeBinomial(1, 0.5), 0.8)));
    }
}
