package org.chancepack.solver.internal.family;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.chancepack.solver.Distribution;
import org.chancepack.solver.Problem;
import org.chancepack.solver.ResourceUse;
import org.chancepack.solver.Size;
import org.chancepack.solver.internal.problem.CompiledResource;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** What every family must do, and the words of each. */
class FamilyTest {
    private static final List<Distribution> ALL = List.of(
            Distribution.gamma(0.5),
            Distribution.proportionalNormal(2),
            Distribution.normal(),
            Distribution.poisson(),
            Distribution.binomial(0.25),
            Distribution.fixed());

    /** Those whose chance is computed or counted, which EstimateProperties tries. */
    private static final List<Distribution> NUMERICAL = List.of(
            Distribution.estimates(),
            Distribution.scenarios(),
            Distribution.poisson().withCorrelation(0.5));

    private static final NumberStyle STYLE = new NumberStyle() {
        @Override
        public String exact(double number) {
            return "=" + number;
        }

        @Override
        public String rounded(double number) {
            return "~" + Math.round(number);
        }

        @Override
        public String percent(double probability) {
            return "%" + probability;
        }
    };

    static List<Distribution> all() {
        return ALL;
    }

    private static Problem problem(Distribution sizes, double capacity) {
        boolean ownSds = sizes.family().form() == GivenSize.Form.MEAN_AND_VARIANCE;
        return Problem.builder()
                .probability(0.9)
                .resource("r", capacity, sizes)
                .item("a", 1, ownSds ? Size.meanAndSd(6, 2) : Size.mean(6))
                .item("b", 1, Size.mean(4))
                .build();
    }

    private static ResourceUse use(Distribution sizes, double capacity) {
        return problem(sizes, capacity).evaluate(List.of("a", "b")).resources().get(0);
    }

    private static Coverage coverage(Distribution sizes, double capacity, double probability) {
        CompiledResource resource =
                problem(sizes, capacity).compiled().resources().get(0);
        return resource.family()
                .coverage(resource.sizes(), resource.capacities().get(0), probability, STYLE);
    }

    @Test
    void everyFamilyIsTriedHere() {
        assertEquals(
                Set.of(Distribution.class.getPermittedSubclasses()),
                Stream.concat(ALL.stream(), NUMERICAL.stream())
                        .map(Distribution::getClass)
                        .collect(Collectors.toSet()));
    }

    @ParameterizedTest
    @MethodSource("all")
    void theDistributionFunctionAgreesWithTheRisk(Distribution sizes) {
        for (int capacity : new int[] {0, 7, 10, 13, 39, 40, 41}) {
            ResourceUse use = use(sizes, capacity);
            Total total = use.total();

            assertEquals(1 - use.overflowProbability(), total.cdf(capacity + (total.isCount() ? 0.5 : 0)), 1e-14);
            assertEquals(sizes.family().isRandom() && use.overflowProbability() > 0, !total.isSettledBy(capacity));
        }
        assertEquals(0, use(sizes, 10).total().cdf(-1000), 1e-100);
    }

    @ParameterizedTest
    @MethodSource("all")
    void theMomentsAreThoseOfTheDistributionFunction(Distribution sizes) {
        Total total = use(sizes, 10).total();
        double step = total.isCount() ? 1 : 1.0 / 64;
        double mean = 0;
        double square = 0;
        for (double x = -30; x < 60; x += step) {
            double mass = total.cdf(x + step / 2) - total.cdf(x - step / 2);
            mean += mass * x;
            square += mass * x * x;
        }

        assertEquals(10, total.mean());
        assertEquals(10, mean, 1e-9);
        // Sheppard's correction for the width of the steps is step² / 12.
        assertEquals(total.sd() * total.sd(), square - mean * mean, total.isCount() ? 1e-9 : step * step / 11);
        Problem problem = problem(sizes, 10);
        assertEquals(
                total.sd() * total.sd(),
                problem.items().get(0).variance(0) + problem.items().get(1).variance(0),
                1e-14);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0 | gamma    | {scale=0.5}               | (gamma, with scale =0.5).             | true  | Theorem 3.1
            1 | normal   | {varianceToMean=2.0}      | variance of =2.0 times the average).  | true  | Condition 3.6 holds
            2 | normal   | {}                        | own standard deviation).              | false | No theorem
            3 | poisson  | {}                        | at random (Poisson).                  | true  | Theorem 3.3
            4 | binomial | {successProbability=0.25} | a chance of %0.25 (binomial).         | true  | Theorem 3.4
            5 | fixed    | {}                        | known exactly.                        | true  | needs no theorem
            """)
    void eachHasItsWords(
            int index, String name, String parameters, String description, boolean logconcave, String theorem) {
        Family family = ALL.get(index).family();
        Coverage coverage = coverage(ALL.get(index), 12, 0.9);

        assertEquals(name, family.name());
        assertEquals(parameters, family.parameters().toString());
        assertTrue(family.description(STYLE).endsWith(description), family.description(STYLE));
        assertEquals(logconcave, coverage.logconcave());
        assertTrue(coverage.explanation().contains(theorem), coverage.explanation());
    }

    @Test
    void whereCondition36FailsTheWordsFollowTheSolversChoice() {
        Coverage safe = coverage(Distribution.proportionalNormal(2), 3, 0.9);
        Coverage bold = coverage(Distribution.proportionalNormal(2), 3, 0.01);

        assertFalse(safe.logconcave() || bold.logconcave());
        assertTrue(safe.explanation().matches(".* fails .*tangents are valid\\."), safe.explanation());
        assertTrue(bold.explanation().contains("Loads up to ~10 fit with a probability of %0.01"), bold.explanation());
    }

    @Test
    void anExactMeanKeepsEveryDigit() {
        BigDecimal product = new BigDecimal("0.9999999999999999");

        assertEquals(product, Distribution.gamma(1.0 / 3).family().exactMean(3));
        assertEquals(product, Distribution.binomial(1.0 / 3).family().exactMean(3));
        assertEquals(new BigDecimal("0.1"), Distribution.normal().family().exactMean(0.1));
    }

    /** The mean excess is the integral of the chance of overflowing, which the midpoint rule gives to step² / 24. */
    @ParameterizedTest
    @MethodSource("all")
    void theOverrunAndTheNeededCapacityAreThoseOfTheDistributionFunction(Distribution sizes) {
        for (int capacity : new int[] {0, 7, 12, 15}) {
            ResourceUse use = use(sizes, capacity);
            Total total = use.total();
            double step = total.isCount() ? 1 : 1.0 / 64;
            double excess = 0;
            for (double x = capacity + step / 2; x < 60; x += step) excess += step * (1 - total.cdf(x));
            double needed = use.needed();

            assertEquals(
                    excess,
                    use.expectedOverrun() * use.overflowProbability(),
                    step * step / 24 * (total.isCount() ? 1e-9 : 1));
            assertTrue(use(sizes, needed).overflowProbability() <= 0.1 + 1e-15);
            assertTrue(use(sizes, needed * (1 - 1e-9)).overflowProbability() > 0.1);
        }
    }
}
