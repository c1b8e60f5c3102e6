package org.chancepack.solver;

import static org.chancepack.solver.reference.Refusals.assertRefused;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Map;
import org.chancepack.solver.internal.problem.ProblemLimits;
import org.junit.jupiter.api.Test;

/** Each stated limit takes its last value, and refuses the next with its cause. */
class LimitsTest {
    private static Problem.Builder of(Distribution sizes) {
        return Problem.builder().probability(0.9).resource("r", 10, sizes);
    }

    private static Problem.Builder inKnapsacks(Distribution sizes, int count) {
        return Problem.builder().probability(0.9).resource("r", sizes).knapsacks("k", count, Map.of("r", 10), 0);
    }

    @Test
    void copiesCountAsItemsHoweverTheyWereAdded() {
        Problem.Builder builder = Problem.builder().item("a", 1).item("b", 1);
        builder.copies("a", 7)
                .copies("a", ProblemLimits.ITEMS - 3)
                .copies("b", 2)
                .item("c", 1);

        assertRefused("with each copy counted", () -> builder.item("d", 1));
        assertRefused("with each copy counted", () -> builder.copies("b", 3));
    }

    @Test
    void copiesOfKnapsacksAreAddedAllOrNotAtAll() {
        Problem.Builder builder = Problem.builder().probability(0.9).knapsack("k 3", Map.of());

        assertRefused("two knapsacks are named \"k 3\"", () -> builder.knapsacks("k", 3, Map.of(), 0));
        assertRefused("must be 1 or more", () -> builder.knapsacks("k", 0, Map.of(), 0));
        assertRefused("at most 1000 knapsacks", () -> builder.knapsacks("m", ProblemLimits.KNAPSACKS, Map.of(), 0));
        builder.knapsacks("m", ProblemLimits.KNAPSACKS - 1, Map.of(), 0);

        assertEquals(ProblemLimits.KNAPSACKS, builder.build().knapsacks().size());
    }

    @Test
    void scenariosCountInEveryCopyAndInEveryResourceThatHasThem() {
        Size size = Size.scenarios(new double[1000]);
        Problem.Builder builder = of(Distribution.scenarios())
                .resource("s", 10, Distribution.scenarios())
                .resource("t", 10, Distribution.fixed())
                .item("a", 1, size, size, Size.mean(1))
                .copies("a", ProblemLimits.SCENARIO_CELLS / 2000);

        assertRefused("sizes in scenarios", () -> builder.item("b", 1, size, size, Size.mean(1)));
    }

    @Test
    void rulesCountTheCopiesBeyondTheFirst() {
        Problem.Builder builder =
                Problem.builder().probability(0.9).item("a", 1).item("b", 1);
        builder.copies("a", ProblemLimits.COPIES_IN_RULES / 100 + 1).copies("b", 2);
        for (int rule = 0; rule < 100; rule++) builder.rule(Rule.count(0, 5, "a"));

        assertEquals(100, builder.build().rules().size());
        assertRefused("copies in all", builder.rule(Rule.exclude("b"))::build);
    }

    @Test
    void aComputedChanceLimitsTheItemsAndTheProbability() {
        Problem.Builder builder = of(Distribution.estimates()).item("a", 1, Size.mean(1));
        builder.probability(ProblemLimits.LEAST_COMPUTED).probability("r", ProblemLimits.MOST_COMPUTED);

        assertEquals(
                1,
                builder.copies("a", ProblemLimits.COMPUTED_ITEMS)
                        .build()
                        .items()
                        .size());
        assertRefused("at most 10000 items", builder.copies("a", ProblemLimits.COMPUTED_ITEMS + 1)::build);
        assertRefused("must lie from 0.000001", builder.copies("a", 1).probability("r", 1 - 1e-10)::build);
        assertRefused("must lie from 0.000001", builder.probability("r", 1e-7)::build);
    }

    @Test
    void aClosedFormTakesAnyProbabilityBesideAComputedChanceThatHasItsOwn() {
        Problem.Builder builder = of(Distribution.normal().withCorrelation(0.5))
                .resource("s", 10, Distribution.estimates())
                .probability("s", 0.5)
                .probability("r", 1e-30)
                .probability(1e-30);

        assertEquals(1e-30, builder.build().compiled().askable(1e-30));
    }

    @Test
    void correlatedCountsMustBeFewEnoughToList() {
        Distribution coins = Distribution.binomial(0.5).withCorrelation(0.3);
        Distribution rare = Distribution.binomial(1e-14).withCorrelation(0.3);

        assertRefused("too large", of(coins).item("a", 1, Size.trials(10_000_000_001L))::build);
        assertRefused("too large", of(rare).item("a", 1, Size.trials(1_000_000_000_000_001L))::build);
        assertEquals(
                10,
                of(rare).item("a", 1, Size.trials(1_000_000_000_000_000L))
                        .build()
                        .items()
                        .get(0)
                        .mean(0));
    }

    /** In each case the variances add up to a double, but the square of the sum of the sds does not. */
    @Test
    void spreadsThatOverflowTogetherAreRefused() {
        for (Problem.Builder builder : List.of(
                of(Distribution.normal().withCorrelation(1)).item("a", 1, Size.meanAndSd(1, 1e153)),
                of(Distribution.estimates()).item("a", 1, Size.lognormal(1e153, 1e153)))) {
            assertRefused("the variances in resource \"r\" add up", builder.copies("a", 20)::build);
        }
    }

    @Test
    void soAreSumsThatNoDoubleHolds() {
        assertRefused(
                "the variances in",
                of(Distribution.normal())
                        .item("a", 1, Size.meanAndVariance(1, 1e308))
                        .copies("a", 2)::build);
        assertRefused(
                "the sizes in",
                of(Distribution.scenarios())
                        .item("a", 1, Size.scenarios(6e307, 6e307))
                        .copies("a", 2)::build);
        assertRefused("the scenarios add up", () -> Size.scenarios(1e308, 1e308));
        assertRefused(
                "too far apart",
                Problem.builder()
                        .probability(0.9)
                        .resource("r", 1e300, Distribution.gamma(1e-300).withCorrelation(0.3))::build);
        assertRefused(
                "the weights",
                Problem.builder()
                        .probability(0.9)
                        .item("a", 1)
                        .copies("a", 2)
                        .rule(Rule.linear(Map.of("a", 1e308), 0, null))::build);
    }

    @Test
    void scenariosInSeveralKnapsacksNeedTheirOwnProbability() {
        assertEquals(
                1, inKnapsacks(Distribution.scenarios(), 1).build().knapsacks().size());
        assertRefused("a probability of its own", inKnapsacks(Distribution.scenarios(), 2)::build);
    }

    @Test
    void sizesAndThreadsTakeTheirLastValues() {
        Solver.standard().withThreads(1).withThreads(ProblemLimits.THREADS);
        Size.trials(1L << 53);
        Size.scenarios(new double[ProblemLimits.SCENARIOS]);

        assertRefused("from 1 to 256", () -> Solver.standard().withThreads(ProblemLimits.THREADS + 1));
        assertRefused("trials must be at most", () -> Size.trials((1L << 53) + 1));
        assertRefused("from 1 to 100000 scenarios", () -> Size.scenarios(List.of()));
        assertRefused(
                "whole number of trials", () -> of(Distribution.binomial(0.5)).item("a", 1, Size.mean(1e7 + 0.25)));
    }
}
