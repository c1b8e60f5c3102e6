package org.chancepack.solver.internal.relax;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chancepack.solver.internal.convolution.FactorGrid;
import org.chancepack.solver.internal.law.DiscreteLaw;
import org.chancepack.solver.internal.law.GammaLaw;
import org.chancepack.solver.internal.law.Law;
import org.chancepack.solver.internal.law.LognormalLaw;
import org.chancepack.solver.internal.law.RangeLaw;
import org.chancepack.solver.internal.lp.Envelope;
import org.chancepack.solver.internal.model.Fixings;
import org.chancepack.solver.internal.model.Goal;
import org.chancepack.solver.internal.model.LocalRelaxation;
import org.chancepack.solver.internal.model.ResourceModel;
import org.chancepack.solver.internal.model.SpatialInterval;
import org.chancepack.solver.internal.numeric.DecimalVector;
import org.chancepack.solver.internal.numeric.Limit;
import org.chancepack.solver.internal.numeric.Margins;
import org.chancepack.special.Normal;
import org.chancepack.special.distribution.Distributions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The parts of the exponential bound, each against its own definition: never on the wrong side of it, and close. */
class ChernoffBoundTest {
    /** The error of a plain sum over the most items, relative to its size. */
    private static final double PLAIN = 1.2e-11;

    private static final double BUDGET = 0.1;

    private static double load(Law law, double rate) {
        return new ConditionalSizes(List.of(law), new FactorPoints(0, 1, BUDGET, BUDGET), 1e9, 1e-9).load(0, 0, rate);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.02, 0.3, 0.95})
    void aSizeOfTwoOutcomesTakesJustItsLoadAtAHighRate(double chance) {
        Law law = DiscreteLaw.of(Map.of(BigDecimal.ONE, 1 - chance, new BigDecimal(8), chance));
        for (double rate = 0.003; rate < 50; rate *= 1.3) {
            double taken = 1 - Math.log1p(chance * Math.expm1(-7 * rate)) / rate;
            double allowed = rate * law.meanExcess() > 1 ? PLAIN : rate * law.variance();

            assertTrue(load(law, rate) <= taken + PLAIN && load(law, rate) >= taken - allowed, "rate " + rate);
        }
    }

    @Test
    void aGammaSizeTakesMoreThanItsLoadAndACertainOneJustThat() {
        for (double rate = 0.003; rate < 50; rate *= 1.3) {
            assertTrue(load(GammaLaw.ofScale(6, 2), rate) <= 3 * Math.log1p(2 * rate) / rate, "rate " + rate);
            assertEquals(10, load(DiscreteLaw.certain(BigDecimal.TEN), rate));
        }
    }

    /** The sum of standard normal sizes has a closed form, both at a value of the factor and over all of them. */
    @ParameterizedTest
    @CsvSource({"0.01, 5", "0.3, 2", "0.3, 40", "0.9, 40", "0.999, 1000"})
    void aFewValuesOfTheFactorGiveMostOfTheRiskAndNeverMore(double correlation, int sizes) {
        double own = Math.sqrt(sizes * (1 - correlation));
        for (double budget : new double[] {1e-6, 0.01, 0.3, 0.69, 0.7, 2, 9}) {
            double capacity = Normal.quantileOfLog(-budget) * Math.hypot(own, sizes * Math.sqrt(correlation));
            FactorPoints points = new FactorPoints(correlation, sizes, budget, budget);
            double[] chances = Stream.of(points.factors)
                    .mapToDouble(factor -> Normal.cdf((capacity - sizes * factor.shift()) / own))
                    .toArray();
            double share = points.leastRisk(chances) / budget;

            assertTrue(share > 0.98 && share <= 1, share + " of " + budget);
            assertTrue(points.count() <= 20 && new FactorPoints(correlation, sizes, budget / 10, budget).count() <= 20);
        }
    }

    /** A majorant may lie under the chance by the errors of its masses and of its heights. */
    @ParameterizedTest
    @ValueSource(doubles = {1e-9, 0.1, 2, 25})
    void theRiskLeavesRoomForTheErrorsOfAMajorant(double risk) {
        double tail = Math.min(Math.exp(-risk), -Math.expm1(-risk));
        double chance = Math.exp(-risk) - 1e-5 * tail - 5e-13;

        assertTrue(new FactorPoints(0, 1, risk, risk).leastRisk(new double[] {chance}) <= risk);
    }

    /** The points over the first have one chance, and whatever lies under them counts as fitting. */
    @ParameterizedTest
    @ValueSource(doubles = {0.01, 0.3, 0.7, 0.99})
    void theRiskLeavesRoomForTheErrorOfTheTrapezoidRuleAsWell(double chance) {
        FactorPoints points = new FactorPoints(0.3, 5, 1, 1);
        double[] chances = new double[points.count()];
        Arrays.fill(chances, chance);
        double over = (1 - chance) * DoubleStream.of(points.weights).sum();
        double error = new FactorGrid(0.3, 5, 1.3).error();
        double risk = -Math.log(chance < 0.5 ? (1 - over) / (1 - error) : 1 - over / (1 + error));

        assertEquals(Margins.below(risk, Margins.QUADRATURE), points.leastRisk(chances), error * risk / 100);
    }

    /** The line joins points of an exponential, so it is over that by the most that the hull allows for. */
    @ParameterizedTest
    @CsvSource({"0.25, 2", "4, 0.25", "0.5, 0.5"})
    void theHullLiesJustOverItsBrokenLine(double cell, double slope) {
        double[] sizes = IntStream.range(0, 10).mapToDouble(i -> 5 + i * cell).toArray();
        DoubleUnaryOperator height = size -> 0.5 * Math.exp(slope * (size - sizes[9]));
        LogHull hull =
                new LogHull(sizes.clone(), DoubleStream.of(sizes).map(height).toArray(), 0.01, cell);
        for (int i = 0; i < 9; i++) {
            double line = (height.applyAsDouble(sizes[i]) + height.applyAsDouble(sizes[i + 1])) / 2;
            double ratio = (hull.chance(sizes[i] + cell / 2, 100) - 0.01) / line;

            // The ratio is exp(t²/2) / cosh t, which is under exp(t⁴/12), for t = slope × cell / 2.
            assertTrue(ratio >= 1 && ratio <= Math.exp(Math.pow(slope * cell / 2, 4) / 12), "point " + i);
        }
        assertEquals(0.51, hull.chance(100, 100), 1e-15);
        assertEquals(0.51, hull.chance(0, 0), 1e-15);
        assertEquals(0.01, new LogHull(new double[1], new double[1], 0.01, cell).chance(1, 1));
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void stepsLieJustUnderARisingRisk(boolean alone) {
        RisingRisk square = load -> 0.001 + load * load / 100;
        Envelope envelope = square.envelope(40, alone);

        assertEquals(Math.sqrt(99.9), envelope.limit(), 40 * 0x1p-22);
        for (double load = 0; load < 9.99 && !alone; load += 0.01) {
            assertTrue(envelope.risk(load) <= square.at(load) && envelope.risk(load + 0.005) >= square.at(load) - 0.07);
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void stepsLeaveRoomForTheErrorsOfARiskAndOfALoad(boolean alone) {
        RisingRisk barely = load -> 1 + 5e-10;
        RisingRisk over = load -> 1 + 2e-9;

        assertTrue(barely.envelope(3, alone).limit() >= 3 + 2 * Math.ulp(3.0));
        assertNull(over.envelope(3, alone));
    }

    private static LocalRelaxation certain(String size, int items, String capacity) {
        return certain(size, items, capacity, BUDGET);
    }

    private static LocalRelaxation certain(String size, int items, String capacity, double budget) {
        BigDecimal[] sizes = new BigDecimal[items];
        Arrays.fill(sizes, new BigDecimal(size));
        List<Law> laws = Collections.nCopies(items, DiscreteLaw.certain(sizes[0]));
        List<Limit> limit = List.of(Limit.of(new BigDecimal(capacity)));
        return (LocalRelaxation) new LawResource(DecimalVector.of(sizes), laws, 0, limit, budget, 1)
                .relax(SpatialInterval.WHOLE, new Fixings(new byte[items]));
    }

    /** The first sizes are over by the error of a mean, and the doubles of the others by underflow. */
    @ParameterizedTest
    @CsvSource({"1.00000001, 3", "8e-324, 24e-324", "1e-308, 3e-308", "0, 0"})
    void sizesThatAreOverOnlyByTheirErrorsAreNotCutOff(String size, String capacity) {
        Fixings all = new Fixings(new byte[] {Fixings.IN, Fixings.IN, Fixings.IN});

        assertNotNull(certain(size, 3, capacity, 1e-9).tighten(all, Goal.any(3), work -> true));
    }

    @Test
    void ifAllItemsFitTheLimitLeavesRoomForTheirSum() {
        assertTrue(certain("1", 3, "100").merged().limit() >= 3 * (1 + PLAIN));
    }

    @Test
    void chosenSizesThatAreTooNarrowToConvolveStillTakeTheirRoom() {
        Fixings all = new Fixings(new byte[] {Fixings.IN, Fixings.IN, Fixings.IN});

        assertNull(certain("1.001", 3, "3").tighten(all, Goal.any(3), work -> true));
    }

    /** Beside a gamma total, a certain size needs itself, and another gamma size the rise of the quantile. */
    @Test
    void aMarginalLoadIsWhatAnItemAddsToTheCapacityThatIsNeeded() {
        List<Law> laws = List.of(
                GammaLaw.ofScale(20, 2),
                DiscreteLaw.certain(new BigDecimal(7)),
                GammaLaw.ofScale(6, 2),
                DiscreteLaw.certain(BigDecimal.ZERO));
        ConditionalSizes sizes = new ConditionalSizes(laws, new FactorPoints(0, 2, BUDGET, BUDGET), 200, 1e-7);
        DoubleUnaryOperator needed = shape -> Distributions.gamma(shape, 2).quantile(Math.exp(-BUDGET));

        MarginalLoads marginal = new MarginalLoads(sizes, new int[] {0, 1}, 50, work -> true);
        double[] loads = marginal.at(BUDGET, work -> true);

        assertEquals(BUDGET, marginal.risk(7 + needed.applyAsDouble(10), -1), BUDGET / 20);
        assertEquals(needed.applyAsDouble(20) - needed.applyAsDouble(10), loads[0], 0.05);
        assertEquals(7, loads[1], 0.05);
        assertEquals(needed.applyAsDouble(13) - needed.applyAsDouble(10), loads[2], 0.05);
        assertEquals(0, loads[3]);
    }

    /** The risk that a tangent gives at its own selection is the true one, which the majorants alone would understate. */
    @Test
    void aTangentTouchesTheTrueRisk() {
        List<Law> laws = List.of(GammaLaw.ofScale(20, 2), LognormalLaw.of(9, 3), RangeLaw.pert(1, 2, 9));
        DecimalVector means = new DecimalVector(new double[] {20, 9, 3});
        LawResource resource = new LawResource(means, laws, 0, List.of(Limit.of(new BigDecimal(40))), BUDGET, 1);
        int[] items = {1, 0};

        ResourceModel tangent = resource.tangentAt(items, work -> true);

        assertEquals(resource.risk(0, items).high(), tangent.risk(0, items).high(), 1e-12);
        assertSame(resource.risk(0, items), resource.risk(0, new int[] {0, 1}));
        assertTrue(resource.isMonotone() && tangent.isMonotone() && tangent.isNoBulkier(2, 2));
        assertEquals(Double.NaN, resource.riskOfLoad(0, 1));
    }

    /** Points that share a size are one corner, at the highest of them. */
    @Test
    void theHullTakesAJumpAtItsTop() {
        LogHull hull = new LogHull(new double[] {1, 1, 1, 3}, new double[] {0.1, 0.2, 0.25, 1}, 0, 0);

        assertEquals(0.5, hull.chance(2, 100), 1e-15);
        assertEquals(Math.log(2), hull.bestRate(1.5, 1), 1e-15);
    }
}
