package org.chancepack.solver.internal.convolution;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.apache.commons.numbers.gamma.RegularizedGamma;
import org.chancepack.solver.internal.law.DiscreteLaw;
import org.chancepack.solver.internal.law.Factor;
import org.chancepack.solver.internal.law.GammaLaw;
import org.chancepack.solver.internal.law.Law;
import org.chancepack.solver.internal.law.LognormalLaw;
import org.chancepack.solver.internal.law.RangeLaw;
import org.chancepack.solver.internal.model.Risk;
import org.chancepack.solver.internal.numeric.Margins;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The orders of the lattice and of the rule over the factor, and the errors that are owned up to. */
class LatticeTest {
    private static final double SHAPE = 12;

    private static Lattice threeGammaSizes(double cell, double low, double high) {
        Lattice sum = new Lattice(cell);
        Lattice size = new Lattice(GammaLaw.ofScale(SHAPE, 1), Factor.NONE, 0, Math.min(high, 80), cell);
        for (int left = 2; left >= 0; left--) sum.add(size, left > 0 ? -10 : low, high);
        return sum;
    }

    /** Returns the greatest errors of the two chances and of the excess, over some rooms. */
    private static double[] errors(double cell) {
        Lattice sum = threeGammaSizes(cell, 20, 55);
        double[] errors = new double[3];
        for (double room = 28; room < 47; room += 0.37) {
            Chance chance = sum.reader(0).apply(room);
            double over = RegularizedGamma.Q.value(3 * SHAPE, room);
            double excess = 3 * SHAPE * RegularizedGamma.Q.value(3 * SHAPE + 1, room) - room * over;
            errors[0] = Math.max(errors[0], Math.abs(chance.fit() - (1 - over)));
            errors[1] = Math.max(errors[1], Math.abs(chance.over() - over));
            errors[2] = Math.max(errors[2], Math.abs(chance.excess() - excess));
        }
        assertEquals(3 * SHAPE, sum.mean(), Margins.MOMENT * SHAPE);
        return errors;
    }

    /** The chances are of the sixth order and the excess of the fourth. Half of each gain is required. */
    @Test
    void halvingTheCellDividesTheErrorsAsTheirOrdersSay() {
        double[] coarse = errors(1.5);
        double[] fine = errors(0.75);

        assertTrue(
                fine[0] < coarse[0] / 32 && fine[1] < coarse[1] / 32, Arrays.toString(coarse) + Arrays.toString(fine));
        assertTrue(fine[2] < coarse[2] / 8, coarse[2] + " and " + fine[2]);
    }

    @Test
    void addingTakesAProductForEachPairOfPoints() {
        Lattice size = new Lattice(RangeLaw.uniform(0, 10), Factor.NONE, 0, 10, 1);
        Lattice sum = new Lattice(1);

        double first = sum.add(size, -10, 30);

        assertEquals(18, first);
        assertTrue(sum.add(size, -10, 30) >= 10 * first);
    }

    /** The weights under a point and from it on make up the whole, whether they are added one by one or by a formula. */
    @ParameterizedTest
    @CsvSource({"0.3, 10", "0.9, 100", "0.99, 1000", "0.999, 1000"})
    void theWeightsUnderAPointAreTheirSum(double correlation, int sizes) {
        FactorGrid grid = new FactorGrid(correlation, sizes, 0.95);
        double sum = 0;

        for (int k = (int) (10 / grid.step()); k > 0; k--) sum += grid.weight(1.3 - k * grid.step());

        assertEquals(sum, grid.under(1.3), 1e-12);
        assertEquals(1 / (1 + sizes * correlation / (1 - correlation)), grid.width() * grid.width(), 1e-15);
    }

    @Test
    void errorsAddUpAndCountOnTheSmallerChance() {
        Chance rare = new Chance(1e-20, 1, 0, 1e-22);
        Chance sure = new Chance(1, 1e-20, 0, 1e-22);

        assertEquals(3e-22, rare.plus(2, rare).error(), 1e-37);
        assertEquals(1e-20, rare.distance(new Chance(2e-20, 1, 0, 0)));
        assertEquals(1e-20, sure.distance(new Chance(1, 2e-20, 0, 0)));
        assertEquals(new Risk(1e-20 - 1e-22, 1e-20 + 1e-22), sure.risk());
    }

    /** However far out its tail is, a sum that can overflow is never called certain. */
    @Test
    void anOverflowThatUnderflowsKeepsAnError() {
        Chance chance = new Convolution(List.of(GammaLaw.of(1, 1)), 0, 1).at(new BigDecimal(5000));

        assertTrue(chance.over() == 0 && chance.risk().high() > 0);
    }

    /** A symmetric sum fits its mean half of the time. The target of the error is 1e-7 times the share. */
    @ParameterizedTest
    @ValueSource(doubles = {0, 0.5, 1})
    void theErrorCoversAQuarterOfItsTargetAtLeast(double correlation) {
        List<Law> laws = List.of(RangeLaw.uniform(0, 2), RangeLaw.triangular(0, 2, 4));

        for (double share : new double[] {1, 0.01}) {
            Chance chance = new Convolution(laws, correlation, share).at(new BigDecimal(3));

            assertEquals(0.5, chance.fit(), chance.error());
            assertTrue(chance.error() >= 1e-7 * share / 4 && chance.error() <= 3e-7 * share, "" + chance);
        }
    }

    @Test
    void theOrderOfTheSizesChangesNoDigit() {
        List<Law> laws = new ArrayList<>(
                List.of(RangeLaw.uniform(0, 2), GammaLaw.of(3, 1), LognormalLaw.of(2, 0.5), RangeLaw.pert(1, 2, 7)));
        Chance first = new Convolution(laws, 0, 1).at(BigDecimal.TEN);

        Collections.reverse(laws);

        assertEquals(first, new Convolution(laws, 0, 1).at(BigDecimal.TEN));
    }

    /** In lockstep, even sizes from 0 to 2 and from 0 to 6 are one from 0 to 8. */
    @Test
    void sizesInLockstepOverrunAsOne() {
        Convolution sum = new Convolution(List.of(RangeLaw.uniform(0, 2), RangeLaw.uniform(0, 6)), 1, 1);

        assertEquals(0.25, sum.at(new BigDecimal(6)).over(), 1e-15);
        assertEquals(1, sum.overrun(new BigDecimal(6)), 8 * Margins.MOMENT);
        assertEquals(8 * 8 / 12.0, sum.variance(), 8 * Margins.MOMENT);
    }

    /** Under its least value a sum overruns by its mean less the capacity, and so it all but does just above. */
    @ParameterizedTest
    @CsvSource({"0, 2", "0, 3.000001", "0.5, 3.001"})
    void aSumThatIsSureToOverflowOverrunsByItsMean(double correlation, BigDecimal capacity) {
        Convolution sum = new Convolution(List.of(RangeLaw.pert(1, 5, 9), RangeLaw.pert(2, 3, 4)), correlation, 1);

        assertEquals(8 - capacity.doubleValue(), sum.overrun(capacity), 1e-3 * 5);
    }

    private static ConditionalSum conditional(List<Law> continuous, List<DiscreteLaw> listed, double room) {
        DiscreteSizes discrete =
                new DiscreteSizes(listed, BigDecimal.valueOf(room), RoundingMode.CEILING, continuous.isEmpty(), true);
        return new ConditionalSum(continuous, discrete, Factor.NONE, room, false);
    }

    /** Few sizes, or listed ones, may agree on two lattices by luck, so a share of the change before counts as well. */
    @ParameterizedTest
    @CsvSource({"8, false, 0", "7, false, 0.0625", "300, true, 1"})
    void theErrorIsTwiceTheLastChangeOrAShareOfTheOneBefore(int sizes, boolean listed, double share) {
        DiscreteLaw count = DiscreteLaw.binomial(4000, 0.5);
        ConditionalSum sum = listed
                ? conditional(List.of(), Collections.nCopies(sizes, count), sizes * count.meanExcess() + 700)
                : conditional(Collections.nCopies(sizes, RangeLaw.uniform(0, 1)), List.of(), 0.6 * sizes);
        Chance first = sum.chance();
        sum.refine(1);
        Chance second = sum.chance();

        sum.refine(Math.nextDown(second.error()));

        assertEquals(share > 0 ? 1 : 2 * second.distance(first), second.error());
        assertEquals(
                2 * Math.max(sum.chance().distance(second), share * second.distance(first)),
                sum.chance().error());
    }

    /** The larger outcome leaves less room than the two bells ever take, and the smaller more than they ever do. */
    @Test
    void anOutcomeThatIsSureToOverflowOverrunsByTheMeanOfTheRest() {
        Law coin = DiscreteLaw.of(Map.of(BigDecimal.ZERO, 0.5, new BigDecimal(50), 0.5));
        Convolution sum = new Convolution(List.of(coin, GammaLaw.of(100, 1), GammaLaw.of(100, 1)), 0, 1);

        assertEquals(20, sum.overrun(new BigDecimal(230)), 200 * Margins.MOMENT);
    }
}
