package org.chancepack.solver.internal.convolution;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import org.apache.commons.numbers.gamma.RegularizedBeta;
import org.chancepack.solver.internal.law.DiscreteLaw;
import org.chancepack.solver.internal.law.Factor;
import org.chancepack.solver.internal.law.Law;
import org.chancepack.solver.internal.law.RangeLaw;
import org.chancepack.solver.internal.model.Risk;
import org.chancepack.solver.internal.numeric.Margins;
import org.junit.jupiter.api.Test;

/** Sums of listed sizes, against a list of all their outcomes. */
@PropertyDefaults(shrinking = ShrinkingMode.OFF)
class DiscreteSumProperties {
    /** A chance with no error is cut to 13 digits. */
    private static final double DIGITS = 1e-12;

    private static List<Law> laws(Random random, int count, int mostSize) {
        List<Law> laws = new ArrayList<>();
        for (int j = 0; j < count; j++) {
            Map<BigDecimal, Double> chances = new HashMap<>();
            random.ints(0, mostSize)
                    .distinct()
                    .limit(random.nextInt(2, 4))
                    .forEach(size -> chances.put(BigDecimal.valueOf(3L * size, 1), random.nextDouble(0.05, 1)));
            laws.add(DiscreteLaw.of(chances));
        }
        return laws;
    }

    private static Map<BigDecimal, Double> outcomes(List<Law> laws) {
        Map<BigDecimal, Double> sums = Map.of(BigDecimal.ZERO, 1.0);
        for (Law law : laws) {
            DiscreteLaw listed = (DiscreteLaw) law;
            Map<BigDecimal, Double> next = new HashMap<>();
            for (int k = 0; k < listed.sizes().size(); k++) {
                BigDecimal size = listed.sizes().get(k);
                double mass = listed.masses(Factor.NONE)[k];
                sums.forEach((sum, chance) -> next.merge(sum.add(size), chance * mass, Double::sum));
            }
            sums = next;
        }
        return sums;
    }

    private static double mean(Map<BigDecimal, Double> outcomes, BigDecimal capacity, DoubleUnaryOperator ofExcess) {
        return outcomes.entrySet().stream()
                .mapToDouble(outcome -> outcome.getValue()
                        * ofExcess.applyAsDouble(
                                outcome.getKey().subtract(capacity).doubleValue()))
                .sum();
    }

    /** From about nine sizes on, the outcomes are listed in two groups. Small sizes give many equal sums. */
    @Property(tries = 60, seed = "1")
    void theChancesAndTheOverrunAreThoseOfTheList(@ForAll Random random) {
        List<Law> laws = laws(random, random.nextInt(1, 11), new int[] {5, 40, 100_000}[random.nextInt(3)]);
        Map<BigDecimal, Double> outcomes = outcomes(laws);
        List<BigDecimal> sums = outcomes.keySet().stream().sorted().toList();
        BigDecimal capacity = sums.get((int) (Math.pow(random.nextDouble(), 2) * sums.size()))
                .add(BigDecimal.valueOf(random.nextInt(-1, 2), 1));
        Convolution sum = new Convolution(laws, 0, 1);

        Chance chance = sum.at(capacity);

        double over = mean(outcomes, capacity, excess -> excess > 0 ? 1 : 0);
        double overrun = over == 0 ? 0 : mean(outcomes, capacity, excess -> Math.max(0, excess)) / over;
        assertEquals(0, chance.error());
        assertEquals(over, chance.over(), DIGITS * over);
        assertEquals(mean(outcomes, capacity, excess -> excess > 0 ? 0 : 1), chance.fit(), DIGITS * chance.fit());
        assertEquals(
                overrun,
                sum.overrun(capacity),
                DIGITS * sums.get(sums.size() - 1).doubleValue());
        assertEquals(sums.get(sums.size() - 1), sum.most());
    }

    /** Beside an even size from 0 to a width, an outcome overflows in a share of that width, and by half of that share. */
    @Property(tries = 40, seed = "2")
    void soTheyAreBesideOneContinuousSize(@ForAll Random random) {
        List<Law> laws = laws(random, random.nextInt(5), 40);
        Map<BigDecimal, Double> outcomes = outcomes(laws);
        double width = random.nextInt(1, 20);
        BigDecimal capacity = BigDecimal.valueOf(random.nextInt(1, 80 * laws.size() + 10), 1);
        laws.add(RangeLaw.uniform(0, width));
        Convolution sum = new Convolution(laws, 0, 1);

        DoubleUnaryOperator share = excess -> Math.max(0, Math.min(1, 1 + excess / width));
        double over = mean(outcomes, capacity, share);
        double beyond = mean(
                outcomes,
                capacity,
                excess -> share.applyAsDouble(excess) * (excess + width * (1 - share.applyAsDouble(excess) / 2)));
        assertEquals(over, sum.at(capacity).over(), DIGITS);
        assertEquals(beyond, sum.overrun(capacity) * over, Margins.MOMENT * width);
    }

    /** Only 18 digits are counted, and these sizes fit or overflow by their 30th. */
    @Test
    void digitsThatAreNotCountedBecomeTheError() {
        Law coin = DiscreteLaw.of(Map.of(BigDecimal.ZERO, 0.5, BigDecimal.ONE.add(new BigDecimal("1e-30")), 0.5));

        for (String capacity : List.of("2", "2.000000000000000000000000000002")) {
            Risk risk = new Convolution(List.of(coin, coin, coin), 0, 1)
                    .at(new BigDecimal(capacity))
                    .risk();

            assertTrue(risk.low() <= -Math.log(7.0 / 8) && risk.high() >= Math.log(2), capacity + ": " + risk);
        }
    }

    @Test
    void aChanceWithNoErrorIsCutSoThatDecimalsMeet() {
        Law law = DiscreteLaw.of(Map.of(BigDecimal.ZERO, 0.7, BigDecimal.ONE, 0.2, BigDecimal.TEN, 0.1));

        assertEquals(
                0.9, new Convolution(List.of(law), 0.5, 1).at(BigDecimal.ONE).fit());
    }

    /** These counts have too many outcomes to list, and their sum is three times a binomial one. Less than a step adds no room. */
    @Test
    void aSumThatIsTooLongToListKeepsItsSteps() {
        int coins = 4_000;
        DiscreteLaw count = DiscreteLaw.binomial(coins, 0.5);
        Map<BigDecimal, Double> tripled = new HashMap<>();
        for (BigDecimal size : count.sizes()) {
            tripled.put(size.multiply(new BigDecimal(3)), count.probabilities().get(tripled.size()));
        }
        List<Law> laws = Collections.nCopies(300, DiscreteLaw.of(tripled));

        Chance chance = new Convolution(laws, 0, 1).at(new BigDecimal("1802102.9"));

        assertEquals(RegularizedBeta.value(0.5, 600_701, 300 * coins - 600_700), chance.over(), chance.error());
        assertTrue(chance.error() < 1e-6);
    }

    /** In lockstep the sum is 0, 1 or 3, with the chances 0.6, 0.3 and 0.1. */
    @Test
    void inLockstepASumThatFillsTheCapacityFits() {
        Convolution sum = new Convolution(
                List.of(
                        DiscreteLaw.of(Map.of(BigDecimal.ZERO, 0.6, BigDecimal.ONE, 0.4)),
                        DiscreteLaw.of(Map.of(BigDecimal.ZERO, 0.9, new BigDecimal(2), 0.1))),
                1,
                1);

        assertEquals(0.9, sum.at(BigDecimal.ONE).fit());
        assertEquals(1.5, sum.overrun(new BigDecimal("1.5")), DIGITS);
    }
}
