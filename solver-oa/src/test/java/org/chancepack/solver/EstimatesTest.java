package org.chancepack.solver;

import static org.chancepack.solver.reference.Refusals.assertRefused;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What estimates, correlations and scenarios refuse, and what a count of scenarios says. */
class EstimatesTest {
    private static Problem.Builder of(Distribution sizes) {
        return Problem.builder().probability(0.9).resource("cost", 10, sizes);
    }

    @Test
    void aBadSizeNamesItsFigure() {
        assertRefused("low must not be above likely, but is 3 against 2", () -> Size.pert(3, 2, 4));
        assertRefused("likely must not be above high", () -> Size.triangular(1, 5, 4));
        assertRefused("high", () -> Size.uniform(1, Double.NaN));
        assertRefused("p50 must not be above p90", () -> Size.percentiles(2, 1));
        assertRefused("must all differ", () -> Size.percentiles(1, 1, 2));
        assertRefused("a mean of 0", () -> Size.lognormal(0, 1));
        assertRefused("too far apart", () -> Size.gamma(1e-150, 1e150));
        assertRefused("add up to 0.9", () -> Size.discrete(List.of(1, 2), List.of(0.7, 0.2)));
        assertRefused("2 outcomes for 1", () -> Size.discrete(List.of(1, 2), List.of(1.0)));
        assertRefused(
                "1000 outcomes", () -> Size.discrete(Collections.nCopies(1001, 1), Collections.nCopies(1001, 0.001)));
        assertRefused("100000 scenarios", () -> Size.scenarios(new double[100_001]));
    }

    @Test
    void aBadProblemNamesItsCause() {
        assertRefused("correlation", () -> Distribution.normal().withCorrelation(1.01));
        assertRefused("correlation", () -> Distribution.scenarios().withCorrelation(0.3));
        assertRefused("correlation", () -> Distribution.fixed().withCorrelation(0.3));
        assertRefused(
                "cost",
                () -> of(Distribution.poisson())
                        .item("a", 1, Size.pert(1, 2, 3))
                        .build());
        assertRefused(
                "scenarios",
                () -> of(Distribution.scenarios())
                        .item("a", 1, Size.scenarios(1, 2))
                        .item("b", 1, Size.scenarios(1, 2, 3))
                        .build());
        assertRefused(
                "probability",
                () -> of(Distribution.estimates())
                        .probability(1 - 1e-10)
                        .item("a", 1, Size.pert(1, 2, 3))
                        .build());
        assertRefused(
                "too large to take a correlation",
                () -> of(Distribution.poisson().withCorrelation(0.3))
                        .item("a", 1, Size.mean(1e10))
                        .build());
    }

    @Test
    void scenariosAreCountedExactlyAndJointly() {
        double[] cost = new double[50];
        double[] weeks = new double[50];
        Arrays.setAll(cost, s -> s < 4 ? 10.9 + s : 9.9);
        Arrays.setAll(weeks, s -> s == 3 || s == 4 ? 0.25 : 0.2);
        Problem.Builder builder = of(Distribution.scenarios())
                .resource("weeks", 0.3, Distribution.scenarios())
                .item("a", 2, Size.scenarios(cost), Size.scenarios(weeks))
                .item("b", 1, Size.mean(0.1), Size.mean(0.1));

        Selection best = Solver.standard().solve(builder.build()).selection().orElseThrow();

        assertEquals(List.of(3.0, 0.9, 0.0), List.of(best.value(), best.probability(), best.probabilityError()));
        assertEquals("45 of 50 runs fit", best.scenarios().orElseThrow().toString());
        assertEquals(0.08, best.resources().get(0).overflowProbability(), 1e-16);
        assertEquals(0.04, best.resources().get(1).overflowProbability(), 1e-16);
        assertEquals(
                List.of(10.0, 2.5),
                List.of(
                        best.resources().get(0).needed(),
                        best.resources().get(0).expectedOverrun()));
        assertEquals(
                2,
                Solver.standard().solve(builder.probability(0.9000001).build()).bound());
    }

    /** Gamma sizes of one scale have a closed form, which other code solves. */
    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void sixtyGammaEstimatesHaveTheOptimumOfTheClosedForm(int seed) {
        Random random = new Random(seed);
        Problem.Builder closed = Problem.builder().probability(0.9).resource("cost", 900.5, Distribution.gamma(4));
        Problem.Builder computed = Problem.builder().probability(0.9).resource("cost", 900.5, Distribution.estimates());
        for (int j = 0; j < 60; j++) {
            int mean = random.nextInt(5, 80);
            int value = 10 * mean + random.nextInt(1000);
            closed.item("" + j, value, Size.mean(mean));
            computed.item("" + j, value, Size.gamma(mean, 2 * Math.sqrt(mean)));
        }

        Result result = Solver.standard().solve(computed.build());

        assertEquals(Status.OPTIMAL, result.status());
        assertEquals(Solver.standard().solve(closed.build()).bound(), result.bound());
    }

    @Test
    void noCapacityStillHoldsASizeThatIsMostLikelyNothing() {
        Problem problem = Problem.builder()
                .probability(0.9)
                .resource("cost", 0, Distribution.estimates())
                .item("likely free", 1, Size.discrete(List.of(0, 5), List.of(0.95, 0.05)))
                .item("free", 2, Size.mean(0))
                .item("dear", 4, Size.pert(1, 2, 3))
                .build();

        Result result = Solver.standard().solve(problem);

        assertEquals(List.of(Status.OPTIMAL, 3.0), List.of(result.status(), result.bound()));
    }

    @Test
    void anEstimateWithNoSpreadIsACertainSize() {
        for (Size size : List.of(
                Size.pert(4, 4, 4),
                Size.triangular(4, 4, 4),
                Size.uniform(4, 4),
                Size.percentiles(4, 4),
                Size.percentiles(4, 4, 4),
                Size.lognormal(4, 0),
                Size.gamma(4, 0),
                Size.discrete(List.of(4, 99), List.of(1.0, 0.0)))) {
            assertEquals(Size.mean(4).given, size.given);
        }
        assertEquals(Size.mean(0).given, Size.lognormal(0, 0).given);
    }

    @Test
    void scenariosKeepEveryDigitOfTheirDecimals() {
        Size size = Size.scenarios(List.of(4, 10, new BigDecimal("10.00000000000000000001"), 16));
        Problem problem = of(Distribution.scenarios()).item("a", 1, size).build();

        assertEquals(0.5, problem.evaluate(List.of("a")).probability());
        assertEquals(
                List.of(10.0, 18.0),
                List.of(problem.items().get(0).mean(0), problem.items().get(0).variance(0)));
    }

    /** Each host misses one scenario of four, and not the same one. A Poisson size of mean 1 fits 0 with the chance 1/e. */
    @Test
    void theChanceThatEverythingFitsIsTheShareOfScenariosTimesTheOtherChances() {
        Selection plan = Problem.builder()
                .probability(0.1)
                .resource("cpu", Distribution.scenarios())
                .resource("calls", Distribution.poisson())
                .probability("cpu", 0.75)
                .knapsacks("host", 2, Map.of("cpu", 5, "calls", 0), 0)
                .item("a", 1, Size.scenarios(9, 1, 1, 1), Size.mean(1))
                .item("b", 1, Size.scenarios(1, 9, 1, 1), Size.mean(0.5))
                .build()
                .evaluate(Map.of("a", "host 1", "b", "host 2"));

        assertEquals(0.5 * Math.exp(-1.5), plan.probability(), 1e-16);
    }

    @Test
    void resourcesThatMissTheSameScenariosShareTheRiskByTheirOwn() {
        Selection plan = of(Distribution.scenarios())
                .resource("weeks", 10, Distribution.scenarios())
                .item("a", 1, Size.scenarios(11, 11, 11, 1), Size.scenarios(11, 11, 1, 1))
                .build()
                .evaluate(List.of("a"));

        assertEquals(2.0 / 3, plan.resources().get(0).riskShare(), 1e-15);
        assertEquals(1.0 / 3, plan.resources().get(1).riskShare(), 1e-15);
    }

    /** Only the computed chance has an error, and every other chance scales it. */
    @Test
    void theErrorOfTheWholeChanceIsThatOfItsComputedPart() {
        Size pert = Size.pert(2, 5, 12);
        Selection alone =
                of(Distribution.estimates()).item("a", 1, pert).build().evaluate(List.of("a"));
        Size missesOne = Size.scenarios(11, 1, 1, 1);
        Selection beside = of(Distribution.estimates())
                .resource("s", 10, Distribution.scenarios())
                .resource("t", 10, Distribution.scenarios())
                .probability("cost", 0.5)
                .probability("s", 0.5)
                .item("a", 1, Size.pert(2, 5, 12), missesOne, missesOne)
                .item("b", 1, Size.uniform(0, 1), Size.mean(0), Size.mean(0))
                .build()
                .evaluate(List.of("a", "b"));
        Selection both = of(Distribution.estimates())
                .item("a", 1, pert)
                .item("b", 1, Size.uniform(0, 1))
                .build()
                .evaluate(List.of("a", "b"));

        assertEquals(0, alone.probabilityError());
        assertTrue(both.probabilityError() > 0);
        assertEquals(0.75 * both.probability(), beside.probability(), 1e-15);
        assertEquals(0.75 * both.probabilityError(), beside.probabilityError(), 1e-15);
    }
}
