package org.chancepack.solver.internal.search;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.Map;
import java.util.function.Predicate;
import org.chancepack.solver.Distribution;
import org.chancepack.solver.Problem;
import org.chancepack.solver.Size;
import org.chancepack.solver.Solver;
import org.chancepack.solver.internal.heuristics.GreedyRounding;
import org.chancepack.solver.internal.heuristics.TabuSearch;
import org.chancepack.solver.internal.model.Instance;
import org.chancepack.solver.internal.tree.LpRelaxation;
import org.chancepack.solver.internal.tree.SearchSettings;
import org.chancepack.solver.internal.tree.SearchState;
import org.chancepack.solver.internal.tree.ThreadState;
import org.chancepack.solver.reference.Benchmarks;
import org.chancepack.solver.reference.Searches;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Which methods get turns beside the tree. */
class TurnsTest {
    private static Supervisor supervisor(SearchState shared, RootNode root) {
        return new Supervisor(shared, root, false, Searches.neverStop());
    }

    /** Returns the tree's thread, once it has solved the root and has been charged some work. */
    private static ThreadState afterWork(Problem problem, double work) {
        ThreadState first = Searches.thread(problem.compiled().instance());
        LpRelaxation relaxation = Searches.root(first);
        GreedyRounding.offer(first, relaxation);
        RootNode root = new RootNode(Double.MAX_VALUE, 0);
        root.solved(relaxation, problem.items().size(), relaxation.root.bound());
        ThreadState tree = new OneKnapsackMethods(first.shared, supervisor(first.shared, root), root).tree;
        tree.work.spend((long) work);
        return tree;
    }

    @Test
    void dynamicProgrammingProvesOneBudgetWithNoNode() {
        Problem problem = Benchmarks.correlated(1, 60, 1, Distribution.fixed(), 0.9);

        ThreadState tree = afterWork(problem, 1e6);

        assertTrue(tree.shared.isStopped() && !tree.work.isRunning());
        assertEquals(
                Solver.standard().solve(problem).bound(),
                tree.shared.incumbent.total().doubleValue());
    }

    @Test
    void tabuSearchJoinsOnlyOnceTheTreeHasHadItsTime() {
        Problem problem = Benchmarks.correlated(1, 50, 8, Distribution.fixed(), 0.9);
        double wait = SearchSettings.STANDARD.workBeforeTabu();

        BigDecimal greedy = afterWork(problem, 0).shared.incumbent.total();

        assertEquals(greedy, afterWork(problem, wait).shared.incumbent.total());
        assertTrue(afterWork(problem, wait + 1e6).shared.incumbent.total().compareTo(greedy) > 0);
    }

    @Test
    void itSuitsSeveralResourcesWithFewRules() {
        Problem several = Benchmarks.correlated(1, 50, 2, Distribution.fixed(), 0.9);
        Predicate<Problem> suits = problem -> TabuSearch.suits(
                Searches.root(Searches.thread(problem.compiled().instance())));

        assertTrue(suits.test(several));
        assertFalse(suits.test(Benchmarks.withConflicts(several, 1)));
        assertFalse(suits.test(Benchmarks.correlated(1, 50, 1, Distribution.fixed(), 0.9)));
    }

    @ParameterizedTest
    @CsvSource({"100, 0, true", "101, 0, false", "2, 1, false"})
    void theTreeTakesUpToAHundredKnapsacksThatCostNothing(int knapsacks, int cost, boolean suits) {
        Problem problem = Problem.builder()
                .probability(0.9)
                .knapsacks("k", knapsacks, Map.of(), cost)
                .build();

        assertEquals(
                suits,
                KnapsackMethods.suitsTree(Searches.thread(problem.compiled().instance()).shared));
    }

    @Test
    void aGapEndsBranchAndPriceEarlyWithATrueBound() {
        Instance instance = Benchmarks.knapsacks(1, 18, 1, 5, Distribution.fixed())
                .compiled()
                .instance();
        SearchSettings settings = Searches.byPatterns(0).settings();

        Outcome exact = new BranchAndBound(settings, 0, 1).solve(instance, Searches.neverStop());
        Outcome near = new BranchAndBound(settings, 0.02, 1).solve(instance, Searches.neverStop());

        assertTrue(exact.isProved() && exact.nodes() > 0 && near.roundedBound() > exact.roundedBound());
        assertTrue(near.roundedBound() <= 1.02 * near.value().doubleValue());
    }

    /** Many placements of thirds tie but for rounding. No two sums of these roots come near each other. */
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void branchAndPriceGivesUpOnlyWhatTies(boolean thirds) {
        Problem.Builder builder = Problem.builder().probability(0.9).resource("r", Distribution.fixed());
        builder.knapsacks("k", 3, Map.of("r", 31), 0);
        for (int size = 7; size < 20; size++) {
            builder.item("" + size, thirds ? size / 3.0 : size + Math.sqrt(size + Math.PI), Size.mean(size));
        }
        double never = Double.POSITIVE_INFINITY;
        SearchSettings impatient = new SearchSettings(0, Long.MAX_VALUE, -1, 2, 1, 0, 0, 0, 1, 0, never, null);

        Outcome outcome = new BranchAndBound(impatient, 0, 1)
                .solve(builder.build().compiled().instance(), Searches.neverStop());

        assertTrue(outcome.isProved());
        assertEquals(thirds, outcome.tolerance().signum() > 0, outcome.nodes() + " nodes");
    }
}
