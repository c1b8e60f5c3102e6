package org.chancepack.solver;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.Provide;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.IntRange;
import org.chancepack.solver.reference.Case;
import org.chancepack.solver.reference.Questions;
import org.chancepack.solver.reference.RandomCases;
import org.junit.jupiter.api.Test;

/** The planner's questions, for every model, against brute force. */
@PropertyDefaults(shrinking = ShrinkingMode.OFF)
class QuestionProperties {
    @Provide
    Arbitrary<Case> cases() {
        return Arbitraries.randomValue(random -> RandomCases.small(random.nextLong()));
    }

    private static Questions about(Case problem) {
        return new Questions(problem, Solver.standard(), false);
    }

    @Property(seed = "2012")
    void theFrontierHasEveryStepAndItsSafestSelection(@ForAll("cases") Case problem) {
        BruteForceProperties.requireOften("three points", about(problem).checkFrontier() >= 3, 20);
    }

    @Property(seed = "2012")
    void theRankingHasTheBestSelectionsTiesIncluded(@ForAll("cases") Case problem) {
        BruteForceProperties.requireOften("ties", about(problem).checkRanking(), 15);
    }

    @Property(seed = "2012")
    void forcingAnItemInCostsWhatBruteForceSays(@ForAll("cases") Case problem) {
        about(problem).checkOmission();
    }

    @Property(seed = "2012")
    void aConflictIsInfeasibleAndMinimal(@ForAll("cases") Case problem) {
        BruteForceProperties.requireOften("three members", about(problem).checkConflict() >= 3, 15);
    }

    @Property(seed = "2012")
    void aPlanIsPlacedAsSafelyAsItCanBe(@ForAll("cases") Case problem) {
        about(problem).checkPlacement();
    }

    @Property(seed = "2012")
    void averagesGiveTheOptimumOfTheFixedProblem(@ForAll("cases") Case problem) {
        about(problem).checkAverages();
    }

    @Property(seed = "2012")
    void aStoppedAnswerClaimsNothingFalse(@ForAll("cases") Case problem, @ForAll @IntRange(max = 80) int looks) {
        List<Consumer<Questions>> checks = List.of(
                Questions::checkFrontier,
                Questions::checkRanking,
                Questions::checkOmission,
                Questions::checkConflict,
                Questions::checkPlacement);
        for (Consumer<Questions> check : checks) {
            AtomicInteger left = new AtomicInteger(looks);
            Solver solver = Solver.standard().withStopSignal(() -> left.getAndDecrement() <= 0);
            check.accept(new Questions(problem, solver, true));
        }
    }

    /** Under a time limit the frontier is surveyed first, and items get two rounds. */
    @Property(seed = "2012")
    void anAmpleTimeLimitChangesNoAnswer(@ForAll("cases") Case problem) {
        new Questions(problem, Solver.standard().withTimeLimit(Duration.ofDays(1)), false).checkAll();
    }

    @Test
    void theChecksNoticeASolverThatStops() {
        int noticed = 0;
        for (long seed = 0; seed < 20; seed++) {
            try {
                new Questions(RandomCases.small(seed), Solver.standard().withStopSignal(() -> true), false).checkAll();
            } catch (AssertionError expected) {
                noticed++;
            }
        }
        assertTrue(noticed > 15);
    }
}
