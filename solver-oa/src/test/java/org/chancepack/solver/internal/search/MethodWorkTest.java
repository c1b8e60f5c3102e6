package org.chancepack.solver.internal.search;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chancepack.solver.Distribution;
import org.chancepack.solver.Problem;
import org.chancepack.solver.Size;
import org.chancepack.solver.internal.heuristics.GreedyRounding;
import org.chancepack.solver.internal.heuristics.RuinAndRecreate;
import org.chancepack.solver.internal.heuristics.TabuSearch;
import org.chancepack.solver.internal.model.Fixings;
import org.chancepack.solver.internal.model.Instance;
import org.chancepack.solver.internal.patterns.BranchAndPrice;
import org.chancepack.solver.internal.pricing.Cover;
import org.chancepack.solver.internal.pricing.Kinds;
import org.chancepack.solver.internal.tree.SearchSettings;
import org.chancepack.solver.internal.tree.ThreadState;
import org.chancepack.solver.reference.Benchmarks;
import org.chancepack.solver.reference.Searches;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * As {@link WorkTest}, for the methods that its problems do not reach. After a change that was meant, copy the new figures
 * from the failures.
 */
class MethodWorkTest {
    private static final double DRIFT = 0.02;

    private static void assertRecorded(String recorded, double value, double... efforts) {
        double[] expected =
                Stream.of(recorded.split(" +")).mapToDouble(Double::parseDouble).toArray();
        String figures = DoubleStream.concat(DoubleStream.of(value), DoubleStream.of(efforts))
                .mapToObj(figure -> "" + Math.round(figure))
                .collect(Collectors.joining(" "));
        assertEquals(expected[0], value, figures);
        for (int e = 0; e < efforts.length; e++) {
            assertEquals(expected[e + 1], efforts[e], DRIFT * Math.abs(expected[e + 1]), figures);
        }
    }

    private static Size size(String kind, Random random, int mean) {
        double spread = random.nextDouble(0.1, 0.6);
        return switch (kind) {
            case "normal" -> Size.meanAndSd(mean, spread * mean);
            case "estimates" ->
                random.nextBoolean()
                        ? Size.lognormal(mean, spread * mean)
                        : Size.pert(mean * 0.8, mean, mean * (1 + 3 * spread));
            case "scenarios" ->
                Size.scenarios(random.doubles(40)
                        .map(u -> Math.rint(mean * (0.5 + 3 * spread * u * u)))
                        .toArray());
            default -> Size.mean(mean);
        };
    }

    private static Distribution distribution(String kind) {
        return switch (kind) {
            case "fixed" -> Distribution.fixed();
            case "gamma" -> Distribution.gamma(0.3);
            case "normal" -> Distribution.normal();
            case "estimates" -> Distribution.estimates();
            case "scenarios" -> Distribution.scenarios();
            default -> throw new AssertionError(kind);
        };
    }

    /** Returns items of mean sizes from 10 to 70, whose values follow them. */
    private static Problem.Builder items(
            Problem.Builder builder, String kind, int resources, int items, int mostCopies) {
        Random random = new Random(items);
        for (int j = 0; j < items; j++) {
            int[] means = random.ints(resources, 10, 70).toArray();
            Size[] sizes = IntStream.of(means)
                    .mapToObj(mean -> size(kind, random, mean))
                    .toArray(Size[]::new);
            builder.item("" + j, 10 * IntStream.of(means).sum() / resources + random.nextInt(200), sizes);
            builder.copies("" + j, 1 + random.nextInt(mostCopies));
        }
        return builder;
    }

    private static ThreadState hosts(String kind, int resources, int items, String variant) {
        Problem.Builder builder = Problem.builder().probability(0.9);
        for (int r = 0; r < resources; r++) builder.resource("r" + r, distribution(kind));
        for (int type = 0; type < 3; type++) {
            Map<String, Integer> capacities = new HashMap<>();
            for (int r = 0; r < resources; r++) capacities.put("r" + r, 110 + 37 * type);
            int count = variant.equals("all") ? items / 2 : variant.equals("costs") ? items / 5 : items / 12;
            builder.knapsacks("h" + type, count, capacities, variant.matches("costs|all") ? 700 + 290 * type : 0);
        }
        Problem problem = items(builder, kind, resources, items, variant.equals("rules") ? 1 : 2)
                .build();
        if (variant.equals("rules")) problem = Benchmarks.withRules(problem, 1);
        Instance instance = problem.compiled().instance();
        byte[] states = new byte[instance.items()];
        Arrays.fill(states, variant.equals("all") ? Fixings.IN : Fixings.FREE);
        return Searches.thread(instance, states);
    }

    private static Kinds kinds(ThreadState thread) {
        return new Kinds(thread.shared.instance, thread.shared.dominance, thread.shared.rootStates);
    }

    /** The figures are the value, the first gap, the last gap, the nodes and the work, which is limited. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            fixed  | 1 | 36 | plain | 18280 31 8 248 60035229
            fixed  | 2 | 25 | rules | 10301 1430 0 5 5547275
            fixed  | 2 | 20 | costs | 5610 1101 0 47 11508767
            fixed  | 1 | 22 | all   | 8789 14 0 1 868292
            gamma  | 1 | 24 | plain | 11523 4 0 17 2440849
            gamma  | 1 | 26 | rules | 10094 215 33 202 60057763
            gamma  | 2 | 12 | all   | 4312 365 109 63 60109986
            normal | 1 | 10 | costs | 1254 232 118 8 60077515
            normal | 1 | 13 | plain | 4395 259 80 5 64173898
            """)
    void branchAndPrice(String kind, int resources, int items, String variant, String recorded) {
        ThreadState thread = hosts(kind, resources, items, variant);
        Kinds kinds = kinds(thread);
        Cover cover = new Cover(kinds);
        if (resources == 1) new RuinAndRecreate(thread, kinds, cover).construct();
        BranchAndPrice search = new BranchAndPrice(thread, kinds, cover);
        double first = search.bound();

        while (thread.work.total() < 6e7 && !search.isDone()) search.step();

        double value = thread.shared.incumbent.total().doubleValue();
        assertRecorded(
                recorded,
                value,
                Math.rint(first - value),
                Math.rint(Math.max(0, search.bound() - value)),
                thread.nodes,
                thread.work.total());
    }

    /** The figures are the value after 300 steps, what they have gained, the work of the greedy rules, and that of the steps. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            fixed     | 2 | 60 | plain | 28486 2041 1020935 3208591
            fixed     | 1 | 60 | all   | 21710 240 571996 1634752
            gamma     | 2 | 50 | rules | 18282 535 506542 2130608
            gamma     | 1 | 40 | costs | 11269 247 344466 1449944
            normal    | 1 | 40 | all   | 639 3040 2092640 3708400
            normal    | 2 | 50 | costs | 2678 0 8345628 21018266
            estimates | 1 | 14 | plain | 4060 97 581383 3266276
            """)
    void localSearch(String kind, int resources, int items, String variant, String recorded) {
        ThreadState thread = hosts(kind, resources, items, variant);
        Kinds kinds = kinds(thread);
        RuinAndRecreate search = new RuinAndRecreate(thread, kinds, new Cover(kinds));
        search.construct();
        double greedy = thread.shared.incumbent.total().doubleValue();
        long work = thread.work.total();

        for (int step = 0; step < 300; step++) search.step();

        double value = thread.shared.incumbent.total().doubleValue();
        assertRecorded(recorded, value, value - greedy, work, thread.work.total() - work);
    }

    /** The figures are the optimum, the nodes and the looks at the clock. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            estimates | 1 | 24 | 0   | 0.9  | 6087 304 109
            estimates | 2 | 14 | 0   | 0.8  | 3287 489 238
            estimates | 1 | 16 | 0.3 | 0.95 | 2997 1246 1028
            estimates | 1 | 12 | 0.6 | 0.3  | 3855 330 541
            scenarios | 1 | 30 | 0   | 0.9  | 9994 8495 369
            scenarios | 2 | 25 | 0   | 0.8  | 7761 16600 767
            normal    | 2 | 50 | 0.3 | 0.95 | 10146 7119 738
            normal    | 2 | 35 | 0.2 | 0.1  | 10400 9028 671
            """)
    void skewedSampledAndCorrelatedSizes(
            String kind, int resources, int items, double correlation, double probability, String recorded) {
        Problem.Builder builder = Problem.builder().probability(probability);
        for (int r = 0; r < resources; r++) builder.resource("r" + r, 20 * items, distribution(kind));
        Problem problem = items(builder, kind, resources, items, 1).build().withCorrelation(correlation);

        assertStandardSolve(recorded, problem);
    }

    /** The figures are the optimum, the nodes and the looks at the clock, with the settings that users get. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            copies        | 538439 14909 2313
            one budget    | 255001 697 98
            round values  | 2110 9 4
            round sizes   | 2896 925 112
            many rules    | 20851 665 558
            several       | 10688 194 42
            """)
    void shapesThatHaveATacticOfTheirOwn(String shape, String recorded) {
        Random random = new Random(1);
        Problem.Builder builder = Problem.builder().probability(0.9);
        switch (shape) {
            case "copies" -> {
                builder.resource("r", 40_001, distribution("gamma")).resource("s", 39_001, distribution("fixed"));
                items(builder, "gamma", 2, 12, 300);
            }
            case "one budget" -> {
                builder.resource("r", 200_001, distribution("fixed"));
                random.ints(1, 10_000)
                        .distinct()
                        .limit(100)
                        .forEach(size -> builder.item("" + size, size + 1000, Size.mean(size)));
            }
            case "round values" -> {
                builder.resource("r", 1000, distribution("fixed")).resource("s", 1000, distribution("fixed"));
                builder.item("odd", 1, Size.mean(9), Size.mean(900));
                for (int j = 0; j < 50; j++) {
                    int[] sizes = random.ints(2, 10, 70).toArray();
                    builder.item(
                            "" + j,
                            10 * ((sizes[0] + sizes[1]) / 10 + random.nextInt(2)),
                            Size.mean(sizes[0]),
                            Size.mean(sizes[1]));
                }
            }
            case "round sizes" -> {
                builder.resource("r", 1500, Distribution.poisson()).resource("s", 1500, Distribution.poisson());
                for (int j = 0; j < 50; j++) {
                    int[] sizes = random.ints(2, 1, 7).map(tens -> 20 * tens).toArray();
                    builder.item(
                            "" + j, sizes[0] + sizes[1] + random.nextInt(3), Size.mean(sizes[0]), Size.mean(sizes[1]));
                }
            }
            case "many rules" -> {
                builder.resource("r", 1500, distribution("fixed"));
                items(builder, "fixed", 1, 150, 1);
            }
            default -> {
                builder.resource("r", distribution("gamma")).knapsacks("h", 7, Map.of("r", 130), 0);
                items(builder, "gamma", 1, 28, 1);
            }
        }
        Problem problem = shape.equals("many rules") ? Benchmarks.withConflicts(builder.build(), 1) : builder.build();

        assertStandardSolve(recorded, problem);
    }

    private static void assertStandardSolve(String recorded, Problem problem) {
        Searches.Countdown monitor = Searches.stopAfter(10_000);

        Outcome outcome = new BranchAndBound(SearchSettings.STANDARD, 0, 1)
                .solve(problem.compiled().instance(), monitor);

        assertRecorded(recorded, outcome.roundedBound(), outcome.nodes(), monitor.looks());
    }

    /** The figures are the best value and the work of three rounds after a greedy start. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            fixed | 5 | 51831 20802272
            gamma | 9 | 49617 37503762
            """)
    void tabuSearch(String kind, int resources, String recorded) {
        Instance instance = Benchmarks.correlated(1, 120, resources, distribution(kind), 0.9)
                .compiled()
                .instance();
        byte[] states = new byte[120];
        states[0] = Fixings.IN;
        ThreadState thread = Searches.thread(instance, states);
        GreedyRounding.offer(thread, Searches.root(thread));
        SplittableRandom random = new SplittableRandom(1);

        for (int round = 0; round < 3; round++) TabuSearch.round(thread, random);

        assertRecorded(recorded, thread.shared.incumbent.total().doubleValue(), thread.work.total());
    }
}
