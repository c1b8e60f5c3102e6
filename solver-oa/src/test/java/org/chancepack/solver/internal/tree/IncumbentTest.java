package org.chancepack.solver.internal.tree;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.List;
import org.chancepack.solver.Problem;
import org.chancepack.solver.internal.model.Evaluation;
import org.chancepack.solver.internal.model.Instance;
import org.chancepack.solver.internal.model.Verdict;
import org.chancepack.solver.internal.numeric.Decimals;
import org.junit.jupiter.api.Test;

/** What the cutoff drops, and what the bound then owns up to. */
class IncumbentTest {
    private static final BigDecimal NOTHING_OPEN = Decimals.MINUS_INFINITY;
    private static final BigDecimal NO_BOUND = Decimals.INFINITY;

    private Instance instance;
    private Incumbent incumbent;

    private void start(long tieNodes, double... values) {
        Problem.Builder builder = Problem.builder().probability(0.9);
        for (int j = 0; j < values.length; j++) builder.item("" + j, values[j]);
        instance = builder.build().compiled().instance();
        incumbent = new Incumbent(instance.objective(), tieNodes);
    }

    private Evaluation offer(int... items) {
        Evaluation evaluation = new Evaluation(instance, Evaluation.placement(instance.items(), items));
        incumbent.offer(evaluation, instance.objective().total(items));
        return evaluation;
    }

    private double bound(double open) {
        return incumbent.bound(Decimals.exact(open), NO_BOUND).doubleValue();
    }

    @Test
    void onlyTheNextMultipleOfTheUnitIsWanted() {
        start(0, 100, 100, 15);
        assertEquals(NOTHING_OPEN, incumbent.bound(NOTHING_OPEN, NO_BOUND));
        assertEquals(NO_BOUND, incumbent.bound(NO_BOUND, NO_BOUND));

        Evaluation first = offer(0);
        offer(1);

        assertSame(first, incumbent.best());
        assertEquals(105, incumbent.wanted().doubleValue());
        assertTrue(104.999 < incumbent.cutoff() && incumbent.cutoff() < 105);
        assertEquals(5, incumbent.step());
        assertEquals(100, bound(104.999));
        assertEquals(105, bound(105));
        assertEquals(110, bound(114));
    }

    @Test
    void whatAGapDropsStaysUnderTheBound() {
        start(0, -1000, 1);
        offer(0);

        incumbent.allowGap(0.0505);

        assertEquals(-949.5, incumbent.wanted().doubleValue(), 1e-9);
        assertEquals(-950, bound(Double.NEGATIVE_INFINITY));
        assertEquals(
                -970, incumbent.bound(NOTHING_OPEN, BigDecimal.valueOf(-970)).doubleValue());
    }

    @Test
    void onlyWhatIsTooCloseToCallStaysUnderTheBound() {
        start(0, 100, 1);
        offer(0);

        incumbent.noteMarginal(BigDecimal.valueOf(120), Verdict.NARROW_MISS);
        incumbent.noteMarginal(BigDecimal.valueOf(110), Verdict.TOO_CLOSE_TO_CALL);

        assertEquals(120, incumbent.marginal().doubleValue());
        assertEquals(110, bound(0));
    }

    @Test
    void tiesAreGivenUpAfterTheirNodesAndTheToleranceCoversThem() {
        start(16, Math.PI, Math.E);
        offer(0);
        for (int node = 0; node < 16; node++) incumbent.countTieNode(1e-14);
        assertEquals(0, incumbent.tolerance().signum());

        incumbent.countTieNode(1e-14);
        incumbent.countTieNode(1e-9);
        incumbent.countTieNode(1e-9);

        assertEquals(1e-12 * Math.PI, incumbent.tolerance().doubleValue());
        assertEquals(0, incumbent.total().add(incumbent.tolerance()).compareTo(incumbent.wanted()));
        assertEquals(1e-12 * Math.PI, incumbent.step());

        incumbent.countTieNode(1e-9);

        assertEquals(1e-9, incumbent.tolerance().doubleValue());
        assertEquals(0, incumbent.total().add(incumbent.tolerance()).compareTo(incumbent.wanted()));
    }

    @Test
    void tiesOfShortValuesAreNeverGivenUp() {
        start(0, 100, 1);
        offer(0);

        incumbent.countTieNode(5);

        assertEquals(0, incumbent.tolerance().signum());
        assertEquals(101, incumbent.wanted().doubleValue());
    }

    @Test
    void theQueueServesTheHighestBoundAndDropsOnlyWhatIsUnderTheCutoff() throws InterruptedException {
        start(0, 100, 1);
        offer(0);
        SubproblemQueue queue = new SubproblemQueue(incumbent);
        Subproblem under = Subproblem.of(new byte[2], 0, Math.nextDown(incumbent.cutoff()));
        Subproblem at = Subproblem.of(new byte[2], 0, incumbent.cutoff());
        Subproblem over = Subproblem.of(new byte[2], 0, 200);
        List.of(under, over, at).forEach(queue::add);

        assertEquals(3, queue.size());
        assertSame(over, queue.take(0));
        assertEquals(200, queue.bound());
        Subproblem tighter = queue.tighten(over, 150);
        assertEquals(150, queue.bound());
        assertSame(at, queue.take(0));
        assertNull(queue.take(1));
        assertFalse(queue.isHungry() || queue.isDone());
        queue.finish(tighter, List.of(under));
        queue.finish(at, List.of());
        assertTrue(queue.isDone());
    }

    @Test
    void aBoundIsUndecidedOnlyIfItIsThatOfABetterSelectionThatWasTooCloseToCall() {
        start(0, 100, 1);
        incumbent.noteMarginal(BigDecimal.valueOf(101), Verdict.TOO_CLOSE_TO_CALL);
        offer(0);
        assertTrue(incumbent.isUndecided(BigDecimal.valueOf(101)));
        assertFalse(incumbent.isUndecided(BigDecimal.valueOf(102)));

        offer(0, 1);

        assertFalse(incumbent.isUndecided(BigDecimal.valueOf(101)));
    }
}
