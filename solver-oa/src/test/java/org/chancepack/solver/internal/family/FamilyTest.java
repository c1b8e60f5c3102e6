package org.chancepack.solver.internal.family;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.chancepack.solver.Distribution;
import org.chancepack.solver.Problem;
import org.chancepack.solver.ResourceUse;
import org.chancepack.solver.Selection;
import org.chancepack.solver.Size;
import org.chancepack.solver.Solver;
import org.chancepack.solver.internal.numeric.Margins;
import org.chancepack.solver.internal.problem.CompiledResource;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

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

    static Stream<Distribution> every() {
        return Stream.concat(ALL.stream(), NUMERICAL.stream());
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
                every().map(Distribution::getClass).collect(Collectors.toSet()));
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

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0 | estimates | own estimate says        | exponential bound
            1 | scenarios | one of the given         | Sizes in 1 scenarios
            2 | poisson   | a correlation of =0.5.   | exponential bound
            """)
    void soHasEachNumericalOne(int index, String name, String description, String method) {
        Family family = NUMERICAL.get(index).family();
        Coverage coverage = coverage(NUMERICAL.get(index), 12, 0.9);

        assertEquals(name, family.name());
        assertTrue(family.isRandom() && !coverage.logconcave());
        assertEquals(!name.equals("scenarios"), family.isComputed());
        assertTrue(family.description(STYLE).contains(description), family.description(STYLE));
        assertTrue(coverage.explanation().contains(method), coverage.explanation());
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3, 4})
    void aCorrelationChangesNoSizeByItself(int index) {
        Family alone = ALL.get(index).family();
        Family together = ALL.get(index).withCorrelation(0.3).family();
        Function<Family, List<Object>> facts = family -> List.of(
                family.parameters(), family.formOfLoad(), family.mean(8), family.exactMean(8), family.variance(8, 3));

        assertEquals(facts.apply(alone), facts.apply(together));
        assertEquals(0.3, together.correlation());
        assertTrue(together.isCorrelatable() && !alone.isComputed());
        assertEquals(!alone.name().equals("normal"), together.isComputed());
    }

    /** A slight correlation takes the numerical way to nearly the same total. */
    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3, 4})
    void aVanishingCorrelationGivesTheClosedForm(int index) {
        ResourceUse exact = use(ALL.get(index), 12);
        ResourceUse computed = use(ALL.get(index).withCorrelation(1e-12), 12);

        assertEquals(exact.total().isCount(), computed.total().isCount());
        assertEquals(exact.mean(), computed.mean(), 1e-13);
        assertEquals(exact.sd(), computed.sd(), Margins.MOMENT * exact.mean());
        assertEquals(exact.overflowProbability(), computed.overflowProbability(), 1e-6);
        assertEquals(exact.needed(), computed.needed(), 1e-5 * exact.sd());
        assertEquals(exact.expectedOverrun(), computed.expectedOverrun(), 1e-3 * exact.expectedOverrun());
    }

    @Test
    void correlatedNormalSizesAddTheirCovariances() {
        Distribution sizes = Distribution.proportionalNormal(1.5).withCorrelation(0.25);

        assertEquals(
                Math.sqrt(9 + 6 + 2 * 0.25 * Math.sqrt(9 * 6)), use(sizes, 10).sd(), 1e-14);
        assertTrue(coverage(sizes, 10, 0.9).explanation().contains("by a secant"));
    }

    @ParameterizedTest
    @MethodSource("every")
    void noItemIsATotalOfNothing(Distribution sizes) {
        Selection none = problem(sizes, 0).evaluate(List.of());
        ResourceUse use = none.resources().get(0);

        assertEquals(List.of(0.0, 0.0, 0.0, 0.0), List.of(use.mean(), use.sd(), use.needed(), use.expectedOverrun()));
        assertEquals(List.of(0.0, 1.0), List.of(use.total().cdf(-1), use.total().cdf(1)));
        assertEquals(1, Solver.standard().simulate(none, 3, 1).probability());
    }

    /** Far out, a normal total that overflows does so by sd / z, and a count by the least that it can. */
    @Test
    void anOverrunKeepsItsDigitsFarInTheTail() {
        assertEquals(2 / 1e6, use(Distribution.normal(), 10 + 2e6).expectedOverrun(), 1e-20);
        assertEquals(0.75, use(Distribution.binomial(0.25), 39.25).expectedOverrun(), 1e-13);
        assertEquals(0.75, use(Distribution.poisson(), 1e12 + 0.25).expectedOverrun(), 1e-2);
    }

    @Test
    void aTotalOfScenariosIsThatOfTheirList() {
        Total total = Problem.builder()
                .probability(0.75)
                .resource("r", 6, Distribution.scenarios())
                .item("a", 1, Size.scenarios(8, 1, 5, 2))
                .item("b", 1, Size.mean(2))
                .build()
                .evaluate(List.of("a", "b"))
                .resources()
                .get(0)
                .total();

        assertEquals(List.of(6.0, Math.sqrt(7.5), 4.0), List.of(total.mean(), total.sd(), total.quantile(0.5)));
        assertArrayEquals(
                new double[] {0, 0.25, 0.5, 0.75, 1},
                DoubleStream.of(2.9, 3, 6.9, 7, 10).map(total::cdf).toArray());
        assertTrue(total.isSettledBy(10) && !total.isSettledBy(9.9));
    }
}
