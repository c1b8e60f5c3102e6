package org.chancepack.solver.internal.search;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import org.chancepack.solver.Problem;
import org.chancepack.solver.internal.model.Evaluation;
import org.chancepack.solver.internal.model.Instance;
import org.junit.jupiter.api.Test;

class OutcomeTest {
    private static final Instance INSTANCE = Problem.builder()
            .probability(0.9)
            .item("a", 3)
            .item("b", 5)
            .build()
            .compiled()
            .instance();
    private static final Evaluation THREE = new Evaluation(INSTANCE, new int[] {0, -1});
    private static final Evaluation FIVE = new Evaluation(INSTANCE, new int[] {-1, 0});

    private static Outcome outcome(Evaluation best, double bound, double tolerance) {
        return new Outcome(best, BigDecimal.valueOf(bound), BigDecimal.valueOf(tolerance), 10, false);
    }

    @Test
    void twoSearchesTogetherHaveTheBetterSelectionAndTheLowerBound() {
        Outcome both = outcome(FIVE, 9, 0).and(outcome(THREE, 5, 0));

        assertSame(FIVE, both.best());
        assertTrue(both.isProved());
        assertEquals(20, both.nodes());
        assertFalse(outcome(THREE, 6, 0).and(Outcome.unproved(FIVE)).isProved());
    }

    @Test
    void aSelectionBeyondAProofRaisesTheAlarm() {
        assertThrows(IllegalStateException.class, () -> Outcome.unproved(THREE).and(Outcome.INFEASIBLE));
        assertThrows(IllegalStateException.class, () -> outcome(THREE, 3, 1.9).and(Outcome.unproved(FIVE)));
    }

    @Test
    void aSelectionWithinAToleranceDoesNot() {
        Outcome both = outcome(THREE, 3, 2).and(Outcome.unproved(FIVE));

        assertTrue(both.isProved());
        assertEquals(7, both.roundedBound());
    }

    @Test
    void aBoundIsRoundedUpwards() {
        BigDecimal overFour = new BigDecimal("4.00000000000000000001");

        assertEquals(Math.nextUp(4.0), new Outcome(THREE, overFour, BigDecimal.ZERO, 0, false).roundedBound());
    }

    @Test
    void theLowerBoundSaysWhetherItIsTooCloseToCallUnlessASelectionMeetsIt() {
        Outcome undecided = new Outcome(THREE, BigDecimal.valueOf(5), BigDecimal.ZERO, 0, true);

        assertTrue(undecided.and(outcome(THREE, 9, 0)).tooCloseToCall());
        assertTrue(outcome(THREE, 5, 0).and(undecided).tooCloseToCall());
        assertFalse(undecided.and(outcome(THREE, 4, 0)).tooCloseToCall());
        assertFalse(undecided.and(Outcome.unproved(FIVE)).tooCloseToCall());
    }

    @Test
    void aTieKeepsTheEarlierSelection() {
        assertSame(
                THREE,
                Outcome.unproved(THREE)
                        .and(Outcome.unproved(new Evaluation(INSTANCE, THREE.placement())))
                        .best());
    }
}
