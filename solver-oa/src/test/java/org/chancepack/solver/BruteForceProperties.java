package org.chancepack.solver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Optional;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.statistics.Statistics;
import org.chancepack.solver.reference.BruteForce;
import org.chancepack.solver.reference.Case;
import org.chancepack.solver.reference.RandomCases;
import org.junit.jupiter.api.Test;

class BruteForceProperties {
    @Provide
    Arbitrary<Case> cases() {
        return Arbitraries.randomValue(random -> RandomCases.small(random.nextLong()));
    }

    @Property(tries = 4000, seed = "2012", shrinking = ShrinkingMode.OFF)
    void theSolverAgreesWithBruteForce(@ForAll("cases") Case problem) {
        BruteForce truth = new BruteForce(problem);

        assertEquals(Optional.empty(), truth.fault(Solver.standard().solve(problem.problem())));

        requireOften("several knapsacks", problem.knapsacks() > 1, 15);
        requireOften("rules", !problem.rules().isEmpty(), 20);
        requireOften("q under one half", problem.probability() < 0.5, 20);
        requireOften("over ten items", problem.items() > 10, 2);
        requireOften("infeasible", truth.atMost() == Double.NEGATIVE_INFINITY, 3);
        requireOften("free of doubt", truth.surely() == truth.atMost(), 98);
    }

    static void requireOften(String label, boolean met, double percent) {
        Statistics.label(label)
                .collect(met)
                .coverage(coverage -> coverage.check(true).percentage(p -> p >= percent));
    }

    /** Brute force cannot tell a tie from a near miss, so the tie has a property of its own. */
    @Property(tries = 1500, seed = "2012", shrinking = ShrinkingMode.OFF)
    void aSelectionStillFitsAtExactlyItsOwnProbability(@ForAll("cases") Case problem) {
        Optional<Selection> best = Solver.standard().solve(problem.problem()).selection();
        Assume.that(best.isPresent());
        double probability = Math.min(best.get().probability(), Math.nextDown(1.0));

        Result again =
                Solver.standard().solve(problem.withProbability(probability).problem());

        assertEquals(best.get().value(), again.bound(), new BruteForce(problem).tie());
    }

    @Test
    void bruteForceNoticesAnAnswerThatIsNotOptimal() {
        int noticed = 0;
        for (long seed = 0; seed < 50; seed++) {
            Case problem = RandomCases.small(seed);
            Case narrower = problem.items() > 0 ? problem.withRule(Rule.exclude("0")) : problem;
            BruteForce truth = new BruteForce(problem);
            Result result = Solver.standard().solve(narrower.problem());
            if (result.bound() < truth.surely() - truth.tie()) {
                assertTrue(truth.fault(result).isPresent());
                noticed++;
            }
        }
        assertTrue(noticed > 5);
    }
}
