package org.chancepack.solver.reference;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.chancepack.solver.Distribution;
import org.chancepack.solver.Problem;
import org.chancepack.solver.Rule;
import org.chancepack.solver.Size;
import org.chancepack.solver.internal.model.Evaluation;
import org.chancepack.solver.internal.model.Requirement;
import org.chancepack.solver.internal.numeric.Decimals;
import org.chancepack.solver.internal.numeric.Require;

/**
 * A small problem that is built to sit on the threshold, with its values as decimals.
 *
 * <p>Some placement, the target, is made attractive. The capacities are its loads or near them, and the probability is
 * the last double at which it is accepted, or the first at which it is not. Sizes, spreads and values take extreme
 * scales, and many differ from each other in their last bits alone.
 */
public record ThresholdCase(long seed, Problem problem, List<BigDecimal> values) {
    /** Returns the case of a seed. Item j is named by the number j, and so is knapsack k. */
    public static ThresholdCase of(long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        while (true) {
            try {
                return new Maker(random).make(seed);
            } catch (IllegalArgumentException refused) {
                // The builder refuses what would overflow, and the next draw takes its place.
                if (!refused.getMessage().matches(".*(more than a double|too far apart|finite|greater than 0).*")) {
                    throw refused;
                }
            }
        }
    }

    private static final class Maker {
        private static final double[] PROBABILITIES = {0.5, 0.5, 0.5, 0.9, 0.25, 1e-30, 1 - 1e-15, Double.MIN_VALUE};

        private final SplittableRandom random;
        private final int knapsacks;
        private final int[] target;
        private final boolean alike;
        private final Problem.Builder builder = Problem.builder().probability(0.5);
        private final List<Map<String, BigDecimal>> capacities = new ArrayList<>();

        Maker(SplittableRandom random) {
            this.random = random;
            knapsacks = chance(0.88) ? 1 : chance(0.8) ? 2 : 3;
            target = new int[between(knapsacks, knapsacks > 1 ? 4 : chance(0.95) ? 5 : 9)];
            Arrays.setAll(target, j -> chance(0.35) ? -1 : random.nextInt(knapsacks));
            alike = chance(0.4);
            for (int k = 0; k < knapsacks; k++) capacities.add(new HashMap<>());
        }

        ThresholdCase make(long seed) {
            Size[][] sizes = new Size[target.length][chance(0.65) ? 1 : between(2, 3)];
            for (int r = 0; r < sizes[0].length; r++) resource(r, sizes);
            for (int k = 0; knapsacks > 1 && k < knapsacks; k++) builder.knapsack("" + k, capacities.get(k));
            List<BigDecimal> values = values();
            for (int j = 0; j < target.length; j++) builder.item("" + j, values.get(j), sizes[j]);
            if (chance(0.25)) builder.rule(rule());
            builder.probability(chance(0.75) ? threshold() : PROBABILITIES[random.nextInt(PROBABILITIES.length)]);
            return new ThresholdCase(seed, builder.build(), values);
        }

        private void resource(int r, Size[][] sizes) {
            int family = random.nextInt(7);
            boolean trials = family == 3;
            int exponent = trials
                    ? between(0, 13)
                    : chance(0.4) ? between(-2, 1) : chance(0.7) ? between(-12, 15) : anyExponent();
            BigDecimal[] loads = numbers(exponent);
            if (trials) Arrays.setAll(loads, j -> loads[j].setScale(0, RoundingMode.FLOOR));
            double typical = Math.pow(10, exponent);
            double variation = chance(0.5) ? power(-3, 1) : chance(0.7) ? power(-19, -3) : power(-40, 20);
            double dispersion = chance(0.03) ? power(-320, 300) : typical * variation * variation;
            double success =
                    chance(0.5) ? between(1, 9) / 10.0 : chance(0.5) ? power(-15, -0.01) : 1 - power(-15, -0.01);
            Distribution distribution = switch (family) {
                case 0 -> Distribution.gamma(dispersion);
                case 1 -> Distribution.proportionalNormal(dispersion);
                case 2 -> Distribution.poisson();
                case 3 -> Distribution.binomial(success);
                case 4 -> Distribution.fixed();
                default -> Distribution.normal();
            };
            double[] variances = new double[loads.length];
            for (int j = 0; j < loads.length; j++) {
                double load = loads[j].doubleValue();
                double own = j > 0 && chance(0.3)
                        ? nudged(variances[j - 1])
                        : chance(0.2) ? 0 : typical * dispersion * (chance(0.8) ? between(1, 9) : power(-30, 30));
                variances[j] = family > 4 ? own : distribution.family().variance(load, 0);
                sizes[j][r] = trials
                        ? Size.trials(loads[j].longValueExact())
                        : family > 4 ? Size.meanAndVariance(load, own) : Size.mean(loads[j]);
            }
            for (int k = 0; k < knapsacks; k++) {
                BigDecimal own = capacity(k, loads, variances, trials && chance(0.9) ? success : 1);
                capacities
                        .get(k)
                        .put("r" + r, k > 0 && alike ? capacities.get(0).get("r" + r) : own);
            }
            if (knapsacks > 1) builder.resource("r" + r, distribution);
            else builder.resource("r" + r, capacities.get(0).get("r" + r), distribution);
        }

        private BigDecimal capacity(int knapsack, BigDecimal[] loads, double[] variances, double meanPerLoad) {
            BigDecimal exact = BigDecimal.ZERO;
            double rounded = 0;
            double variance = 0;
            for (int j = 0; j < loads.length; j++) {
                if (target[j] != knapsack) continue;
                exact = exact.add(loads[j]);
                rounded += loads[j].doubleValue();
                variance += variances[j];
            }
            if (chance(0.35) && meanPerLoad == 1) return exact;
            double score = chance(0.3) ? 0 : chance(0.7) ? random.nextDouble(-3, 5) : random.nextDouble(-37, 8);
            double capacity = nudged(Math.max(0, rounded * meanPerLoad + score * Math.sqrt(variance)));
            return Decimals.shortest(Require.finite("a capacity", capacity));
        }

        /** Returns numbers near a power of ten: short or long, and some of them 0, tiny, or twins but for a bit. */
        private BigDecimal[] numbers(int exponent) {
            int style = random.nextInt(5);
            BigDecimal[] numbers = new BigDecimal[target.length];
            for (int j = 0; j < numbers.length; j++) {
                BigDecimal digits = switch (style) {
                    case 0, 1 -> BigDecimal.valueOf(between(1, 9));
                    case 2 -> BigDecimal.valueOf(random.nextLong(1_000_000_000_000_000L), 14);
                    case 3 -> BigDecimal.valueOf(between(1, 9), between(0, 18));
                    default -> BigDecimal.valueOf(random.nextDouble(10));
                };
                double number =
                        chance(0.08) ? 0 : digits.scaleByPowerOfTen(exponent).doubleValue();
                if (j > 0 && style > 0 && chance(0.3)) number = nudged(numbers[random.nextInt(j)].doubleValue());
                numbers[j] = Decimals.shortest(number);
                if (number > 0 && chance(0.02)) numbers[j] = numbers[j].add(numbers[j].scaleByPowerOfTen(-25));
            }
            return numbers;
        }

        private List<BigDecimal> values() {
            int style = random.nextInt(8);
            BigDecimal giant = BigDecimal.valueOf(chance(0.7) ? 1 : random.nextDouble(1, 9))
                    .scaleByPowerOfTen(chance(0.7) ? between(9, 20) : between(21, 300));
            BigDecimal[] wild = numbers(anyExponent());
            boolean favoursTarget = chance(0.6);
            List<BigDecimal> values = new ArrayList<>();
            for (int j = 0; j < target.length; j++) {
                BigDecimal cents = BigDecimal.valueOf(between(1, 999), 2);
                BigDecimal value = switch (style) {
                    case 0, 1 -> BigDecimal.valueOf(between(0, 3));
                    case 2 -> cents;
                    case 3 -> chance(0.3) ? giant : cents;
                    case 4 -> giant.multiply(BigDecimal.valueOf(between(0, 2))).add(cents);
                    case 5 -> cents.scaleByPowerOfTen(between(-30, 30));
                    case 6 -> Decimals.shortest(between(1, 5) / 3.0 * 0.1);
                    default -> wild[j];
                };
                values.add(chance(favoursTarget && target[j] < 0 ? 0.5 : 0.05) ? value.negate() : value);
            }
            return values;
        }

        private Rule rule() {
            int item = random.nextInt(target.length);
            if (chance(0.5)) return target[item] < 0 ? Rule.exclude("" + item) : Rule.include("" + item);
            BigDecimal[] weights = numbers(anyExponent());
            Map<String, BigDecimal> named = new LinkedHashMap<>();
            BigDecimal sum = BigDecimal.ZERO;
            for (int j = 0; j < weights.length; j++) {
                named.put("" + j, chance(0.3) ? weights[j].negate() : weights[j]);
                if (target[j] >= 0) sum = sum.add(named.get("" + j));
            }
            if (sum.doubleValue() == 0) sum = BigDecimal.ZERO;
            return Rule.linear(named, chance(0.6) ? sum : null, chance(0.6) ? sum : null);
        }

        /** Returns the last probability at which the target is accepted, or one beside it. */
        private double threshold() {
            double risk = new Evaluation(builder.build().compiled().instance(), target).risk();
            long accepted = 1;
            long rejected = Double.doubleToLongBits(1);
            while (rejected - accepted > 1) {
                long middle = (accepted + rejected) >>> 1;
                if (risk <= Requirement.budget(Double.longBitsToDouble(middle))) accepted = middle;
                else rejected = middle;
            }
            return Math.min(Math.nextDown(1.0), Double.longBitsToDouble(accepted + (chance(0.7) ? 0 : 1)));
        }

        /** Underflow breaks every relative margin, so it gets more than its share. */
        private int anyExponent() {
            return chance(0.2) ? between(-323, -295) : between(-300, 305);
        }

        private double nudged(double number) {
            return chance(0.3) ? number : Math.abs(number + between(-3, 3) * Math.ulp(number));
        }

        private double power(double least, double most) {
            return Math.pow(10, random.nextDouble(least, most));
        }

        private boolean chance(double probability) {
            return random.nextDouble() < probability;
        }

        private int between(int least, int most) {
            return random.nextInt(least, most + 1);
        }
    }
}
