package org.chancepack.solver.internal.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import java.util.stream.DoubleStream;
import org.chancepack.solver.internal.numeric.DecimalVector;
import org.chancepack.solver.internal.numeric.Margins;
import org.chancepack.solver.internal.numeric.Order;
import org.junit.jupiter.api.Test;

/** The least sum over the wanted selections, against every subset. */
class GoalTest {
    private static final int ITEMS = 8;

    private static double least(double[] costs, double gap, double[] weights) {
        return new Goal(new DecimalVector(new double[ITEMS]), 0, costs, gap, new double[ITEMS], 0)
                .least(Order.identity(ITEMS), weights);
    }

    private static double enumerated(double[] costs, double gap, double[] weights) {
        double least = Double.POSITIVE_INFINITY;
        for (int subset = 0; subset < 1 << ITEMS; subset++) {
            double spent = 0;
            double sum = 0;
            for (int j = 0; j < ITEMS; j++) {
                boolean chosen = (subset >> j & 1) == 1;
                if (chosen) sum += weights[j];
                if (chosen != costs[j] > 0) spent += Math.abs(costs[j]);
            }
            if (spent <= gap) least = Math.min(least, sum);
        }
        return least;
    }

    @Test
    void itHoldsForEveryWantedSelectionAndTheGapMakesItTighter() {
        Random random = new Random(1);
        double gained = 0;
        double possible = 0;
        for (int trial = 0; trial < 300; trial++) {
            double[] costs = random.ints(ITEMS, -9, 10).asDoubleStream().toArray();
            double[] weights = random.ints(ITEMS, -99, 100).asDoubleStream().toArray();
            double gap = random.nextInt(12);
            double losses =
                    DoubleStream.of(weights).filter(weight -> weight < 0).sum();
            double truth = enumerated(costs, gap, weights);
            double bound = least(costs, gap, weights);

            assertEquals(losses, least(costs, Double.POSITIVE_INFINITY, weights));
            assertTrue(losses <= bound && bound <= truth + Margins.ofSum(ITEMS) * 100 * ITEMS, "trial " + trial);
            gained += bound - losses;
            possible += truth - losses;
        }
        assertTrue(gained > 0.75 * possible, gained + " of " + possible);
    }
}
