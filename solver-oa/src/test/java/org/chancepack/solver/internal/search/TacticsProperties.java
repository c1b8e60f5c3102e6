package org.chancepack.solver.internal.search;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Optional;
import java.util.Random;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.IntRange;
import org.chancepack.solver.Distribution;
import org.chancepack.solver.Problem;
import org.chancepack.solver.Size;
import org.chancepack.solver.Solver;
import org.chancepack.solver.internal.model.Instance;
import org.chancepack.solver.reference.Benchmarks;
import org.chancepack.solver.reference.BruteForce;
import org.chancepack.solver.reference.Case;
import org.chancepack.solver.reference.RandomCases;
import org.chancepack.solver.reference.Searches;
import org.chancepack.solver.reference.ShapedCase;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The first probe settles most small problems. Here it is denied, so that every other tactic is checked as well. */
@PropertyDefaults(shrinking = ShrinkingMode.OFF)
class TacticsProperties {
    private static Instance instance(Case problem) {
        return problem.problem().compiled().instance();
    }

    @Property(seed = "1")
    void noStepLosesADebugSolution(@ForAll Random random) {
        for (long seed : random.longs(8).toArray()) {
            Case problem = RandomCases.small(seed);
            BruteForce truth = new BruteForce(problem);
            if (truth.optimum().isEmpty()) continue;

            Outcome outcome = Searches.eager(truth.optimum().get()).solve(instance(problem), Searches.neverStop());

            assertTrue(outcome.isProved());
            assertEquals(truth.surely(), outcome.roundedBound(), truth.tie());
        }
    }

    @Property(seed = "5")
    void everyMethodOfOneKnapsackAgreesWithBruteForce(@ForAll Random random) {
        for (long seed : random.longs(2).toArray()) assertEquals(Optional.empty(), new ShapedCase(seed).fault());
    }

    @Test
    void aLostDebugSolutionFailsAtOnce() {
        Instance instance = Problem.builder()
                .probability(0.9)
                .resource("r", 10, Distribution.fixed())
                .item("a", 5, Size.mean(6))
                .item("b", 6, Size.mean(7))
                .build()
                .compiled()
                .instance();

        assertThrows(
                AssertionError.class, () -> Searches.eager(new int[] {0, 1}).solve(instance, Searches.neverStop()));
    }

    @Property(tries = 1000, seed = "2")
    void aSearchStoppedAnywhereHasATrueBound(@ForAll Random random, @ForAll @IntRange(max = 25) int looks) {
        Case problem = RandomCases.small(random.nextLong());
        BruteForce truth = new BruteForce(problem);

        Outcome outcome = Searches.eager(null).solve(instance(problem), Searches.stopAfter(looks));

        assertTrue(outcome.roundedBound() >= truth.surely() - truth.tie());
    }

    @Property(tries = 150, seed = "3")
    void threadsAndTacticsDoNotChangeTheValue(@ForAll Random random, @ForAll @IntRange(min = 1, max = 4) int threads) {
        Case problem = RandomCases.medium(random.nextLong());

        Outcome outcome = Searches.eagerButDeep(0, threads).solve(instance(problem), Searches.neverStop());

        assertTrue(outcome.isProved());
        assertEquals(Solver.standard().solve(problem.problem()).bound(), outcome.roundedBound());
    }

    /** Free variances make the threads share out intervals of the variance, and not only items. */
    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3})
    void threadsSplitIntervalsOfTheVariance(long seed) {
        Problem problem = Benchmarks.freeVariances(seed, 45, 3, 0.9);

        Outcome outcome = Searches.eagerButDeep(0, 3).solve(problem.compiled().instance(), Searches.neverStop());

        assertEquals(Solver.standard().solve(problem).bound(), outcome.roundedBound());
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.002, 0.01, 0.05})
    void aGapEndsASearchEarlyWithATrueBound(double gap) {
        Problem problem = Benchmarks.correlated(1, 40, 5, Distribution.fixed(), 0.9);
        Outcome exact = Searches.eagerButDeep(0, 1).solve(problem.compiled().instance(), Searches.neverStop());

        Outcome outcome = Searches.eagerButDeep(gap, 1).solve(problem.compiled().instance(), Searches.neverStop());

        assertTrue(outcome.nodes() < exact.nodes() && outcome.roundedBound() >= exact.roundedBound());
        assertTrue(outcome.roundedBound() <= (1 + gap) * outcome.value().doubleValue());
    }

    @Property(tries = 150, seed = "4")
    void aGapIsKeptAndItsBoundIsTrue(@ForAll Random random, @ForAll @IntRange(min = 1, max = 50) int permille) {
        Case problem = RandomCases.medium(random.nextLong());
        double optimum = Solver.standard().solve(problem.problem()).bound();
        Assume.that(optimum > Double.NEGATIVE_INFINITY);

        Outcome outcome = Searches.eagerButDeep(permille / 1000.0, 1).solve(instance(problem), Searches.neverStop());

        double value = outcome.value().doubleValue();
        assertTrue(outcome.roundedBound() >= optimum);
        assertTrue(outcome.roundedBound() - value <= permille / 1000.0 * Math.abs(value));
        assertEquals(outcome.isProved(), outcome.roundedBound() == value);
    }
}
