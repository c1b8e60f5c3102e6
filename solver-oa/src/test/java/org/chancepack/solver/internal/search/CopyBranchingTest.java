package org.chancepack.solver.internal.search;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.chancepack.solver.Distribution;
import org.chancepack.solver.Problem;
import org.chancepack.solver.Size;
import org.chancepack.solver.internal.model.Fixings;
import org.chancepack.solver.internal.model.Instance;
import org.chancepack.solver.internal.presolve.Dominance;
import org.chancepack.solver.internal.tree.LpRelaxation;
import org.chancepack.solver.internal.tree.Subproblem;
import org.chancepack.solver.internal.tree.ThreadState;
import org.chancepack.solver.reference.Searches;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Fixing the ends of runs of identical items, and splitting them. */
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

    /** Three resources leave room for 1.5 of a run of 3, for 4.5 of one of 6, and for just 7 of one of 9. */
    private static Instance threeRuns(double second) {
        Problem.Builder builder = Problem.builder().probability(0.9);
        double[] capacities = {1.5, second, 7};
        for (int r = 0; r < 3; r++) builder.resource("r" + r, capacities[r], Distribution.fixed());
        for (int r = 0; r < 3; r++) {
            builder.item("" + r, 2, Map.of("r" + r, Size.mean(1))).copies("" + r, 3 * (r + 1));
        }
        // This item keeps the capacities from being rounded down to whole numbers.
        builder.item("dust", -1, Size.mean(0.01), Size.mean(0.01), Size.mean(0));
        return builder.build().compiled().instance();
    }

    /** Returns the states of the first two runs in each part, with . for a free item. */
    private static List<String> split(Instance instance, int fixedItem) {
        ThreadState thread = Searches.thread(instance);
        LpRelaxation root = Searches.root(thread);
        byte[] states = root.subproblem.states.clone();
        states[fixedItem] = Fixings.OUT;
        return new CopyBranching(root, thread.shared.dominance, 2)
                .split(root.subproblem.withStates(states)).stream()
                        .map(part -> IntStream.range(0, 9)
                                .mapToObj(j -> ".10".substring(part.states[j], part.states[j] + 1))
                                .collect(Collectors.joining()))
                        .toList();
    }

    @Test
    void theLongestRunThatIsTakenInPartIsSplitBetweenTheNumbersBesideThat() {
        assertEquals(List.of(".......00", "...11111."), split(threeRuns(4.5), 18));
        assertEquals(List.of("........0", "...111111"), split(threeRuns(5.5), 18));
        assertEquals(List.of(".00......", "11......."), split(threeRuns(4), 18));
    }

    @Test
    void aSplitThatWouldDivideNothingIsNotMade() {
        assertEquals(List.of(), split(threeRuns(4.5), 7));
    }
}
