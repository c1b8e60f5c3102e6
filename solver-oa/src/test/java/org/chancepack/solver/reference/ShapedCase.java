package org.chancepack.solver.reference;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.chancepack.solver.Distribution;
import org.chancepack.solver.Rule;
import org.chancepack.solver.internal.model.Instance;
import org.chancepack.solver.internal.search.Outcome;

/** Small random problems of one knapsack, in the shapes that reach each method which a plain small problem does not. */
public final class ShapedCase {
    private static final int SHAPES = 6;

    public final Case data;
    private final SplittableRandom random;
    private final int items;

    /** Makes the problem of a seed. */
    public ShapedCase(long seed) {
        random = new SplittableRandom(seed);
        items = random.nextInt(6, 12);
        Case drawn = RandomCases.sized(seed, items, 1);
        data = switch (Math.floorMod(seed, SHAPES)) {
            case 0 -> with(drawn, drawn.values(), List.of());
            case 1 -> with(drawn, drawn.values(), conflicts(drawn.rules()));
            case 2 -> with(drawn, drawn.values(), manyRules());
            case 3 -> with(drawn, mostlyRoundValues(), drawn.rules());
            case 4 -> subsetSum(seed);
            default -> drawn;
        };
    }

    private static Case with(Case drawn, List<Double> values, List<Rule> rules) {
        return new Case(drawn.seed(), drawn.probability(), values, drawn.dimensions(), 1, rules);
    }

    private int[] some(int count) {
        return random.ints(0, items).distinct().limit(count).toArray();
    }

    /** Conflicts overlap, so that they merge into cliques. */
    private List<Rule> conflicts(List<Rule> others) {
        List<Rule> rules = new ArrayList<>(others);
        for (int left = random.nextInt(3, 3 * items); left > 0; left--) {
            List<String> names = IntStream.of(some(random.nextInt(6) == 0 ? 3 : 2))
                    .mapToObj(j -> "" + j)
                    .toList();
            rules.add(new Rule.Count(names, random.nextInt(20) == 0 ? 1 : 0, random.nextInt(20) == 0 ? 2 : 1));
        }
        return rules;
    }

    /** So many rules need the sparse inverse. Each forbids its items' heaviest choice, unless one of a few selections makes it. */
    private List<Rule> manyRules() {
        int[] spared = random.ints(3, 0, 1 << items).toArray();
        List<Rule> rules = new ArrayList<>();
        while (rules.size() < 90) {
            Map<String, BigDecimal> weights = new HashMap<>();
            int heaviest = 0;
            int[] sums = new int[spared.length];
            for (int item : some(6)) {
                int weight = random.nextInt(1, 10) * (random.nextBoolean() ? 1 : -1);
                weights.put("" + item, BigDecimal.valueOf(weight));
                heaviest += Math.max(0, weight);
                for (int s = 0; s < sums.length; s++) sums[s] += weight * (spared[s] >> item & 1);
            }
            int limit = Math.max(
                    heaviest - random.nextInt(1, 4), IntStream.of(sums).max().orElseThrow());
            rules.add(Rule.linear(weights, null, BigDecimal.valueOf(limit)));
        }
        return rules;
    }

    /** Once the odd values are fixed, the rest have a greater unit. */
    private List<Double> mostlyRoundValues() {
        int round = random.nextInt(2, 26);
        return IntStream.range(0, items)
                .mapToObj(j -> round * random.nextInt(-1, 9) + (random.nextInt(5) == 0 ? random.nextInt(100) / 4.0 : 0))
                .toList();
    }

    /** Values are the sums of a few whole loads, which the relaxation would split between two units. */
    private Case subsetSum(long seed) {
        double[] values = new double[items];
        List<Case.Dimension> dimensions = new ArrayList<>();
        for (int r = random.nextInt(2, 4); r > 0; r--) {
            int[] loads = random.ints(items, 0, random.nextBoolean() ? 4 : 12).toArray();
            for (int j = 0; j < items; j++) values[j] += loads[j];
            Distribution family = switch (random.nextInt(4)) {
                case 0 -> Distribution.poisson();
                case 1 -> Distribution.proportionalNormal(random.nextDouble(0.05, 2));
                default -> Distribution.gamma(random.nextDouble(0.02, 1));
            };
            dimensions.add(new Case.Dimension(
                    family,
                    IntStream.of(loads).mapToObj(BigDecimal::valueOf).toList(),
                    Collections.nCopies(items, 0.0),
                    List.of(BigDecimal.valueOf(3 + IntStream.of(loads).sum() * random.nextInt(4, 9) / 10))));
        }
        return new Case(
                seed,
                random.nextInt(50, 99) / 100.0,
                Arrays.stream(values).boxed().toList(),
                dimensions,
                1,
                List.of());
    }

    /** Returns what is wrong with the tree, which must never lose a known optimum, or with the methods beside it. */
    public Optional<String> fault() {
        BruteForce truth = new BruteForce(data);
        Instance instance = data.problem().compiled().instance();
        Outcome tree = Searches.eager(truth.optimum().orElse(null)).solve(instance, Searches.neverStop());
        double dynamicShare = random.nextInt(4) == 0 ? 0.1 : Double.POSITIVE_INFINITY;
        Outcome beside = Searches.withSideMethods(dynamicShare).solve(instance, Searches.neverStop());
        boolean right = tree.isProved()
                && beside.isProved()
                && tree.value().compareTo(beside.value()) == 0
                && tree.roundedBound() >= truth.surely() - truth.tie()
                && tree.roundedBound() <= truth.atMost() + truth.tie();
        return right
                ? Optional.empty()
                : Optional.of("seed " + data.seed() + ": the tree has " + tree.roundedBound() + ", the other methods "
                        + beside.roundedBound() + " and brute force " + truth.surely());
    }
}
