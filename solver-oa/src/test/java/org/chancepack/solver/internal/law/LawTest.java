package org.chancepack.solver.internal.law;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.DoubleStream;
import org.chancepack.solver.internal.numeric.Margins;
import org.chancepack.special.Normal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** What a law states in closed form agrees with its own quantiles. */
class LawTest {
    static List<Law> continuous() {
        return List.of(
                RangeLaw.pert(2, 3, 11),
                RangeLaw.pert(2, 11, 11),
                RangeLaw.triangular(2, 3, 11),
                RangeLaw.triangular(2, 2, 11),
                RangeLaw.uniform(2, 11),
                LognormalLaw.of(7, 3),
                LognormalLaw.ofPercentiles(7, 12),
                LognormalLaw.ofPercentiles(6, 7, 12),
                LognormalLaw.ofPercentiles(6.99998, 7, 7.00005),
                GammaLaw.of(7, 3),
                GammaLaw.ofScale(3, 7),
                GammaLaw.ofScale(0.3, 7));
    }

    /** The trapezoid rule errs by step² / 12 of the jump in the slope, where the halves of a lognormal size meet. */
    @ParameterizedTest
    @MethodSource("continuous")
    void theMomentsAreThoseOfTheQuantiles(Law law) {
        double step = 1.0 / 256;
        double mean = 0;
        double variance = 0;
        for (double score = -10; score <= 10; score += step) {
            double deviation = law.at(score) - law.meanExcess();
            mean += step * Factor.density(score) * deviation;
            variance += step * Factor.density(score) * deviation * deviation;
        }

        assertEquals(0, mean / Math.sqrt(law.variance()), step * step);
        assertEquals(1, variance / law.variance(), step * step);
        assertEquals(1, Moments.of(law, Factor.NONE, Double.MAX_VALUE).variance() / law.variance(), Margins.QUADRATURE);
    }

    @ParameterizedTest
    @MethodSource("continuous")
    void theScoreUndoesTheQuantile(Law law) {
        for (double score = -4; score <= 4; score += 0.3) assertEquals(score, law.score(law.at(score)), Margins.MOMENT);
    }

    @ParameterizedTest
    @CsvSource({"0.3, 0", "7, 0", "900, 0", "12, 0.25", "4000, 0.9"})
    void aCountHasTheMomentsOfItsFamily(double load, double success) {
        DiscreteLaw law = success == 0 ? DiscreteLaw.poisson(load) : DiscreteLaw.binomial(load, success);
        double mean = success == 0 ? load : load * success;

        assertEquals(1, law.mean() / mean, 1e-13);
        assertEquals(1, law.variance() / (mean * (1 - success)), 1e-13);
        assertEquals(1, DoubleStream.of(law.masses(Factor.of(0.5, 1))).sum(), 1e-13);
    }

    @Test
    void aLawGivesBackWhatItWasMadeOf() {
        Law pert = RangeLaw.pert(2, 3, 11.1);
        DiscreteLaw listed = DiscreteLaw.of(Map.of(BigDecimal.TEN, 0.75, BigDecimal.ONE, 0.25));

        assertEquals(
                "pert {low=2.0, likely=3.0, high=11.1} 11.1", pert.name() + " " + pert.figures() + " " + pert.most());
        assertEquals("[1, 10] [0.25, 0.75] 10", listed.sizes() + " " + listed.probabilities() + " " + listed.most());
        assertEquals(81 * 0.25 * 0.75, listed.variance());
        assertEquals(pert.at(1), pert.exactlyAt(1).doubleValue());
        assertEquals(
                List.of(7.0, 9.0),
                List.of(GammaLaw.of(7, 3).mean(), GammaLaw.of(7, 3).variance()));
    }

    /** The solver takes laws that compare as equal for identical. All of these have the variance 1. */
    @Test
    void lawsOfOneVarianceCompareAsEqualOnlyToThemselves() {
        List<Law> laws = List.of(
                GammaLaw.of(5, 1),
                GammaLaw.of(6, 1),
                LognormalLaw.of(5, 1),
                DiscreteLaw.of(Map.of(BigDecimal.ZERO, 0.5, new BigDecimal(2), 0.5)),
                DiscreteLaw.of(Map.of(BigDecimal.ONE, 0.5, new BigDecimal(3), 0.5)),
                DiscreteLaw.of(Map.of(BigDecimal.ZERO, 0.125, new BigDecimal(2), 0.75, new BigDecimal(4), 0.125)));

        for (Law one : laws) {
            assertEquals(1, one.variance());
            for (Law other : laws) assertEquals(one == other, one.compareTo(other) == 0);
        }
    }

    /** The last two outcomes have one double, so up to that double lies everything. */
    @Test
    void aListedSizeStepsAtItsOutcomes() {
        Law law = DiscreteLaw.of(
                Map.of(BigDecimal.ZERO, 0.5, BigDecimal.ONE, 0.25, new BigDecimal("1.00000000000000000001"), 0.25));

        assertEquals(0, law.at(0));
        assertEquals(1, law.at(Double.MIN_NORMAL));
        assertArrayEquals(
                new double[] {Double.NEGATIVE_INFINITY, 0, 0, Double.POSITIVE_INFINITY},
                DoubleStream.of(-0.1, -0.0, 0.9, 1).map(law::score).toArray(),
                0);
    }

    /** Where the factor is all of the score, a size is certain. */
    @Test
    void inLockstepAllTheMassStandsAtOneScore() {
        Factor factor = Factor.of(1, 0.7);
        Law law = RangeLaw.uniform(0, 1);
        List<Double> nodes = new ArrayList<>();

        law.integrate(factor, 0, 0.1, 10, (excess, mass) -> nodes.addAll(List.of(excess, mass)));

        assertEquals(List.of(law.at(0.7), 1.0), nodes);
        assertEquals(Double.POSITIVE_INFINITY, factor.own(0.7));
        assertEquals(Double.NEGATIVE_INFINITY, factor.own(0.6));
    }

    /** A step at the end of a cell is integrated exactly only if the pieces break there. */
    @ParameterizedTest
    @MethodSource("continuous")
    void theQuadratureBreaksAtEveryCell(Law law) {
        double from = law.at(-1);
        double cell = (law.at(1.5) - from) / 5;
        for (int point = 0; point <= 5; point++) {
            double edge = from + point * cell;
            double[] under = new double[1];

            law.integrate(Factor.NONE, from, cell, 5, (excess, mass) -> under[0] += excess <= edge ? mass : 0);

            assertEquals(Normal.cdf(law.score(edge)), under[0], 1e-8, "at point " + point);
        }
    }

    /** Under a deviation of 1e-5 the variance has a formula of its own, which is right to about that share. */
    @Test
    void aNarrowLognormalSizeHasTheVarianceOfTwoHalvesOfBells() {
        double under = 2e-9;
        double over = 7e-9;
        double score = Normal.quantile(0.9);
        Law law = LognormalLaw.ofPercentiles(7 * (1 - under * score), 7, 7 * (1 + over * score));

        double mean = (over - under) * Factor.density(0);
        assertEquals(1, law.variance() / (49 * ((under * under + over * over) / 2 - mean * mean)), 1e-5);
    }

    /** Interpolation through eight points is exact for a polynomial of the seventh degree. */
    @Test
    void aTableReadsEachEntryOnceAndLeavesTheFarTailsToTheFunction() {
        Set<Double> asked = new HashSet<>();
        ScoreTable table = new ScoreTable(score -> {
            assertTrue(asked.add(score), "asked again: " + score);
            return Math.pow(score, 7);
        });

        for (double score = -12.49; score < 12.5; score += 0.0301) {
            assertEquals(Math.pow(score, 7), table.at(score), 1e-13 * Math.pow(1 + Math.abs(score), 7));
        }
        assertTrue(asked.size() < 260, asked.size() + " readings");
    }
}
