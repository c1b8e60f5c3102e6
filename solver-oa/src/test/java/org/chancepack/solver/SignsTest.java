package org.chancepack.solver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** Negative fixed sizes, and values that are costs, against enumeration. */
class SignsTest {
    private static final Solver SOLVER = Solver.standard();
    private static final int TRIALS = Integer.getInteger("signs.trials", 150);

    /** How a random problem states its resource "cash", whose sizes have either sign. */
    private enum Cash {
        RESOURCE,
        RULE
    }

    private static Problem problem(long seed, int items, Cash cash) {
        Random random = new Random(seed);
        int family = random.nextInt(items > 20 ? 3 : 4);
        Problem.Builder builder = Problem.builder()
                .probability(List.of(0.3, 0.8, 0.95).get(random.nextInt(3)))
                .minimize(random.nextBoolean())
                .resource(
                        "work",
                        3 * items,
                        List.of(
                                        Distribution.normal(),
                                        Distribution.poisson(),
                                        Distribution.fixed(),
                                        Distribution.scenarios())
                                .get(family));
        BigDecimal capacity = BigDecimal.valueOf(random.nextInt(3 * items), 1);
        if (cash == Cash.RESOURCE) builder.resource("cash", capacity, Distribution.fixed());
        Map<String, BigDecimal> weights = new LinkedHashMap<>();
        for (int j = 0; j < items; j++) {
            int mean = 1 + random.nextInt(10);
            Size work = family == 0
                    ? Size.meanAndSd(mean, random.nextInt(4))
                    : family == 3
                            ? Size.scenarios(
                                    random.ints(5, 0, 12).asDoubleStream().toArray())
                            : Size.mean(mean);
            BigDecimal flow = BigDecimal.valueOf(random.nextInt(60) - 20, 1);
            weights.put("i" + j, flow);
            builder.item(
                    "i" + j,
                    random.nextInt(25) - 12,
                    cash == Cash.RULE ? new Size[] {work} : new Size[] {work, Size.mean(flow)});
        }
        if (random.nextBoolean()) builder.rule(Rule.count(2, 3, "i0", "i1", "i2", "i3"));
        if (random.nextBoolean()) builder.rule(Rule.requires("i4", "i0"));
        if (cash == Cash.RULE) builder.rule(Rule.linear(weights, null, capacity));
        return builder.build();
    }

    /** Returns the plans that obey the rules, best first. */
    private static List<Selection> lawful(Problem problem) {
        List<Selection> plans = new ArrayList<>();
        for (int set = 0; set < 1 << problem.items().size(); set++) {
            List<String> names = BitSet.valueOf(new long[] {set}).stream()
                    .mapToObj(j -> "i" + j)
                    .toList();
            Selection plan = problem.evaluate(names);
            assertEquals(
                    problem.items().stream()
                            .filter(item -> names.contains(item.name()))
                            .mapToDouble(Item::value)
                            .sum(),
                    plan.value());
            if (plan.brokenRules().isEmpty()) plans.add(plan);
        }
        plans.sort(Comparator.comparingDouble(plan -> problem.minimizes() ? plan.value() : -plan.value()));
        return plans;
    }

    private static Optional<Double> value(Result result) {
        assertEquals(result.selection().isEmpty() ? Status.INFEASIBLE : Status.OPTIMAL, result.status());
        result.selection().ifPresent(best -> assertEquals(best.value(), result.bound()));
        return result.selection().map(Selection::value);
    }

    @Test
    void everyQuestionHasTheAnswerOfEnumeration() {
        int givenBack = 0;
        for (long seed = 0; seed < TRIALS; seed++) {
            Problem problem = problem(seed, 7, Cash.RESOURCE);
            List<Selection> lawful = lawful(problem(seed, 7, Cash.RULE));
            List<Selection> feasible =
                    lawful.stream().filter(Selection::isFeasible).toList();
            String where = "seed " + seed;
            Result result = SOLVER.solve(problem);
            assertEquals(feasible.stream().findFirst().map(Selection::value), value(result), where);
            assertEquals(feasible.isEmpty(), SOLVER.conflict(problem).isPresent(), where);
            assertEquals(
                    feasible.stream().limit(6).map(Selection::value).toList(),
                    SOLVER.rank(problem, 6).alternatives().stream()
                            .map(each -> each.selection().value())
                            .toList(),
                    where);
            for (Finding point : SOLVER.frontier(problem, 0.25, 0.99).points()) {
                double level = Math.min(0.99, point.selection().probability()) - 1e-9;
                assertEquals(
                        lawful.stream()
                                .filter(plan -> plan.probability() >= level)
                                .findFirst()
                                .orElseThrow()
                                .value(),
                        point.selection().value(),
                        where);
            }
            if (feasible.isEmpty()) continue;
            Selection best = result.selection().orElseThrow();
            Omission omission = SOLVER.whyOut(best, "i5");
            Optional<Double> forced = feasible.stream()
                    .filter(plan -> plan.items().contains("i5"))
                    .findFirst()
                    .map(Selection::value);
            assertEquals(forced, value(omission.forced()), where);
            if (forced.isPresent()) {
                assertEquals(
                        Math.abs(forced.get() - best.value()), omission.loss().orElseThrow(), where);
            }
            // The case that a rule on supersets would lose: the plan overflows without one of its items.
            if (best.items().stream()
                    .anyMatch(item -> !problem.evaluate(best.items().stream()
                                    .filter(other -> !other.equals(item))
                                    .toList())
                            .isSafeEnough())) {
                givenBack++;
            }
        }
        assertTrue(givenBack > TRIALS / 5, "too few plans rest on what an item gives back: " + givenBack);
    }

    @Test
    void aLargerProblemHasTheOptimumOfItsLinearRule() {
        for (long seed = 0; seed < TRIALS / 5; seed++) {
            Problem resource = problem(seed, 45, Cash.RESOURCE);
            Problem rule = problem(seed, 45, Cash.RULE);
            assertEquals(value(SOLVER.solve(rule)), value(SOLVER.solve(resource)), "seed " + seed);
            assertEquals(value(SOLVER.solveByAverages(rule)), value(SOLVER.solveByAverages(resource)), "seed " + seed);
        }
    }

    @Test
    void aKnapsackAddsToTheCostThatIsMinimized() {
        Problem problem = Problem.builder()
                .probability(0.9)
                .minimize(true)
                .resource("mass", Distribution.fixed())
                .knapsacks("van", 2, Map.of("mass", 5), 10)
                .item("a", 1, Size.mean(4))
                .item("b", 2, Size.mean(4))
                .item("c", new BigDecimal("7.00000000000000000001"), Size.mean(1))
                .rule(Rule.count(2, 3, "a", "b", "c"))
                .build();
        assertEquals(
                new BigDecimal("18.00000000000000000001"),
                SOLVER.solve(problem.toBuilder().build())
                        .selection()
                        .orElseThrow()
                        .exactValue()
                        .stripTrailingZeros());
        assertTrue(SOLVER.withStopSignal(() -> true).solve(problem).bound() <= 18);
        assertEquals(
                Double.POSITIVE_INFINITY,
                SOLVER.solve(problem.toBuilder().rule(Rule.exclude("a", "b")).build())
                        .bound());
    }

    @Test
    void onlyAFixedSizeInASingleKnapsackMayBeNegative() {
        Problem.Builder random = Problem.builder().resource("r", 1, Distribution.poisson());
        assertTrue(assertThrows(IllegalArgumentException.class, () -> random.item("a", 1, Size.mean(-1)))
                .getMessage()
                .contains("must not be negative"));
        Problem fixed = problem(1, 7, Cash.RESOURCE);
        assertEquals(value(SOLVER.solve(fixed)), value(SOLVER.solve(fixed.withKnapsacks(1))));
        assertTrue(assertThrows(IllegalArgumentException.class, () -> fixed.withKnapsacks(2))
                .getMessage()
                .contains("cannot be negative with several knapsacks"));
    }
}
