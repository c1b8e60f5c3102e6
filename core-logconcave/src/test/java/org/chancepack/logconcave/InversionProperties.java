package org.chancepack.logconcave;

import static org.chancepack.logconcave.Allowance.assertAtMost;
import static org.chancepack.logconcave.Allowance.assertWithin;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleFunction;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** {@link Threshold} would hide a slow or wrong iteration behind a right answer, so these count its evaluations. */
class InversionProperties extends Claims {
    /** Measured, not proved: the most in 100,000 draws is 8. Bisection would need 64. */
    private static final int MOST_STEPS = 10;

    private record Run(double excess, int steps) {
        static Run of(Curve curve, double risk, double guess) {
            List<Double> visited = new ArrayList<>();
            DoubleFunction<Jet> counted = excess -> {
                visited.add(excess);
                return curve.apply(excess);
            };
            return new Run(Inversion.refine(counted, risk, guess), visited.size());
        }
    }

    @Property(tries = 2000)
    void convergesInAFewSteps(@ForAll("resources") Resource resource, @ForAll Random random) {
        // A normal curve's guess is its inverse, a few ulp out.
        assertSolves(
                resource.curve(),
                CurveProperties.drawRisk(random),
                resource.family() == Family.NORMAL ? 2 : MOST_STEPS);
    }

    /** Resources like those of the paper's section 4, at the risks where a solver lays its tangents. */
    @Property
    void ordinaryResourcesTakeThreeSteps(@ForAll Family family, @ForAll Random random) {
        Resource resource = new Resource(family, logUniform(random, 30, 1e5), random.nextDouble(0.05, 0.1));
        assertSolves(resource.curve(), logUniform(random, 1e-6, 1), 3);
    }

    /** The first step overshoots to a subnormal shape, where slope / risk overflows. */
    @Example
    void recoversFromASubnormalShape() {
        assertSolves(RiskCurve.gamma(1.4268975748059476, 1.7805934161919048), 1.519102824120744e-186, MOST_STEPS);
    }

    /** From a useless guess the risk is 0 or the step leaves the range, and the bracket has to do the work. */
    @Example
    void bracketRescuesAnyGuess() {
        Curve curve = (Curve) RiskCurve.poisson(1000);
        for (double guess : new double[] {Double.MIN_VALUE, 1e-100, 1, 1e100, Double.POSITIVE_INFINITY, Double.NaN}) {
            assertSolved(curve, 0.1, Run.of(curve, 0.1, guess), 3 * MOST_STEPS);
        }
    }

    @Example
    void aJumpNeedsNoSteps() {
        for (RiskCurve jumping : List.of(RiskCurve.gamma(0, 1), RiskCurve.normal(0, 1))) {
            Curve curve = (Curve) jumping;
            assertEquals(new Run(0, 0), Run.of(curve, 0.1, curve.guessExcess(0.1)));
        }
    }

    private static void assertSolves(RiskCurve riskCurve, double risk, int mostSteps) {
        Curve curve = (Curve) riskCurve;
        assertSolved(curve, risk, Run.of(curve, risk, curve.guessExcess(risk)), mostSteps);
    }

    /** The last step starts from one evaluation and is judged by another, and each has its error. */
    private static void assertSolved(Curve curve, double risk, Run run, int mostSteps) {
        assertAtMost(mostSteps, run.steps());
        Jet jet = curve.apply(run.excess());
        assertWithin(2 * (Allowance.onValue(risk) + jet.slope() * Math.ulp(run.excess())), risk, jet.risk());
    }
}
