package org.chancepack.solver.internal.analysis;

import static org.chancepack.solver.Size.mean;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.chancepack.solver.Distribution;
import org.chancepack.solver.Finding;
import org.chancepack.solver.Frontier;
import org.chancepack.solver.Omission;
import org.chancepack.solver.Problem;
import org.chancepack.solver.Ranking;
import org.chancepack.solver.Selection;
import org.chancepack.solver.Size;
import org.chancepack.solver.Solver;
import org.chancepack.solver.Status;
import org.chancepack.solver.reference.Benchmarks;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Where items go when no search decides it, and what a stopped question may claim. */
class PlacingTest {
    private static final Solver STOPPED = Solver.standard().withStopSignal(() -> true);

    private static Problem.Builder knapsacks(int... capacities) {
        Problem.Builder builder = Problem.builder().probability(0.5).resource("r", Distribution.poisson());
        for (int capacity : capacities) builder.knapsack("k" + capacity, Map.of("r", capacity));
        return builder;
    }

    @Test
    void aStoppedPlacingSpreadsTheItemsEvenly() {
        Problem.Builder builder = knapsacks(10, 20, 31);
        for (String item : List.of("a", "b", "c", "d", "e")) builder.item(item, 1, mean(6));

        Finding finding = STOPPED.place(builder.build(), List.of("a", "b", "c", "d", "e"));

        assertFalse(finding.isProved());
        assertEquals(
                Map.of("a", "k31", "b", "k20", "c", "k31", "d", "k31", "e", "k10"),
                finding.selection().placement());
    }

    /** The second knapsack is the riskiest with the new item, but its risk rises least. */
    @Test
    void anItemIsAddedWhereItAddsTheLeastRisk() {
        Problem problem = knapsacks(0, 1, 2)
                .item("a", 1, mean(0.1))
                .item("b", 1, mean(2))
                .item("c", 1, mean(9))
                .item("new", 1, mean(1))
                .build();

        Omission omission = STOPPED.whyOut(problem.evaluate(Map.of("a", "k0", "b", "k1", "c", "k2")), "new");

        assertEquals("k1", omission.added().placement().get("new"));
        assertEquals(Status.UNKNOWN, omission.forced().status());
    }

    @Test
    void anItemOfThePlanNeedsNoSearchToBeForcedIn() {
        Problem problem = knapsacks(10, 20).item("a", 1, mean(1)).build();

        Omission omission = STOPPED.whyOut(problem.evaluate(Map.of("a", "k10")), "a");

        assertEquals(
                Map.of("a", "k10"), omission.forced().selection().orElseThrow().placement());
    }

    @Test
    void aFrontierOrARankingThatIsCalledCompleteIsTheWholeOne() {
        Problem problem = Benchmarks.correlated(1, 6, 1, Distribution.gamma(30), 0.9);
        Frontier frontier = Solver.standard().frontier(problem, 0.5, 0.99);
        Ranking ranking = Solver.standard().rank(problem, 3);
        assertTrue(frontier.isComplete() && ranking.isComplete());

        for (int looks = 0; looks < 60; looks++) {
            Frontier part = stopAfter(looks).frontier(problem, 0.5, 0.99);
            Ranking some = stopAfter(looks).rank(problem, 3);

            if (part.isComplete()) assertEquals(frontier.toString(), part.toString());
            if (some.isComplete()) assertEquals(ranking.toString(), some.toString());
        }
    }

    private static Solver stopAfter(int looks) {
        AtomicInteger left = new AtomicInteger(looks);
        return Solver.standard().withStopSignal(() -> left.getAndDecrement() <= 0);
    }

    /** The item would be safer alone, but that takes a knapsack which is not paid for. */
    @ParameterizedTest
    @CsvSource({"1, k1", "9, k2"})
    void aKnapsackThatHasYetToBePaidForIsTakenOnlyIfNoOtherHasRoom(double size, String taken) {
        Problem problem = Problem.builder()
                .probability(0.5)
                .resource("r", Distribution.poisson())
                .knapsack("k1", Map.of("r", 10), 5)
                .knapsack("k2", Map.of("r", 20), 5)
                .item("a", 9, mean(8))
                .item("new", 1, mean(size))
                .build();

        Omission omission = STOPPED.whyOut(problem.evaluate(Map.of("a", "k1")), "new");

        assertEquals(taken, omission.added().placement().get("new"));
    }

    /** A second knapsack would make the plan safer, and its cost would change the plan's value. */
    @Test
    void aPlanByAveragesIsPlacedAsSafelyAsItsValueAllows() {
        Problem problem = Problem.builder()
                .probability(0.9)
                .resource("r", Distribution.poisson())
                .knapsack("small", Map.of("r", 10), 1)
                .knapsack("large", Map.of("r", 12), 1)
                .item("a", 9, mean(5))
                .item("b", 8, mean(5))
                .build();

        Selection plan = Solver.standard().solveByAverages(problem).selection().orElseThrow();

        assertEquals(Map.of("a", "large", "b", "large"), plan.placement());
    }

    /** The chance at a mean that equals the capacity is a half, and may be computed a hair under it. */
    @Test
    void aFrontierShowsAChanceThatTiesWithItsEndAsThatEnd() {
        Problem problem = Problem.builder()
                .probability(0.1)
                .resource("r", 10, Distribution.normal())
                .item("a", 1, Size.meanAndSd(10, 1))
                .build();
        double end = Math.nextUp(0.5);

        Frontier frontier = Solver.standard().frontier(problem, 0.1, end);

        assertEquals(
                List.of(end),
                frontier.points().stream()
                        .map(point -> point.selection().jointProbability())
                        .toList());
    }
}
