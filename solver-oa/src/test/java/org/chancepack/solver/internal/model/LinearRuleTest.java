package org.chancepack.solver.internal.model;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.chancepack.solver.internal.numeric.DecimalVector;
import org.chancepack.solver.internal.numeric.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Propagation, against a trial of every selection. */
class LinearRuleTest {
    private static final int ITEMS = 5;

    private final Random random = new Random(1);

    /** Returns a rule that some selection meets with equality, from one side or from both. */
    private LinearRule tightRule(BigDecimal unit, boolean bothSides) {
        BigDecimal[] weights = new BigDecimal[ITEMS];
        Arrays.setAll(weights, j -> unit.multiply(BigDecimal.valueOf(random.nextInt(-9, 10))));
        BigDecimal sum = BigDecimal.ZERO;
        for (BigDecimal weight : weights) sum = random.nextBoolean() ? sum.add(weight) : sum;
        boolean above = random.nextBoolean();
        return new LinearRule(
                Order.identity(ITEMS),
                DecimalVector.of(weights),
                bothSides || above ? sum : null,
                bothSides || !above ? sum : null);
    }

    private byte[] someStates() {
        byte[] states = new byte[ITEMS];
        for (int j = 0; j < ITEMS; j++) states[j] = random.nextBoolean() ? Fixings.FREE : (byte) random.nextInt(3);
        return states;
    }

    /** Returns what all selections that obey the rule and agree with the states have in common; null if none does. */
    private static byte[] forced(LinearRule rule, byte[] states) {
        byte[] common = null;
        for (int subset = 0; subset < 1 << ITEMS; subset++) {
            byte[] own = new byte[ITEMS];
            boolean agrees = true;
            for (int j = 0; j < ITEMS; j++) {
                own[j] = (subset >> j & 1) == 1 ? Fixings.IN : Fixings.OUT;
                agrees &= states[j] == Fixings.FREE || states[j] == own[j];
            }
            if (!agrees || !LinearRule.allHold(List.of(rule), Evaluation.placement(ITEMS, new Fixings(own).chosen()))) {
                continue;
            }
            if (common == null) common = own;
            for (int j = 0; j < ITEMS; j++) common[j] = common[j] == own[j] ? own[j] : Fixings.FREE;
        }
        return common;
    }

    @ParameterizedTest
    @ValueSource(strings = {"1", "0.1", "1e-20", "333333333333333333333.3"})
    void oneLimitFixesJustWhatItForces(BigDecimal unit) {
        for (int trial = 0; trial < 150; trial++) {
            LinearRule rule = tightRule(unit, false);
            byte[] states = someStates();
            byte[] forced = forced(rule, states);
            LinearRule.Effect expected = forced == null
                    ? LinearRule.Effect.CONTRADICTION
                    : Arrays.equals(forced, states) ? LinearRule.Effect.NONE : LinearRule.Effect.FIXED_ITEMS;

            assertEquals(expected, rule.propagate(states));
            if (forced != null) assertArrayEquals(forced, states);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"0", "0.1", "7e-324"})
    void twoLimitsLoseNoSelection(BigDecimal unit) {
        for (int trial = 0; trial < 60; trial++) {
            LinearRule rule = tightRule(unit, true);
            byte[] states = someStates();
            byte[] forced = forced(rule, states);
            if (forced == null) continue;

            assertNotEquals(LinearRule.Effect.CONTRADICTION, rule.propagate(states));
            for (int j = 0; j < ITEMS; j++) assertTrue(states[j] == Fixings.FREE || states[j] == forced[j]);
        }
    }

    /** Each weight is lost when it is added to 1, so the error of the plain sum grows with their number. */
    @Test
    void theMarginGrowsWithTheNumberOfTerms() {
        BigDecimal[] weights = new BigDecimal[200];
        Arrays.fill(weights, new BigDecimal("1e-16"));
        weights[0] = BigDecimal.ONE;
        BigDecimal all = Arrays.stream(weights).reduce(BigDecimal.ZERO, BigDecimal::add);
        LinearRule rule = new LinearRule(Order.identity(weights.length), DecimalVector.of(weights), all, null);

        assertEquals(LinearRule.Effect.FIXED_ITEMS, rule.propagate(new byte[weights.length]));
    }
}
