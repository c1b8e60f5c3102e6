package org.chancepack.solver.internal.tree;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.chancepack.solver.Distribution;
import org.chancepack.solver.Problem;
import org.chancepack.solver.Size;
import org.chancepack.solver.internal.model.Fixings;
import org.chancepack.solver.internal.model.Instance;
import org.chancepack.solver.internal.presolve.Dominance;
import org.chancepack.solver.reference.Searches;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The check on every step must itself be able to fail. */
class DebugSolutionTest {
    private static SearchState search(Problem problem, int... optimum) {
        Instance instance = problem.compiled().instance();
        return new SearchState(
                instance,
                Searches.eager(optimum).settings(),
                new Dominance(instance, false),
                new Incumbent(instance.objective(), 0),
                new byte[instance.items()]);
    }

    private static Problem.Builder items(Distribution sizes, Size small, Size large) {
        return Problem.builder()
                .probability(0.9)
                .resource("r", 10, sizes)
                .item("best", 3, small)
                .item("middle", 2, small)
                .item("least", 1, small)
                .item("large", 50, large)
                .item("worthless", 0, small);
    }

    @Test
    void itFollowsTheItemsThatDominateThoseItWasGiven() {
        SearchState shared =
                search(items(Distribution.fixed(), Size.mean(5), Size.mean(11)).build(), 1, 2, 4);
        byte[] kept = {Fixings.IN, Fixings.IN, Fixings.OUT, Fixings.OUT, Fixings.OUT};

        assertTrue(shared.debugSolution.isIn(Subproblem.of(kept, 1, 0), kept));
        shared.debugSolution.requireUnder(Math.nextUp(5.0), "a test");
        assertThrows(AssertionError.class, () -> shared.debugSolution.requireUnder(5, "a test"));
    }

    /** The large item does not fit, so a search that is told otherwise must lose it. */
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aNodeThatDropsItFailsOnTheSpot(boolean local) {
        Problem.Builder builder = local
                ? items(Distribution.estimates(), Size.uniform(1, 2), Size.uniform(4, 14))
                : items(Distribution.fixed(), Size.mean(1), Size.mean(10.5));
        SearchState shared = search(builder.build(), 3);
        ThreadState thread = new ThreadState(shared, shared);
        LpRelaxation root = Searches.root(thread);

        AssertionError lost = assertThrows(
                AssertionError.class, () -> RelaxingSearch.search(thread, root, Double.NEGATIVE_INFINITY, false));

        assertTrue(lost.getMessage().endsWith("a node"), lost.getMessage());
    }
}
