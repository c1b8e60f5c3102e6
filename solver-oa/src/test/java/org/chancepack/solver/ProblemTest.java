package org.chancepack.solver;

import static org.chancepack.solver.Size.mean;
import static org.chancepack.solver.reference.Refusals.assertRefused;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ProblemTest {
    private static Problem.Builder with(Distribution distribution) {
        return Problem.builder().probability(0.9).resource("r", 10, distribution);
    }

    @Test
    void refusesNumbersOutsideTheirRanges() {
        assertRefused(
                "strictly between 0 and 1, but is 1", () -> Problem.builder().probability(1));
        assertRefused(
                "strictly between 0 and 1, but is NaN", () -> Problem.builder().probability(Double.NaN));
        assertRefused(
                "must not be negative, but is -3",
                () -> with(Distribution.poisson()).item("a", 1, mean(-3)));
        assertRefused("must be a finite number", () -> mean(Double.POSITIVE_INFINITY));
        assertRefused("too close to 0", () -> mean(new BigDecimal("1e-999999999")));
        assertRefused("to be squared", () -> Size.meanAndSd(1, 1e200));
        assertRefused("scale must be greater than 0", () -> Distribution.gamma(0));
        assertRefused(
                "capacity of \"r\" must not be negative",
                () -> Problem.builder().resource("r", -1, Distribution.fixed()));
        assertRefused("greater than its max", () -> Rule.count(2, 1, "a"));
    }

    @Test
    void refusesASizeOfAnotherFamily() {
        assertRefused(
                "item \"a\" in resource \"r\": a shape needs a gamma",
                () -> with(Distribution.poisson()).item("a", 1, Size.shape(1)));
        assertRefused("trials need a binomial", () -> with(Distribution.fixed()).item("a", 1, Size.trials(1)));
        assertRefused(
                "no varianceToMean",
                () -> with(Distribution.proportionalNormal(1)).item("a", 1, Size.meanAndSd(1, 1)));
        assertRefused(
                "whole number of trials", () -> with(Distribution.binomial(0.3)).item("a", 1, mean(1)));
    }

    @Test
    void refusesNamesThatAreRepeatedOrUnknown() {
        Problem.Builder builder = with(Distribution.fixed()).item("a", 1, mean(1));

        assertRefused("two items are named \"a\"", () -> builder.item("a", 2, mean(1)));
        assertRefused("no resource named \"s\"", () -> builder.item("b", 2, Map.of("s", mean(1))));
        assertRefused("no item named \"b\"", () -> builder.rule(Rule.requires("a", "b")));
        assertRefused("names item \"a\" twice", () -> Rule.count(0, 1, "a", "a"));
        assertRefused("has no knapsacks", () -> builder.build().evaluate(Map.of()));
        assertThrows(NullPointerException.class, () -> with(null));
        assertEquals(1, builder.build().items().size());
    }

    @Test
    void refusesAProblemThatIsIncompleteOrOverflows() {
        assertRefused("no probability", () -> Problem.builder().build());
        assertRefused(
                "has no capacity",
                () -> Problem.builder()
                        .probability(0.9)
                        .resource("r", Distribution.fixed())
                        .build());
        assertRefused("capacity of its own", () -> with(Distribution.fixed()).knapsack("k", Map.of("r", 1)));
        assertRefused(
                "the values add up to more",
                () -> with(Distribution.fixed())
                        .item("a", 1e308, mean(1))
                        .item("b", 1e308, mean(1))
                        .build());
        assertRefused("too far apart", () -> with(Distribution.gamma(1e-308)).build());
        assertRefused(
                "the shapes in resource \"r\"",
                () -> with(Distribution.gamma(1e-300)).item("a", 1, mean(1e10)).build());
    }

    @Test
    void takesItemsUpToItsLimitAndNoMore() {
        Problem.Builder builder = with(Distribution.fixed());
        for (int j = 0; j < 100_000; j++) builder.item("i" + j, 1, mean(1));

        assertRefused("at most 100000 items", () -> builder.item("one more", 1, mean(1)));
        assertEquals(10, Solver.standard().solve(builder.build()).bound());
    }

    @Test
    void givesTheMomentsOfEachFamily() {
        Item item = Problem.builder()
                .probability(0.9)
                .resource("gamma", 1, Distribution.gamma(0.09))
                .resource("binomial", 1, Distribution.binomial(0.02))
                .resource("normal", 1, Distribution.normal())
                .item("a", 1, Size.shape(210), mean(3.04), Size.meanAndSd(5, 3))
                .build()
                .items()
                .get(0);

        assertEquals(List.of(18.9, 3.04, 5.0), List.of(item.mean(0), item.mean(1), item.mean(2)));
        assertEquals(210 * 0.09 * 0.09, item.variance(0), 1e-15);
        assertEquals(152 * 0.02 * 0.98, item.variance(1), 1e-15);
        assertEquals(9, item.variance(2));
    }

    @Test
    void evaluatesAPlanThatIsNotFeasible() {
        Problem problem =
                with(Distribution.normal()).item("a", 7, Size.meanAndSd(10, 2)).build();

        Selection plan = problem.evaluate(List.of("a"));

        assertFalse(plan.isFeasible());
        assertEquals(0.5, plan.probability(), 1e-16);
        assertEquals(2, plan.resources().get(0).sd());
        assertTrue(problem.toBuilder()
                .probability(0.5)
                .build()
                .evaluate(List.of("a"))
                .isFeasible());
    }
}
