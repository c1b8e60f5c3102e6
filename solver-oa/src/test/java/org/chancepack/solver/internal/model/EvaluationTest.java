package org.chancepack.solver.internal.model;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.chancepack.solver.Distribution;
import org.chancepack.solver.Problem;
import org.chancepack.solver.Size;
import org.chancepack.solver.internal.problem.CompiledProblem;
import org.chancepack.special.Normal;
import org.junit.jupiter.api.Test;

/** What an instance asks of a placement, as it is changed. */
class EvaluationTest {
    /** A Poisson size fits 0 with a risk of its mean. */
    private static CompiledProblem problem() {
        return Problem.builder()
                .probability(0.5)
                .resource("joint", 0, Distribution.poisson())
                .resource("own", 0, Distribution.poisson())
                .probability("own", 0.25)
                .item("a", 1, Size.mean(0.5), Size.mean(1))
                .item("b", 1, Size.mean(0), Size.mean(0))
                .build()
                .compiled();
    }

    @Test
    void theRiskCountsEveryRequirementAndEachHasItsOwnBudget() {
        Instance instance = problem().instance();
        Evaluation both = new Evaluation(instance, new int[] {0, 0});

        assertEquals(List.of(0.5, 1.5, 1.5), List.of(both.jointRisk().high(), both.risk(), both.leastRisk()));
        assertEquals(Math.log(2), instance.budget(0), 1e-14);
        assertEquals(Math.log(4), instance.budget(1), 1e-14);
    }

    @Test
    void furtherResourcesMustFitToo() {
        CompiledProblem problem = problem();
        Instance tighter =
                problem.instance().withMoreResources(problem.byAverages().resources());

        assertEquals(Verdict.FITS, new Evaluation(problem.instance(), new int[] {0, -1}).verdict());
        assertEquals(Verdict.OVERFLOWS, new Evaluation(tighter, new int[] {0, -1}).verdict());
    }

    @Test
    void aRuleCanAskForOneSelectionOrForAnyOther() {
        int[][] placements = {{-1, -1}, {0, -1}, {-1, 0}, {0, 0}};

        for (int[] given : placements) {
            for (int[] other : placements) {
                assertEquals(given == other, LinearRule.allHold(List.of(LinearRule.sameAs(given)), other));
                assertEquals(given != other, LinearRule.allHold(List.of(LinearRule.otherThan(given)), other));
            }
        }
    }

    @Test
    void aNormalFitCountsTheCorrelationAndLetsCertainSizesFillTheCapacity() {
        NormalFit fit = new NormalFit(null, null, 0.25);

        assertEquals(-Normal.logCdf(1), fit.risk(10 + Math.sqrt(0.75 * 8 + 0.25 * 16), 10, 8, 4), 1e-15);
        assertEquals(List.of(0.0, Double.POSITIVE_INFINITY), List.of(fit.risk(0, 0, 0, 0), fit.risk(9, 10, 0, 0)));
    }

    @Test
    void aChanceThatTiesWithTheRequiredOneIsShownAsThatOne() {
        double required = Math.nextUp(Math.exp(-0.5));

        Evaluation tie = new Evaluation(problem().instance(required), new int[] {0, 0});

        assertEquals(Verdict.FITS, tie.verdict());
        assertEquals(required, tie.jointProbability());
    }
}
