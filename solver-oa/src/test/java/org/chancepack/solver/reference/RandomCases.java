package org.chancepack.solver.reference;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import org.chancepack.solver.Distribution;
import org.chancepack.solver.Rule;
import org.chancepack.solver.reference.Case.Dimension;

/**
 * Makes a problem from a seed. The problems crowd the places where solvers go wrong: ties, identical items, sums that
 * equal a capacity, probabilities that a selection just reaches or just misses, q under one half, and scales from 1e-6
 * to 1e9.
 */
public final class RandomCases {
    private static final double[] PROBABILITIES = {
        0.9, 0.9, 0.8, 0.95, 0.99, 0.999999, 1 - 1e-12, 0.6, 0.5, 0.5, 0.4, 0.2, 0.02, 1e-6, 1e-30
    };

    private final long seed;
    private final Random random;

    /** Whether the problem is one that the peer can solve: convex, and with numbers of ordinary size. */
    private final boolean tame;

    private int items;
    private int knapsacks;

    /** The item of which each item is a copy; most are their own. */
    private int[] original = new int[0];

    private RandomCases(long seed, boolean tame) {
        this.seed = seed;
        this.tame = tame;
        random = new Random(new SplittableRandom(seed).nextLong());
    }

    /** Returns a problem of up to 14 items, of any model or mix of models. */
    public static Case small(long seed) {
        RandomCases maker = new RandomCases(seed, false);
        maker.knapsacks = maker.chance(0.25) ? maker.between(2, 4) : 1;
        int most = maker.chance(0.85) ? 10 : 14;
        maker.items = maker.between(maker.chance(0.9) ? 4 : 0, maker.knapsacks > 1 ? most / 2 + 3 : most);
        Case made = maker.make(maker.chance(0.02) ? 0 : maker.between(1, 4));
        return maker.chance(0.3) ? maker.nearThreshold(made) : made;
    }

    /** Returns a problem of 30 to 60 items that the peer can solve. */
    public static Case medium(long seed) {
        RandomCases maker = new RandomCases(seed, true);
        maker.knapsacks = maker.chance(0.1) ? 2 : 1;
        maker.items = maker.between(30, maker.knapsacks > 1 ? 34 : 60);
        return maker.make(maker.knapsacks > 1 ? 1 : maker.between(1, 5));
    }

    /** Returns a problem of this many items and knapsacks. */
    static Case sized(long seed, int items, int knapsacks) {
        RandomCases maker = new RandomCases(seed, false);
        maker.items = items;
        maker.knapsacks = knapsacks;
        return maker.make(maker.chance(0.01) ? 0 : maker.chance(0.6) ? 1 : maker.between(2, 3));
    }

    /** Returns a random rule on at least two items. */
    static Rule rule(long seed, int items) {
        RandomCases maker = new RandomCases(seed, false);
        maker.items = items;
        return maker.rule();
    }

    private Case make(int resources) {
        original = new int[items];
        double copies = chance(0.3) ? 0.4 : 0;
        for (int j = 0; j < items; j++) original[j] = j > 0 && chance(copies) ? original[random.nextInt(j)] : j;
        boolean alikeKnapsacks = chance(0.5);
        double[] bulk = new double[items];
        List<Dimension> dimensions = new ArrayList<>();
        for (int r = 0; r < resources; r++) dimensions.add(dimension(bulk, alikeKnapsacks));
        List<Rule> rules = new ArrayList<>();
        for (int left = items > 1 && chance(0.35) ? between(1, 2 + items / 4) : 0; left > 0; left--) rules.add(rule());
        double probability = PROBABILITIES[random.nextInt(tame ? 5 : PROBABILITIES.length)];
        return new Case(seed, probability, values(bulk, resources, !rules.isEmpty()), dimensions, knapsacks, rules);
    }

    private List<Double> values(double[] bulk, int resources, boolean anyNegative) {
        int style = random.nextInt(tame ? 4 : 7);
        // With dozens of items, a subset sum in several dimensions is beyond the peer.
        if (tame && style == 2 && resources > 2) style = 3;
        int exponent = tame || chance(0.5) ? 0 : between(-6, 9);
        List<Double> values = new ArrayList<>();
        for (int j = 0; j < items; j++) {
            double digits = switch (style) {
                case 0 -> between(1, 100);
                case 1 -> between(1, 3);
                case 2 -> bulk[j];
                case 3 -> bulk[j] + between(10, 30);
                case 4 -> 100 * random.nextDouble();
                case 5 -> between(1, 9) * 1e9 + between(0, 9);
                default -> between(1, 9) * Math.pow(10, between(0, 9));
            };
            if (chance(anyNegative ? 0.2 : 0.04)) digits *= chance(0.3) ? 0 : -1;
            double value =
                    BigDecimal.valueOf(digits).scaleByPowerOfTen(exponent).doubleValue();
            values.add(original[j] < j && chance(0.8) ? values.get(original[j]) : value);
        }
        return values;
    }

    private Dimension dimension(double[] bulk, boolean alikeKnapsacks) {
        int family = random.nextInt(tame ? 5 : 7);
        int exponent = tame || chance(0.5) ? 0 : between(family == 3 ? 0 : -6, family == 2 || family == 3 ? 7 : 9);
        double unit = Math.pow(10, exponent);
        double dispersion = unit * Math.pow(10, tame ? -2 * random.nextDouble() : 6 * random.nextDouble() - 3);
        double success = tame || chance(0.7) ? between(1, 9) / 10.0 : Math.pow(10, -3 * random.nextDouble() - 0.001);
        Distribution distribution = switch (family) {
            case 0 -> Distribution.gamma(dispersion);
            case 1 -> Distribution.proportionalNormal(tame || chance(0.6) ? dispersion : unit * between(20, 2000));
            case 2 -> Distribution.poisson();
            case 3 -> Distribution.binomial(success);
            case 4 -> Distribution.fixed();
            default -> Distribution.normal();
        };

        int largest = chance(0.3) ? 5 : 60;
        boolean whole = tame || family == 3 || chance(0.75);
        double spread = Math.pow(10, 2.3 * random.nextDouble() - 1.7);
        List<BigDecimal> loads = new ArrayList<>();
        List<Double> variances = new ArrayList<>();
        double[] digits = new double[items];
        for (int j = 0; j < items; j++) {
            double drawn = chance(0.08) ? 0 : whole ? between(1, largest) : largest * random.nextDouble();
            double sd = chance(0.15) ? 0 : unit * spread * random.nextDouble() * (chance(0.8) ? drawn : largest);
            digits[j] = original[j] < j ? digits[original[j]] : drawn;
            bulk[j] += Math.rint(digits[j]);
            // Only fixed sizes keep more digits than a double holds.
            MathContext precision = new MathContext(distribution instanceof Distribution.Normal ? 15 : 20);
            loads.add(BigDecimal.valueOf(digits[j]).scaleByPowerOfTen(exponent).round(precision));
            variances.add(original[j] < j && chance(0.8) ? variances.get(original[j]) : sd * sd);
        }

        List<BigDecimal> capacities = new ArrayList<>();
        for (int k = 0; k < knapsacks; k++) {
            BigDecimal capacity = capacity(loads).multiply(BigDecimal.valueOf(family == 3 ? success : 1));
            capacities.add(k > 0 && (alikeKnapsacks || chance(0.2)) ? capacities.get(k - 1) : capacity);
        }
        return new Dimension(distribution, loads, variances, capacities);
    }

    /** Returns the exact load of some selection, or a number near it. */
    private BigDecimal capacity(List<BigDecimal> loads) {
        if (!tame && chance(0.02)) return BigDecimal.ZERO;
        double share = (0.3 + 0.6 * random.nextDouble()) / knapsacks;
        BigDecimal sum = BigDecimal.ZERO;
        for (BigDecimal load : loads) {
            if (chance(share)) sum = sum.add(load);
        }
        return chance(0.5)
                ? sum
                : sum.multiply(BigDecimal.valueOf(0.8 + 0.7 * random.nextDouble()), new MathContext(4));
    }

    private Rule rule() {
        List<String> names = new ArrayList<>();
        for (int j = 0; j < items; j++) names.add(Integer.toString(j));
        Collections.shuffle(names, random);
        String[] few = names.subList(0, between(1, Math.min(3, items - 1))).toArray(new String[0]);
        String[] some = names.subList(0, between(2, Math.min(12, items))).toArray(new String[0]);
        int min = chance(0.5) ? 0 : between(1, 2);
        return switch (random.nextInt(9)) {
            case 0 -> Rule.include(few[0]);
            case 1 -> Rule.exclude(few);
            case 2 -> Rule.together(few);
            case 3, 4 -> Rule.requires(names.get(items - 1), few);
            case 5, 6 -> Rule.count(min, min + between(0, 3), some);
            default -> linearRule(some);
        };
    }

    private Rule linearRule(String[] names) {
        int scale = tame || chance(0.7) ? 1 : between(-9, 6);
        Map<String, BigDecimal> weights = new LinkedHashMap<>();
        BigDecimal reachable = BigDecimal.ZERO;
        for (String name : names) {
            BigDecimal weight = BigDecimal.valueOf(between(-5, 9), scale);
            weights.put(name, weight);
            if (chance(0.4)) reachable = reachable.add(weight);
        }
        BigDecimal above = reachable.add(BigDecimal.valueOf(chance(0.5) ? 0 : between(1, 55), scale + 1));
        return Rule.linear(weights, chance(0.6) ? reachable : null, chance(0.6) ? above : null);
    }

    /** Moves the probability to a hair above or below that of the optimum. */
    private Case nearThreshold(Case made) {
        BruteForce truth = new BruteForce(made);
        double hair = (chance(0.5) ? 1 : -1) * Math.pow(10, -between(3, 8));
        double probability = Math.exp(-truth.riskOfOptimum() * (1 + hair));
        return probability > 1e-200 && probability < 1 - 1e-13 ? made.withProbability(probability) : made;
    }

    private boolean chance(double probability) {
        return random.nextDouble() < probability;
    }

    private int between(int least, int most) {
        return least + random.nextInt(most - least + 1);
    }
}
