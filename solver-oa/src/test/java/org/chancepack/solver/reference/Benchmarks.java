package org.chancepack.solver.reference;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.chancepack.solver.Distribution;
import org.chancepack.solver.Problem;
import org.chancepack.solver.Rule;
import org.chancepack.solver.Size;

/** Seeded problems that are too hard for the first probe, and yet take only milliseconds. */
public final class Benchmarks {
    private Benchmarks() {}

    /** Returns a problem whose values follow the sizes, and in which about half of everything fits. */
    public static Problem correlated(long seed, int items, int resources, Distribution sizes, double probability) {
        return build(seed, items, resources, 1, sizes, probability, (random, mean) -> Size.mean(mean));
    }

    /** As {@link #correlated}, with normal sizes whose deviations are up to half of their means. */
    public static Problem freeVariances(long seed, int items, int resources, double probability) {
        return build(
                seed,
                items,
                resources,
                1,
                Distribution.normal(),
                probability,
                (random, mean) -> Size.meanAndSd(mean, mean * random.nextInt(50) / 100.0));
    }

    /** As {@link #correlated}, in knapsacks of two sizes. */
    public static Problem knapsacks(long seed, int items, int resources, int knapsacks, Distribution sizes) {
        return build(seed, items, resources, knapsacks, sizes, 0.9, (random, mean) -> Size.mean(mean));
    }

    /** Returns a problem with one rule in every few items, of all kinds. */
    public static Problem withRules(Problem problem, long seed) {
        Random random = new Random(seed);
        Problem.Builder builder = problem.toBuilder();
        for (int left = problem.items().size() / 3; left > 0; left--) {
            String[] some = random.ints(0, problem.items().size())
                    .distinct()
                    .limit(4)
                    .mapToObj(j -> "" + j)
                    .toArray(String[]::new);
            builder.rule(
                    switch (left % 4) {
                        case 0 -> Rule.requires(some[0], some[1], some[2]);
                        case 1 -> Rule.count(1, 2, some);
                        case 2 -> Rule.together(some[0], some[1]);
                        default -> Rule.count(0, 1, some[0], some[1]);
                    });
        }
        return builder.build();
    }

    /** Returns a problem in which pairs of items exclude each other, and some items need others. */
    public static Problem withConflicts(Problem problem, long seed) {
        Random random = new Random(seed);
        Problem.Builder builder = problem.toBuilder();
        for (int left = 4 * problem.items().size(); left > 0; left--) {
            int[] pair =
                    random.ints(0, problem.items().size()).distinct().limit(2).toArray();
            builder.rule(
                    left % 10 == 0
                            ? Rule.requires("" + pair[0], "" + pair[1])
                            : Rule.count(0, 1, "" + pair[0], "" + pair[1]));
        }
        return builder.build();
    }

    /** Returns a problem whose values are the sums of small whole sizes. */
    public static Problem subsetSum(long seed, int items, int resources) {
        Random random = new Random(seed);
        Problem.Builder builder = Problem.builder().probability(0.9);
        for (int r = 0; r < resources; r++) builder.resource("r" + r, 16 * items, Distribution.poisson());
        for (int j = 0; j < items; j++) {
            int[] means = random.ints(resources, 1, 60).toArray();
            builder.item(
                    "" + j,
                    IntStream.of(means).sum(),
                    IntStream.of(means).mapToObj(Size::mean).toArray(Size[]::new));
        }
        return builder.build();
    }

    private static Problem build(
            long seed,
            int items,
            int resources,
            int knapsacks,
            Distribution distribution,
            double probability,
            BiFunction<Random, Integer, Size> size) {
        Random random = new Random(seed);
        Problem.Builder builder = Problem.builder().probability(probability);
        for (int r = 0; r < resources; r++) {
            if (knapsacks == 1) builder.resource("r" + r, 250 * items, distribution);
            else builder.resource("r" + r, distribution);
        }
        for (int k = 0; knapsacks > 1 && k < knapsacks; k++) {
            Map<String, Integer> capacities = new HashMap<>();
            for (int r = 0; r < resources; r++) capacities.put("r" + r, (k == 0 ? 300 : 250) * items / knapsacks);
            builder.knapsack("" + k, capacities);
        }
        for (int j = 0; j < items; j++) {
            int[] means = random.ints(resources, 1, 1000).toArray();
            Size[] sizes = new Size[resources];
            Arrays.setAll(sizes, r -> size.apply(random, means[r]));
            builder.item("" + j, IntStream.of(means).sum() / resources + random.nextInt(500), sizes);
        }
        return builder.build();
    }
}
