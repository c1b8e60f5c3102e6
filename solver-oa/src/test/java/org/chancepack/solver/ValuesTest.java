package org.chancepack.solver;

import static org.chancepack.solver.Size.mean;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntFunction;
import org.chancepack.solver.internal.numeric.Decimals;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Values are compared as decimals, whatever their range. A dynamic programme in BigDecimal gives each optimum. */
class ValuesTest {
    private static final int ITEMS = 60;
    private static final int CAPACITY = 601;

    private final Random random = new Random(1);

    private Problem problem(IntFunction<BigDecimal> value) {
        Problem.Builder builder = Problem.builder().probability(0.9).resource("r", CAPACITY, Distribution.fixed());
        for (int j = 0; j < ITEMS; j++) builder.item("i" + j, value.apply(j), mean(1 + random.nextInt(50)));
        return builder.build();
    }

    private static BigDecimal optimum(Problem problem) {
        BigDecimal[] best = new BigDecimal[CAPACITY + 1];
        Arrays.fill(best, BigDecimal.ZERO);
        for (Item item : problem.items()) {
            for (int load = CAPACITY, size = (int) item.mean(0); load >= size; load--) {
                best[load] = best[load].max(best[load - size].add(item.exactValue()));
            }
        }
        return best[CAPACITY];
    }

    private BigDecimal cents() {
        return BigDecimal.valueOf(1 + random.nextInt(999), 2);
    }

    private static void assertExact(Problem problem) {
        Result result = Solver.standard().solve(problem);
        BigDecimal optimum = optimum(problem);

        assertEquals(Status.OPTIMAL, result.status());
        assertEquals(0, result.selection().orElseThrow().exactValue().compareTo(optimum), result + " " + optimum);
        assertEquals(optimum.doubleValue(), result.bound());
        assertEquals(0, result.tolerance());
        assertTrue(result.nodes() < 20_000, "rounding keeps nodes open: " + result.nodes());
        for (int looks = 0; looks < 5; looks++) {
            AtomicInteger left = new AtomicInteger(looks);
            Result stopped = Solver.standard()
                    .withStopSignal(() -> left.getAndDecrement() <= 0)
                    .solve(problem);
            assertTrue(stopped.status() == Status.OPTIMAL
                    || Decimals.shortest(stopped.bound()).compareTo(optimum) >= 0);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"1e13", "9e14", "1e20", "3.3333333333333332e19", "-1e18", "1e300"})
    void oneGiantLeavesTheCentsOfTheOthers(BigDecimal giant) {
        assertExact(problem(j -> j == 7 ? giant : cents()));
    }

    @ParameterizedTest
    @ValueSource(strings = {"1e10", "1e13", "1e40"})
    void soDoesAGiantPartOfEveryValue(BigDecimal giant) {
        assertExact(problem(j -> giant.multiply(BigDecimal.valueOf(1 + j % 3)).add(cents())));
    }

    @Test
    void soDoGiantsWithNoDigitsInCommon() {
        assertExact(problem(j -> j < 5 ? BigDecimal.valueOf(random.nextDouble() * 1e30) : cents()));
    }

    @Test
    void soDoTiersOfGiantsDownToTheLeastDoubles() {
        assertExact(problem(j -> cents().scaleByPowerOfTen(j < 3 ? -280 : j < 8 ? -295 : -315)));
    }

    @Test
    void valuesMayHaveEverySizeBetweenTheEnds() {
        assertExact(problem(j -> cents().scaleByPowerOfTen(j)));
    }

    @Test
    void computedValuesWithFewTiesAreExactToo() {
        assertExact(problem(j -> Decimals.shortest(random.nextDouble())));
    }

    @ParameterizedTest
    @ValueSource(doubles = {1.0 / 3, 0.1, Math.PI * 1e30})
    void countlessTiesByRoundingGetAToleranceAndATrueBound(double factor) {
        Problem.Builder builder = Problem.builder().probability(0.9).resource("r", CAPACITY, Distribution.fixed());
        for (int j = 1; j <= ITEMS; j++) builder.item("i" + j, 2 * j * factor, mean(2 * j + 1e-9 * j * j));
        Problem problem = builder.build();

        Result result = Solver.standard().solve(problem);

        BigDecimal value = result.selection().orElseThrow().exactValue();
        assertEquals(Status.OPTIMAL, result.status());
        assertEquals(1e-12 * value.doubleValue(), result.tolerance(), 1e-20 * value.doubleValue());
        assertTrue(value.add(Decimals.shortest(result.tolerance())).compareTo(optimum(problem)) >= 0);
        assertEquals(value.doubleValue() + result.tolerance(), result.bound(), 2 * Math.ulp(result.bound()));
        if (factor != 0.1) return;
        assertEquals(result.tolerance(), Solver.standard().rank(problem, 1).tolerance(), 1e-20);
        assertEquals(
                result.tolerance(),
                Solver.standard().frontier(problem, 0.5, 0.6).tolerance(),
                1e-20);
    }

    /** Every selection that fills the knapsack ties, and the unit of the values is far under the margin of a bound. */
    @ParameterizedTest
    @CsvSource({
        "50, 1, 3.141592653589793",
        "50, 1234.5678901, 0.00012345678",
        "50, 1234.5678901, 0.987654321",
        "500, 1, 3.141592653589793"
    })
    void tiesThatOnlyTheMarginKeepsOpenAreGivenUp(int items, BigDecimal rate, BigDecimal odd) {
        Problem.Builder builder = Problem.builder().probability(0.9).resource("r", CAPACITY, Distribution.fixed());
        for (int j = 0; j < items; j++) {
            int size = 1 + random.nextInt(50);
            builder.item("i" + j, rate.multiply(BigDecimal.valueOf(size)), mean(size));
        }
        Problem problem = builder.item("odd", odd, mean(1)).build();
        AtomicInteger looks = new AtomicInteger();

        Result result = Solver.standard()
                .withStopSignal(() -> looks.incrementAndGet() > 5000)
                .solve(problem);

        assertEquals(Status.OPTIMAL, result.status());
        BigDecimal value = result.selection().orElseThrow().exactValue();
        assertTrue(value.add(Decimals.shortest(result.tolerance())).compareTo(optimum(problem)) >= 0);
        assertTrue(Decimals.shortest(result.bound()).compareTo(optimum(problem)) >= 0);
        double magnitude = problem.items().stream().mapToDouble(Item::value).sum();
        double stated = Math.max(1e-12 * value.doubleValue(), 3e-15 * items * magnitude);
        assertTrue(result.tolerance() <= Math.nextUp(stated), "it is rounded up: " + result.tolerance());
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e13, 1e20})
    void theQuestionsTellCentsApartBesideAGiant(double giant) {
        Problem problem = Problem.builder()
                .probability(0.9)
                .resource("r", 10, Distribution.fixed())
                .item("giant", giant, mean(0))
                .item("b", 7.25, mean(6))
                .item("c", 5.26, mean(5))
                .item("d", 5.25, mean(5))
                .build();

        Ranking ranking = Solver.standard().rank(problem, 4);

        assertTrue(ranking.isComplete() && !ranking.hasMoreTies());
        assertEquals(
                List.of(
                        List.of("giant", "c", "d"),
                        List.of("giant", "b"),
                        List.of("giant", "c"),
                        List.of("giant", "d")),
                ranking.alternatives().stream()
                        .map(each -> each.selection().items())
                        .toList());
        assertEquals(
                3.26,
                Solver.standard()
                        .whyOut(ranking.result().selection().orElseThrow(), "b")
                        .loss()
                        .orElseThrow());
    }
}
