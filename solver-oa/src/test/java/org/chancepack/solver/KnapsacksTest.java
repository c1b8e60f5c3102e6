package org.chancepack.solver;

import static org.chancepack.solver.reference.Refusals.assertRefused;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.chancepack.solver.internal.problem.CompiledProblem;
import org.chancepack.solver.reference.Benchmarks;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Costs, copies and probabilities of their own, as a program uses them. */
class KnapsacksTest {
    private static final Solver SOLVER = Solver.standard();

    private static Problem.Builder boards(int capacity) {
        return Problem.builder()
                .probability(0.9)
                .resource("length", capacity, Distribution.fixed())
                .item("long", 80, Size.mean(80))
                .item("middle", 76, Size.mean(76))
                .item("short", 7, Size.mean(7))
                .copies("long", 7)
                .copies("middle", 17)
                .copies("short", 21);
    }

    private static Selection best(Problem problem) {
        Result result = SOLVER.solve(problem);
        assertEquals(Status.OPTIMAL, result.status());
        return result.selection().orElseThrow();
    }

    @Test
    void piecesOverHalfABoardNeedABoardEach() {
        Problem pieces = boards(96).build();
        Selection plan = best(pieces.onFewestKnapsacks());
        assertEquals(-24, plan.value());
        assertEquals(24, plan.contents().size());
        assertEquals(Map.of("long", 7, "middle", 17, "short", 21), plan.copies());
        assertEquals(List.of("long", "middle", "short"), plan.items());
        assertEquals(
                Status.INFEASIBLE,
                SOLVER.solve(pieces.withKnapsacks(23).onFewestKnapsacks()).status());
        assertEquals(7 * 80 + 14 * 76 + 21 * 7, best(pieces.withKnapsacks(21)).value());
    }

    @Test
    void aThousandKnapsacksTakeThousandsOfCopies() {
        Problem pieces = boards(160)
                .copies("long", 700)
                .copies("middle", 1100)
                .copies("short", 500)
                .build();
        assertEquals(-900, best(pieces.onFewestKnapsacks()).value());
        assertEquals(1000, pieces.onFewestKnapsacks().knapsacks().size());
    }

    @Test
    void manyCopiesInOneKnapsackTakeFewNodes() {
        Problem problem = boards(100_003)
                .copies("long", 20_000)
                .copies("middle", 20_000)
                .rule(Rule.exclude("short"))
                .item("prize", 90, Size.mean(81))
                .copies("prize", 20_000)
                .build();
        Result result = SOLVER.solve(problem);
        long most = 0;
        for (int prizes = 1200; prizes * 81 <= 100_003; prizes++) {
            for (int rest = 100_003 - 81 * prizes, longs = 0; 80 * longs <= rest; longs++) {
                most = Math.max(most, 90L * prizes + 80 * longs + (rest - 80 * longs) / 76 * 76);
            }
        }
        assertEquals(most, result.bound());
        assertTrue(result.nodes() < 20_000, result.nodes() + " nodes");
    }

    @Test
    void aStoppedSolveIsNoWorseThanGreedy() {
        Problem problem = Benchmarks.knapsacks(1, 120, 1, 40, Distribution.fixed());
        double[] room = problem.knapsacks().stream()
                .mapToDouble(knapsack -> knapsack.capacity(0))
                .toArray();
        double greedy = 0;
        for (Item item : problem.items().stream()
                .sorted(Comparator.comparingDouble(each -> -each.value() / each.mean(0)))
                .toList()) {
            int k = IntStream.range(0, room.length)
                    .filter(each -> room[each] >= item.mean(0))
                    .findFirst()
                    .orElse(-1);
            if (k < 0) continue;
            room[k] -= item.mean(0);
            greedy += item.value();
        }
        Result stopped = SOLVER.withTimeLimit(Duration.ZERO).solve(problem);
        assertTrue(stopped.selection().orElseThrow().value() >= greedy);
    }

    @ParameterizedTest
    @CsvSource({"4, 1", "5, 0", "6, 0"})
    void oneKnapsackIsPaidForOnlyIfItIsUsed(int cost, int value) {
        Problem problem = Problem.builder()
                .probability(0.9)
                .resource("r", Distribution.fixed())
                .knapsack("van", Map.of("r", 3), cost)
                .item("a", 2, Size.mean(1))
                .item("b", 3, Size.mean(2))
                .item("c", 4, Size.mean(3))
                .build();
        assertEquals(value, best(problem).value());
        assertEquals(4 - cost, problem.evaluate(List.of("c")).value());
    }

    /** The cost has a score of 1 and the weeks one of 0. */
    @Test
    void eachResourceMeetsItsOwnProbability() {
        Problem.Builder builder = Problem.builder()
                .resource("cost", 110, Distribution.normal())
                .resource("weeks", 20, Distribution.normal())
                .probability("cost", 0.8)
                .item("a", 1, Size.meanAndSd(100, 10), Size.meanAndSd(20, 4));
        assertRefused("no probability", builder::build);
        Selection plan = best(builder.probability("weeks", 0.5).build());
        assertEquals(0.8413447460685429 / 2, plan.probability(), 1e-15);
        assertEquals(1, plan.jointProbability());
        assertEquals(100 + 10 * 0.8416212335729143, plan.resources().get(0).needed(), 1e-12);
        assertEquals(20, plan.resources().get(1).needed());
        assertFalse(
                builder.probability("cost", 0.85).build().evaluate(List.of("a")).isSafeEnough());
    }

    /** Each knapsack misses one scenario of four, and it is the same one. */
    @Test
    void knapsacksShareTheScenariosInTheChanceThatEverythingFits() {
        Problem.Builder builder = Problem.builder()
                .probability(0.9)
                .resource("r", 5, Distribution.scenarios())
                .item("a", 1, Size.scenarios(4, 4, 4, 9))
                .copies("a", 3);
        assertRefused(
                "unless it has a probability of its own", () -> builder.build().withKnapsacks(2));
        Selection plan = best(builder.probability("r", 0.75).build().withKnapsacks(2));
        assertEquals(Map.of("knapsack 1", Map.of("a", 1), "knapsack 2", Map.of("a", 1)), plan.contents());
        assertEquals(Map.of("a", "knapsack 1"), plan.placement());
        assertEquals(0.75, plan.probability());
        Simulation runs = SOLVER.simulate(plan, 4000, 1);
        assertTrue(runs.low() < 0.75 && 0.75 < runs.high());
    }

    @Test
    void aPlanThatMeetsNoProbabilityIsPlacedAsSafelyAsItCanBeWhateverThatCosts() {
        Problem problem = Problem.builder()
                .resource("r", Distribution.normal())
                .probability("r", 0.999)
                .knapsacks("host", 2, Map.of("r", 10), 1)
                .item("a", 0, Size.meanAndSd(8, 2))
                .copies("a", 2)
                .build();
        Finding placed = SOLVER.place(problem, List.of("a", "a"));
        assertTrue(placed.isProved() && !placed.selection().isFeasible());
        assertEquals(-2, placed.selection().value());
        assertEquals(0.8413447460685429 * 0.8413447460685429, placed.selection().probability(), 1e-15);
    }

    @Test
    void whatIsInvalidIsRefusedAndChangesNothing() {
        Problem.Builder builder = boards(96);
        assertRefused("1 or more", () -> builder.copies("long", 0));
        assertRefused("at most 100000 items", () -> builder.copies("long", Integer.MAX_VALUE));
        assertRefused("no item named", () -> builder.copies("lnog", 2));
        assertRefused("strictly between", () -> builder.probability("length", 1));
        Problem pieces = builder.build();
        assertEquals(7, pieces.items().get(0).copies());
        assertRefused("than the 7 that there are", () -> pieces.evaluate(Collections.nCopies(8, "long")));
        assertRefused("at most 1000 knapsacks", () -> pieces.withKnapsacks(1001));
        assertRefused("2 knapsacks already", () -> pieces.withKnapsacks(2).withKnapsacks(3));
        assertRefused(
                "must not be negative",
                () -> pieces.withKnapsacks(2).evaluateContents(Map.of("knapsack 1", Map.of("long", -1))));
        Problem.Builder hosts = Problem.builder().probability(0.9).knapsack("host 2", Map.of());
        assertRefused("named \"host 2\"", () -> hosts.knapsacks("host", 3, Map.of(), 1));
        assertRefused("must not be negative", () -> hosts.knapsack("van", Map.of(), -1));
        assertEquals(1, hosts.build().knapsacks().size());
    }

    @Test
    void rulesOnCopiesStayWithinTheirLimits() {
        Problem.Builder builder = Problem.builder().probability(0.9);
        String[] names = IntStream.range(0, 6_000).mapToObj(Integer::toString).toArray(String[]::new);
        for (String name : names) builder.item(name, name.equals("0") ? 4_000 : -1);
        Problem linked = builder.copies("0", 2).rule(Rule.together(names)).build();
        assertEquals(8_000 - 5_999, best(linked).value());
        for (String name : names) builder.copies(name, 2);
        assertRefused("link too many items that have copies", builder::build);
        Problem.Builder bolts =
                Problem.builder().probability(0.9).item("bolt", 1).copies("bolt", 50_000);
        for (int j = 0; j < 50; j++) bolts.item("" + j, 1).rule(Rule.requires("" + j, "bolt"));
        assertRefused("at most 2000000 copies", bolts::build);
    }

    @Test
    void aProblemOfOneKnapsackIsCopiedWithItsCostAndTheFewestLeaveOutWhatIsExcluded() {
        Problem problem = Problem.builder()
                .probability(0.9)
                .resource("r", Distribution.fixed())
                .knapsack("van 1", Map.of("r", 10), 7)
                .item("a", 1, Size.mean(6))
                .item("b", 1, Size.mean(6))
                .item("out", 1, Size.mean(6))
                .rule(Rule.exclude("out"))
                .build()
                .withKnapsacks(3);

        Selection fewest =
                Solver.standard().solve(problem.onFewestKnapsacks()).selection().orElseThrow();

        assertEquals("[van 1 1, van 1 2, van 1 3]", problem.knapsacks().toString());
        assertEquals(7, problem.knapsacks().get(2).cost().intValue());
        assertEquals(List.of("a", "b"), fewest.items());
        assertEquals(-2, fewest.value());
    }

    @Test
    void aWeightKeepsEveryDigitInEachCopy() {
        Problem problem = Problem.builder()
                .probability(0.9)
                .item("a", 1)
                .copies("a", 3)
                .rule(Rule.linear(Map.of("a", new BigDecimal("1.00000000000000000001")), null, 3))
                .build();

        assertEquals(2, Solver.standard().solve(problem).bound());
    }

    @Test
    void theCompiledProblemSaysWhichFeaturesItUses() {
        Problem.Builder builder = Problem.builder()
                .probability(0.9)
                .resource("r", Distribution.poisson())
                .resource("s", Distribution.fixed())
                .knapsack("free", Map.of("r", 1, "s", 1))
                .item("a", 1, Map.of());
        CompiledProblem plain = builder.build().compiled();
        CompiledProblem rich = builder.knapsack("dear", Map.of("r", 1, "s", 1), 1)
                .probability("r", 0.5)
                .copies("a", 2)
                .build()
                .compiled();

        assertFalse(plain.hasCosts() || plain.copies().hasSeveral() || !plain.hasJointRisk());
        assertTrue(rich.hasCosts() && rich.copies().hasSeveral() && !rich.hasJointRisk());
    }
}
