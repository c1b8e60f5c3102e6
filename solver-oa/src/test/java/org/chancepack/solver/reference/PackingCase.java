package org.chancepack.solver.reference;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.chancepack.solver.Problem;
import org.chancepack.solver.Result;
import org.chancepack.solver.Rule;
import org.chancepack.solver.Selection;
import org.chancepack.solver.Size;
import org.chancepack.solver.Solver;
import org.chancepack.solver.Status;
import org.chancepack.solver.internal.model.Instance;
import org.chancepack.solver.internal.numeric.Decimals;
import org.chancepack.solver.internal.search.Outcome;

/**
 * A small random problem with costs for knapsacks, copies of items and of knapsacks, and probabilities of their own, and its
 * answers by brute force. That shares no code with the solver. Item j is named by the number j.
 */
public final class PackingCase {
    private static final int MOST_COPIES = 8;
    private static final double[] PROBABILITIES = {0.9, 0.8, 0.99, 0.6, 0.5, 0.3, 1 - 1e-9, 1e-3};

    public final Problem problem;
    private final Case data;
    private final int[] copies;
    private final List<BigDecimal> costs = new ArrayList<>();

    /** By resource: its own probability, or NaN. */
    private final double[] own;

    /** The item of each copy, which is a bit of a subset. */
    private final List<Integer> itemOf = new ArrayList<>();

    private final List<Rule> rules = new ArrayList<>();

    /** Makes the problem of a seed. */
    public PackingCase(long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        copies = new int[random.nextInt(1, MOST_COPIES + 1)];
        int spare = random.nextBoolean() ? 0 : MOST_COPIES - copies.length;
        for (int j = 0; j < copies.length; j++) {
            copies[j] = 1 + random.nextInt(spare + 1);
            spare -= copies[j] - 1;
            itemOf.addAll(Collections.nCopies(copies[j], j));
        }
        Case drawn = RandomCases.sized(seed, copies.length, random.nextInt(8) == 0 ? 1 : random.nextInt(2, 6));
        boolean fewest = random.nextInt(4) == 0;
        List<Case.Dimension> roomier = new ArrayList<>();
        for (Case.Dimension each : drawn.dimensions()) {
            BigDecimal extra = each.mean(Collections.max(each.loads()))
                    .multiply(BigDecimal.valueOf(random.nextInt(fewest ? 1 : 0, 4)));
            roomier.add(new Case.Dimension(
                    each.distribution(),
                    each.loads(),
                    each.variances(),
                    each.capacities().stream().map(extra::add).toList()));
        }
        List<Double> values = fewest ? Collections.nCopies(copies.length, 0.0) : drawn.values();
        data = new Case(seed, drawn.probability(), values, roomier, drawn.knapsacks(), drawn.rules());
        if (!fewest || random.nextInt(4) == 0) rules.addAll(data.rules());
        if (fewest) {
            rules.add(new Rule.Include(IntStream.range(0, copies.length)
                    .mapToObj(Integer::toString)
                    .toList()));
        }
        int style = random.nextInt(fewest ? 1 : 0, 3);
        for (int k = 0; k < data.knapsacks(); k++) {
            double cost = fewest ? random.nextInt(1, 4) : Math.abs(values.get(random.nextInt(copies.length)));
            costs.add(style == 0 ? BigDecimal.ZERO : style == 1 && k > 0 ? costs.get(0) : Decimals.shortest(cost));
        }
        own = new double[roomier.size()];
        Arrays.setAll(
                own, r -> random.nextInt(5) < 2 ? PROBABILITIES[random.nextInt(PROBABILITIES.length)] : Double.NaN);
        problem = build();
    }

    private Problem build() {
        Problem.Builder builder = Problem.builder().probability(data.probability());
        for (int r = 0; r < own.length; r++) {
            builder.resource("r" + r, data.dimensions().get(r).distribution());
            if (!Double.isNaN(own[r])) builder.probability("r" + r, own[r]);
        }
        for (int k = 0; k < costs.size(); k++) {
            Map<String, BigDecimal> capacities = new HashMap<>();
            for (int r = 0; r < own.length; r++) {
                capacities.put("r" + r, data.dimensions().get(r).capacities().get(k));
            }
            builder.knapsack("" + k, capacities, costs.get(k));
        }
        for (int j = 0; j < copies.length; j++) {
            int item = j;
            builder.item(
                    "" + j,
                    data.values().get(j),
                    data.dimensions().stream().map(each -> each.size(item)).toArray(Size[]::new));
            builder.copies("" + j, copies[j]);
        }
        rules.forEach(builder::rule);
        return builder.build();
    }

    /**
     * Returns the best value of each choice of numbers that can be placed at a joint probability.
     *
     * @param lenience 1 to accept what rounding leaves in doubt, and -1 to reject it
     */
    public Map<List<Integer>, BigDecimal> plans(double probability, int lenience) {
        int subsets = 1 << itemOf.size();
        double allowed = budget(probability, lenience);
        // By what the knapsacks so far cost, and by subset: the least joint risk.
        Map<BigDecimal, double[]> least = new TreeMap<>();
        least.put(BigDecimal.ZERO, unreached(subsets));
        least.get(BigDecimal.ZERO)[0] = 0;
        Map<List<BigDecimal>, Map<List<Integer>, Double>> byCapacities = new HashMap<>();
        for (int k = 0; k < costs.size(); k++) {
            double[] risks = new double[subsets];
            int knapsack = k;
            Map<List<Integer>, Double> known = byCapacities.computeIfAbsent(
                    data.dimensions().stream()
                            .map(each -> each.capacities().get(knapsack))
                            .toList(),
                    absent -> new HashMap<>());
            Arrays.setAll(
                    risks,
                    subset -> known.computeIfAbsent(numbers(subset), numbers -> risk(knapsack, numbers, lenience)));
            Map<BigDecimal, double[]> next = new TreeMap<>();
            least.forEach((cost, before) -> next.put(cost, before.clone()));
            least.forEach((cost, before) -> {
                double[] after = next.computeIfAbsent(cost.add(costs.get(knapsack)), absent -> unreached(subsets));
                for (int done = 0; done < subsets; done++) {
                    int rest = ~done & (subsets - 1);
                    for (int part = rest; part > 0 && before[done] <= allowed; part = (part - 1) & rest) {
                        after[done | part] = Math.min(after[done | part], before[done] + risks[part]);
                    }
                }
            });
            least = next;
        }
        Map<List<Integer>, BigDecimal> plans = new HashMap<>();
        Set<List<Integer>> seen = new HashSet<>();
        least.forEach((cost, risks) -> {
            for (int subset = 0; subset < subsets; subset++) {
                if (!(risks[subset] <= allowed)) continue;
                List<Integer> numbers = numbers(subset);
                if (seen.add(numbers) && rules.stream().allMatch(rule -> obeys(rule, numbers))) {
                    plans.put(numbers, worth(numbers).subtract(cost));
                }
            }
        });
        return plans;
    }

    private static double[] unreached(int subsets) {
        double[] risks = new double[subsets];
        Arrays.fill(risks, Double.POSITIVE_INFINITY);
        return risks;
    }

    private double budget(double probability, int lenience) {
        return -Math.log(probability) * (1 + lenience * MOST_COPIES * BruteForce.riskError(data))
                + Math.max(0, lenience) * Math.ulp(1.0);
    }

    private List<Integer> numbers(int subset) {
        Integer[] numbers = new Integer[copies.length];
        Arrays.fill(numbers, 0);
        for (int copy = 0; copy < itemOf.size(); copy++) numbers[itemOf.get(copy)] += subset >> copy & 1;
        return List.of(numbers);
    }

    /** Returns how many of each item some names and numbers hold. */
    public List<Integer> numbers(Map<String, Integer> named) {
        return IntStream.range(0, copies.length)
                .mapToObj(j -> named.getOrDefault("" + j, 0))
                .toList();
    }

    /** Returns the joint risk of some contents, or +∞ if they miss a resource's own probability. */
    private double risk(int knapsack, List<Integer> numbers, int lenience) {
        double joint = 0;
        for (int r = 0; r < own.length; r++) {
            Case.Dimension dimension = data.dimensions().get(r);
            BigDecimal load = BigDecimal.ZERO;
            double variance = 0;
            for (int j = 0; j < copies.length; j++) {
                if (numbers.get(j) == 0) continue;
                load = load.add(dimension.loads().get(j).multiply(BigDecimal.valueOf(numbers.get(j))));
                variance += numbers.get(j) * dimension.variances().get(j);
            }
            double risk = BruteForce.risk(
                    dimension.distribution(), dimension.capacities().get(knapsack), load, variance);
            if (risk == Double.POSITIVE_INFINITY) return risk;
            if (Double.isNaN(own[r])) joint += risk;
            if (risk > budget(own[r], lenience)) return Double.POSITIVE_INFINITY;
        }
        return joint;
    }

    private BigDecimal worth(List<Integer> numbers) {
        BigDecimal worth = BigDecimal.ZERO;
        for (int j = 0; j < copies.length; j++) {
            worth = worth.add(Decimals.shortest(data.values().get(j)).multiply(BigDecimal.valueOf(numbers.get(j))));
        }
        return worth;
    }

    private boolean obeys(Rule rule, List<Integer> numbers) {
        if (rule instanceof Rule.Include include) {
            return include.items().stream().map(Integer::valueOf).allMatch(j -> numbers.get(j) == copies[j]);
        }
        Map<String, BigDecimal> weights = new HashMap<>();
        if (rule instanceof Rule.Count count) {
            count.items().forEach(item -> weights.put(item, BigDecimal.ONE));
            return obeys(Rule.linear(weights, count.min(), count.max()), numbers);
        }
        if (rule instanceof Rule.Linear linear) {
            BigDecimal sum = BigDecimal.ZERO;
            for (String item : linear.weights().keySet()) {
                sum = sum.add(
                        linear.weights().get(item).multiply(BigDecimal.valueOf(numbers.get(Integer.parseInt(item)))));
            }
            return (linear.min() == null || sum.compareTo(linear.min()) >= 0)
                    && (linear.max() == null || sum.compareTo(linear.max()) <= 0);
        }
        return BruteForce.obeys(
                rule,
                IntStream.range(0, copies.length)
                        .map(j -> Math.min(1, numbers.get(j)) << j)
                        .sum());
    }

    /** Returns whether a selection has the value that it states, obeys the rules, and may fit at a joint probability. */
    public boolean isSound(Selection selection, double probability) {
        List<Integer> numbers = numbers(selection.copies());
        BigDecimal value = BigDecimal.ZERO;
        double joint = 0;
        Map<String, Integer> placed = new HashMap<>();
        for (Map.Entry<String, Map<String, Integer>> inside :
                selection.contents().entrySet()) {
            int knapsack = Integer.parseInt(inside.getKey());
            value = value.add(worth(numbers(inside.getValue()))).subtract(costs.get(knapsack));
            joint += risk(knapsack, numbers(inside.getValue()), 1);
            inside.getValue().forEach((item, number) -> placed.merge(item, number, Integer::sum));
        }
        return placed.equals(selection.copies())
                && value.compareTo(selection.exactValue()) == 0
                && joint <= budget(probability, 1)
                && rules.stream().allMatch(rule -> obeys(rule, numbers));
    }

    /** Returns the greatest of some values, or -∞. */
    public static BigDecimal best(Map<List<Integer>, BigDecimal> plans) {
        return plans.values().stream().max(Comparator.naturalOrder()).orElse(Decimals.MINUS_INFINITY);
    }

    /** Returns what is wrong with a solve as users get it, by patterns alone or with local search, or stopped early. */
    public Optional<String> fault(Solver solver) {
        BigDecimal surely = best(plans(data.probability(), -1));
        Result result = solver.solve(problem);
        BigDecimal value = result.selection().map(Selection::exactValue).orElse(Decimals.MINUS_INFINITY);
        boolean right = result.selection().isEmpty()
                ? result.status() == Status.INFEASIBLE
                : result.status() == Status.OPTIMAL
                        && result.selection().get().isFeasible()
                        && isSound(result.selection().get(), data.probability());
        String wrong = right && value.compareTo(surely) >= 0 ? "" : " solve gives " + result;
        Instance instance = problem.compiled().instance();
        Outcome outcome =
                Searches.byPatterns(data.seed() % 3 == 0 ? 0.2 : 0).solve(instance, Searches.stopAfter(1_000_000));
        if (!outcome.isProved() || outcome.value().compareTo(value) != 0) {
            wrong += " patterns give " + outcome.value().doubleValue() + " under " + outcome.roundedBound();
        }
        if (data.seed() % 4 == 0) {
            Outcome stopped = Searches.byPatterns(0).solve(instance, Searches.stopAfter(data.seed() / 4 & 3));
            if (stopped.bound().compareTo(value) < 0) wrong += " a stopped bound is " + stopped.roundedBound();
        }
        return wrong.isEmpty()
                ? Optional.empty()
                : Optional.of("seed " + data.seed() + ":" + wrong + "; brute force has " + surely.doubleValue()
                        + " and solve " + value.doubleValue());
    }
}
