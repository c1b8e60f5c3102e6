package org.chancepack.solver;

import static org.chancepack.solver.Size.mean;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.chancepack.solver.reference.Benchmarks;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SolverTest {
    private static Selection optimum(Problem.Builder builder) {
        Result result = Solver.standard().solve(builder.build());
        assertEquals(Status.OPTIMAL, result.status());
        return result.selection().orElseThrow();
    }

    private static Problem correlated(int items, int resources) {
        return Benchmarks.correlated(1, items, resources, Distribution.gamma(0.1), 0.9);
    }

    @Test
    void fixedSizesAddAsTheDecimalsThatWereWritten() {
        Problem.Builder builder = Problem.builder()
                .probability(0.9)
                .resource("r", 0.6, Distribution.fixed())
                .item("a", 1.1, mean(0.1))
                .item("b", 2.2, mean(0.2))
                .item("c", 3.3, mean(0.3));
        assertEquals(6.6, optimum(builder).value());

        builder.item("longer c", 3.4, mean(new BigDecimal("0.3000000000000000000001")));
        assertEquals(List.of("a", "b", "c"), optimum(builder).items());
    }

    @Test
    void aProbabilityThatIsMetExactlyIsMet() {
        Problem.Builder coin = Problem.builder()
                .probability(0.9999)
                .resource("r", 0, Distribution.binomial(0.0001))
                .item("a", 1, Size.trials(1));
        Problem.Builder even = Problem.builder()
                .probability(0.5)
                .resource("r", 0.3, Distribution.normal())
                .item("a", 1, Size.meanAndSd(0.1, 1e-6))
                .item("b", 1, Size.meanAndSd(0.2, 1e-6));

        assertEquals(1, optimum(coin).value());
        assertEquals(2, optimum(even).value());
        assertEquals(0, optimum(coin.probability(0.9999 + 1e-15)).value());
        assertEquals(1, optimum(even.probability(0.5 + 1e-14)).value());
    }

    @Test
    void underOneHalfAWorthlessItemCanMakeASelectionFit() {
        Problem.Builder builder = Problem.builder()
                .probability(0.3)
                .resource("r", 10, Distribution.normal())
                .item("too large", 10, Size.meanAndSd(12, 0.1))
                .item("noise", -1, Size.meanAndSd(0, 20));

        assertEquals(List.of("too large", "noise"), optimum(builder).items());
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-300, 1e-150, 1e150, 1e300})
    void solvesAtTheEndsOfTheRangeOfDoubles(double unit) {
        for (Distribution family :
                List.of(Distribution.fixed(), Distribution.gamma(unit / 100), Distribution.normal())) {
            if (family instanceof Distribution.Gamma && unit > 1e150) continue; // its variance is no double
            Problem.Builder builder = Problem.builder()
                    .probability(0.9)
                    .resource("r", 11 * unit, family)
                    .item("a", 7 * unit, mean(7 * unit))
                    .item("b", 4.5 * unit, mean(5 * unit))
                    .item("c", 4 * unit, mean(5 * unit));

            assertEquals(List.of("b", "c"), optimum(builder).items(), family.toString());
        }
    }

    @Test
    void aHugeLossDoesNotHideASmallGain() {
        Problem.Builder builder = Problem.builder()
                .probability(0.9)
                .resource("r", 2, Distribution.fixed())
                .item("ruin", -1e300, mean(0))
                .item("a", 1, mean(1))
                .item("b", 2, mean(1))
                .item("c", 3, mean(1))
                .rule(Rule.requires("c", "ruin"));

        assertEquals(List.of("a", "b"), optimum(builder).items());
    }

    /** Only a unit closes the gap here: the relaxation fills the odd capacity, and no selection can. */
    @ParameterizedTest
    @ValueSource(strings = {"1", "0.1", "1e30", "1e-30"})
    void valuesThatAreMultiplesOfAnyUnitGiveAProof(BigDecimal unit) {
        Problem.Builder builder = Problem.builder().probability(0.9).resource("r", 4001, Distribution.fixed());
        for (int j = 1; j <= 100; j++) {
            builder.item("i" + j, unit.multiply(BigDecimal.valueOf(2 * j)), mean(2 * j + 1e-9 * j * j));
        }

        assertEquals(
                0,
                unit.multiply(BigDecimal.valueOf(4000))
                        .compareTo(optimum(builder).exactValue()));
    }

    @Test
    void aValueNearTheLargestDoubleIsNotFixedOutByAnOverflow() {
        Problem.Builder builder = Problem.builder()
                .probability(0.9)
                .item("a", 1)
                .item("b", 1)
                .item("c", -1e308)
                .rule(Rule.linear(Map.of("a", 2, "b", 2, "c", 1), 3, 3));

        assertEquals(-1e308, optimum(builder).value());
    }

    @Test
    void wholeValuesAreExactToFifteenDigits() {
        Problem.Builder builder = Problem.builder()
                .probability(0.9)
                .resource("r", 10, Distribution.fixed())
                .item("giant", 9e14, mean(0))
                .item("b", 7, mean(6))
                .item("c", 5, mean(5))
                .item("d", 5, mean(5));

        assertEquals(9e14 + 10, optimum(builder).value());
    }

    @Test
    void placesItemsInKnapsacks() {
        Selection best = optimum(Problem.builder()
                .probability(0.9)
                .resource("r", Distribution.fixed())
                .knapsack("small", Map.of("r", 4))
                .knapsack("large", Map.of("r", 7))
                .item("a", 5, mean(6))
                .item("b", 6, mean(5))
                .item("c", 3, mean(4)));

        assertEquals(Map.of("b", "large", "c", "small"), best.placement());
        assertEquals(
                List.of(4.0, 5.0),
                best.resources().stream().map(ResourceUse::mean).toList());
    }

    @Test
    void followsALongChainOfRequirements() {
        Problem.Builder builder = Problem.builder().probability(0.9).resource("r", 700.5, Distribution.fixed());
        for (int j = 0; j < 1000; j++) {
            builder.item("i" + j, j % 2 == 0 ? -1 : 3, mean(1));
            if (j > 0) builder.rule(Rule.requires("i" + j, "i" + (j - 1)));
        }

        assertEquals(700, optimum(builder).value());
    }

    @Test
    void oneThreadRepeatsExactlyAndMoreFindTheSameValue() {
        Problem problem = correlated(70, 5);

        Result first = Solver.standard().solve(problem);
        Result second = Solver.standard().solve(problem);

        assertEquals(
                first.selection().orElseThrow().items(),
                second.selection().orElseThrow().items());
        assertEquals(first.nodes(), second.nodes());
        assertEquals(
                first.bound(), Solver.standard().withThreads(3).solve(problem).bound());
    }

    @Test
    void aTimeLimitOfZeroStillGivesATrueBound() {
        Problem problem = correlated(30, 3);

        Result stopped = Solver.standard().withTimeLimit(Duration.ZERO).solve(problem);

        assertEquals(Status.FEASIBLE, stopped.status());
        assertTrue(stopped.bound() >= Solver.standard().solve(problem).bound());
    }

    @Test
    void aStopBeforeAnySelectionIsUnknown() {
        Problem problem = correlated(30, 3).toBuilder().rule(Rule.include("0")).build();

        assertEquals(
                Status.UNKNOWN,
                Solver.standard().withStopSignal(() -> true).solve(problem).status());
    }

    @Test
    void anInterruptStopsEveryThreadAndIsKept() {
        Thread caller = Thread.currentThread();
        List<Progress> reports = new ArrayList<>();

        Result result = Solver.standard()
                .withThreads(2)
                .withListener(progress -> {
                    assertSame(caller, Thread.currentThread());
                    reports.add(progress);
                    if (reports.size() == 3) caller.interrupt();
                })
                .solve(correlated(300, 30));

        assertTrue(Thread.interrupted());
        assertEquals(Status.FEASIBLE, result.status());
        assertTrue(reports.get(2).bound() <= reports.get(0).bound()
                && result.bound() <= reports.get(2).bound());
        assertTrue(result.selection().orElseThrow().value()
                >= reports.get(2).value().orElseThrow());
        assertTrue(Thread.getAllStackTraces().keySet().stream()
                .noneMatch(thread -> thread.getName().equals("chancepack-search")));
    }

    @Test
    void aGapEndsASearchThatWouldNotEnd() {
        Result result = Solver.standard().withGap(0.02).solve(correlated(300, 30));

        double value = result.selection().orElseThrow().value();
        assertEquals(Status.FEASIBLE, result.status());
        assertTrue(result.bound() > value && result.bound() <= 1.02 * value);
    }

    @Test
    void refusesOptionsOutsideTheirRanges() {
        assertThrows(IllegalArgumentException.class, () -> Solver.standard().withGap(-0.1));
        assertThrows(IllegalArgumentException.class, () -> Solver.standard().withThreads(0));
        assertThrows(IllegalArgumentException.class, () -> Solver.standard().withTimeLimit(Duration.ofSeconds(-1)));
    }

    @Test
    void aTimeLimitEndsASearchThatWouldNotEnd() {
        Result result = Solver.standard().withTimeLimit(Duration.ofMillis(1)).solve(correlated(300, 30));

        assertTrue(result.status() != Status.OPTIMAL && !result.isTooCloseToCall());
    }
}
