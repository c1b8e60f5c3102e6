package org.chancepack.solver.internal.search;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashSet;
import java.util.Set;
import org.chancepack.solver.Distribution;
import org.chancepack.solver.Problem;
import org.chancepack.solver.Solver;
import org.chancepack.solver.internal.model.Instance;
import org.chancepack.solver.internal.tree.SearchState;
import org.chancepack.solver.internal.tree.Subproblem;
import org.chancepack.solver.reference.Benchmarks;
import org.chancepack.solver.reference.Searches;
import org.junit.jupiter.api.Test;

/** The threads beside the caller's do work, take over what is handed to them, and hide no failure. */
class HelperThreadsTest {
    private static SearchState begin(Problem problem) {
        SearchState shared = Searches.thread(problem.compiled().instance()).shared;
        shared.queue.add(Subproblem.of(shared.rootStates, problem.resources().size(), Double.MAX_VALUE));
        return shared;
    }

    @Test
    void aHelperCanDoTheWholeSearchAndItsNodesAreCounted() {
        Problem problem = Benchmarks.correlated(1, 20, 3, Distribution.fixed(), 0.9);
        SearchState shared = begin(problem);
        HelperThreads helpers = new HelperThreads(shared, new RootNode(Double.MAX_VALUE, 0), 2);

        helpers.run();
        helpers.await();

        assertTrue(shared.queue.isDone() && helpers.nodes() > 0);
        assertEquals(
                Solver.standard().solve(problem).bound(),
                shared.incumbent.total().doubleValue());
    }

    /** The subproblem has no interval for the problem's resources. */
    @Test
    void aFailureStopsTheSearchAndReachesTheCaller() {
        SearchState shared = Searches.thread(Benchmarks.correlated(1, 5, 1, Distribution.fixed(), 0.9)
                        .compiled()
                        .instance())
                .shared;
        shared.queue.add(Subproblem.of(shared.rootStates, 0, Double.MAX_VALUE));
        HelperThreads helpers = new HelperThreads(shared, new RootNode(Double.MAX_VALUE, 0), 2);

        helpers.run();
        helpers.await();

        assertTrue(shared.isStopped());
        assertThrows(IllegalStateException.class, helpers::nodes);
    }

    /** The listener fails on the calling thread, in a search that would take very long. */
    @Test
    void noHelperOutlivesASolveHoweverItEnds() {
        Instance instance = Benchmarks.correlated(1, 200, 20, Distribution.fixed(), 0.9)
                .compiled()
                .instance();
        Set<Thread> before = Thread.getAllStackTraces().keySet();
        Set<Thread> started = new HashSet<>();
        Monitor failing = new Monitor() {
            private int looks;

            @Override
            public boolean wantsStop() {
                Thread.getAllStackTraces().keySet().stream()
                        .filter(thread -> thread.getName().equals("chancepack-search") && !before.contains(thread))
                        .forEach(started::add);
                return looks++ > 300;
            }

            @Override
            public boolean wantsReport() {
                return !started.isEmpty();
            }

            @Override
            public void report(Outcome soFar) {
                throw new ArithmeticException();
            }
        };

        assertThrows(
                ArithmeticException.class, () -> Searches.eagerButDeep(0, 3).solve(instance, failing));

        assertEquals(2, started.size());
        assertTrue(started.stream().allMatch(thread -> thread.isDaemon() && !thread.isAlive()));
    }
}
