package org.chancepack.solver.internal.heuristics;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.SplittableRandom;
import org.chancepack.solver.Distribution;
import org.chancepack.solver.Problem;
import org.chancepack.solver.Solver;
import org.chancepack.solver.internal.model.Instance;
import org.chancepack.solver.internal.tree.Incumbent;
import org.chancepack.solver.internal.tree.LpRelaxation;
import org.chancepack.solver.internal.tree.ThreadState;
import org.chancepack.solver.reference.Benchmarks;
import org.chancepack.solver.reference.Searches;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TabuSearchTest {
    @ParameterizedTest
    @CsvSource({"1, 0", "2, 0", "3, 0.1", "4, 0.1"})
    void reachesTheOptimumFromAGreedySelection(long seed, double scale) {
        Problem problem =
                Benchmarks.correlated(seed, 50, 8, scale == 0 ? Distribution.fixed() : Distribution.gamma(scale), 0.9);
        Instance instance = problem.compiled().instance();
        ThreadState thread = Searches.thread(instance);
        Incumbent incumbent = thread.shared.incumbent;
        SplittableRandom random = new SplittableRandom(1);
        LpRelaxation root = Searches.root(thread);
        GreedyRounding.offer(thread, root);
        double optimum = Solver.standard().solve(problem).bound();
        assertTrue(TabuSearch.suits(root) && incumbent.total().doubleValue() < optimum);

        for (int round = 0; round < 12; round++) TabuSearch.round(thread, random);

        assertEquals(optimum, incumbent.total().doubleValue());
    }
}
