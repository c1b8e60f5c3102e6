package org.chancepack.logconcave.hipparchus;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import org.chancepack.special.distribution.Distributions;
import org.hipparchus.distribution.IntegerDistribution;
import org.hipparchus.distribution.RealDistribution;
import org.hipparchus.distribution.continuous.BetaDistribution;
import org.hipparchus.distribution.continuous.ChiSquaredDistribution;
import org.hipparchus.distribution.continuous.FDistribution;
import org.hipparchus.distribution.continuous.GammaDistribution;
import org.hipparchus.distribution.continuous.LogNormalDistribution;
import org.hipparchus.distribution.continuous.NormalDistribution;
import org.hipparchus.distribution.continuous.TDistribution;
import org.hipparchus.distribution.discrete.BinomialDistribution;
import org.hipparchus.distribution.discrete.PascalDistribution;
import org.hipparchus.distribution.discrete.PoissonDistribution;
import org.hipparchus.exception.MathIllegalArgumentException;
import org.junit.jupiter.api.Test;

/** At ordinary arguments each view can stand in for Hipparchus's own class. */
class HipparchusDistributionsTest {
    /** The absolute accuracy of Hipparchus's quantiles, the least accurate of its results. */
    private static final double THEIR_ERROR = 1e-9;

    @Test
    void continuous() {
        assertAlike(new NormalDistribution(1, 2), HipparchusDistributions.of(Distributions.normal(1, 2)));
        assertAlike(new LogNormalDistribution(0.2, 0.5), HipparchusDistributions.of(Distributions.logNormal(0.2, 0.5)));
        assertAlike(new GammaDistribution(3, 0.5), HipparchusDistributions.of(Distributions.gamma(3, 0.5)));
        assertAlike(new ChiSquaredDistribution(3), HipparchusDistributions.of(Distributions.chiSquared(3)));
        assertAlike(new BetaDistribution(2, 3), HipparchusDistributions.of(Distributions.beta(2, 3)));
        assertAlike(new TDistribution(5), HipparchusDistributions.of(Distributions.studentT(5)));
        assertAlike(new FDistribution(4, 9), HipparchusDistributions.of(Distributions.f(4, 9)));
    }

    @Test
    void discrete() {
        assertAlike(new PoissonDistribution(4), HipparchusDistributions.of(Distributions.poisson(4)));
        assertAlike(new BinomialDistribution(12, 0.3), HipparchusDistributions.of(Distributions.binomial(12, 0.3)));
        assertAlike(
                new PascalDistribution(3, 0.25), HipparchusDistributions.of(Distributions.negativeBinomial(3, 0.25)));
        assertAlike(
                new PascalDistribution(3, 0.25),
                HipparchusDistributions.of(Distributions.negativeBinomialOfMean(3, 9)));
    }

    @Test
    void badArgumentsThrowAsHipparchusSays() {
        RealDistribution real = HipparchusDistributions.of(Distributions.normal(0, 1));
        IntegerDistribution counts = HipparchusDistributions.of(Distributions.poisson(1e12));
        assertThrows(MathIllegalArgumentException.class, () -> real.probability(2, 1));
        assertThrows(MathIllegalArgumentException.class, () -> real.inverseCumulativeProbability(1.5));
        assertThrows(MathIllegalArgumentException.class, () -> counts.inverseCumulativeProbability(Double.NaN));
        assertEquals(0, real.probability(1, 1));
        assertEquals(Integer.MAX_VALUE, counts.inverseCumulativeProbability(0.5));
    }

    private static void assertAlike(RealDistribution theirs, RealDistribution ours) {
        assertEquals(theirs.probability(0.25, 0.75), ours.probability(0.25, 0.75), THEIR_ERROR);
        assertEquals(theirs.density(0.7), ours.density(0.7), THEIR_ERROR);
        assertEquals(theirs.logDensity(0.7), ours.logDensity(0.7), THEIR_ERROR);
        assertEquals(theirs.cumulativeProbability(0.7), ours.cumulativeProbability(0.7), THEIR_ERROR);
        assertEquals(theirs.inverseCumulativeProbability(0.3), ours.inverseCumulativeProbability(0.3), THEIR_ERROR);
        assertEquals(theirs.getNumericalMean(), ours.getNumericalMean(), THEIR_ERROR);
        assertEquals(theirs.getNumericalVariance(), ours.getNumericalVariance(), THEIR_ERROR);
        assertEquals(theirs.getSupportLowerBound(), ours.getSupportLowerBound(), THEIR_ERROR);
        assertEquals(theirs.getSupportUpperBound(), ours.getSupportUpperBound(), THEIR_ERROR);
        assertEquals(theirs.isSupportConnected(), ours.isSupportConnected());
    }

    private static void assertAlike(IntegerDistribution theirs, IntegerDistribution ours) {
        assertEquals(theirs.probability(2, 5), ours.probability(2, 5), THEIR_ERROR);
        assertEquals(theirs.probability(3), ours.probability(3), THEIR_ERROR);
        assertEquals(theirs.logProbability(3), ours.logProbability(3), THEIR_ERROR);
        assertEquals(theirs.cumulativeProbability(3), ours.cumulativeProbability(3), THEIR_ERROR);
        assertEquals(theirs.inverseCumulativeProbability(0.6), ours.inverseCumulativeProbability(0.6));
        assertEquals(theirs.getSupportLowerBound(), ours.getSupportLowerBound());
        assertEquals(theirs.getSupportUpperBound(), ours.getSupportUpperBound());
        assertEquals(theirs.isSupportConnected(), ours.isSupportConnected());
        assertEquals(theirs.getNumericalMean(), ours.getNumericalMean(), THEIR_ERROR);
        assertEquals(theirs.getNumericalVariance(), ours.getNumericalVariance(), THEIR_ERROR);
    }
}
