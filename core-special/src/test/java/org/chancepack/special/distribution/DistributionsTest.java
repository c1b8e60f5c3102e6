package org.chancepack.special.distribution;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.NaN;
import static java.lang.Double.POSITIVE_INFINITY;
import static org.chancepack.special.distribution.Distributions.beta;
import static org.chancepack.special.distribution.Distributions.binomial;
import static org.chancepack.special.distribution.Distributions.chiSquared;
import static org.chancepack.special.distribution.Distributions.f;
import static org.chancepack.special.distribution.Distributions.gamma;
import static org.chancepack.special.distribution.Distributions.logNormal;
import static org.chancepack.special.distribution.Distributions.negativeBinomial;
import static org.chancepack.special.distribution.Distributions.negativeBinomialOfMean;
import static org.chancepack.special.distribution.Distributions.normal;
import static org.chancepack.special.distribution.Distributions.poisson;
import static org.chancepack.special.distribution.Distributions.studentT;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.function.DoubleFunction;
import org.junit.jupiter.api.Test;

class DistributionsTest {
    /** The textbook mapping onto perfect functions loses from seven digits to all of them at each of these. */
    @Test
    void argumentsAreNotRoundedOnTheWayToTheKernel() {
        assertEquals(0.5000000003183099, studentT(1).cdf(1e-9));
        assertRelative(-2.5699781049089891e-9, studentT(10).quantile(0.499999999), 1e-12);
        assertRelative(-3.1830988618379068e199, studentT(1).quantile(1e-200), 1e-12);
        assertUlps(
                0.016729086172902876,
                negativeBinomialOfMean(6e16, 54.598150033144236).cdf(39));
        assertRelative(5012.4951500228155, gamma(2.5, 1).inverseSurvivalOfLog(-5000), 1e-12);
        assertRelative(-53.231285150512471, normal(0, 1).logProbability(10, 39), 1e-14);
    }

    @Test
    void pointsMayMapBeyondTheRangeOfDoubles() {
        assertUlps(1 / (Math.PI * 0x1p1000), studentT(1).survival(0x1p1000));
        assertUlps(-2000 * Math.log(2), gamma(1, 0x1p1000).logCdf(0x1p-1000));
        assertRelative(0x1p-1000, gamma(1, 0x1p1000).quantileOfLog(-2000 * Math.log(2)), 1e-12);
        assertUlps(
                normal(0, 1).cdf(2), normal(-Double.MAX_VALUE, Double.MAX_VALUE).cdf(Double.MAX_VALUE));
        assertEquals(0.5, f(1e80, 3e80).cdf(1));
    }

    /** The double 3 × 0.3 is 2^-54 below the product, so x / scale rounds to the shape from far below it. */
    @Test
    void aHugeShapeKnowsItsSideOfTheMean() {
        double shape = 3 * 0x1p300;
        double lambda = 0x1p246 / 0.3;
        assertUlps(-lambda * lambda / (2 * shape), gamma(shape, 0.3).logCdf(shape * 0.3));
    }

    /** Of an even number of fair trials, half succeed with probability √(2 / πn), which is twice the excess over ½. */
    @Test
    void countsBeyondTheLastOddDoubleKeepTheirLastUnit() {
        double n = 0x1p60;
        assertUlps(Math.sqrt(2 / (Math.PI * n)), binomial(n, 0.5).density(n / 2));
        assertUlps(0.5 + 0.5 * Math.sqrt(2 / (Math.PI * n)), binomial(n, 0.5).cdf(n / 2));
        // Ramanujan's 1/3.
        assertUlps(0.5 + 2 / (3 * Math.sqrt(2 * Math.PI * n)), poisson(n).cdf(n));
    }

    @Test
    void aQuantileThatIsReachedExactlyIsTheLowerCount() {
        assertEquals(0, binomial(2, 0.5).quantile(0.25));
        assertEquals(1, binomial(2, 0.5).quantile(0.75));
        assertEquals(1, binomial(2, 0.5).inverseSurvival(0.25));
        assertEquals(9, negativeBinomial(1, 0.5).inverseSurvival(0x1p-10));
        assertEquals(1073, negativeBinomial(1, 0.5).inverseSurvival(Double.MIN_VALUE));
    }

    @Test
    void aQuantileNearOneIsThatOfTheExactComplement() {
        Distribution d = poisson(1e8);
        assertEquals(d.inverseSurvival(0x1p-50), d.quantile(1 - 0x1p-50));
    }

    @Test
    void countsAreStepsAndSomeAreCertain() {
        assertEquals(poisson(3).cdf(2), poisson(3).cdf(2.9));
        assertEquals(0, poisson(3).density(2.5));
        assertEquals(NEGATIVE_INFINITY, poisson(1e4).logProbability(1e4 + 0.2, 1e4 + 0.7));
        assertUlps(-1e-300, poisson(1e-300).logDensity(0));
        assertUlps(0.125, binomial(3, 0.5).density(3));
        for (Distribution d : List.of(
                poisson(0),
                binomial(0, 0.3),
                binomial(4, 0),
                binomial(4, 1),
                negativeBinomial(2, 1),
                negativeBinomialOfMean(2, 0))) {
            double k = d.mean();
            assertEquals(
                    List.of(0.0, 1.0, 1.0, 0.0, k, 0.0),
                    List.of(d.cdf(k - 1), d.cdf(k), d.density(k), d.density(k + 1), d.quantile(0.3), d.variance()));
        }
    }

    @Test
    void densitiesTakeTheirLimitsAtTheEnds() {
        assertEquals(POSITIVE_INFINITY, gamma(0.5, 4).density(0));
        assertEquals(0.25, gamma(1, 4).density(0));
        assertEquals(NEGATIVE_INFINITY, gamma(2, 4).logDensity(0));
        assertEquals(3, beta(3, 1).density(1));
        assertEquals(3, beta(1, 3).density(0));
        assertEquals(1, f(2, 7).density(0));
        assertEquals(0, logNormal(0, 1).density(0));
        assertUlps(1 / Math.PI, studentT(1).density(0));
    }

    @Test
    void moments() {
        assertMoments(3, 4, normal(3, 2));
        assertMoments(Math.exp(1.125), Math.expm1(0.25) * Math.exp(2.25), logNormal(1, 0.5));
        assertMoments(6, 12, gamma(3, 2));
        assertMoments(5, 10, chiSquared(5));
        assertMoments(0.4, 0.04, beta(2, 3));
        assertMoments(0, 1.25, studentT(10));
        assertMoments(0, POSITIVE_INFINITY, studentT(2));
        assertMoments(NaN, NaN, studentT(1));
        assertMoments(1.25, 1.5625, f(4, 10));
        assertMoments(POSITIVE_INFINITY, NaN, f(4, 2));
        assertMoments(3, 3, poisson(3));
        assertMoments(2, 1.5, binomial(8, 0.25));
        assertMoments(6, 24, negativeBinomial(2, 0.25));
        assertMoments(6, 24, negativeBinomialOfMean(2, 6));
    }

    @Test
    void badParametersAreRefusedByName() {
        List<DoubleFunction<Distribution>> factories = List.of(
                x -> normal(0, x),
                x -> logNormal(0, x),
                x -> gamma(x, 1),
                x -> gamma(1, x),
                x -> chiSquared(x),
                x -> beta(x, 1),
                x -> beta(1, x),
                x -> studentT(x),
                x -> f(x, 1),
                x -> f(1, x),
                x -> poisson(x),
                x -> binomial(x, 0.5),
                x -> binomial(1, x),
                x -> negativeBinomial(x, 0.5),
                x -> negativeBinomial(1, x),
                x -> negativeBinomialOfMean(x, 1),
                x -> negativeBinomialOfMean(1, x));
        for (DoubleFunction<Distribution> factory : factories) {
            for (double bad : new double[] {-1, POSITIVE_INFINITY, NaN}) {
                assertThrows(IllegalArgumentException.class, () -> factory.apply(bad));
            }
        }
        assertThrows(IllegalArgumentException.class, () -> normal(NaN, 1));
        assertThrows(IllegalArgumentException.class, () -> gamma(0, 1));
        assertThrows(IllegalArgumentException.class, () -> negativeBinomial(1, 0));
        assertEquals(
                "trials must be a whole number, not 2.5",
                assertThrows(IllegalArgumentException.class, () -> binomial(2.5, 0.5))
                        .getMessage());
    }

    private static void assertMoments(double mean, double variance, Distribution d) {
        assertUlps(mean, d.mean());
        assertUlps(variance, d.variance());
    }

    private static void assertUlps(double expected, double result) {
        assertEquals(expected, result, Double.isFinite(expected) ? 8 * Math.ulp(expected) : 0);
    }

    private static void assertRelative(double expected, double result, double error) {
        assertEquals(expected, result, error * Math.abs(expected));
    }
}
