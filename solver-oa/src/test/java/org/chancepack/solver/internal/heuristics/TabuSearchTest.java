package org.chancepack.solver.internal.heuristics;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.SplittableRandom;
import org.chancepack.solver.Distribution;
import org.chancepack.solver.Problem;
import org.chancepack.solver.Solver;
import org.chancepack.solver.internal.model.Instance;
import org.chancepack.solver.internal.presolve.Dominance;
import org.chancepack.solver.internal.tree.Incumbent;
import org.chancepack.solver.internal.tree.LpRelaxation;
import org.chancepack.solver.internal.tree.SearchSettings;
import org.chancepack.solver.internal.tree.SearchState;
import org.chancepack.solver.internal.tree.ThreadState;
import org.chancepack.solver.reference.Benchmarks;
import org.junit.jupiter.params.provider.CsvSource;

class TabuSearchTest {
    @org.junit.jupiter.params.ParameterizedTest
    @CsvSource({"1, 0", "2, 0", "3, 0.1", "4, 0.1"})
    void reachesTheOptimumFromAGreedySelection(long seed, double scale) {
        Problem problem =
                Benchmarks.correlated(seed, 50, 8, scale == 0 ? Distribution.fixed() : Distribution.gamma(scale), 0.9);
        Instance instance = problem.compiled().instance();
        byte[] states = new byte[instance.items()];
        Incumbent incumbent = new Incumbent(instance.objective(), 0);
        SearchState shared =
                new SearchState(instance, SearchSettings.STANDARD, new Dominance(instance, false), incumbent, states);
        ThreadState thread = new ThreadState(shared, shared);
        SplittableRandom random = new SplittableRandom(1);
        LpRelaxation root = Planes.solve(thread, Planes.nearIncumbent(shared, states, random));
        GreedyRounding.offer(thread, root);
        double optimum = Solver.standard().solve(problem).bound();
        assertTrue(TabuSearch.suits(root) && incumbent.total().doubleValue() < optimum);

        for (int round = 0; round < 12; round++) TabuSearch.round(thread, random);

        assertEquals(optimum, incumbent.total().doubleValue());
    }
}
