package org.chancepack.solver.internal.model;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.chancepack.solver.Distribution;
import org.chancepack.solver.internal.numeric.Margins;
import org.chancepack.solver.reference.Benchmarks;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The borders between the verdicts lie where {@code docs/proofs.md} puts them. */
class VerdictTest {
    @Test
    void aBorderBelongsToTheBetterVerdict() {
        Requirement requirement = Requirement.onAll(0.9, 1);
        double budget = requirement.budget();
        double edge = Margins.above(budget, 1e-9);

        assertEquals(Verdict.FITS, requirement.judge(Risk.exactly(budget), 1e-9));
        assertEquals(Verdict.TOO_CLOSE_TO_CALL, requirement.judge(new Risk(budget, Math.nextUp(budget)), 1e-9));
        assertEquals(Verdict.NARROW_MISS, requirement.judge(Risk.exactly(Math.nextUp(budget)), 1e-9));
        assertEquals(Verdict.NARROW_MISS, requirement.judge(Risk.exactly(edge), 1e-9));
        assertEquals(Verdict.OVERFLOWS, requirement.judge(Risk.exactly(Math.nextUp(edge)), 1e-9));
    }

    @ParameterizedTest
    @ValueSource(doubles = {1 - 0x1p-53, 1 - 0x1p-20, 0.75, 0.5, 0.001, 1e-315})
    void theBudgetIsTheRiskOfTheLeastNumberThatRoundsToTheProbability(double probability) {
        double step = (probability - Math.nextDown(probability)) / probability;
        double risk = -Math.log(probability) - Math.log1p(-step / 2);

        assertEquals(risk * (1 + Margins.RISK), Requirement.budget(probability), 2 * Math.ulp(risk));
    }

    @Test
    void aNarrowMissWidensWithTheResourcesAndTheKnapsacks() {
        Instance instance = Benchmarks.knapsacks(1, 2, 3, 5, Distribution.poisson())
                .compiled()
                .instance();

        assertEquals(Margins.RISK + (3 + 2 * 5 + 2) * Margins.EPSILON, instance.narrowMiss());
    }
}
