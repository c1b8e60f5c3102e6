package org.chancepack.solver.internal.relax;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import org.chancepack.solver.internal.convolution.Convolution;
import org.chancepack.solver.internal.law.DiscreteLaw;
import org.chancepack.solver.internal.law.Factor;
import org.chancepack.solver.internal.law.GammaLaw;
import org.chancepack.solver.internal.law.Law;
import org.chancepack.solver.internal.law.LognormalLaw;
import org.chancepack.solver.internal.law.Moments;
import org.chancepack.solver.internal.law.RangeLaw;
import org.chancepack.solver.internal.model.Fixings;
import org.chancepack.solver.internal.model.Goal;
import org.chancepack.solver.internal.model.LocalRelaxation;
import org.chancepack.solver.internal.model.SpatialInterval;
import org.chancepack.solver.internal.numeric.DecimalVector;
import org.chancepack.solver.internal.numeric.Limit;
import org.chancepack.solver.internal.numeric.Margins;
import org.chancepack.solver.internal.numeric.Order;
import org.junit.jupiter.api.Test;

/** The bound for any distribution lies under the computed risk, however near the two come. */
@PropertyDefaults(shrinking = ShrinkingMode.OFF)
class ChernoffRowProperties {
    private static Law law(Random random, double mostSpread) {
        double size = Math.pow(10, random.nextDouble(0, 1.5));
        double spread = mostSpread * Math.pow(10, -1.5 * random.nextDouble());
        double place = random.nextInt(4) == 0 ? random.nextInt(2) : random.nextDouble();
        double high = size * (1 + spread);
        double likely = Math.min(high, size * (1 + place * spread));
        return switch (random.nextInt(7)) {
            case 0 -> RangeLaw.pert(size, likely, high);
            case 1 -> RangeLaw.triangular(size, likely, high);
            case 2 -> RangeLaw.uniform(size, high);
            case 3 -> LognormalLaw.of(size, spread * size);
            case 4 -> LognormalLaw.ofPercentiles(size / (1.05 + place), size, high);
            case 5 -> GammaLaw.of(size, spread * size);
            default -> DiscreteLaw.of(Map.of(new BigDecimal((int) size), 0.8, new BigDecimal((int) high + 1), 0.2));
        };
    }

    /** The margin MOMENT rests on this. */
    @Property(tries = 300, seed = "1")
    void theQuadratureFindsTheMeanOfEveryLaw(@ForAll Random random) {
        Law law = law(random, 5);

        Moments moments = Moments.of(law, Factor.NONE, Double.MAX_VALUE);

        assertEquals(law.meanExcess(), moments.mean(), Margins.MOMENT / 10 * law.mean(), law.name() + law.figures());
    }

    @Test
    void itFindsTheMeanOfAGammaSizeOfAnyShape() {
        for (double shape = 1e-4; shape < 10; shape *= 1.3) {
            Moments moments = Moments.of(GammaLaw.of(1, 1 / Math.sqrt(shape)), Factor.NONE, Double.MAX_VALUE);
            assertEquals(1, moments.mean(), Margins.MOMENT / 10, "shape " + shape);
        }
    }

    /** The budget is the most that the risk of all the items can be, so they must stay in the relaxation. */
    @Property(tries = 120, seed = "2")
    void aSelectionThatJustMeetsItsBudgetIsNeverCutOff(@ForAll Random random) {
        List<Law> laws = Stream.generate(() -> law(random, 1.5))
                .limit(random.nextInt(1, random.nextInt(4) == 0 ? 25 : 6))
                .toList();
        double correlation = random.nextBoolean() ? 0 : Math.pow(random.nextDouble(), random.nextBoolean() ? 0.05 : 2);
        double[] means = laws.stream().mapToDouble(Law::mean).toArray();
        double sd = Math.sqrt(laws.stream().mapToDouble(Law::variance).sum());
        BigDecimal capacity =
                BigDecimal.valueOf(Math.abs(DoubleStream.of(means).sum() + sd * random.nextDouble(-2, 5)));
        double budget =
                new Convolution(laws, correlation, 1).at(capacity).risk().high();
        Assume.that(budget > 1e-9 && budget < 13);
        LawResource resource = new LawResource(
                new DecimalVector(means),
                laws,
                correlation,
                List.of(Limit.of(capacity)),
                budget,
                random.nextBoolean() ? 1 : 0.5);
        byte[] states = new byte[means.length];
        Goal any = Goal.any(states.length);
        Goal goal =
                new Goal(any.values(), any.cutoff(), any.reducedCosts(), any.gap(), any.fractions(), random.nextInt(2));

        LocalRelaxation node = (LocalRelaxation) resource.relax(SpatialInterval.WHOLE, new Fixings(states));
        for (int j = 0; j < states.length; j++) {
            assertTrue(node.merged().risk(node.loads().sum(Order.identity(states.length))) <= Margins.BUDGET);
            states[j] = Fixings.IN;
            node = node.tighten(new Fixings(states.clone()), goal, amount -> true);
            assertNotNull(node);
        }
    }
}
