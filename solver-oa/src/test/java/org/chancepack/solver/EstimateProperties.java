package org.chancepack.solver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.LongStream;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import org.chancepack.solver.internal.model.Instance;
import org.chancepack.solver.internal.search.Outcome;
import org.chancepack.solver.reference.EstimateCase;
import org.chancepack.solver.reference.EstimateCheck;
import org.chancepack.solver.reference.Searches;
import org.junit.jupiter.api.Test;

/** Skewed, correlated and sampled sizes against brute force. {@code solver-oa/long-run estimates} tries more. */
@PropertyDefaults(shrinking = ShrinkingMode.OFF)
class EstimateProperties {
    private static final Solver SOLVER = Solver.standard().withThreads(1);

    @Property(tries = 300, seed = "11")
    void theSolverAgreesWithBruteForce(@ForAll Random random) {
        EstimateCase data = new EstimateCase(random.nextLong(), 7);

        assertEquals(Optional.empty(), new EstimateCheck(data).fault(SOLVER.solve(data.problem), false));

        for (String feature : List.of(
                "pert",
                "triangular",
                "uniform",
                "lognormal",
                "percentiles",
                "gamma",
                "discrete",
                "normal",
                "scenarios",
                "a family of the paper",
                "correlated",
                "in lockstep",
                "a dominant item",
                "sizes that differ by 1e6")) {
            BruteForceProperties.requireOften(feature, data.features.contains(feature), 4);
        }
        BruteForceProperties.requireOften("several knapsacks", data.knapsacks > 1, 5);
        BruteForceProperties.requireOften("q under one half", data.problem.probability() < 0.5, 15);
    }

    @Property(tries = 60, seed = "12")
    void noTacticLosesTheOptimumAndEveryStoppedBoundHolds(@ForAll Random random) {
        EstimateCase data = new EstimateCase(random.nextLong(), 10);
        Result result = SOLVER.withThreads(2).solve(data.problem);
        assertEquals(Optional.empty(), new EstimateCheck(data).fault(result, false));
        Assume.that(result.status() == Status.OPTIMAL);
        Selection best = result.selection().orElseThrow();
        Instance instance = data.problem.compiled().instance();

        Outcome whole = Searches.eager(
                        best.items().stream().mapToInt(Integer::parseInt).toArray())
                .solve(instance, Searches.neverStop());
        Outcome stopped = Searches.eager(null).solve(instance, Searches.stopAfter(random.nextInt(40)));

        assertTrue(whole.isProved() && whole.value().doubleValue() == best.value(), "seed " + data.seed);
        assertTrue(stopped.bound().doubleValue() >= best.value(), "seed " + data.seed);
    }

    @Property(tries = 40, seed = "13")
    void everyQuestionAgreesWithTheListOfFeasibleSelections(@ForAll Random random) {
        EstimateCase data = new EstimateCase(random.nextLong(), 5);
        Map<List<String>, Selection> safest = new HashMap<>();
        for (int placement = 0; placement < data.placements(); placement++) {
            Selection plan = data.evaluate(placement);
            double under = data.problem.probability() - plan.probability();
            Assume.that(!(under > 0 && under <= plan.probabilityError()));
            if (plan.isFeasible()) {
                safest.merge(plan.items(), plan, (a, b) -> a.probability() >= b.probability() ? a : b);
            }
        }
        List<Double> values = safest.values().stream()
                .map(Selection::value)
                .sorted(Comparator.reverseOrder())
                .toList();

        Ranking ranking = SOLVER.rank(data.problem, 4);
        assertEquals(
                values.stream().limit(4).toList(),
                ranking.alternatives().stream()
                        .map(each -> each.selection().value())
                        .toList());
        assertEquals(values.isEmpty(), SOLVER.conflict(data.problem).isPresent());
        if (values.isEmpty()) return;

        Selection best = ranking.result().selection().orElseThrow();
        assertEquals(
                safest.values().stream()
                        .filter(plan -> plan.items().contains("0"))
                        .map(Selection::value)
                        .max(Double::compare),
                SOLVER.whyOut(best, "0").forced().selection().map(Selection::value));
        assertEquals(
                safest.get(best.items()).probability(),
                SOLVER.place(data.problem, best.items()).selection().probability(),
                1e-6);

        double from = data.problem.probability();
        double to = Math.max(from, 0.999);
        List<Finding> points = SOLVER.frontier(data.problem, from, to).points();
        for (Selection plan : safest.values()) {
            double chance = Math.min(to, plan.probability()) - 1e-6;
            assertTrue(
                    points.stream()
                            .map(Finding::selection)
                            .anyMatch(point -> point.value() >= plan.value() && point.probability() >= chance),
                    "seed " + data.seed);
        }
    }

    /** A frequency strays five of its deviations from its chance less than once in a million. */
    @Property(tries = 100, seed = "14")
    void theSimulationAgrees(@ForAll Random random) {
        EstimateCase data = new EstimateCase(random.nextLong(), 7);
        Selection plan = data.evaluate(random.nextInt(data.placements()));
        double chance = plan.probability();
        int runs = 10_000;

        double frequency = SOLVER.simulate(plan, runs, data.seed).probability();

        assertEquals(chance, frequency, 5 * Math.sqrt(chance * (1 - chance) / runs) + 4.0 / runs, "seed " + data.seed);
    }

    @Test
    void theCheckNoticesAnAnswerThatIsNotOptimal() {
        long noticed = LongStream.range(0, 40)
                .mapToObj(seed -> new EstimateCase(seed, 4))
                .filter(data -> new EstimateCheck(data)
                        .fault(
                                SOLVER.solve(data.problem.toBuilder()
                                        .rule(Rule.exclude("0"))
                                        .build()),
                                false)
                        .isPresent())
                .count();

        assertTrue(noticed > 5);
    }
}
