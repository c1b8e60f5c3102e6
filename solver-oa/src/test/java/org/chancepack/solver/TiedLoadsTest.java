package org.chancepack.solver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import org.apache.commons.numbers.gamma.RegularizedGamma;
import org.junit.jupiter.api.Test;

/**
 * Sixty items with whole Poisson means in three knapsacks: far too many packings share each split of the load to try
 * them all. Every split can be made, so two dynamic programmes give the frontier.
 */
class TiedLoadsTest {
    @Test
    void theFrontierIsThatOfTheTotalLoads() {
        Random random = new Random(1);
        Problem.Builder builder = Problem.builder().probability(0.9).resource("r", Distribution.poisson());
        for (int k = 0; k < 3; k++) builder.knapsack("k" + k, Map.of("r", 270 + 40 * k));
        for (int j = 0; j < 60; j++) builder.item("i" + j, 10 + random.nextInt(90), Size.mean(5 + random.nextInt(50)));
        Problem problem = builder.build();
        int most = (int)
                problem.knapsacks().stream().mapToDouble(k -> k.capacity(0)).sum();
        double[] value = bestValues(problem, most);
        double[] probability = bestProbabilities(problem, most);

        Frontier frontier = Solver.standard().frontier(problem, 0.5, 0.6);

        assertTrue(frontier.isComplete());
        int load = most;
        while (probability[load] < 0.5) load--;
        for (Finding point : frontier.points()) {
            while (value[load - 1] == value[load]) load--;
            assertEquals(value[load], point.selection().value());
            assertEquals(probability[load--], point.selection().probability(), 1e-12);
        }
        assertTrue(probability[load + 1] >= 0.6);
    }

    /** Returns the greatest value within each total load. */
    private static double[] bestValues(Problem problem, int most) {
        double[] best = new double[most + 1];
        for (Item item : problem.items()) {
            int size = (int) item.mean(0);
            for (int load = most; load >= size; load--) {
                best[load] = Math.max(best[load], best[load - size] + item.value());
            }
        }
        return best;
    }

    /** Returns the probability of the safest split of each total load. */
    private static double[] bestProbabilities(Problem problem, int most) {
        double[] best = new double[most + 1];
        best[0] = 1;
        for (Knapsack knapsack : problem.knapsacks()) {
            double[] fits = new double[most + 1];
            Arrays.setAll(fits, load -> RegularizedGamma.Q.value(Math.floor(knapsack.capacity(0)) + 1, load));
            for (int total = most; total > 0; total--) {
                for (int own = 1; own <= total; own++) {
                    best[total] = Math.max(best[total], best[total - own] * fits[own]);
                }
            }
        }
        return best;
    }
}
