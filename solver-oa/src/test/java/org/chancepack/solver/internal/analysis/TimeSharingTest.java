package org.chancepack.solver.internal.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BiConsumer;
import org.chancepack.solver.Distribution;
import org.chancepack.solver.Problem;
import org.chancepack.solver.Rule;
import org.chancepack.solver.Size;
import org.chancepack.solver.internal.model.Evaluation;
import org.chancepack.solver.internal.numeric.Order;
import org.chancepack.solver.internal.problem.CompiledProblem;
import org.chancepack.solver.internal.search.BranchAndBound;
import org.chancepack.solver.internal.search.Outcome;
import org.chancepack.solver.internal.tree.SearchSettings;
import org.chancepack.solver.reference.Benchmarks;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** How a time limit is shared among the solves of a question, by a clock that ticks once whenever it is read. */
class TimeSharingTest {
    private static final BranchAndBound SEARCH = new BranchAndBound(SearchSettings.STANDARD, 0, 1);

    /** No solve of this ends within a few hundred ticks. */
    private static final CompiledProblem HARD =
            Benchmarks.correlated(1, 100, 15, Distribution.gamma(30), 0.9).compiled();

    private final AtomicLong clock = new AtomicLong(1_000_000_000_000L);

    private SolveSession session(CompiledProblem problem, long limit) {
        return new SolveSession(problem, SEARCH, clock::incrementAndGet, limit, null, null);
    }

    @Test
    void aSolveTakesItsShareOfWhatIsLeft() {
        SolveSession session = session(HARD, 400);
        long start = clock.addAndGet(200) - 200;

        session.solve(HARD.instance(), 0.25);
        long first = clock.get() - start;
        session.solve(HARD.instance(), 1);

        assertEquals(250, first, 3);
        assertEquals(400, clock.get() - start, 3);
        assertTrue(session.hasTimeLimit() && session.wantsStop());
        assertFalse(session(HARD, Long.MAX_VALUE).hasTimeLimit());
    }

    @Test
    void aListenerHearsOfTheSearchTenTimesASecond() {
        List<Long> millis = new ArrayList<>();
        BiConsumer<Duration, Outcome> listener = (elapsed, soFar) -> millis.add(elapsed.toMillis());

        new SolveSession(HARD, SEARCH, () -> clock.addAndGet(5_000_000), 380_000_000, listener, null)
                .solve(HARD.instance(), 1);

        assertEquals(
                List.of(1L, 2L, 3L), millis.stream().map(each -> each / 100).toList());
    }

    @Test
    void aLimitOnLooksStopsTheSolvesThatFollow() {
        SolveSession session = session(HARD, Long.MAX_VALUE);

        session.allowLooks(1);

        assertEquals(List.of(false, true), List.of(session.wantsStop(), session.wantsStop()));
    }

    @Test
    void aStoppedFrontierStillSpansItsRange() {
        FrontierWalk.Steps steps = FrontierWalk.of(session(HARD, 400), 0.5, 0.999);

        double[] chances = steps.points().stream()
                .mapToDouble(point -> point.selection().probability())
                .toArray();
        assertFalse(steps.complete());
        assertTrue(
                chances.length >= 6 && chances[0] < 0.7 && chances[chances.length - 1] >= 0.999,
                Arrays.toString(chances));
        for (int k = 1; k < chances.length; k++) {
            assertTrue(chances[k] > chances[k - 1] && Math.log(chances[k - 1]) / Math.log(chances[k]) < 10);
        }
    }

    /** It is the same item each time, so equal times give about equal numbers of nodes. */
    @Test
    void everyItemThatIsForcedInGetsTheSameTime() {
        Evaluation none = new Evaluation(HARD.instance(), Evaluation.placement(100, new int[0]));

        List<Forcing> forced = Forcing.of(session(HARD, 300), none, new int[] {0, 0, 0});

        long[] nodes = forced.stream()
                .mapToLong(each -> each.forced().nodes())
                .sorted()
                .toArray();
        assertTrue(nodes[0] > 0 && nodes[2] < 1.1 * nodes[0], Arrays.toString(nodes));
    }

    @Test
    void aRankingThatRunsOutOfTimeIsFullAndInOrderButClaimsNothing() {
        RankingSearch.Ranked ranked = RankingSearch.of(session(HARD, 600), 4);

        List<BigDecimal> values =
                ranked.alternatives().stream().map(Candidate::value).toList();
        assertEquals(4, values.size());
        assertEquals(values.stream().sorted(Comparator.reverseOrder()).toList(), values);
        assertTrue(values.get(3).doubleValue() > 0.95 * values.get(0).doubleValue());
        assertFalse(ranked.complete() || ranked.alternatives().stream().anyMatch(Candidate::proved));
    }

    /** The search for a conflict is stopped at each of its ticks in turn. Only the first two rules are needed. */
    @Test
    void aConflictIsCalledMinimalOnlyIfItIs() {
        Problem.Builder builder =
                Problem.builder().probability(0.9).item("a", 1).item("b", 1);
        builder.rule(Rule.include("a"))
                .rule(Rule.exclude("a"))
                .rule(Rule.include("b"))
                .rule(Rule.count(1, 2, "a", "b"));
        CompiledProblem problem = builder.build().compiled();
        Set<Boolean> claims = new HashSet<>();

        for (int limit = 0; limit < 150; limit++) {
            ConflictSearch.Members conflict = ConflictSearch.find(session(problem, limit));
            if (conflict == null) continue;
            claims.add(conflict.minimal());
            assertTrue(!conflict.minimal() || conflict.rules().toString().equals("{0, 1}"), "limit " + limit);
        }

        assertEquals(Set.of(false, true), claims);
    }

    /** The plan holds every item, so a solve that is stopped has just the plan's value as its bound. */
    @Test
    void aPlacementIsCalledTheSafestOnlyIfItIs() {
        Problem.Builder builder = Problem.builder().probability(0.5).resource("r", Distribution.poisson());
        builder.knapsacks("k", 3, Map.of("r", 60), 0);
        for (int j = 2; j < 11; j++) builder.item("" + j, 1, Size.mean(7 * Math.sqrt(j)));
        CompiledProblem problem = builder.build().compiled();
        int[] items = Order.identity(9);
        double safest = Placing.safest(session(problem, Long.MAX_VALUE), items)
                .selection()
                .risk();
        Set<Boolean> claims = new HashSet<>();

        for (int limit = 0; limit < 100; limit++) {
            Candidate found = Placing.safest(session(problem, limit), items);
            claims.add(found.proved());
            assertTrue(!found.proved() || found.selection().risk() == safest, "limit " + limit);
        }

        assertEquals(Set.of(false, true), claims);
    }

    /** Three selections share the best value, so a list of one or two has further ties. */
    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void aRankingIsCalledCompleteOnlyIfItKnowsOfFurtherTies(int count) {
        Problem.Builder builder = Problem.builder().probability(0.9).resource("r", 3, Distribution.fixed());
        for (String item : List.of("a", "b", "c")) builder.item(item, 1, Size.mean(2));
        CompiledProblem problem = builder.build().compiled();
        Set<Boolean> claims = new HashSet<>();

        for (int limit = 0; limit < 100; limit++) {
            RankingSearch.Ranked ranked = RankingSearch.of(session(problem, limit), count);
            claims.add(ranked.complete());
            assertTrue(!ranked.complete() || ranked.moreTies(), "limit " + limit);
        }

        assertEquals(Set.of(false, true), claims);
    }
}
