package org.chancepack.solver;

import static org.chancepack.solver.Size.mean;
import static org.chancepack.solver.reference.Refusals.assertRefused;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.chancepack.solver.internal.model.Evaluation;
import org.chancepack.solver.internal.numeric.Margins;
import org.chancepack.solver.internal.problem.ProblemLimits;
import org.chancepack.solver.internal.search.Outcome;
import org.junit.jupiter.api.Test;

/** What the public types say of themselves, and where the builder draws its lines. */
class AccessorsTest {
    private static final Solver SOLVER = Solver.standard();
    private static final Solver STOPPED = SOLVER.withStopSignal(() -> true);

    private static Problem.Builder small() {
        return Problem.builder()
                .name("small")
                .probability(0.9)
                .resource("r", 10, Distribution.fixed())
                .item("a", 5, mean(6))
                .item("b", 4, mean(7))
                .item("huge", 9, mean(11));
    }

    @Test
    void aProblemGivesItsPartsBack() {
        Problem problem = small().rule(Rule.exclude("b")).item("c", 1, Map.of()).build();
        Resource resource = problem.resources().get(0);

        assertEquals(Optional.of("small"), problem.name());
        assertEquals(List.of(Rule.exclude("b")), problem.rules());
        assertEquals("[a, b, huge, c] [r]", problem.items() + " " + problem.resources());
        assertEquals(Distribution.fixed(), resource.distribution());
        assertEquals(OptionalDouble.of(10), resource.capacity());
        assertEquals(0, problem.items().get(3).mean(0));
    }

    @Test
    void answersReadAsText() {
        Problem problem = small().build();
        String best = "[a], value 5, probability 1.0";

        assertEquals("OPTIMAL " + best + ", bound 5.0", SOLVER.solve(problem).toString());
        assertEquals("[" + best + "]", SOLVER.rank(problem, 1).toString());
        assertEquals("[" + best + "]", SOLVER.frontier(problem, 0.5, 0.9).toString());
        assertTrue(STOPPED.rank(problem, 1).toString().endsWith(" (not proved)] (not complete)"));
        assertEquals("[] (not complete)", STOPPED.frontier(problem, 0.5, 0.9).toString());
        assertEquals(
                "rules [" + Rule.include("huge") + "], capacities [r]",
                SOLVER.conflict(small().rule(Rule.include("huge")).build())
                        .orElseThrow()
                        .toString());
    }

    @Test
    void anItemThatNeverFitsHasNoLoss() {
        Omission omission = SOLVER.whyOut(small().build().evaluate(List.of("a")), "huge");

        assertEquals("huge", omission.item());
        assertEquals(OptionalDouble.empty(), omission.loss());
        assertEquals("with huge: INFEASIBLE, bound -Infinity", omission.toString());
    }

    @Test
    void aSimulationCountsItsRuns() {
        Simulation simulation = SOLVER.simulate(small().build().evaluate(List.of("a")), 7, 1);

        assertEquals(7, simulation.fits());
        assertEquals(0.99, simulation.confidence());
        assertEquals("7 of 7 runs fit", simulation.toString());
    }

    /** Nothing arrives with probability e⁻ᵐ, so with no capacity the risk is the mean. */
    @Test
    void resourcesShareTheRiskByTheirOwnOrEquallyIfSureToOverflow() {
        Problem problem = Problem.builder()
                .probability(0.9)
                .resource("p", Distribution.poisson())
                .resource("f", Distribution.fixed())
                .knapsack("k", Map.of("p", 0, "f", 2))
                .knapsack("l", Map.of("p", 0, "f", 3))
                .item("a", 1, mean(1), mean(2))
                .item("b", 1, mean(3), mean(2))
                .item("c", 1, mean(0), mean(5))
                .item("d", 1, mean(0), mean(5))
                .build();

        List<ResourceUse> uses = problem.evaluate(Map.of("a", "k", "b", "l")).resources();

        assertEquals("[k, l]", problem.knapsacks().toString());
        assertEquals(OptionalDouble.empty(), problem.resources().get(0).capacity());
        assertEquals("f", uses.get(3).name());
        assertEquals(Optional.of("l"), uses.get(3).knapsack());
        assertEquals(3, uses.get(3).capacity());
        assertArrayEquals(new double[] {0.25, 0, 0.75, 0}, shares(uses), Margins.RISK);
        assertArrayEquals(
                new double[] {0, 0.5, 0, 0.5},
                shares(problem.evaluate(Map.of("a", "k", "c", "k", "d", "l")).resources()));
        assertArrayEquals(
                new double[] {0, 1, 0, 0},
                shares(problem.evaluate(Map.of("c", "k")).resources()));
    }

    private static double[] shares(List<ResourceUse> uses) {
        return uses.stream().mapToDouble(ResourceUse::riskShare).toArray();
    }

    @Test
    void progressHasAGapOnceThereIsASelection() {
        Evaluation five = small().build().evaluate(List.of("a")).evaluation();
        Duration second = Duration.ofSeconds(1);

        Progress progress = new Progress(
                small().build().catalog(), second, new Outcome(five, BigDecimal.valueOf(6), BigDecimal.ZERO, 1, false));

        assertEquals(second, progress.elapsed());
        assertEquals(0.2, progress.gap());
        assertEquals(
                Double.POSITIVE_INFINITY, new Progress(small().build().catalog(), second, Outcome.NOT_BEGUN).gap());
    }

    @Test
    void linearRulesAreEqualIfTheirNumbersAre() {
        Rule rule = Rule.linear(Map.of("a", 2), 1, 3);
        Rule same = Rule.linear(Map.of("a", new BigDecimal("2.00")), 1.0, new BigDecimal("3.0"));

        assertEquals(rule, same);
        assertEquals(rule.hashCode(), same.hashCode());
        assertNotEquals(rule, Rule.linear(Map.of("a", 2), 0, 3));
        assertNotEquals(rule, Rule.linear(Map.of("a", 2), 1, null));
    }

    @Test
    void theBuilderRefusesOneMoreThanItsLimits() {
        Problem.Builder resources = Problem.builder();
        Problem.Builder knapsacks = Problem.builder();
        Problem.Builder rules = small();

        assertLimit(ProblemLimits.RESOURCES, k -> resources.resource("" + k, Distribution.fixed()));
        assertLimit(ProblemLimits.KNAPSACKS, k -> knapsacks.knapsack("" + k, Map.of()));
        assertLimit(ProblemLimits.RULES, k -> rules.rule(Rule.exclude("a")));
    }

    private static void assertLimit(int most, IntConsumer add) {
        IntStream.range(0, most).forEach(add::accept);
        assertRefused("at most " + most, () -> add.accept(most));
    }

    @Test
    void theBuilderRefusesTwinsAndTotalsThatOverflow() {
        Problem.Builder builder = Problem.builder().resource("r", Distribution.fixed());
        Rule heavy = Rule.linear(Map.of("a", 1e308, "b", 1e308), 0, null);

        assertRefused("two resources", () -> builder.resource("r", Distribution.fixed()));
        assertRefused(
                "two knapsacks", () -> builder.knapsack("k", Map.of("r", 1)).knapsack("k", Map.of("r", 1)));
        assertRefused("the values add up", small().item("x", 1e308, mean(1)).item("y", 1e308, mean(1))::build);
        assertRefused("the sizes in", small().item("x", 1, mean(1e308)).item("y", 1, mean(1e308))::build);
        assertRefused("the weights", small().rule(heavy)::build);
        assertRefused("strictly between", () -> builder.probability(0));
    }

    /** With no rows to spare, a rule that links several items takes one row in place of one for each. */
    @Test
    void aLinkHoldsInOneRowAsInMany() {
        Problem.Builder builder = small().rule(Rule.requires("huge", "a", "b"));
        String[] fillers =
                IntStream.rangeClosed(0, 5_000).mapToObj(Integer::toString).toArray(String[]::new);
        for (String filler : fillers) builder.item(filler, 1, mean(1));

        Problem problem = builder.rule(Rule.together(fillers))
                .rule(Rule.together("a", "b", "huge"))
                .build();

        assertEquals(2 + 5_000 + 1, problem.compiled().instance().rules().size());
        assertEquals(List.of(), problem.evaluate(List.of("a", "b", "huge")).brokenRules());
        assertEquals(
                problem.rules().subList(2, 3),
                problem.evaluate(List.of("a", "b")).brokenRules());
    }
}
