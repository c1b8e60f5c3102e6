package org.chancepack.solver.internal.lp;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import org.chancepack.solver.internal.numeric.Order;

/** A solution within its bounds whose duals leave no gain is optimal, from whatever basis it was reached. */
@PropertyDefaults(shrinking = ShrinkingMode.OFF)
class PrimalSimplexProperties {
    private static final double NEAR = 1e-6;
    private static final int ROWS = 4;

    private final List<double[]> columns = new ArrayList<>();
    private final List<Double> costs = new ArrayList<>();

    /** Each row's activity lies from 1 to 3, so the first basis is not feasible. */
    private static PrimalSimplex empty() {
        double[] least = new double[ROWS];
        double[] most = new double[ROWS];
        Arrays.fill(least, 1);
        Arrays.fill(most, 3);
        return new PrimalSimplex(least, most, 1e3, work -> true);
    }

    private void add(PrimalSimplex simplex, Random random, int count) {
        for (int left = count; left > 0; left--) {
            columns.add(random.doubles(ROWS, -0.3, 1).toArray());
            costs.add(random.nextDouble(-0.5, 1));
            simplex.add(costs.get(costs.size() - 1), 0, 1, Order.identity(ROWS), columns.get(columns.size() - 1), ROWS);
        }
    }

    private void assertOptimal(PrimalSimplex simplex) {
        double[] activities = new double[ROWS];
        double bound = 0;
        for (int i = 0; i < ROWS; i++) bound += simplex.dual(i) * (simplex.dual(i) > 0 ? 3 : 1);
        for (int j = 0; j < columns.size(); j++) {
            double gain = costs.get(j);
            for (int i = 0; i < ROWS; i++) {
                activities[i] += simplex.value(ROWS + j) * columns.get(j)[i];
                gain -= simplex.dual(i) * columns.get(j)[i];
            }
            bound += Math.max(0, gain);
            assertEquals(0.5, simplex.value(ROWS + j), 0.5 + NEAR);
        }
        for (double activity : activities) assertEquals(2, activity, 1 + NEAR);
        assertEquals(bound, simplex.objective(), NEAR);
    }

    /** So many rounds of new columns take more pivots than one inverse serves. */
    @Property(tries = 20, seed = "1")
    void itFollowsNewColumnsAndStartsFromAnyBasis(@ForAll Random random) {
        columns.clear();
        costs.clear();
        PrimalSimplex simplex = empty();
        add(simplex, random, 30);
        assertFalse(simplex.solve(1));

        for (int round = 0; round < 30; round++) {
            add(simplex, random, 5);
            if (round % 10 == 9) {
                byte[] places = simplex.basis();
                for (int j = 0; j < places.length; j++) places[j] = (byte) random.nextInt(-1, 2);
                simplex.crash(places);
            }

            assertTrue(simplex.solve(10_000) && simplex.isFeasible());
            assertOptimal(simplex);
        }
        assertEquals(1e3, simplex.penalty());
    }
}
