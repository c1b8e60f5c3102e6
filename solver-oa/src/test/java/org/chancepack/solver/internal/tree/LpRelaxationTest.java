package org.chancepack.solver.internal.tree;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Map;
import org.chancepack.solver.Distribution;
import org.chancepack.solver.Problem;
import org.chancepack.solver.Rule;
import org.chancepack.solver.Size;
import org.chancepack.solver.internal.dynamic.OneBudget;
import org.chancepack.solver.internal.model.Fixings;
import org.chancepack.solver.internal.model.Instance;
import org.chancepack.solver.reference.Searches;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What is concluded from a solved relaxation: a bound on the totals, and the knapsack of its one binding resource. */
class LpRelaxationTest {
    private static Problem.Builder budget(BigDecimal capacity) {
        return Problem.builder().probability(0.9).resource("r", capacity, Distribution.fixed());
    }

    private static Instance threeItems(double firstSize) {
        return budget(new BigDecimal(5))
                .item("a", 100, Size.mean(firstSize))
                .item("b", 8, Size.mean(4))
                .item("c", 4, Size.mean(4))
                .build()
                .compiled()
                .instance();
    }

    private static LpRelaxation solved(Instance instance, byte[] states, boolean relative) {
        Subproblem subproblem = Subproblem.of(states, 1, Double.POSITIVE_INFINITY);
        LpRelaxation relaxation = LpRelaxation.of(instance, subproblem, relative, null, null, work -> true);
        assertTrue(relaxation.simplex.solve(relaxation.root, -1));
        return relaxation;
    }

    private static OneBudget oneBudget(ThreadState thread) {
        return OneBudget.of(thread, Searches.root(thread));
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void theBoundOnTotalsCountsTheChosenItemsEvenIfTheObjectiveLeavesThemOut(boolean relative) {
        LpRelaxation relaxation = solved(threeItems(0), new byte[] {Fixings.IN, Fixings.FREE, Fixings.FREE}, relative);
        double bound = relaxation.totalBound(relaxation.root);

        assertTrue(108 <= bound && bound < 108 + 1e-9, "the bound is " + bound);
    }

    @Test
    void theDynamicProgrammeRefusesOnlyANegativeSize() {
        assertNotNull(oneBudget(Searches.thread(threeItems(0))));
        assertNull(oneBudget(Searches.thread(threeItems(-1))));
    }

    /** The double of each size is over its decimal by 0.4 of the least double. */
    @Test
    void itFillsACapacityWithSubnormalSizes() {
        BigDecimal size = new BigDecimal(3e-311)
                .subtract(new BigDecimal(Double.MIN_VALUE).multiply(new BigDecimal("0.4")))
                .round(new MathContext(17));
        Problem.Builder builder = budget(size.multiply(new BigDecimal(1000)));
        for (int j = 0; j < 1001; j++) builder.item("" + j, 1, Size.mean(size));
        ThreadState thread = Searches.thread(builder.build().compiled().instance());

        assertEquals(OneBudget.Progress.PROVED, finish(oneBudget(thread)));
        assertEquals(1000, thread.shared.incumbent.total().doubleValue());
    }

    /** Either small item would fit alone, and the chosen one leaves room for neither. */
    @Test
    void theDynamicProgrammeTakesTheChosenItemsOffItsCapacity() {
        ThreadState thread = Searches.thread(threeItems(2), new byte[] {Fixings.IN, Fixings.FREE, Fixings.FREE});

        assertEquals(OneBudget.Progress.PROVED, finish(oneBudget(thread)));
        assertEquals(100, thread.shared.incumbent.total().doubleValue());
    }

    /** The relaxation takes half of b, and does not strain the rule. The knapsack takes c, which the rule forbids. */
    @Test
    void itGivesUpAtASelectionThatTheRestOfTheProblemRejects() {
        Instance instance = Problem.builder()
                .probability(0.9)
                .resource("idle", 100, Distribution.fixed())
                .resource("r", 6, Distribution.fixed())
                .item("a", 100, Size.mean(1), Size.mean(4))
                .item("b", 40, Size.mean(1), Size.mean(4))
                .item("c", 1, Size.mean(1), Size.mean(2))
                .rule(Rule.linear(Map.of("a", 1, "c", 1), null, 1))
                .rule(Rule.count(0, 2, "a", "b", "c"))
                .build()
                .compiled()
                .instance();
        ThreadState thread = Searches.thread(instance);

        assertEquals(1, Searches.root(thread).onlyBindingResource());
        assertEquals(OneBudget.Progress.GIVEN_UP, finish(oneBudget(thread)));
    }

    @Test
    void theGapOfAGoalIsWhatTheBoundHasOverTheCutoff() {
        Instance instance = threeItems(0);
        LpRelaxation root = Searches.root(Searches.thread(instance));

        assertEquals(8, root.goal(instance.objective().coefficients(), 100, 1).gap(), 1e-9);
    }

    private static OneBudget.Progress finish(OneBudget search) {
        OneBudget.Progress progress = search.step();
        while (progress == OneBudget.Progress.OPEN) progress = search.step();
        return progress;
    }
}
