package org.chancepack.solver.internal.presolve;

import static org.chancepack.solver.Size.mean;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.List;
import org.chancepack.solver.Distribution;
import org.chancepack.solver.Problem;
import org.chancepack.solver.Rule;
import org.chancepack.solver.internal.model.Fixings;
import org.chancepack.solver.internal.model.Instance;
import org.chancepack.solver.internal.numeric.Margins;
import org.chancepack.solver.internal.numeric.Order;
import org.junit.jupiter.api.Test;

/** Which items dominate others, and which are left out before the search. */
class PresolveTest {
    private static Instance instance(Distribution sizes, double probability) {
        return Problem.builder()
                .probability(probability)
                .resource("r", 100, sizes)
                .item("0", 5, mean(10))
                .item("1", 5, mean(10))
                .item("2", 4, mean(20))
                .item("worthless", 0, mean(1))
                .item("needed", -1, mean(1))
                .item("too large", 9, mean(1000))
                .rule(Rule.requires("too large", "needed"))
                .build()
                .compiled()
                .instance();
    }

    private static List<Distribution> families() {
        return List.of(Distribution.fixed(), Distribution.poisson(), Distribution.normal());
    }

    private static byte[] states(Instance instance, boolean strict) {
        return Presolve.states(instance, new Dominance(instance, strict), work -> true);
    }

    @Test
    void theEarlierOfTwinsDominatesAndInTheStrictOrderNoOther() {
        for (Distribution sizes : families()) {
            Dominance plain = new Dominance(instance(sizes, 0.9), false);
            Dominance strict = new Dominance(instance(sizes, 0.9), true);

            assertTrue(plain.dominates(0, 1) && plain.dominates(1, 2) && strict.dominates(0, 1));
            assertFalse(plain.dominates(1, 0) || plain.dominates(1, 1) || strict.dominates(1, 2));
            assertFalse(plain.dominates(3, 4), "only one of them is in the rule");
        }
    }

    @Test
    void itemsThatAreWorthlessOrTooLargeAreLeftOut() {
        for (Distribution sizes : families()) {
            Instance instance = instance(sizes, 0.9);

            assertArrayEquals(new int[] {0, 1, 2, 4}, new Fixings(states(instance, false)).free());
            assertArrayEquals(new int[] {0, 1, 2, 3, 4}, new Fixings(states(instance, true)).free());
            assertEquals(14, Presolve.bound(instance, states(instance, false)), 15 * Margins.PLAIN_SUM);
        }
    }

    @Test
    void noneIsWhereVarianceCanHelp() {
        Instance instance = instance(Distribution.normal(), 0.4);

        assertFalse(instance.isMonotone());
        assertArrayEquals(new byte[6], states(instance, false));
    }

    @Test
    void theFirstBoundCoversTheDecimalsOfSubnormalValues() {
        Problem.Builder builder = Problem.builder().probability(0.9);
        for (int j = 0; j < 10; j++) builder.item("" + j, new BigDecimal("7e-324"));

        double bound = Presolve.bound(builder.build().compiled().instance(), new byte[10]);

        assertTrue(new BigDecimal(bound).compareTo(new BigDecimal("70e-324")) >= 0);
    }

    /** Each small value is lost when it is added to the first. */
    @Test
    void theFirstBoundCoversTheRoundingOfItsSum() {
        Problem.Builder builder = Problem.builder().probability(0.9).item("large", 1e16 / 3);
        for (int j = 0; j < 10; j++) builder.item("" + j, 0.2);
        Instance instance = builder.build().compiled().instance();
        BigDecimal all = instance.objective().total(Order.identity(11));

        assertTrue(new BigDecimal(Presolve.bound(instance, new byte[11])).compareTo(all) >= 0);
    }
}
