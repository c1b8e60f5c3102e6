package org.chancepack.solver.internal.relax;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.BitSet;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.chancepack.solver.Distribution;
import org.chancepack.solver.Problem;
import org.chancepack.solver.Size;
import org.chancepack.solver.internal.lp.Envelope;
import org.chancepack.solver.internal.model.Fixings;
import org.chancepack.solver.internal.model.Goal;
import org.chancepack.solver.internal.model.LocalRelaxation;
import org.chancepack.solver.internal.model.ResourceModel;
import org.chancepack.solver.internal.model.SpatialInterval;
import org.chancepack.solver.internal.numeric.DecimalVector;
import org.chancepack.solver.internal.numeric.Limit;
import org.chancepack.solver.internal.numeric.Margins;
import org.chancepack.solver.internal.numeric.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The rules on scenarios, where they are tight. */
class ScenarioTest {
    /** The error of a plain sum over the most items, and of ratios that sort as equal. */
    private static final double ERROR = 5e-10;

    private static DecimalVector vector(String numbers) {
        return DecimalVector.of(
                Stream.of(numbers.split(" ")).map(BigDecimal::new).toArray(BigDecimal[]::new));
    }

    /** Returns the table of one scenario. */
    private static ScenarioTable table(String sizes, String capacity) {
        return new ScenarioTable(
                Stream.of(sizes.split(" ")).map(ScenarioTest::vector).toList(), 1, Limit.of(new BigDecimal(capacity)));
    }

    private static boolean keeps(ScenarioTable table, String values, double cutoff, byte... states) {
        return new ScenarioCount(List.of(table), vector(values)).at(new Fixings(states), cutoff, 0, work -> true)
                != null;
    }

    @ParameterizedTest
    @CsvSource({"0.1 0.2 0, 0.3", "10000000000.1 20000000000.2 0, 30000000000.3", "8e-324 8e-324 8e-324, 24e-324"})
    void sizesThatFillTheCapacityAsDecimalsMissNothing(String sizes, String capacity) {
        assertEquals(new BitSet(), table(sizes, capacity).missed(Order.identity(3)));
        assertTrue(keeps(table(sizes, capacity), "1 1 1", 3, Fixings.IN, Fixings.IN, Fixings.IN));
    }

    @Test
    void sizesCompareByTheDigitsThatTheirDoublesHaveLost() {
        ScenarioTable table = table("1 1.00000000000000000001", "5");

        assertTrue(table.isNoLarger(0, 1, 0) && table.isNoLarger(1, 1, 0));
        assertFalse(table.isNoLarger(1, 0, 0));
        assertFalse(table("1 0.99999999999999999999", "5").isNoLarger(0, 1, 0));
    }

    @Test
    void theMostWorthIsThatOfAFractionalKnapsackWithRoomForItsErrors() {
        double all = table("1 1 1", "10").mostWorth(vector("1 2 3"), 0);

        assertEquals(9 + 6 * 0.75, table("4 8 2 0", "5").mostWorth(vector("6 1 9 0"), 0), 30 * Margins.SPREAD);
        assertTrue(all >= 6 * (1 + ERROR));
        assertTrue(table("1 1 1", "10").mostWorth(vector("7e-324 7e-324 7e-324"), 0) >= 21e-324);
    }

    /** The least part of the vast item overflows, so the cutoff must not seem to need any. */
    @ParameterizedTest
    @CsvSource({"1 1 1 1, 3.000000001", "1e6 1e6 1e6 1e6, 3000000.001", "7e-324 7e-324 7e-324 7e-324, 21e-324"})
    void aCutoffThatOnlyRoundingPutsOutOfReachMissesNothing(String values, double cutoff) {
        assertTrue(keeps(table("0 0 0 1e30", "3"), values, cutoff, new byte[4]));
    }

    /** In each scenario one item fits. One of these cutoffs, less its margin, is that item's value to the last bit. */
    @Test
    void aCutoffThatAnItemJustReachesMissesNothing() {
        ScenarioTable table =
                new ScenarioTable(List.of(vector("1 10"), vector("10 1")), 2, Limit.of(new BigDecimal(5)));

        for (int ulps = -4; ulps <= 4; ulps++) {
            assertTrue(keeps(table, "1 1", 1 + 2 * Margins.SPREAD + ulps * Math.ulp(1.0), new byte[2]));
        }
    }

    @Test
    void aNodeIsDroppedOnceItsCutoffTakesMoreThanTheCapacity() {
        ScenarioTable table = table("2 4 8 1", "5");
        byte[] states = {Fixings.IN, Fixings.FREE, Fixings.FREE, Fixings.OUT};

        assertTrue(keeps(table, "9 6 1 50", 13.5, states));
        assertFalse(keeps(table, "9 6 1 50", 13.51, states));
    }

    private static ResourceModel fourScenarios(double probability) {
        return Problem.builder()
                .probability(probability)
                .resource("r", 6, Distribution.scenarios())
                .item("a", 1, Size.scenarios(2, 4, 6, 12))
                .item("b", 1, Size.scenarios(2, 4, 6, 12))
                .item("c", 1, Size.scenarios(2, 4, 6, 13))
                .build()
                .compiled()
                .instance()
                .resource(0);
    }

    /** The scenarios hold means of about 3, 6, 9 and 18, and a greater one misses them. */
    @Test
    void theEnvelopeChargesAMeanForTheScenariosThatCannotHoldIt() {
        Envelope envelope = fourScenarios(0.5)
                .relax(SpatialInterval.WHOLE, new Fixings(new byte[3]))
                .merged();

        assertEquals(0, envelope.risk(3));
        assertEquals(1, envelope.risk(envelope.limit()), 1e-14);
        assertEquals(6.25 + 0.5 * 6, envelope.limit(), 1e-6);
    }

    @Test
    void anItemIsNoBulkierIfItIsNoLargerInAnyScenarioAndItsMomentsAreThoseOfItsList() {
        ResourceModel resource = fourScenarios(0.5);

        assertTrue(resource.isMonotone() && resource.isNoBulkier(1, 0) && resource.isNoBulkier(0, 2));
        assertFalse(resource.isNoBulkier(2, 0));
        assertEquals(14, resource.normalFit().variances().get(0));
        assertEquals(Double.NaN, resource.riskOfLoad(0, 1));
    }

    /** Every question solves one model under several sets of values, and a count for the first is false for the second. */
    @Test
    void theCountStartsAgainWhenTheValuesChange() {
        Fixings free = new Fixings(new byte[3]);
        LocalRelaxation root = (LocalRelaxation) fourScenarios(0.75).relax(SpatialInterval.WHOLE, free);
        Goal any = Goal.any(3);
        Function<String, LocalRelaxation> reachingTwo = values -> root.tighten(
                free, new Goal(vector(values), 2, any.reducedCosts(), any.gap(), any.fractions(), 1), work -> true);

        assertNull(reachingTwo.apply("1 1 1"));
        assertNotNull(reachingTwo.apply("2 1 1"));
    }

    @Test
    void aRiskThatEqualsTheBudgetIsAllowed() {
        ScenarioTable table = new ScenarioTable(List.of(), 10, Limit.of(BigDecimal.ONE));

        assertEquals(3, table.mostMissed(table.riskOfMissing(3)));
        assertEquals(2, table.mostMissed(Math.nextDown(table.riskOfMissing(3))));
    }
}
