package org.chancepack.solver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.Provide;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.IntRange;
import org.chancepack.solver.internal.model.Evaluation;
import org.chancepack.solver.internal.model.Instance;
import org.chancepack.solver.internal.search.Monitor;
import org.chancepack.solver.internal.search.Outcome;
import org.chancepack.solver.internal.search.Search;
import org.chancepack.solver.internal.search.Settings;
import org.chancepack.verification.crosscheck.BruteForce;
import org.chancepack.verification.crosscheck.Case;
import org.chancepack.verification.crosscheck.RandomCases;
import org.junit.jupiter.api.Test;

/**
 * The first probe settles most small problems. These settings deny it, so that splits, passes, core widening,
 * neighbourhoods and sharing all run on problems whose optimum brute force knows.
 */
@PropertyDefaults(shrinking = ShrinkingMode.OFF)
class TacticsProperties {
    private static final Settings EAGER = new Settings(0, Long.MAX_VALUE, -1, 2, 1, 0);

    /** Cutting every node down to a core would take dozens of items too long. Deep nodes spill into regions. */
    private static final Settings EAGER_BUT_DEEP = new Settings(0, 1_000, 600, 12, 1, 0);

    /** Stops the search at one of its looks at the clock. */
    private static final class StopAfter implements Monitor {
        private long looks;

        StopAfter(long looks) {
            this.looks = looks;
        }

        @Override
        public boolean wantsStop() {
            return looks-- <= 0;
        }

        @Override
        public boolean wantsReport() {
            return false;
        }

        @Override
        public void report(double value, double bound, double gap) {}
    }

    private static Monitor never() {
        return new StopAfter(Long.MAX_VALUE);
    }

    @Provide
    Arbitrary<Case> small() {
        return Arbitraries.randomValue(random -> RandomCases.small(random.nextLong()));
    }

    @Provide
    Arbitrary<Case> medium() {
        return Arbitraries.randomValue(random -> RandomCases.medium(random.nextLong()));
    }

    @Property(tries = 3000, seed = "1")
    void noStepLosesAPlantedOptimum(@ForAll("small") Case problem) {
        BruteForce truth = new BruteForce(problem);
        Assume.that(truth.optimum().isPresent());

        Outcome outcome = Search.runPlanted(
                Instances.of(problem.problem()), EAGER, truth.optimum().get(), never());

        assertTrue(outcome.isProved());
        assertEquals(truth.surely(), outcome.bound(), truth.tie());
    }

    @Test
    void aLostPlantFailsAtOnce() {
        Problem problem = Problem.builder()
                .probability(0.9)
                .resource("r", 10, Distribution.fixed())
                .item("a", 5, Size.mean(6))
                .item("b", 6, Size.mean(7))
                .build();
        boolean[] tooMuch = {true, true};

        assertThrows(AssertionError.class, () -> Search.runPlanted(Instances.of(problem), EAGER, tooMuch, never()));
    }

    @Property(tries = 1000, seed = "2")
    void aSearchStoppedAnywhereHasATrueBound(@ForAll("small") Case problem, @ForAll @IntRange(max = 25) int looks) {
        BruteForce truth = new BruteForce(problem);

        Outcome outcome = Search.run(Instances.of(problem.problem()), EAGER, 0, 1, new StopAfter(looks));

        assertTrue(outcome.bound() >= truth.surely() - truth.tie());
    }

    @Property(tries = 150, seed = "3")
    void threadsAndTacticsDoNotChangeTheValue(
            @ForAll("medium") Case problem, @ForAll @IntRange(min = 1, max = 4) int threads) {
        Outcome outcome = Search.run(Instances.of(problem.problem()), EAGER_BUT_DEEP, 0, threads, never());

        assertTrue(outcome.isProved());
        assertEquals(Solver.standard().solve(problem.problem()).bound(), outcome.bound());
    }

    @Property(tries = 150, seed = "4")
    void aGapIsKeptAndItsBoundIsTrue(
            @ForAll("medium") Case problem, @ForAll @IntRange(min = 1, max = 50) int permille) {
        Instance instance = Instances.of(problem.problem());
        double optimum = Solver.standard().solve(problem.problem()).bound();
        Assume.that(optimum > Double.NEGATIVE_INFINITY);

        Outcome outcome = Search.run(instance, EAGER_BUT_DEEP, permille / 1000.0, 1, never());

        double value = new Evaluation(instance, outcome.placement()).value().doubleValue();
        assertTrue(outcome.bound() >= optimum);
        assertTrue(outcome.bound() - value <= permille / 1000.0 * Math.abs(value));
        assertEquals(outcome.isProved(), outcome.bound() == value);
    }
}
