package org.chancepack.solver.reference;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeSet;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.chancepack.solver.Distribution;
import org.chancepack.solver.Problem;
import org.chancepack.solver.Selection;
import org.chancepack.solver.Size;

/**
 * A small random problem whose sizes are skewed, correlated or in scenarios, with its own evaluation of the chances. Item
 * j is named by the number j, and so is knapsack j.
 */
public final class EstimateCase {
    private static final double[] PROBABILITIES = {
        0.9, 0.9, 0.8, 0.95, 0.99, 0.9999, 1 - 1e-7, 0.6, 0.5, 0.5, 0.4, 0.2, 0.02, 1e-4
    };
    private static final double[] CORRELATIONS = {0.01, 0.2, 0.3, 0.3, 0.5, 0.8, 0.95, 0.999, 1, 1};

    /** Brackets the chance that a subset fits some resources of a knapsack. */
    private interface Part {
        Bracket chance(int subset, int knapsack, int cells);
    }

    public final long seed;
    public final int items;
    public final int knapsacks;
    public final Problem problem;

    /** The kinds of resource and of size that occur. */
    public final Set<String> features = new TreeSet<>();

    private final Random random;
    private final Problem.Builder builder = Problem.builder();
    private final List<Part> parts = new ArrayList<>();
    private final List<List<Size>> columns = new ArrayList<>();
    private final List<BigDecimal[]> capacities = new ArrayList<>();

    /** The item of which each item is a copy; most are their own. */
    private final int[] original;

    /** Makes the problem of a seed, with from two to the given number of items. */
    public EstimateCase(long seed, int mostItems) {
        this.seed = seed;
        random = new Random(new SplittableRandom(seed).nextLong());
        knapsacks = chance(0.1) ? 2 : 1;
        items = between(2, knapsacks > 1 ? Math.min(mostItems, 4 + mostItems / 8) : mostItems);
        original = new int[items];
        double copies = chance(0.2) ? 0.4 : 0;
        for (int j = 0; j < items; j++) original[j] = j > 0 && chance(copies) ? original[random.nextInt(j)] : j;
        for (int left = chance(0.8) ? 1 : 2; left > 0; left--) {
            switch (random.nextInt(10)) {
                case 0, 1 -> normal();
                case 2, 3 -> {
                    if (knapsacks > 1 || features.contains("scenarios")) normal();
                    else scenarios();
                }
                case 4 -> papersFamily();
                default -> estimates();
            }
        }
        for (int k = 0; knapsacks > 1 && k < knapsacks; k++) {
            Map<String, BigDecimal> own = new HashMap<>();
            for (int r = 0; r < capacities.size(); r++) {
                own.put("r" + r, capacities.get(r)[k]);
            }
            builder.knapsack("" + k, own);
        }
        int mostValue = chance(0.2) ? 3 : 100;
        for (int j = 0; j < items; j++) {
            int item = j;
            int value = between(1, mostValue) * (chance(0.04) ? -1 : 1);
            builder.item(
                    "" + j,
                    value,
                    columns.stream().map(column -> column.get(item)).toArray(Size[]::new));
        }
        if (chance(0.25)) builder.rule(RandomCases.rule(random.nextLong(), items));
        problem = nearThreshold(builder.probability(pick(PROBABILITIES)).build());
    }

    /** Now and then moves the probability to that of some placement, or to a hair beside it. */
    private Problem nearThreshold(Problem made) {
        if (chance(0.7)) return made;
        double reached = evaluate(made, random.nextInt(placements())).probability();
        double hair = chance(0.3) ? 0 : (chance(0.5) ? 1 : -1) * Math.pow(10, -between(2, 7));
        double probability = hair == 0 ? reached : Math.pow(reached, 1 + hair);
        return probability > 1e-6 && probability < 1 - 1e-9
                ? builder.probability(probability).build()
                : made;
    }

    /** Returns the number of placements. Digit j of one, in the base knapsacks + 1, is 0 or item j's knapsack plus 1. */
    public int placements() {
        return (int) Math.pow(knapsacks + 1, items);
    }

    /** Returns the subset that a placement puts into a knapsack. */
    int contents(int placement, int knapsack) {
        int subset = 0;
        for (int j = 0, rest = placement; j < items; j++, rest /= knapsacks + 1) {
            if (rest % (knapsacks + 1) == knapsack + 1) subset |= 1 << j;
        }
        return subset;
    }

    /** Returns what the solver's own evaluation says of a placement. */
    public Selection evaluate(int placement) {
        return evaluate(problem, placement);
    }

    private Selection evaluate(Problem made, int placement) {
        Map<String, String> placed = new HashMap<>();
        for (int k = 0; k < knapsacks; k++) {
            for (int j : members(contents(placement, k))) placed.put("" + j, "" + k);
        }
        return knapsacks > 1 ? made.evaluate(placed) : made.evaluate(placed.keySet());
    }

    /** Brackets the chance that a subset fits a knapsack. */
    Bracket chance(int subset, int knapsack, int cells) {
        Bracket all = new Bracket(1, 1);
        for (Part part : parts) all = all.times(part.chance(subset, knapsack, cells));
        return all;
    }

    private void estimates() {
        int only = chance(0.5) ? random.nextInt(7) : -1;
        int exponent = chance(0.6) ? 0 : between(-6, 6);
        int lead = chance(0.7) ? 0 : chance(0.5) ? 1 : 6;
        if (lead > 0) features.add(lead == 1 ? "a dominant item" : "sizes that differ by 1e6");
        List<Marginal> sizes = column(j -> marginal(
                only < 0 ? random.nextInt(8) : only,
                BigDecimal.ONE.scaleByPowerOfTen(exponent + (j == 0 || (lead == 6 && chance(0.3)) ? lead : 0))));
        computed(Distribution.estimates(), sizes, chance(0.55) ? 0 : pick(CORRELATIONS));
    }

    private Marginal marginal(int kind, BigDecimal unit) {
        int least = chance(0.1) ? 0 : between(1, 20);
        int width = between(1, chance(0.3) ? 3 : 30);
        double low = unit.multiply(BigDecimal.valueOf(least)).doubleValue();
        double likely =
                unit.multiply(BigDecimal.valueOf(least + between(0, width))).doubleValue();
        double high = unit.multiply(BigDecimal.valueOf(least + width)).doubleValue();
        double spread = Math.pow(10, 2 * random.nextDouble() - 1.6);
        double rare = chance(0.2) ? 0.001 : between(1, 4) / 10.0;
        features.add(
                List.of("pert", "triangular", "uniform", "lognormal", "percentiles", "gamma", "discrete", "certain")
                        .get(kind));
        return switch (kind) {
            case 0 -> Marginal.pert(low, likely, high);
            case 1 -> Marginal.triangular(low, likely, high);
            case 2 -> Marginal.uniform(low, high);
            case 3 -> Marginal.lognormal(high, spread * high);
            case 4 -> Marginal.percentiles(high / (1.05 + random.nextDouble()), high, high * (1 + spread));
            case 5 -> Marginal.gamma(high, spread * high);
            case 6 ->
                Marginal.discrete(unit, new int[] {least, least + width, least + width + between(1, 20)}, new double[] {
                    0.5, 0.5 - rare, rare
                });
            default -> Marginal.discrete(unit, new int[] {least}, new double[] {1});
        };
    }

    private void papersFamily() {
        features.add("a family of the paper");
        double scale = Math.pow(10, 2 * random.nextDouble() - 1);
        double p = between(1, 9) / 10.0;
        double correlation = pick(CORRELATIONS);
        switch (random.nextInt(3)) {
            case 0 ->
                computed(Distribution.poisson(), column(j -> Marginal.poisson(between(1, 60) / 10.0)), correlation);
            case 1 ->
                computed(Distribution.binomial(p), column(j -> Marginal.binomial(between(1, 12), p)), correlation);
            default ->
                computed(
                        Distribution.gamma(scale),
                        column(j -> {
                            int mean = between(1, 30);
                            return Marginal.gamma(Size.mean(mean), mean, scale);
                        }),
                        correlation);
        }
    }

    private void computed(Distribution distribution, List<Marginal> sizes, double correlation) {
        features.add(correlation == 0 ? "independent" : correlation == 1 ? "in lockstep" : "correlated");
        BigDecimal[] capacity = resource(
                distribution.withCorrelation(correlation),
                sizes.stream().map(Marginal::size).toList(),
                sizes.stream().map(Marginal::mean).toList());
        parts.add((subset, k, cells) -> Bracket.of(
                IntStream.of(members(subset)).mapToObj(sizes::get).toList(), correlation, capacity[k], cells));
    }

    private void normal() {
        features.add("normal");
        double correlation = pick(CORRELATIONS);
        double ratio = chance(0.3) ? Math.pow(10, 3 * random.nextDouble() - 1.5) : 0;
        double spread = Math.pow(10, 2.3 * random.nextDouble() - 1.7);
        List<Double> means = column(j -> between(1, 60) * (chance(0.05) ? 1e6 : 1));
        List<Double> sds = column(j -> ratio > 0
                ? Math.sqrt(ratio * means.get(j))
                : chance(0.1) ? 0 : spread * random.nextDouble() * means.get(j));
        BigDecimal[] capacity = resource(
                (ratio > 0 ? Distribution.proportionalNormal(ratio) : Distribution.normal())
                        .withCorrelation(correlation),
                column(j -> ratio > 0 ? Size.mean(means.get(j)) : Size.meanAndSd(means.get(j), sds.get(j))),
                means);
        parts.add((subset, k, cells) -> {
            double room = capacity[k].doubleValue();
            double variance = 0;
            for (int a : members(subset)) {
                room -= means.get(a);
                for (int b : members(subset)) variance += (a == b ? 1 : correlation) * sds.get(a) * sds.get(b);
            }
            return Bracket.around(variance > 0 ? Marginal.phi(room / Math.sqrt(variance)) : room >= 0 ? 1 : 0);
        });
    }

    /** Adds up to three resources, whose sizes are whole tenths. */
    private void scenarios() {
        features.add("scenarios");
        int count = chance(0.5) ? 10 * between(1, 5) : between(1, 40);
        List<List<int[]>> tables = new ArrayList<>();
        List<BigDecimal> limits = new ArrayList<>();
        for (int left = between(1, 3); left > 0; left--) {
            List<int[]> tenths = column(j -> random.ints(count, 0, between(1, chance(0.05) ? 1_000_000 : 60))
                    .toArray());
            tables.add(tenths);
            limits.add(resource(
                    Distribution.scenarios(),
                    column(j -> Size.scenarios(IntStream.of(tenths.get(j))
                            .mapToDouble(size -> size / 10.0)
                            .toArray())),
                    column(j -> IntStream.of(tenths.get(j)).average().orElseThrow() / 10))[0]);
        }
        parts.add((subset, k, cells) -> {
            BitSet missed = new BitSet();
            for (int r = 0; r < tables.size(); r++) {
                for (int s = 0; s < count; s++) {
                    long total = 0;
                    for (int j : members(subset)) total += tables.get(r).get(j)[s];
                    if (BigDecimal.valueOf(total, 1).compareTo(limits.get(r)) > 0) missed.set(s);
                }
            }
            return Bracket.around(1 - (double) missed.cardinality() / count);
        });
    }

    /** Adds a resource, and returns its capacities. Each is near the mean of some subset. */
    private BigDecimal[] resource(Distribution distribution, List<Size> sizes, List<Double> means) {
        BigDecimal[] capacity = new BigDecimal[knapsacks];
        for (int k = 0; k < knapsacks; k++) {
            double sum = means.get(random.nextInt(items));
            for (double mean : means) sum += chance(0.5 / knapsacks) ? mean : 0;
            BigDecimal near = new BigDecimal(sum * (0.8 + 0.7 * random.nextDouble()), new MathContext(between(2, 4)));
            capacity[k] = k > 0 && chance(0.5) ? capacity[0] : near;
        }
        String name = "r" + columns.size();
        if (knapsacks > 1) builder.resource(name, distribution);
        else builder.resource(name, capacity[0], distribution);
        columns.add(sizes);
        capacities.add(capacity);
        return capacity;
    }

    private <T> List<T> column(IntFunction<T> maker) {
        List<T> column = new ArrayList<>();
        for (int j = 0; j < items; j++) column.add(original[j] < j ? column.get(original[j]) : maker.apply(j));
        return column;
    }

    static int[] members(int subset) {
        return BitSet.valueOf(new long[] {subset}).stream().toArray();
    }

    private double pick(double[] choices) {
        return choices[random.nextInt(choices.length)];
    }

    private boolean chance(double probability) {
        return random.nextDouble() < probability;
    }

    private int between(int least, int most) {
        return least + random.nextInt(most - least + 1);
    }
}
