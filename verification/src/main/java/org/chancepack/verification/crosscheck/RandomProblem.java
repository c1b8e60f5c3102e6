package org.chancepack.verification.crosscheck;

import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.chancepack.solver.Distribution;
import org.chancepack.solver.Problem;
import org.chancepack.solver.Rule;
import org.chancepack.solver.Size;

/** A problem of 30 to 60 items that a peer can solve: convex, with numbers of ordinary size, and with some rules. */
final class RandomProblem {
    private static final double[] PROBABILITIES = {0.8, 0.9, 0.9, 0.95, 0.99};

    private final SplittableRandom random;
    private final Problem.Builder builder = Problem.builder();
    private final int knapsacks;
    private final int items;

    RandomProblem(long seed) {
        random = new SplittableRandom(seed);
        knapsacks = random.nextInt(10) == 0 ? 2 : 1;
        items = random.nextInt(30, knapsacks > 1 ? 35 : 61);
    }

    Problem problem() {
        int[][] means = new int[knapsacks > 1 ? 1 : random.nextInt(1, 6)][];
        for (int r = 0; r < means.length; r++) {
            means[r] = random.ints(items, 0, random.nextInt(3) == 0 ? 6 : 61).toArray();
            addResource("r" + r, IntStream.of(means[r]).sum());
        }
        boolean followsSizes = random.nextBoolean();
        for (int j = 0; j < items; j++) {
            Size[] sizes = new Size[means.length];
            int bulk = 0;
            for (int r = 0; r < means.length; r++) {
                sizes[r] = Size.mean(means[r][j]);
                bulk += means[r][j];
            }
            builder.item("i" + j, followsSizes ? bulk + random.nextInt(10, 31) : random.nextInt(-5, 100), sizes);
        }
        for (int left = random.nextInt(3) == 0 ? random.nextInt(items / 4) : 0; left > 0; left--) builder.rule(rule());
        return builder.probability(PROBABILITIES[random.nextInt(PROBABILITIES.length)])
                .build();
    }

    private void addResource(String name, int totalMean) {
        double dispersion = Math.pow(10, -2 * random.nextDouble());
        Distribution distribution = switch (random.nextInt(5)) {
            case 0 -> Distribution.gamma(dispersion);
            case 1 -> Distribution.proportionalNormal(dispersion);
            case 2 -> Distribution.poisson();
            case 3 -> Distribution.binomial(1.0 / (2 << random.nextInt(4)));
            default -> Distribution.fixed();
        };
        if (knapsacks == 1) {
            builder.resource(name, capacity(totalMean), distribution);
            return;
        }
        builder.resource(name, distribution);
        for (int k = 0; k < knapsacks; k++) builder.knapsack("k" + k, Map.of(name, capacity(totalMean)));
    }

    private long capacity(int totalMean) {
        return Math.round(totalMean * random.nextDouble(0.3, 0.9) / knapsacks);
    }

    private Rule rule() {
        String[] names =
                random.ints(0, items).distinct().limit(4).mapToObj(j -> "i" + j).toArray(String[]::new);
        return switch (random.nextInt(5)) {
            case 0 -> Rule.include(names[0]);
            case 1 -> Rule.together(names[0], names[1]);
            case 2 -> Rule.requires(names[0], names[1], names[2]);
            case 3 -> Rule.count(random.nextInt(2), random.nextInt(1, 3), names);
            default -> Rule.linear(Map.of(names[0], 0.7, names[1], -0.2, names[2], 0.4), null, 0.5);
        };
    }
}
