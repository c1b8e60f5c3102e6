package org.chancepack.solver.internal.search;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.util.Arrays;
import org.chancepack.solver.Distribution;
import org.chancepack.solver.Problem;
import org.chancepack.solver.Size;
import org.chancepack.solver.internal.model.Fixings;
import org.chancepack.solver.internal.model.Instance;
import org.chancepack.solver.internal.presolve.Dominance;
import org.chancepack.solver.internal.tree.LpRelaxation;
import org.chancepack.solver.internal.tree.Subproblem;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Fixing the ends of runs of identical items. */
class CopyBranchingTest {
    /** The relaxation takes every dear item and no cheap one, and each change of either costs 1. */
    @ParameterizedTest
    @CsvSource({"0.5, 0", "1.5, 1", "1.99999999998, 2", "3.5, 3", "9, 4"})
    void asManyItemsOfARunStayFreeAsTheGapPaysFor(double gap, int free) {
        Instance instance = Problem.builder()
                .probability(0.9)
                .resource("r", 5, Distribution.fixed())
                .item("dear", 3, Size.mean(1))
                .item("critical", 4, Size.mean(2))
                .item("cheap", 1, Size.mean(1))
                .copies("dear", 4)
                .copies("cheap", 4)
                .build()
                .compiled()
                .instance();
        byte[] states = new byte[9];
        LpRelaxation relaxation = LpRelaxation.of(instance, Subproblem.of(states, 1, 100), work -> true);
        relaxation.simplex.solve(relaxation.root, 0);

        new CopyBranching(relaxation, new Dominance(instance, false), 2).fixByReducedCost(states, gap);

        byte[] expected = new byte[9];
        Arrays.fill(expected, 0, 4 - free, Fixings.IN);
        Arrays.fill(expected, 5 + free, 9, Fixings.OUT);
        assertArrayEquals(expected, states);
    }
}
