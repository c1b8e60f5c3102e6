package org.chancepack.solver.internal.heuristics;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.chancepack.solver.Distribution;
import org.chancepack.solver.Problem;
import org.chancepack.solver.Rule;
import org.chancepack.solver.Size;
import org.chancepack.solver.internal.model.Evaluation;
import org.chancepack.solver.internal.model.Fixings;
import org.chancepack.solver.internal.pricing.Cover;
import org.chancepack.solver.internal.pricing.Kinds;
import org.chancepack.solver.internal.tree.ThreadState;
import org.chancepack.solver.reference.Searches;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The first selections, on problems where each rule of thumb decides. */
class GreedyRulesTest {
    private static String rounded(Problem.Builder builder) {
        ThreadState thread = Searches.thread(builder.build().compiled().instance());
        GreedyRounding.offer(thread, Searches.root(thread));
        return Arrays.toString(thread.shared.incumbent.best().items());
    }

    private static Problem.Builder budget() {
        return Problem.builder().probability(0.9).resource("r", 10, Distribution.fixed());
    }

    private static Layout layout(ThreadState thread) {
        Kinds kinds = new Kinds(thread.shared.instance, thread.shared.dominance, thread.shared.rootStates);
        return new Layout(kinds, new Cover(kinds));
    }

    @Test
    void anItemThatDoesNotFitIsTakenBackWithAllThatItBrought() {
        Problem.Builder builder = budget().item("first", 60, Size.mean(5))
                .item("too much", 50, Size.mean(3))
                .item("its need", 1, Size.mean(3))
                .item("small", 2, Size.mean(2))
                .rule(Rule.requires("too much", "its need"));

        assertEquals("[0, 2, 3]", rounded(builder));
    }

    @Test
    void aLossIsTakenOnlyWhereARuleAsksForIt() {
        Problem.Builder builder = budget().item("loss", -1, Size.mean(1))
                .item("greater loss", -2, Size.mean(1))
                .item("nothing", 0, Size.mean(1))
                .item("gain", 5, Size.mean(1))
                .rule(Rule.count(1, 2, "loss", "greater loss"));

        assertEquals("[0, 3]", rounded(builder));
    }

    @Test
    void knapsacksAreTriedByTheirCostForRoomAndThenByTheirRoom() {
        Problem.Builder builder = Problem.builder().probability(0.9).resource("r", Distribution.fixed());
        int[][] roomAndCost = {{10, 5}, {40, 8}, {30, 0}, {20, 0}, {20, 6}};
        for (int[] each : roomAndCost) builder.knapsack(Arrays.toString(each), Map.of("r", each[0]), each[1]);
        ThreadState thread = Searches.thread(
                builder.item("a", 1, Size.mean(1)).build().compiled().instance());

        assertArrayEquals(new int[] {3, 2, 1, 4, 0}, new Insertion(layout(thread), thread).cheapestFirst);
    }

    @Test
    void aLayoutScoresLessWithEachRequiredItemThatItLacksAndThenWithABrokenRule() {
        Problem problem = Problem.builder()
                .probability(0.9)
                .resource("r", Distribution.fixed())
                .knapsacks("k", 2, Map.of("r", 10), 0)
                .item("large", 0, Size.mean(6))
                .item("small", 0, Size.mean(2))
                .item("forbidden", 1, Size.mean(1))
                .item("out", 1, Size.mean(1))
                .rule(Rule.linear(Map.of("forbidden", 4), null, 0))
                .build();
        byte[] states = {Fixings.IN, Fixings.IN, Fixings.FREE, Fixings.OUT};
        Layout layout = layout(Searches.thread(problem.compiled().instance(), states));
        int[][] rising = {{-1, -1, -1, -1}, {-1, 0, -1, -1}, {0, -1, -1, -1}, {0, 1, -1, 0}};
        double before = Double.NEGATIVE_INFINITY;

        for (int[] placement : rising) {
            assertFalse(layout.isComplete());
            layout.become(placement);
            assertTrue(layout.score() > before + 100);
            before = layout.score();
        }

        assertTrue(layout.isComplete() && layout.knapsackOf[3] < 0);
        assertEquals(0, layout.score(), 0.1);
        layout.move(2, 0);
        assertFalse(layout.isComplete());
        assertEquals(1 - 1000 * 2, layout.score(), 0.1);
    }

    /** A normal fit sees no risk in the rare large outcomes. Only the true chance does, and the small items then go. */
    @ParameterizedTest
    @CsvSource({"0.97, false", "0.975, true"})
    void aLayoutThatOnlySeemsToFitIsMendedByMovingItsSmallestItems(double probability, boolean own) {
        Problem.Builder builder = Problem.builder()
                .probability(probability)
                .resource("r", Distribution.estimates())
                .knapsacks("k", 3, Map.of("r", 100), 0);
        if (own) builder.probability("r", probability);
        builder.item("large", 9, Size.mean(60));
        for (int j = 1; j <= 4; j++) {
            builder.item("" + j, 1, Size.discrete(List.of(j / 10.0, 45), List.of(0.99, 0.01)));
        }
        ThreadState thread = Searches.thread(builder.build().compiled().instance());
        Layout layout = layout(thread);
        layout.become(new int[5]);
        assertTrue(layout.risk < 1);

        new Insertion(layout, thread).offer();

        Evaluation mended = thread.shared.incumbent.best();
        assertEquals(5, mended.items().length);
        assertTrue(mended.placement()[0] == 0 && mended.placement()[1] != 0, Arrays.toString(mended.placement()));
    }
}
