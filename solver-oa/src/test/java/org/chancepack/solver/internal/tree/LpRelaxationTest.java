package org.chancepack.solver.internal.tree;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.math.MathContext;
import org.chancepack.solver.Distribution;
import org.chancepack.solver.Problem;
import org.chancepack.solver.Size;
import org.chancepack.solver.internal.dynamic.OneBudget;
import org.chancepack.solver.internal.model.Fixings;
import org.chancepack.solver.internal.model.Instance;
import org.chancepack.solver.internal.presolve.Dominance;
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

    private static ThreadState thread(Instance instance) {
        Incumbent incumbent = new Incumbent(instance.objective(), Long.MAX_VALUE);
        Dominance dominance = new Dominance(instance, false);
        byte[] states = new byte[instance.items()];
        return new ThreadState(
                new SearchState(instance, SearchSettings.STANDARD, dominance, incumbent, states), () -> false);
    }

    private static OneBudget oneBudget(ThreadState thread) {
        return OneBudget.of(thread, solved(thread.shared.instance, thread.shared.rootStates, false));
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
        assertNotNull(oneBudget(thread(threeItems(0))));
        assertNull(oneBudget(thread(threeItems(-1))));
    }

    /** The double of each size is over its decimal by 0.4 of the least double. */
    @Test
    void itFillsACapacityWithSubnormalSizes() {
        BigDecimal size = new BigDecimal(3e-311)
                .subtract(new BigDecimal(Double.MIN_VALUE).multiply(new BigDecimal("0.4")))
                .round(new MathContext(17));
        Problem.Builder builder = budget(size.multiply(new BigDecimal(1000)));
        for (int j = 0; j < 1001; j++) builder.item("" + j, 1, Size.mean(size));
        ThreadState thread = thread(builder.build().compiled().instance());
        OneBudget search = oneBudget(thread);

        OneBudget.Progress progress = search.step();
        while (progress == OneBudget.Progress.OPEN) progress = search.step();

        assertEquals(OneBudget.Progress.PROVED, progress);
        assertEquals(1000, thread.shared.incumbent.total().doubleValue());
    }
}
