package org.chancepack.solver.internal.relax;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import org.apache.commons.numbers.gamma.RegularizedGamma;
import org.chancepack.solver.internal.law.DiscreteLaw;
import org.chancepack.solver.internal.law.Factor;
import org.chancepack.solver.internal.law.GammaLaw;
import org.chancepack.solver.internal.law.Law;
import org.chancepack.solver.internal.law.LognormalLaw;
import org.chancepack.solver.internal.law.RangeLaw;
import org.chancepack.solver.internal.numeric.Margins;
import org.chancepack.special.Normal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A majorant lies over the distribution function of its sizes, and close to it. */
@PropertyDefaults(shrinking = ShrinkingMode.OFF)
class MajorantProperties {
    private static Majorant.Kernel kernel(Law law, double cell, double trim, double capacity) {
        return new Majorant.Kernel(law, Factor.NONE, cell, trim, 2 * capacity);
    }

    /** Returns the highest distribution function under a majorant, which itself may dip, at the multiples of a step. */
    private static double[] risingUnder(Majorant majorant, double step, double capacity) {
        double[] rising = new double[(int) (capacity / step) + 1];
        double least = 1;
        for (int k = rising.length - 1; k >= 0; k--) {
            least = Math.min(least, majorant.at(k * step));
            rising[k] = least;
        }
        return rising;
    }

    /** Sizes of two outcomes leave sharp corners, at which the step of the proof has nothing to spare. */
    @Property(tries = 200, seed = "1")
    void oneMoreSizeGivesAtLeastTheMixtureOfTheShiftedFunctions(@ForAll Random random) {
        double cell = random.nextDouble(0.2, 2);
        double step = cell / 7;
        double trim = random.nextBoolean() ? 1e-9 : 0.03;
        double capacity = random.nextDouble(15, 70);
        Majorant before = kernel(RangeLaw.uniform(7, random.nextDouble(8, 25)), cell, trim, capacity)
                .alone();
        for (int sizes = 0; sizes < 4; sizes++) {
            int low = random.nextInt(20);
            int high = low + random.nextInt(1, 100);
            double chance = random.nextDouble(0.01, 0.99);
            Law law =
                    DiscreteLaw.of(Map.of(new BigDecimal(low * step), chance, new BigDecimal(high * step), 1 - chance));
            Majorant after = before.plus(kernel(law, cell, trim, capacity), capacity, trim);

            double[] rising = risingUnder(before, step, capacity);
            for (int k = 0; k < rising.length; k++) {
                double mixture = chance * rising[Math.max(0, k - low)] + (1 - chance) * rising[Math.max(0, k - high)];
                assertTrue(after.at(k * step) >= mixture - Margins.LATTICE, "at " + k * step);
            }
            before = after;
        }
    }

    /** With twenty cells to a deviation, each size adds under 0.002 to the chance. */
    @Property(tries = 20, seed = "2")
    void gammaSizesOfOneScaleStayJustOverTheirClosedForm(@ForAll Random random) {
        double shape = random.nextDouble(4, 30);
        double cell = Math.sqrt(shape) / 20;
        double capacity = 4 * shape + random.nextDouble(-2, 3) * Math.sqrt(4 * shape);
        Majorant.Kernel size = kernel(GammaLaw.ofScale(shape, 1), cell, 1e-6, capacity);
        Majorant sum = size.alone();
        for (int sizes = 2; sizes <= 4; sizes++) {
            double estimate = sum.atWith(size, capacity);
            sum = sum.plus(size, capacity, 1e-6);
            LogHull hull = sum.hull(capacity);

            assertEquals(sum.at(capacity), estimate, 0.002);
            for (double room = capacity; room > 0; room -= 2.7 * cell) {
                double truth = RegularizedGamma.P.value(sizes * shape, room);
                double bound = hull.chance(room, 1 / cell);
                assertTrue(
                        truth <= sum.at(room) + Margins.LATTICE && sum.at(room) <= truth + 0.002 * sizes, "at " + room);
                assertTrue(truth <= bound + Margins.LATTICE && bound <= truth + 0.002 * sizes, "hull at " + room);
            }
        }
    }

    /** A size with steps or a steep start rises far over its chords. The chord and its lift each add at most the rise nearby. */
    @ParameterizedTest
    @ValueSource(doubles = {0.3, 1, 2.9})
    void theFirstSizeLiesUnderItsMajorantAndWithinAFewCellsOfIt(double cell) {
        for (Law law : List.of(
                GammaLaw.ofScale(1, 5),
                LognormalLaw.of(3, 4),
                RangeLaw.triangular(1, 1, 9),
                DiscreteLaw.of(Map.of(BigDecimal.ONE, 0.6, BigDecimal.valueOf(1 + 3.96 * cell), 0.4)))) {
            DoubleUnaryOperator cdf =
                    size -> Normal.cdf(law.score(size - law.origin().doubleValue()));

            Majorant majorant = kernel(law, cell, 1e-6, 20).alone();

            for (double size = 0; size < 20; size += cell / 67) {
                double nearby = cdf.applyAsDouble(size + 2 * cell) - cdf.applyAsDouble(size - 2 * cell);
                double excess = majorant.at(size) - cdf.applyAsDouble(size);
                assertTrue(excess >= -Margins.LATTICE && excess <= 2 * nearby + 1e-5, law.name() + " at " + size);
            }
        }
    }

    /** A straight line is its own chord, so the lift is that of one of 16 samples. */
    @Test
    void anEvenSizeIsLiftedByOneSampledStep() {
        Majorant majorant = kernel(RangeLaw.uniform(0, 10), 1, 1e-9, 20).alone();

        assertEquals(0.55 + 0.1 / 16, majorant.at(5.5), 1e-8);
    }

    /** The quadrature misses a little of the mass, which would count as overflowing. Here most of it is at the ceiling. */
    @Test
    void aKernelKeepsAllTheMass() {
        Majorant level =
                kernel(DiscreteLaw.certain(BigDecimal.ZERO), 1, 1e-9, 5).alone();

        double shifted = level.atWith(kernel(LognormalLaw.of(30, 40), 7, 1e-20, 5), 1000);

        assertEquals(level.at(1000), shifted, 1e-15);
    }

    /** The majorant starts two cells under 0. */
    @Test
    void theHullReachesTheCapacity() {
        Majorant majorant = kernel(RangeLaw.uniform(0, 10), 1, 1e-9, 7.5).alone();

        assertTrue(majorant.hull(7.5).chance(7.5, 10) >= majorant.at(7.5));
    }
}
