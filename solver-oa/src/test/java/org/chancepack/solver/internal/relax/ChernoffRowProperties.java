package org.chancepack.solver.internal.relax;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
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
import org.chancepack.solver.internal.lp.Envelope;
import org.chancepack.solver.internal.model.Fixings;
import org.chancepack.solver.internal.model.Goal;
import org.chancepack.solver.internal.model.LocalRelaxation;
import org.chancepack.solver.internal.model.ResourceRelaxation;
import org.chancepack.solver.internal.model.SpatialInterval;
import org.chancepack.solver.internal.numeric.DecimalVector;
import org.chancepack.solver.internal.numeric.Limit;
import org.chancepack.solver.internal.numeric.Margins;
import org.chancepack.solver.internal.numeric.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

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

    /** The true loads differ from one value of the factor to the next, and the row's one load must never charge more. */
    @ParameterizedTest
    @CsvSource({"0.1, false", "0.5, false", "0.5, true"})
    void theOneLoadChargesNoSelectionMoreThanItsLoadsAtEachValueOfTheFactor(double correlation, boolean eachPart) {
        List<Law> laws = List.of(
                LognormalLaw.of(10, 9),
                LognormalLaw.of(8, 9),
                RangeLaw.uniform(14, 15),
                RangeLaw.uniform(19, 20),
                DiscreteLaw.certain(BigDecimal.ZERO));
        double budget = 0.4;
        ConditionalSizes sizes =
                new ConditionalSizes(laws, new FactorPoints(correlation, 4, budget, budget), 200, 1e-9);
        ChernoffRow row = new ChernoffRow(
                sizes, new ChosenSizes(sizes), new Fixings(new byte[5]), Goal.any(5), 34, budget, eachPart);

        for (long subset = 1; subset < 32; subset++) {
            int[] items = BitSet.valueOf(new long[] {subset}).stream().toArray();
            double load = IntStream.of(items).mapToDouble(j -> row.loads[j]).sum();
            for (double capacity = 1; capacity < 60; capacity += 3) {
                double[] chances = new double[row.rates.length];
                for (int z = 0; z < chances.length; z++) {
                    double room = capacity;
                    for (int item : items) room -= sizes.load(z, item, row.rates[z]);
                    chances[z] = LogHull.STEP.chance(room, row.rates[z]);
                }
                double share = sizes.points.leastRisk(chances) / budget;
                Envelope envelope = row.envelope(capacity, false);

                assertTrue(share > 1 || envelope.risk(load) <= share + 1e-9, subset + " in " + capacity);
            }
        }
        assertTrue(row.envelope(15, true).limit() < DoubleStream.of(row.loads).sum());
    }

    /** Six coins that fall together all show tails far more often than independent ones. */
    @Test
    void listedSizesShareTheFactorToo() {
        List<Law> coins = Collections.nCopies(6, DiscreteLaw.of(Map.of(BigDecimal.ZERO, 0.5, BigDecimal.ONE, 0.5)));
        Limit capacity = Limit.of(new BigDecimal("0.5"));
        double budget =
                new Convolution(coins, 0.9, 1).at(capacity.exact()).risk().high();
        LawResource resource =
                new LawResource(new DecimalVector(new double[6]), coins, 0.9, List.of(capacity), budget, 1);

        ResourceRelaxation root = resource.relax(SpatialInterval.WHOLE, new Fixings(new byte[6]));

        assertTrue(root.loads().magnitude() <= root.merged().limit());
    }
}
