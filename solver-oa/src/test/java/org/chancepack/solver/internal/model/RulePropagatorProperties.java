package org.chancepack.solver.internal.model;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.chancepack.solver.internal.numeric.DecimalVector;
import org.chancepack.solver.internal.numeric.Order;
import org.junit.jupiter.api.Test;

/** The worklist, against sweeps over all rules until nothing changes. */
class RulePropagatorProperties {
    private static final int ITEMS = 12;

    private static LinearRule rule(Random random) {
        int[] items =
                random.ints(0, ITEMS).distinct().limit(random.nextInt(2, 5)).toArray();
        double[] weights = random.ints(items.length, -3, 4).asDoubleStream().toArray();
        BigDecimal limit = BigDecimal.valueOf(random.nextInt(3));
        return new LinearRule(items, new DecimalVector(weights), random.nextBoolean() ? limit.negate() : null, limit);
    }

    private static boolean sweep(List<LinearRule> rules, byte[] states) {
        for (int sweep = 0; sweep <= ITEMS; sweep++) {
            for (LinearRule rule : rules) {
                if (rule.propagate(states) == LinearRule.Effect.CONTRADICTION) return false;
            }
        }
        return true;
    }

    /** Three tenths add up to a little over 0.3, and that must not have the rule read again for every other item. */
    @Test
    void driftInARunningSumCostsOneReading() {
        double[] tenths = new double[1000];
        Arrays.fill(tenths, 0.1);
        LinearRule rule =
                new LinearRule(Order.identity(tenths.length), new DecimalVector(tenths), null, new BigDecimal("0.3"));
        RulePropagator propagator = new RulePropagator(List.of(rule), new byte[tenths.length]);

        for (int item = 0; item < tenths.length; item++) {
            assertTrue(propagator.fix(item, item < 2 ? Fixings.IN : Fixings.OUT));
        }

        assertTrue(propagator.work() <= 4L * tenths.length);
    }

    @Property(tries = 300, seed = "1")
    void fixesWhatSweepsDoAndTakesItBack(@ForAll Random random) {
        List<LinearRule> rules =
                IntStream.range(0, 8).mapToObj(r -> rule(random)).toList();
        byte[] states = new byte[ITEMS];
        byte[] expected = new byte[ITEMS];
        boolean consistent = sweep(rules, expected);
        assertEquals(consistent, RulePropagator.propagate(rules, states));
        RulePropagator propagator = new RulePropagator(rules, states);
        for (int item : random.ints(consistent ? 30 : 0, 0, ITEMS).toArray()) {
            assertArrayEquals(expected, states);
            if (states[item] != Fixings.FREE) continue;
            int fixed = propagator.fixedCount();
            byte[] after = states.clone();
            after[item] = random.nextBoolean() ? Fixings.IN : Fixings.OUT;
            boolean holds = propagator.fix(item, after[item]);
            assertEquals(sweep(rules, after), holds);
            assertEquals(item, propagator.fixed(fixed));
            if (holds) assertArrayEquals(after, states);
            if (holds && random.nextInt(3) == 0) expected = after;
            else propagator.undo(fixed);
        }
    }

    @Test
    void aContradictionIsFoundThroughSeveralRules() {
        DecimalVector difference = new DecimalVector(new double[] {1, -1});
        List<LinearRule> rules = List.of(
                new LinearRule(new int[] {0, 1}, difference, null, BigDecimal.ZERO),
                new LinearRule(new int[] {0, 1}, new DecimalVector(new double[] {1, 1}), null, BigDecimal.ONE));
        RulePropagator propagator = new RulePropagator(rules, new byte[2]);

        assertFalse(RulePropagator.propagate(rules, new byte[] {Fixings.IN, Fixings.FREE}));
        assertFalse(propagator.fix(0, Fixings.IN));
        assertEquals(2 + 2 + 2 + 2, propagator.work(), "two items narrow two rules each, and each rule is read once");
    }
}
