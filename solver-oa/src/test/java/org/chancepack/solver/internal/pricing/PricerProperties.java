package org.chancepack.solver.internal.pricing;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import org.chancepack.solver.Distribution;
import org.chancepack.solver.Problem;
import org.chancepack.solver.Rule;
import org.chancepack.solver.Size;
import org.chancepack.solver.internal.lp.Envelope;
import org.chancepack.solver.internal.model.Instance;
import org.chancepack.solver.internal.numeric.Margins;
import org.chancepack.solver.internal.presolve.Dominance;
import org.chancepack.solver.reference.Benchmarks;
import org.chancepack.solver.reference.PackingCase;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Pricing, against every subset. */
@PropertyDefaults(shrinking = ShrinkingMode.OFF)
class PricerProperties {
    private static Kinds kinds(Problem problem) {
        Instance instance = problem.compiled().instance();
        return new Kinds(instance, new Dominance(instance, false), new byte[instance.items()]);
    }

    private static Profits price(Kinds kinds, Opening opening, double[] prices, double riskPrice, int effort) {
        Cover cover = new Cover(kinds);
        int[] all = IntStream.range(0, kinds.count())
                .map(kind -> kinds.items(kind).length)
                .toArray();
        Profits profits = new Profits(cover, kinds.types(), prices, riskPrice, all);
        new Pricer(kinds, cover, work -> true).price(List.of(opening), profits, 0, effort);
        return profits;
    }

    @Property(seed = "1")
    void theBoundHoldsAtEveryEffortAndMeetsTheBestFillingInTheEnd(@ForAll Random random) {
        Problem problem = new PackingCase(random.nextLong()).problem;
        Assume.that(
                problem.knapsacks().size() > 1 && problem.compiled().instance().isMonotone());
        Kinds kinds = kinds(problem);
        int type = random.nextInt(kinds.types());
        int effort = random.nextInt(4);
        BitSet forbidden = new BitSet();
        forbidden.set(random.nextInt(2 * kinds.count()));
        Opening opening = new Opening(type, Contents.EMPTY, forbidden, Double.NEGATIVE_INFINITY);
        Profits profits = price(kinds, opening, random.doubles(kinds.count()).toArray(), random.nextInt(3), effort);
        double best = 0;
        for (int subset = 1; subset < 1 << kinds.instance.items(); subset++) {
            int[] chosen = BitSet.valueOf(new long[] {subset}).stream()
                    .map(kinds::kindOf)
                    .toArray();
            Contents contents =
                    Contents.of(chosen, IntStream.of(chosen).map(kind -> 1).toArray(), chosen.length);
            double risk = kinds.risk(type, contents);
            if (risk <= 1 && IntStream.of(chosen).noneMatch(forbidden::get)) {
                best = Math.max(best, profits.worth(contents, risk));
            }
        }
        // The envelopes may overstate a risk by the margin of the budget, which the bound of a node adds.
        assertTrue(opening.bound() >= best - 2 * (Margins.BUDGET - 1));
        if (effort == 3) assertEquals(best, opening.bound(), 2 * (Margins.BUDGET - 1));
    }

    @Test
    void aKnapsackMayHoldThousandsOfDifferentItems() {
        Problem.Builder builder = Problem.builder().probability(0.9).resource("r", 1_000_000, Distribution.fixed());
        for (int j = 0; j < 20_000; j++) builder.item("" + j, j, Size.mean(j % 2));
        Kinds kinds = kinds(builder.build().withKnapsacks(2));
        Opening opening = new Opening(0, Contents.EMPTY, new BitSet(), 0);
        price(
                kinds,
                opening,
                DoubleStream.generate(() -> 1).limit(kinds.count()).toArray(),
                0,
                1);
        assertEquals(20_000, opening.found().get(0).added().items());
        assertEquals(20_000, opening.bound());
    }

    /** A plain sum of so many equal terms ends dozens of ulp from the capacity that they fill exactly. */
    @ParameterizedTest
    @ValueSource(doubles = {1e12 / 7, 1e12 / 3, Math.PI * 1e12, Math.E * 1e12})
    void theRoundingOfManyLoadsLosesNoFilling(double size) {
        BigDecimal each = BigDecimal.valueOf(size);
        Problem.Builder builder =
                Problem.builder().probability(0.9).resource("r", each.scaleByPowerOfTen(2), Distribution.fixed());
        for (int j = 0; j < 100; j++) builder.item("" + j, j, Size.mean(each));
        Opening opening = new Opening(0, Contents.EMPTY, new BitSet(), 0);

        price(
                kinds(builder.build().withKnapsacks(2)),
                opening,
                DoubleStream.generate(() -> 1).limit(100).toArray(),
                0,
                2);

        assertEquals(100, opening.bound());
    }

    @Test
    void contentsThatMissNarrowlyAreNotRuledOut() {
        Problem problem = Problem.builder()
                .probability(0.5)
                .resource("r", 10, Distribution.poisson())
                .item("a", 1, Size.mean(8))
                .build();
        double chance = problem.evaluate(List.of("a")).probability();

        assertEquals(
                1,
                kinds(problem.toBuilder().probability(chance * (1 + 1e-15)).build())
                        .risk(0, Contents.of(0)),
                1e-13);
    }

    private static double fractionalBound(
            double[] loads, double[] prices, Envelope envelope, double riskPrice, double held) {
        Problem problem =
                Problem.builder().probability(0.5).item("a", 1).item("b", 2).build();
        Profits profits = new Profits(new Cover(kinds(problem)), 1, prices, riskPrice, new int[] {1, 1});
        Cover.LoadRow[] rows = {new Cover.LoadRow(loads, new Envelope[] {envelope}, 0)};
        return Surrogate.of(rows, profits, work -> true).bound(envelope, held) / profits.scale;
    }

    /** The first item and half of the second fill the knapsack, at a risk of 1. */
    @Test
    void theFractionalBoundCountsWhatIsHeldAndThePriceOfRisk() {
        Envelope envelope = Envelope.under(new double[] {0.5, 1}, new double[] {0, 1}, 2, 0);
        double[] loads = {0.5, 0.5};
        double[] prices = {8, 4};

        assertEquals(8 + 2 - 3, fractionalBound(loads, prices, envelope, 3, 0.25), 13 * Margins.SPREAD);
        assertEquals(-3, fractionalBound(loads, prices, envelope, 3, 1), 13 * Margins.SPREAD);
        assertEquals(Double.NEGATIVE_INFINITY, fractionalBound(loads, prices, envelope, 3, 1.25));
    }

    @Test
    void itCoversRatiosThatSortAsEqual() {
        double[] loads = {0.7, 0.7 - 1e-11};

        assertTrue(fractionalBound(loads, new double[] {1, 1}, Envelope.upTo(loads[1]), 0, 0) >= 1);
    }

    @Test
    void aFillingThatLeavesNoCellOverIsFound() {
        Problem.Builder builder = Problem.builder().probability(0.9).resource("r", 10, Distribution.fixed());
        for (int size : new int[] {4, 6, 7}) builder.item("" + size, 1, Size.mean(size));
        Opening opening = new Opening(0, Contents.EMPTY, new BitSet(), 0);

        price(kinds(builder.build().withKnapsacks(2)), opening, new double[] {4, 6, 8}, 0, 1);

        assertEquals(10, opening.bound());
    }

    /** Returns the best worth of what joins the first item, from the best contents of each load. */
    private static double bestBesideTheFirst(Kinds kinds, Profits profits, int[] sizes) {
        TreeMap<Integer, Contents> byLoad = new TreeMap<>(Map.of(0, Contents.EMPTY));
        for (int kind = 1; kind < sizes.length; kind++) {
            for (Map.Entry<Integer, Contents> state : new TreeMap<>(byLoad).entrySet()) {
                byLoad.merge(
                        state.getKey() + sizes[kind],
                        state.getValue().plus(Contents.of(kind)),
                        (one, other) -> profits.worth(one, 0) > profits.worth(other, 0) ? one : other);
            }
        }
        return byLoad.values().stream()
                .mapToDouble(added -> profits.worth(added, kinds.risk(0, added.plus(Contents.of(0)))))
                .filter(Double::isFinite)
                .max()
                .orElseThrow();
    }

    private static double boundAfter(int steps, Kinds kinds, Cover cover, Profits profits) {
        Opening opening = new Opening(0, Contents.of(0), new BitSet(), Double.NEGATIVE_INFINITY);
        Surrogate surrogate = Surrogate.of(cover.pieces.get(0), profits, work -> true);
        ProfitTable table = new ProfitTable();
        table.fill(surrogate, profits, 1, 200, work -> true);
        double left = new FillingSearch(kinds, table, cover.riskError, work -> true)
                .run(opening, surrogate, surrogate.envelope(0), profits, steps);
        return Math.max(left, opening.best());
    }

    /** The work ends at any point of the search, and what is then left unsearched must stay under the bound. */
    @ParameterizedTest
    @CsvSource({"1, 20, 0", "2, 20, 0.5", "3, 30, 3", "4, 100, 90", "5, 95, 900"})
    void theBoundHoldsBesideHeldItemsWhereverTheWorkEnds(long seed, int held, double riskPrice) {
        Random random = new Random(seed);
        int[] sizes = random.ints(12, 1, 40).toArray();
        sizes[0] = held;
        Problem.Builder builder = Problem.builder().probability(0.7).resource("r", 120, Distribution.gamma(2));
        for (int j = 0; j < sizes.length; j++) builder.item("" + j, j, Size.mean(sizes[j]));
        Kinds kinds = kinds(builder.build().withKnapsacks(2));
        Cover cover = new Cover(kinds);
        double[] prices = IntStream.of(sizes)
                .mapToDouble(size -> size / 10.0 + random.nextDouble())
                .toArray();
        int[] unplaced =
                IntStream.range(0, sizes.length).map(kind -> Math.min(1, kind)).toArray();
        Profits profits = new Profits(cover, 1, prices, riskPrice, unplaced);
        double best = bestBesideTheFirst(kinds, profits, sizes);
        double fractional = Double.NaN;

        for (int allowed = 0; allowed < 5000; allowed += 1 + allowed / 4) {
            AtomicInteger left = new AtomicInteger(allowed);
            Opening opening = new Opening(0, Contents.of(0), new BitSet(), Double.NEGATIVE_INFINITY);

            new Pricer(kinds, cover, work -> left.decrementAndGet() >= 0).price(List.of(opening), profits, 0, 2);

            if (allowed == 0) fractional = opening.bound();
            assertTrue(best - 1e-8 <= opening.bound() && opening.bound() <= fractional, "allowed " + allowed);
            if (left.get() > 0) assertEquals(best, opening.bound(), 1e-8);
        }
        // Where some item is worth its risk, the fractional bound takes a part of just one.
        assertTrue(best < 0 || fractional < best + DoubleStream.of(prices).max().orElseThrow());
        for (int steps = 0; steps < 100; steps++) {
            double bound = boundAfter(steps, kinds, cover, profits);
            assertTrue(best - 1e-8 <= bound && bound <= DoubleStream.of(prices).sum(), steps + " steps");
        }
    }

    /** Pricing adds profits in an int. */
    @Test
    void allThatAKnapsackCouldHoldIsWorthJustUnder2To30Profits() {
        Kinds kinds = kinds(
                Problem.builder().probability(0.5).item("a", 1).item("b", 2).build());

        Profits profits = new Profits(new Cover(kinds), 1, new double[] {3, 1e-20}, 0, new int[] {1000, 1});

        assertEquals(29, Math.getExponent(1000 * profits.ofKind[0]));
        assertEquals(0, profits.price(1));
    }

    @Test
    void contentsAreEqualInWhateverOrderTheyWereGathered() {
        Contents one = Contents.of(new int[] {5, 2, 5, 9}, new int[] {1, 3, 1, 0}, 4);
        Contents other = Contents.of(new int[] {2, 5}, new int[] {3, 2}, 2);

        assertEquals(other, one);
        assertEquals(other.hashCode(), one.hashCode());
        assertNotEquals(other.hashCode(), Contents.of(2).hashCode());
    }

    @Test
    void identicalItemsAreOneKindEvenWithAnItemOfOtherRulesBetweenThem() {
        Problem problem = Problem.builder()
                .probability(0.5)
                .item("a", 1)
                .item("ruled", 1)
                .item("b", 1)
                .rule(Rule.count(0, 1, "ruled"))
                .build();

        assertArrayEquals(new int[] {0, 2}, kinds(problem).items(0));
    }

    @ParameterizedTest
    @CsvSource({"1, 60, 24", "2, 60, 16", "3, 60, 8", "1, 10, 5"})
    void thePiecesOfFreeVariancesAreSharedAmongTheResources(int resources, int items, int pieces) {
        Problem problem = Benchmarks.freeVariances(1, items, resources, 0.9).withKnapsacks(2);

        assertEquals(pieces, new Cover(kinds(problem)).pieces.size());
    }
}
