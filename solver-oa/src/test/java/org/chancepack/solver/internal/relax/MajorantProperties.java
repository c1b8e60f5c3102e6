package org.chancepack.solver.internal.relax;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import org.apache.commons.numbers.gamma.RegularizedGamma;
import org.chancepack.solver.internal.law.DiscreteLaw;
import org.chancepack.solver.internal.law.Factor;
import org.chancepack.solver.internal.law.GammaLaw;
import org.chancepack.solver.internal.law.Law;
import org.chancepack.solver.internal.law.RangeLaw;
import org.chancepack.solver.internal.numeric.Margins;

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
}
