package org.chancepack.solver.internal.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chancepack.solver.internal.numeric.DecimalVector;
import org.chancepack.solver.internal.numeric.Margins;
import org.chancepack.solver.internal.numeric.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Totals stand for values exactly, and the tolerance is the one that the manual states. */
class ObjectiveTest {
    private static BigDecimal[] decimals(String list) {
        return Stream.of(list.split(" ")).map(BigDecimal::new).toArray(BigDecimal[]::new);
    }

    private static Objective of(double... values) {
        return new Objective(new DecimalVector(values));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "1e13 7.25 5.26 -5.25",
                "1e20 3e20 0.01 -0.07",
                "3.3333333333333332e19 1.5 2.25",
                "70000000000000.01 30000000000000.02 -19999999999999.97",
                "1e-280 3e-295 5e-315 -2e-315",
                "1e40 1e20 2e20 1 2",
                "0 0"
            })
    void closedGapsKeepTheOrderOfAllSelections(String list) {
        BigDecimal[] values = decimals(list);
        Objective objective = new Objective(DecimalVector.of(values));
        List<BigDecimal> totals = new ArrayList<>();
        List<BigDecimal> sums = new ArrayList<>();
        for (int subset = 0; subset < 1 << values.length; subset++) {
            int[] items = BitSet.valueOf(new long[] {subset}).stream().toArray();
            totals.add(objective.total(items));
            sums.add(IntStream.of(items).mapToObj(j -> values[j]).reduce(BigDecimal.ZERO, BigDecimal::add));
        }

        assertFalse(objective.allowsTolerance());
        assertEquals(objective.unit().doubleValue(), objective.step(1e30));
        for (int a = 0; a < sums.size(); a++) {
            assertEquals(0, objective.valueOf(totals.get(a)).compareTo(sums.get(a)));
            assertEquals(0, objective.totalOf(sums.get(a)).compareTo(totals.get(a)));
            assertEquals(0, totals.get(a).remainder(objective.unit()).signum());
            assertTrue(objective.floor() < totals.get(a).doubleValue());
            for (int b = 0; b < a; b++) {
                assertEquals(sums.get(a).compareTo(sums.get(b)), totals.get(a).compareTo(totals.get(b)));
            }
        }
    }

    @Test
    void theFloorLiesUnderTheDecimalsOfSubnormalLosses() {
        BigDecimal[] values = new BigDecimal[20];
        Arrays.setAll(values, j -> new BigDecimal("-7e-324"));
        Objective objective = new Objective(DecimalVector.of(values));

        assertTrue(new BigDecimal(objective.floor()).compareTo(objective.total(Order.identity(values.length))) < 0);
    }

    @Test
    void onlyValuesOfMoreThanTwelveDigitsGetATolerance() {
        assertFalse(of(6180339887.49, 3819660112.51).allowsTolerance());
        assertTrue(of(6180339887.49, 3819660112.54).allowsTolerance());
    }

    @Test
    void theToleranceIsRelativeToTheTotalOrTheLeastValue() {
        Objective objective = of(Math.PI, Math.E, Math.sqrt(2) * 1e6);

        assertEquals(0, objective.roughStep());
        assertEquals(1e-12 * 5e5, objective.tolerance(-5e5));
        assertEquals(1e-12 * Math.E, objective.tolerance(0));
        assertEquals(objective.tolerance(5e5), objective.step(5e5));
        assertEquals(
                1e-12 * Math.E,
                of(DoubleStream.iterate(Math.E, x -> 1.1 * x).limit(99).toArray())
                        .tolerance(0));
    }

    @Test
    void roughMultiplesStepByNearlyTheirUnitAndTieByTheirRounding() {
        Objective thirds = of(1.0 / 3, 2.0 / 3, 30_001.0 / 3);

        assertTrue(0.33 < thirds.roughStep() && thirds.roughStep() < 0.3333);
        assertEquals(thirds.roughStep(), thirds.step(1));
        assertEquals(4 * Margins.SUM * thirds.coefficients().magnitude(), thirds.tolerance(1));
    }

    @Test
    void theFloorLiesUnderLossesThatAPlainSumRoundsAway() {
        double[] values = new double[11];
        Arrays.fill(values, -0.2);
        values[0] = -1e16 / 3;
        values[1] = -1e16 / 7;
        Objective objective = new Objective(new DecimalVector(values));

        assertTrue(new BigDecimal(objective.floor()).compareTo(objective.total(Order.identity(11))) < 0);
    }

    /** The values span 13 digits, and fewer once the gap between them is closed. */
    @Test
    void aGapIsClosedWhereverValuesWouldOtherwiseGetATolerance() {
        assertFalse(of(5e10, 0.01, 0.02).allowsTolerance());
    }
}
