package org.chancepack.solver.internal.packing;

import static org.chancepack.solver.Size.mean;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import org.chancepack.solver.Distribution;
import org.chancepack.solver.Problem;
import org.chancepack.solver.Size;
import org.chancepack.solver.internal.lp.WorkLimit;
import org.chancepack.solver.internal.model.Evaluation;
import org.chancepack.solver.internal.model.Fixings;
import org.chancepack.solver.internal.model.Instance;
import org.chancepack.solver.internal.model.LinearRule;
import org.chancepack.solver.internal.model.Verdict;
import org.chancepack.solver.internal.numeric.Margins;
import org.chancepack.solver.internal.numeric.Order;
import org.chancepack.solver.internal.problem.CompiledProblem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The parts of packing, each by itself, against an evaluation of every placement. */
class PackingTest {
    private static final int ITEMS = 6;
    private static final int KNAPSACKS = 3;
    private static final WorkLimit UNLIMITED = work -> true;

    private static Bins bins(Instance instance) {
        return new Bins(instance, new Fixings(new byte[instance.items()]));
    }

    /** Returns a problem in which the sizes of items k and k + 3 add up to the capacity of knapsack k, less a room. */
    private static Problem pairs(long seed, Distribution distribution, double unit, int room) {
        Random random = new Random(seed);
        Problem.Builder builder = Problem.builder().probability(0.5);
        builder.resource("r", distribution).resource("s", distribution);
        BigDecimal[][] sizes = new BigDecimal[ITEMS][2];
        for (int j = 0; j < ITEMS; j++) {
            Arrays.setAll(sizes[j], r -> BigDecimal.valueOf(unit).multiply(BigDecimal.valueOf(3 + random.nextInt(5))));
            builder.item("" + j, 1, mean(sizes[j][0]), mean(sizes[j][1]));
        }
        for (int k = 0; k < KNAPSACKS; k++) {
            BigDecimal spare = BigDecimal.valueOf(room);
            builder.knapsack(
                    "" + k,
                    Map.of(
                            "r", sizes[k][0].add(sizes[k + 3][0]).add(spare),
                            "s", sizes[k][1].add(sizes[k + 3][1]).add(spare)));
        }
        return builder.build();
    }

    private static Evaluation safest(Instance instance) {
        Evaluation safest = null;
        for (int code = 0; code < Math.pow(instance.knapsacks(), instance.items()); code++) {
            int[] placement = new int[instance.items()];
            for (int j = 0, rest = code; j < placement.length; j++, rest /= instance.knapsacks()) {
                placement[j] = rest % instance.knapsacks();
            }
            Evaluation evaluation = new Evaluation(instance, placement);
            if (safest == null || evaluation.risk() < safest.risk()) safest = evaluation;
        }
        return safest;
    }

    private static Verdict complete(Instance instance) {
        Bins bins = bins(instance);
        int[] items = bins.bulkiestFirst(Order.identity(instance.items()));
        return new BinCompletion(bins, UNLIMITED).pack(items, new int[items.length], Long.MAX_VALUE);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1, 0.1, Math.PI, 1e12 / 7})
    void knapsacksThatAreExactlyFullAreFound(double unit) {
        for (long seed = 0; seed < 25; seed++) {
            assertEquals(
                    Verdict.FITS,
                    complete(pairs(seed, Distribution.fixed(), unit, 0)
                            .compiled()
                            .instance()));
        }
    }

    @ParameterizedTest
    @CsvSource({"1, 1", "2, 0.5", "3, 1.0471975511965976", "4, 1.0471975511965976"})
    void theSafestPlacementIsFoundAtItsOwnProbabilityAndNoneAboveIt(long seed, double unit) {
        CompiledProblem problem = pairs(seed, Distribution.poisson(), unit, 3).compiled();
        double probability = Math.exp(-safest(problem.instance()).risk());

        assertEquals(Verdict.FITS, complete(problem.instance(probability)));
        assertEquals(Verdict.OVERFLOWS, complete(problem.instance(probability * (1 + 1e-12))));
    }

    private static Problem.Builder fixedKnapsacks(Number... capacities) {
        Problem.Builder builder = Problem.builder().probability(0.5).resource("r", Distribution.fixed());
        for (int k = 0; k < capacities.length; k++) builder.knapsack("" + k, Map.of("r", capacities[k]));
        return builder;
    }

    @Test
    void aTightSelectionIsPackedJustIfSomePlacementFits() {
        Random random = new Random(1);
        for (int trial = 0; trial < 150; trial++) {
            Problem.Builder builder = Problem.builder().resource("r", Distribution.poisson());
            for (int k = 0; k < KNAPSACKS; k++) builder.knapsack("" + k, Map.of("r", 4 + 3 * random.nextInt(3)));
            for (int j = 0; j < 3; j++) builder.item("" + j, 1, mean(1 + random.nextInt(8)));
            Instance instance = builder.probability(random.nextDouble(0.2, 0.95))
                    .build()
                    .compiled()
                    .instance();

            assertEquals(safest(instance).verdict(), complete(instance), "trial " + trial);
        }
    }

    /** The total fits the capacities together, but each knapsack's load is even. */
    @Test
    void loadsWhoseUnitLeavesNoSplitOverflow() {
        Problem.Builder builder = Problem.builder().probability(0.9).resource("r", Distribution.normal());
        for (int k = 0; k < 2; k++) builder.knapsack("" + k, Map.of("r", 3));
        for (int j = 0; j < 3; j++) builder.item("" + j, 1, mean(2));

        assertEquals(Verdict.OVERFLOWS, complete(builder.build().compiled().instance()));
    }

    /** A plain sum of so many equal terms ends dozens of ulp from the capacity that they fill exactly. */
    @ParameterizedTest
    @ValueSource(doubles = {1e12 / 7, 1e12 / 3, Math.PI * 1e12, Math.E * 1e12})
    void theRoundingOfManyLoadsLosesNoPacking(double size) {
        Problem.Builder builder = fixedKnapsacks(BigDecimal.valueOf(size).multiply(BigDecimal.valueOf(1000)), 0);
        for (int j = 0; j < 1000; j++) builder.item("" + j, 1, mean(BigDecimal.valueOf(size)));

        assertEquals(Verdict.FITS, complete(builder.build().compiled().instance()));
    }

    @Test
    void aNogoodTellsItemsPastTheSixtyFourthApart() {
        Problem.Builder builder = fixedKnapsacks(10, 10);
        for (int j = 0; j < 68; j++) builder.item("" + j, 1, mean(j < 67 ? 6 : 1));
        BinCompletion completion =
                new BinCompletion(bins(builder.build().compiled().instance()), UNLIMITED);
        int[] placement = Evaluation.placement(68, new int[0]);

        assertEquals(Verdict.OVERFLOWS, completion.pack(new int[] {64, 65, 66}, placement.clone(), Long.MAX_VALUE));
        assertEquals(Verdict.FITS, completion.pack(new int[] {64, 65, 67}, placement, Long.MAX_VALUE));
    }

    /** Every item has the same size, so each split of the load is a placement. */
    private static CompiledProblem alike(int items, double size, int... capacities) {
        Problem.Builder builder = Problem.builder().probability(0.5).resource("r", Distribution.poisson());
        for (int k = 0; k < capacities.length; k++) builder.knapsack("" + k, Map.of("r", capacities[k]));
        for (int j = 0; j < items; j++) builder.item("" + j, 1, mean(size));
        return builder.build().compiled();
    }

    @ParameterizedTest
    @ValueSource(doubles = {2.5, 3, 4.1})
    void aLoadIsCutOffJustIfEverySplitOverflows(double size) {
        CompiledProblem problem = alike(5, size, 7, 9, 14);
        double probability = Math.exp(-safest(problem.instance()).risk());
        Instance narrowly = problem.instance(lastNarrowMiss(problem, probability));
        int[] all = Order.identity(5);

        List<LinearRule> cut = LoadSplits.cutOff(problem.instance(probability * (1 + 1e-12)), 0, all);

        assertEquals(List.of(), LoadSplits.cutOff(problem.instance(probability), 0, all));
        assertEquals(List.of(), LoadSplits.cutOff(narrowly, 0, all));
        assertTrue(cut.get(0).isImplied());
        assertFalse(LinearRule.allHold(cut, new int[] {0, 0, 0, 0, 0}));
        assertTrue(LinearRule.allHold(cut, new int[] {0, 0, -1, 0, 0}));
    }

    /** Returns the greatest probability at which the safest placement is only a narrow miss. */
    private static double lastNarrowMiss(CompiledProblem problem, double accepted) {
        int[] placement = safest(problem.instance()).placement();
        double probability = accepted;
        while (new Evaluation(problem.instance(Math.nextUp(probability)), placement).verdict() != Verdict.OVERFLOWS) {
            probability = Math.nextUp(probability);
        }
        return probability;
    }

    /** The second resource's risk is exact if its loads have a unit, and otherwise that of its envelope. */
    @ParameterizedTest
    @ValueSource(doubles = {2, Math.E})
    void splitsOfTwoResourcesShareTheBudget(double second) {
        Problem.Builder builder = Problem.builder().probability(0.5);
        builder.resource("r", Distribution.poisson()).resource("s", Distribution.poisson());
        for (int k = 0; k < 3; k++) builder.knapsack("" + k, Map.of("r", 3, "s", 5));
        for (int j = 0; j < 3; j++) builder.item("" + j, 1, mean(1), mean(second));
        CompiledProblem problem = builder.build().compiled();
        double risk = safest(problem.instance()).risk();

        for (double share : new double[] {1, 0.99}) {
            LoadSplits splits = new LoadSplits(bins(problem.instance(Math.exp(-share * risk))), UNLIMITED);

            assertEquals(share < 1, splits.refutes(Order.identity(3), 0, Margins.BUDGET));
        }
    }

    /** Returns a problem in which items of one size go into knapsacks that are the same in every resource. */
    private static CompiledProblem alikeIn(int resources, int items, double size, double... capacities) {
        Problem.Builder builder = Problem.builder().probability(0.5);
        Map<String, Double> room = new HashMap<>();
        Size[] sizes = new Size[resources];
        Arrays.fill(sizes, mean(size));
        for (int r = 0; r < resources; r++) builder.resource("" + r, Distribution.gamma(size / 2));
        for (double capacity : capacities) {
            for (int r = 0; r < resources; r++) room.put("" + r, capacity);
            builder.knapsack("" + capacity, room);
        }
        for (int j = 0; j < items; j++) builder.item("" + j, 1, sizes);
        return builder.build().compiled();
    }

    /** The knapsacks differ so little that three splits are nearly as safe as each other. */
    @Test
    void eachResourceCountsItsSafestSplit() {
        CompiledProblem problem = alikeIn(2, 46, 0.01, 0.2, 0.2000001, 0.2000002);
        int[] evenly = IntStream.range(0, 46).map(j -> 2 - j % 3).toArray();
        double risk = new Evaluation(problem.instance(), evenly).risk();

        for (double spare = 1e-7; spare < 1e-4; spare *= 1.4) {
            LoadSplits splits = new LoadSplits(bins(problem.instance(Math.exp(-risk * (1 + spare)))), UNLIMITED);

            assertFalse(splits.refutes(Order.identity(46), 0, Margins.BUDGET), "with " + spare + " to spare");
        }
    }

    @Test
    void aRefutationLeavesRoomForTheRoundingOfEachTerm() {
        CompiledProblem problem = alikeIn(8, 2, 1, 4, 4.5);
        double risk = safest(problem.instance()).risk();
        Instance instance = problem.instance(Math.exp(-risk));
        LoadSplits splits = new LoadSplits(bins(instance), UNLIMITED);
        double narrowMiss = risk / instance.joint().budget() + (Margins.BUDGET - 1) - instance.narrowMiss();

        assertFalse(splits.refutes(Order.identity(2), 0, narrowMiss - 5 * Margins.EPSILON));
        assertTrue(splits.refutes(Order.identity(2), 0, narrowMiss - 15 * Margins.EPSILON));
    }

    @Test
    void aNarrowMissIsNeverRememberedAsANogood() {
        CompiledProblem problem = alike(5, 3, 7, 9, 14);
        double accepted = Math.exp(-safest(problem.instance()).risk());
        BinCompletion completion =
                new BinCompletion(bins(problem.instance(lastNarrowMiss(problem, accepted))), UNLIMITED);

        assertEquals(Verdict.NARROW_MISS, completion.pack(Order.identity(5), new int[5], Long.MAX_VALUE));
        assertEquals(Verdict.NARROW_MISS, completion.pack(Order.identity(5), new int[5], Long.MAX_VALUE));
    }

    @Test
    void splitsThatRunOutOfWorkRefuteNothing() {
        CompiledProblem problem = alike(5, 3, 7, 9, 14);
        Bins bins = bins(problem.instance(Math.exp(-safest(problem.instance()).risk())));

        assertFalse(new LoadSplits(bins, work -> false).refutes(Order.identity(5), 0, Margins.BUDGET));
    }

    /** There are 1e11 ways to halve the items, and enumeration would try them all. */
    @Test
    void splitsEndTheEnumerationOfPlacementsThatAllMissAlike() {
        CompiledProblem problem = alike(40, 1, 25, 25);
        int[] halves = IntStream.range(0, 40).map(j -> j % 2).toArray();
        double probability = Math.exp(-new Evaluation(problem.instance(), halves).risk());
        Bins bins = bins(problem.instance(probability * (1 + 1e-12)));

        assertEquals(
                Verdict.OVERFLOWS, new BinCompletion(bins, UNLIMITED).pack(Order.identity(40), new int[40], 50_000));
    }

    /** Sixty items fill four knapsacks but for a hundredth, in two resources. */
    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3})
    void localSearchFindsATightPackingUnlessItsWorkRunsOut(long seed) {
        int[][] sizes = {
            new Random(seed).ints(60, 1, 1000).toArray(),
            new Random(-seed).ints(60, 1, 1000).toArray()
        };
        Problem.Builder builder = Problem.builder().probability(0.5);
        builder.resource("r", Distribution.fixed()).resource("s", Distribution.fixed());
        for (int k = 0; k < 4; k++) {
            double share = 1.01 * (k + 1) / 10;
            builder.knapsack(
                    "" + k,
                    Map.of(
                            "r",
                            share * IntStream.of(sizes[0]).sum(),
                            "s",
                            share * IntStream.of(sizes[1]).sum()));
        }
        for (int j = 0; j < 60; j++) builder.item("" + j, 1, mean(sizes[0][j]), mean(sizes[1][j]));
        Instance instance = builder.build().compiled().instance();
        Bins bins = bins(instance);
        int[] items = bins.bulkiestFirst(Order.identity(60));
        int[] placement = new int[60];

        assertTrue(new LocalSearchPacking(bins, items).pack(placement, UNLIMITED));

        assertEquals(Verdict.FITS, new Evaluation(instance, placement).verdict());
        assertFalse(new LocalSearchPacking(bins, items).pack(placement, work -> false));
    }

    @Test
    void localSearchGivesUpOnWhatCannotBePacked() {
        Bins bins = bins(alike(3, 6, 10, 10).instance(0.8));
        for (int allowed : new int[] {10, Integer.MAX_VALUE}) {
            AtomicInteger left = new AtomicInteger(allowed);

            assertFalse(new LocalSearchPacking(bins, Order.identity(3))
                    .pack(new int[3], work -> left.decrementAndGet() > 0));
        }
    }

    @Test
    void aNogoodHoldsOnlyForItsOwnSetAndBinAndForLessRisk() {
        NogoodTable table = new NogoodTable();
        for (long set = 1; set < 2000; set++) {
            table.add(set, -set, 2, 0.5);

            assertTrue(table.contains(set, -set, 2, 0.5) && table.contains(set, -set, 2, 0.4));
            assertFalse(table.contains(set, -set, 2, Math.nextUp(0.5)));
            assertFalse(table.contains(set, -set, 1, 0.5) || table.contains(set, set, 2, 0.5));
            assertFalse(table.contains(-set, -set, 2, 0.5));
        }
        int[] items = {0, 63, 65, 127, 5};
        assertEquals(1L | 1L << 63, NogoodTable.mask(items, 4, 0));
        assertEquals(2L | 1L << 63, NogoodTable.mask(items, 4, 1));
    }

    /**
     * The bounds of packing decide no verdict, but only how soon it comes. After a change that was meant, copy the new work
     * from the failure.
     */
    @ParameterizedTest
    @CsvSource({
        "1, 14, 1.13, 17940",
        "3, 16, 1.125, 51980",
        "3, 16, 1.13, 10140",
        "7, 18, 1.12, 0",
        "4, 40, 1.07, 960320",
        "6, 40, 1.08, 192320",
        "6, 40, 1.065, 576320"
    })
    void packingTakesItsRecordedWork(long seed, int items, double room, long recorded) {
        int[][] sizes = {
            new Random(seed).ints(items, 10, 95).toArray(),
            new Random(-seed).ints(items, 10, 95).toArray()
        };
        double r = room * IntStream.of(sizes[0]).sum() / 10;
        double s = room * IntStream.of(sizes[1]).sum() / 10;
        Problem.Builder builder = Problem.builder().probability(0.8);
        builder.resource("r", Distribution.gamma(0.3)).resource("s", Distribution.poisson());
        builder.knapsacks("small", 2, Map.of("r", 2 * r, "s", 2 * s), 0);
        builder.knapsacks("large", 2, Map.of("r", 3 * r, "s", 3 * s), 0);
        for (int j = 0; j < items; j++) builder.item("" + j, 1, mean(sizes[0][j]), mean(sizes[1][j]));
        Bins bins = bins(builder.build().compiled().instance());
        int[] sorted = bins.bulkiestFirst(Order.identity(items));
        AtomicLong spent = new AtomicLong();
        WorkLimit counted = work -> spent.addAndGet(work) > 0;

        Verdict verdict = items < 20
                ? new BinCompletion(bins, counted).pack(sorted, new int[items], Long.MAX_VALUE)
                : new LocalSearchPacking(bins, sorted).pack(new int[items], counted) ? Verdict.FITS : Verdict.UNKNOWN;

        assertEquals(recorded, spent.get(), 0.02 * recorded, verdict + " " + spent);
    }

    @Test
    void aPackingThatRunsOutOfStepsAtAnyPointRefutesNothing() {
        for (long seed = 0; seed < 10; seed++) {
            Bins bins = bins(pairs(seed, Distribution.fixed(), 1, 0).compiled().instance());
            int[] items = bins.bulkiestFirst(Order.identity(ITEMS));
            Verdict verdict = Verdict.UNKNOWN;

            for (int steps = 0; verdict == Verdict.UNKNOWN; steps++) {
                verdict = new BinCompletion(bins, UNLIMITED).pack(items, new int[ITEMS], steps);
            }

            assertEquals(Verdict.FITS, verdict);
        }
    }
}
