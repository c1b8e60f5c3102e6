package org.chancepack.solver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class SimulationTest {
    private static final int RUNS = 20_000;

    /** Of the hundred or so comparisons here, one in 1,500 sets of seeds would have one this far out by chance. */
    private static final double MOST_STANDARD_ERRORS = 4.5;

    static List<Arguments> sizes() {
        List<Arguments> sizes = new ArrayList<>();
        for (double mean : new double[] {0.02, 0.7, 9, 30, 400, 1e6, 1e15}) {
            sizes.add(Arguments.of(Distribution.gamma(1), Size.mean(mean)));
            sizes.add(Arguments.of(Distribution.poisson(), Size.mean(mean)));
            sizes.add(Arguments.of(Distribution.proportionalNormal(0.3), Size.mean(mean)));
        }
        for (long trials : new long[] {1, 20, 25, 1000, 1L << 40}) {
            sizes.add(Arguments.of(Distribution.binomial(0.02), Size.trials(trials)));
            sizes.add(Arguments.of(Distribution.binomial(0.7), Size.trials(trials)));
        }
        sizes.add(Arguments.of(Distribution.gamma(1e-170), Size.shape(3)));
        sizes.add(Arguments.of(Distribution.gamma(1e-6), Size.shape(3)));
        sizes.add(Arguments.of(Distribution.normal(), Size.meanAndSd(1e9, 1e-6)));
        return sizes;
    }

    private static Selection pair(Distribution distribution, Size size, double capacity) {
        return Problem.builder()
                .probability(0.9)
                .resource("r", capacity, distribution)
                .item("a", 1, size)
                .item("b", 1, size)
                .build()
                .evaluate(List.of("a", "b"));
    }

    private static void assertAgrees(Selection plan) {
        double exact = plan.probability();
        double simulated = Solver.standard().simulate(plan, RUNS, 7).probability();
        assertEquals(exact, simulated, MOST_STANDARD_ERRORS * Math.sqrt(exact * (1 - exact) / RUNS));
    }

    @ParameterizedTest
    @MethodSource("sizes")
    void agreesWithTheExactProbabilityInTheMiddleAndInBothTails(Distribution distribution, Size size) {
        ResourceUse use = pair(distribution, size, 1).resources().get(0);
        for (double score : new double[] {-1.2, 0, 1.9}) {
            assertAgrees(pair(distribution, size, Math.max(0, use.mean() + score * use.sd())));
        }
    }

    @Test
    void drawsEachKnapsackAndResourceOnItsOwn() {
        assertAgrees(Problem.builder()
                .probability(0.9)
                .resource("weight", Distribution.normal())
                .resource("crates", Distribution.poisson())
                .knapsack("fore", Map.of("weight", 12, "crates", 5))
                .knapsack("aft", Map.of("weight", 30, "crates", 9))
                .item("a", 1, Size.meanAndSd(10, 3), Size.mean(4))
                .item("b", 1, Size.meanAndSd(20, 5), Size.mean(1))
                .item("c", 1, Size.mean(7), Size.mean(6))
                .build()
                .evaluate(Map.of("a", "fore", "b", "aft", "c", "aft")));
    }

    @Test
    void certainOutcomesAreCertain() {
        Solver solver = Solver.standard();
        assertEquals(
                1,
                solver.simulate(pair(Distribution.fixed(), Size.mean(0.15), 0.3), 10, 1)
                        .probability());
        assertEquals(
                0,
                solver.simulate(pair(Distribution.fixed(), Size.mean(0.16), 0.3), 10, 1)
                        .probability());
        assertEquals(
                0,
                solver.simulate(pair(Distribution.gamma(1), Size.shape(1e-9), 0), 10, 1)
                        .probability());
    }

    @Test
    void theIntervalLeavesHalfAPercentOnEachSide() {
        // With no misses in n runs the lower end solves p^n = 0.005; with one fit, 1 - (1 - p)^n = 0.005.
        assertEquals(Math.pow(0.005, 0.01), new Simulation(100, 100).low(), 1e-14);
        assertEquals(1, new Simulation(100, 100).high());
        assertEquals(0, new Simulation(100, 0).low());
        assertEquals(1 - Math.pow(0.005, 0.01), new Simulation(100, 0).high(), 1e-14);
        assertEquals(1 - Math.pow(0.995, 0.01), new Simulation(100, 1).low(), 1e-14);
        assertEquals(Math.pow(0.995, 0.01), new Simulation(100, 99).high(), 1e-14);
    }

    @Test
    void theSeedDecidesTheCount() {
        Selection plan = pair(Distribution.gamma(1), Size.mean(5), 10);
        double first = Solver.standard().simulate(plan, RUNS, 1).probability();
        assertEquals(first, Solver.standard().simulate(plan, RUNS, 1).probability());
        assertNotEquals(first, Solver.standard().simulate(plan, RUNS, 2).probability());
    }

    @Test
    void aStopLeavesTheRunsSoFar() {
        Selection plan = pair(Distribution.gamma(1), Size.mean(5), 10);
        Simulation stopped = Solver.standard().withStopSignal(() -> true).simulate(plan, Long.MAX_VALUE, 1);
        assertTrue(stopped.runs() >= 1 && stopped.runs() < RUNS);
        assertThrows(IllegalArgumentException.class, () -> Solver.standard().simulate(plan, 0, 1));
    }

    /** The doubles of the two sizes add up to more than that of the capacity. */
    @ParameterizedTest
    @CsvSource({"0.1, 0.2", "10000000000.1, 20000000000.2"})
    void outcomesThatFillTheCapacityAsDecimalsFit(BigDecimal a, BigDecimal b) {
        List<Double> even = List.of(0.5, 0.5);
        Selection plan = Problem.builder()
                .probability(0.9)
                .resource("r", a.add(b).doubleValue(), Distribution.estimates())
                .item("a", 1, Size.discrete(List.of(0, a), even))
                .item("b", 1, Size.discrete(List.of(0, b), even))
                .build()
                .evaluate(List.of("a", "b"));

        assertEquals(1, Solver.standard().simulate(plan, 100, 1).probability());
    }
}
