package org.chancepack.solver.internal.relax;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import org.chancepack.logconcave.RiskCurve;
import org.chancepack.solver.internal.lp.Envelope;
import org.chancepack.solver.internal.model.Fixings;
import org.chancepack.solver.internal.model.Requirement;
import org.chancepack.solver.internal.model.ResourceModel;
import org.chancepack.solver.internal.model.ResourceRelaxation;
import org.chancepack.solver.internal.model.Risk;
import org.chancepack.solver.internal.model.SpatialInterval;
import org.chancepack.solver.internal.numeric.DecimalVector;
import org.chancepack.solver.internal.numeric.Limit;
import org.chancepack.solver.internal.numeric.Margins;
import org.chancepack.solver.internal.numeric.Order;
import org.chancepack.special.Normal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The rules that hold for normal sizes, and how close each relaxation comes to the truth. */
class RelaxationTest {
    private static final double HALF = Requirement.budget(0.5);

    private final Random random = new Random(1);

    private static DecimalVector vector(double... numbers) {
        return new DecimalVector(numbers);
    }

    private static Spreads independent(DecimalVector variances) {
        return new Spreads(variances, 0);
    }

    private static List<Limit> capacity(double capacity) {
        return List.of(Limit.of(BigDecimal.valueOf(capacity)));
    }

    private static NormalResource normal(double capacity, double variance, double budget) {
        return new NormalResource(vector(1, 1, 2), independent(vector(0, variance, 0)), capacity(capacity), budget, 1);
    }

    @Test
    void varianceCanHelpOnlyUnderOneHalfOrWhereItHidesAnExcess() {
        assertTrue(normal(2, 1e30, Requirement.budget(0.51)).isMonotone());
        assertTrue(normal(2, 1e21, HALF).isMonotone());
        assertFalse(normal(2, 1e23, HALF).isMonotone());
        assertFalse(normal(2, 1, Requirement.budget(0.49)).isMonotone());
    }

    /** The least excess is a few roundings of the capacity, and so may be lost when the means are added. */
    @Test
    void soItCanWhereRoundingHidesAnExcess() {
        List<Limit> capacity = List.of(Limit.of(new BigDecimal("999.9999999999995")));

        assertFalse(new NormalResource(vector(1), independent(vector(1e-20)), capacity, HALF, 1).isMonotone());
    }

    @Test
    void whereVarianceCanHelpOnlyEqualVariancesCompare() {
        NormalResource monotone = normal(2, 1, Requirement.budget(0.9));
        NormalResource other = normal(2, 1, Requirement.budget(0.1));

        assertTrue(monotone.isNoBulkier(0, 1) && monotone.isNoBulkier(0, 2) && other.isNoBulkier(0, 2));
        assertFalse(monotone.isNoBulkier(1, 0) || other.isNoBulkier(0, 1) || other.isNoBulkier(1, 2));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.999, 0.7, 0.5, 0.2, 1e-4})
    void theRangeOfTheSpreadHoldsEverySelectionThatMatters(double probability) {
        double budget = Requirement.budget(probability);
        NormalScores scores = new NormalScores(budget);
        for (int trial = 0; trial < 40; trial++) {
            double scale = Math.pow(10, random.nextInt(-3, 4));
            DecimalVector means = vector(random.doubles(6).map(u -> scale * u).toArray());
            DecimalVector variances =
                    vector(random.doubles(6).map(u -> scale * scale * u * u).toArray());
            double capacity = scale * random.nextDouble(0.1, 6);
            NormalResource resource = new NormalResource(means, independent(variances), capacity(capacity), budget, 1);

            SpreadRange range = new SpreadRange(resource, independent(variances), scores);

            for (long subset = 1; subset < 1 << 6; subset++) {
                int[] items = BitSet.valueOf(new long[] {subset}).stream().toArray();
                double sd = Math.sqrt(variances.sum(items));
                double score = (capacity - means.sum(items)) / sd;
                assertTrue(score < scores.lowest() || sd <= range.high(0));
                assertTrue(sd >= range.low(0) || score >= scores.highest());
            }
        }
    }

    @Test
    void theRangeEndsWhereTheSpreadAloneFillsTheCapacity() {
        double budget = Requirement.budget(0.99);
        NormalScores scores = new NormalScores(budget);
        DecimalVector variances = vector(16);

        SpreadRange range = new SpreadRange(
                new NormalResource(vector(0), independent(variances), capacity(9), budget, 1),
                independent(variances),
                scores);

        assertEquals(9 / scores.lowest(), range.high(0), 4 * Margins.SPREAD);
        assertEquals(Math.pow(9 / scores.highest(), 2), Math.pow(range.low(0), 2), 16 * 0x1p-12, "twelve bisections");
    }

    /** The first item is over the capacity by less than the margin, so the second may still join it. */
    @Test
    void theRangeErrsUpwardsAtTheCapacity() {
        NormalScores scores = new NormalScores(Requirement.budget(0.01));
        DecimalVector variances = vector(900, 700);
        double capacity = 1000 + 40 * scores.lowest() - 1050 * Margins.SPREAD;
        NormalResource resource =
                new NormalResource(vector(1000, 1000), independent(variances), capacity(capacity), HALF, 1);

        assertTrue(new SpreadRange(resource, independent(variances), scores).high(0) >= 40);
    }

    @ParameterizedTest
    @ValueSource(doubles = {-3, 0, 2})
    void theMeanAtAScoreHasThatScore(double score) {
        double mean = NormalScores.meanAt(score, 50, 7);

        assertEquals(score, (50 - mean) / Math.sqrt(7 * mean), 1e-14);
    }

    /** With a negative β the largest load at a score lies inside the interval of the sd, and not at an end. */
    @Test
    void theLoadAtAScoreIsTheLargestOverTheInterval() {
        NormalScores scores = new NormalScores(Requirement.budget(0.01));
        double z = scores.lowest();

        Envelope envelope = scores.envelope(100, -0.5, 1, 5);

        assertEquals(100 + z * z / 2, envelope.limit(), 2 * Margins.ofLoad(125));
    }

    @ParameterizedTest
    @CsvSource({"0, 30", "20, 60", "70, 90"})
    void anIntervalOfAConcaveCurveIsTighterThanTheWholeAndStillUnderIt(double low, double high) {
        double budget = Requirement.budget(0.05);
        ResourceModel model = new ProportionalNormalResource(vector(500.0 / 3), capacity(10), 200, budget);
        Fixings free = new Fixings(new byte[1]);
        Envelope whole = model.relax(SpatialInterval.WHOLE, free).envelope(0);

        Envelope part =
                model.relax(new SpatialInterval(low, high, Double.NaN), free).envelope(0);

        for (double load = high; load > low; load -= (high - low) / 4) {
            assertTrue(whole.risk(load) < part.risk(load) && part.risk(load) <= model.riskOfLoad(0, load) / budget);
        }
    }

    /** An interval that is loose gets split, and a part that is the whole would be split again without end. */
    @ParameterizedTest
    @ValueSource(doubles = {Double.MIN_VALUE, 1e-320, 1e-300, 1})
    void anIntervalIsLooseOnlyIfItsPartsAreNarrower(double low) {
        double budget = Requirement.budget(0.05);
        Fixings free = new Fixings(new byte[1]);
        double[] all = {1};
        for (ResourceModel model : List.of(
                new NormalResource(vector(100), independent(vector(4 * low)), capacity(0), budget, 1),
                new ProportionalNormalResource(vector(500), capacity(10), 200, budget))) {
            for (double high : new double[] {Math.nextUp(low), 2 * low}) {
                ResourceRelaxation relaxation = model.relax(new SpatialInterval(low, high, Double.NaN), free);
                double cut = relaxation.refine(free, all, 1).get(0).high();

                assertTrue(relaxation.looseness(free, all, 1) <= 0 || (low < cut && cut < high));
            }
        }
    }

    @Test
    void chordsAreExactAtEveryLoadThatCanOccurAndTangentsWithinTheirError() {
        double budget = Requirement.budget(0.9);
        LoadCurve curve = new LoadCurve(RiskCurve.poisson(30), 1, budget);
        DecimalVector halves = vector(0.5, 100);
        double limit = curve.limit(halves);

        Envelope chords = curve.envelope(limit, halves, 1e-3);
        Envelope tangents = curve.envelope(limit, vector(100.0 / 3), 1e-3);

        for (double load = 0; load <= limit; load += 0.5) {
            double risk = curve.risk(load) / budget;
            assertEquals(risk, chords.risk(load), risk < 1e-3 ? risk : Margins.BUDGET - 1);
            assertEquals(risk - 1e-3, tangents.risk(load), 1e-3 + (Margins.BUDGET - 1));
        }
    }

    /** The program sees a load as a plain sum of doubles, which may lie two roundings above the one that is judged. */
    @Test
    void aLimitOnACliffLeavesRoomForRounding() {
        LoadCurve curve = new LoadCurve(RiskCurve.normal(1, 1e-40), 1, HALF);
        double past = Math.nextUp(1.0);

        assertEquals(0, curve.envelope(past, vector(1.0 / 3), 1e-3).risk(past + 2 * Math.ulp(past)));
    }

    /** The inverse of this curve gives the capacity, at which the risk is still within the budget. */
    @Test
    void theMarginOfALimitBeginsWhereTheRiskIsSeenToExceedTheBudget() {
        LoadCurve curve = new LoadCurve(RiskCurve.normal(1, 1e-40), 1, HALF);

        double limit = curve.limit(vector(10.0 / 3));

        assertTrue(curve.risk(limit - Margins.ofLoad(limit)) > HALF);
    }

    @Test
    void noTangentIsDrawnFarPastTheBudget() {
        LoadCurve curve = new LoadCurve(RiskCurve.poisson(30), 1, Requirement.budget(0.9));
        double limit = curve.loadAt(3);

        assertEquals(0, curve.envelope(limit, vector(100.0 / 3), 1e-3).risk(limit));
    }

    @Test
    void subnormalFixedSizesGetRoomForTheirUnderflow() {
        BigDecimal[] sizes = {new BigDecimal("8e-324"), new BigDecimal("8e-324"), new BigDecimal("8e-324")};
        DecimalVector loads = DecimalVector.of(sizes);
        ResourceModel model = new FixedResource(loads, List.of(Limit.of(new BigDecimal("24e-324"))));

        Envelope envelope =
                model.relax(SpatialInterval.WHOLE, new Fixings(new byte[3])).envelope(0);

        assertEquals(0, envelope.risk(loads.sum(Order.identity(3))));
    }

    @Test
    void aBudgetThatOnlyRoundingPutsUnderThatOfOneHalfCountsAsIt() {
        assertFalse(normal(2, 1e23, Math.log(2) - 5 * Math.ulp(Math.log(2))).isMonotone());
    }

    @Test
    void aLimitLiesPastTheErrorOfTheRiskAndPastThatOfTheSumOfAllLoads() {
        LoadCurve curve = new LoadCurve(RiskCurve.poisson(30), 1, HALF);

        assertTrue(curve.risk(curve.limit(vector(100.0 / 3))) >= HALF * (1 + 5e-10));
        assertTrue(curve.limit(vector(1.0 / 3)) >= (1 + 1.2e-11) / 3);
    }

    @Test
    void aCurveWithNoSlopeAtItsLimitLeavesRoomForRounding() {
        LoadCurve curve = new LoadCurve(RiskCurve.normal(2, 1e-40), 1, HALF);

        assertEquals(0, curve.tangents(0, 1, HALF, 1e-3).risk(1 + 2 * Math.ulp(1.0)));
    }

    /** The mean at every score rounds to the capacity, or to a double beside it. */
    @Test
    void anIntervalThatIsOnlyTheEdgeOfACliffLiesUnderItsRisk() {
        NormalScores scores = new NormalScores(2);
        for (double edge = 1; edge < 20; edge++) {
            Envelope envelope = scores.envelope(edge, 1e-40, new SpatialInterval(edge, edge, Double.NaN), 2 * edge);

            assertTrue(envelope.risk(edge + 2 * Math.ulp(edge)) <= Math.log(2) / 2, "at " + edge);
        }
    }

    @Test
    void anItemThatFitsAtTheHighestScoreOnlyByRoundingIsInsideTheRange() {
        NormalScores scores = new NormalScores(HALF);
        Spreads spreads = independent(vector(1));
        double capacity = (1e6 + scores.highest()) * (1 + 1e-11);

        assertTrue(
                new SpreadRange(new NormalResource(vector(1e6), spreads, capacity(capacity), HALF, 1), spreads, scores)
                                .low(0)
                        < 1 - 0x1p-14,
                "one bisection short");
    }

    /** Equal items have the least sum of sds for their variance, and all the items the most. */
    @ParameterizedTest
    @ValueSource(doubles = {0.1, 0.7, 1})
    void theSumOfTheSdsLiesInsideItsBoundsByMoreThanItsError(double correlation) {
        Spreads spreads = new Spreads(vector(4, 4, 4), correlation);
        double sd = Math.sqrt(spreads.most());

        assertEquals(6 * (1 - Margins.SPREAD), spreads.leastSumOfSds(sd), 3 * Margins.SPREAD);
        assertEquals(6 * (1 + Margins.SPREAD), spreads.mostSumOfSds(sd), 3 * Margins.SPREAD);
    }

    @Test
    void onlyANegativeFixedSizeMakesRoom() {
        FixedResource plain = new FixedResource(vector(1, 0, 1), capacity(2));

        assertTrue(plain.isMonotone() && plain.isNoBulkier(0, 2));
        assertFalse(new FixedResource(vector(1, -Double.MIN_VALUE, 1), capacity(2)).isMonotone());
    }

    /** The first item is over the capacity by 2, and fits best beside all the variance that there is. */
    @Test
    void whereVarianceCanHelpTheLeastRiskOfSomeItemsIsThatAtTheWidestSpread() {
        NormalResource resource = new NormalResource(
                vector(12, 0, 9), independent(vector(1, 15, 0)), capacity(10), Requirement.budget(0.1), 1);

        double least = resource.riskFrom(0, new int[] {0}).low();

        assertTrue(least <= resource.risk(0, new int[] {0, 1}).low());
        assertEquals(-Normal.logCdf(-2.0 / 4), least, 1e-7);
        assertEquals(resource.risk(0, new int[] {1, 2}), resource.riskFrom(0, new int[] {1, 2}));
    }

    @Test
    void aRefinementBringsTheTangentsCloserToTheCurve() {
        CurveResource resource = new CurveResource(
                vector(30 * Math.PI, 40 * Math.E), capacity(100), List.of(RiskCurve.gamma(100, 1)), 1, 0.5);
        Fixings free = new Fixings(new byte[2]);
        ResourceRelaxation coarse = resource.relax(SpatialInterval.WHOLE, free);

        ResourceRelaxation fine =
                resource.relax(coarse.refine(free, new double[2], 1).get(0), free);

        assertTrue(fine.merged().segments() > 2 * coarse.merged().segments());
    }

    @Test
    void certainSizesThatFillTheCapacityHaveNoRiskWhateverMayJoinThem() {
        NormalResource resource = normal(2, 0, Requirement.budget(0.1));

        assertEquals(Risk.NONE, resource.riskFrom(0, new int[] {2}));
        assertEquals(Risk.INFINITE, resource.riskFrom(0, new int[] {0, 2}));
    }

    @Test
    void aRiskWhoseSlopeUnderflowsIsAPlainLimit() {
        ConvexRisk flat = new ConvexRisk() {
            @Override
            double risk(double load) {
                return 0.5;
            }

            @Override
            double slope(double load) {
                return 0;
            }
        };

        Envelope envelope = flat.tangents(0, 10, 1, 0.01);

        assertEquals(0, envelope.risk(10));
        assertEquals(10, envelope.limit(), 2 * Margins.ofLoad(10));
    }
}
