package org.chancepack.logconcave;

import static org.chancepack.logconcave.Allowance.assertAtMost;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** The search over doubles, on a test whose threshold is known. */
class ThresholdProperties extends Claims {
    private static final class AtMost extends Threshold {
        private final double limit;
        private int tests;

        AtMost(double limit) {
            this.limit = limit;
        }

        @Override
        boolean admits(double load) {
            assertTrue(load > 0 && Double.isFinite(load));
            assertAtMost(2 * Long.SIZE, ++tests);
            return load <= limit;
        }
    }

    @Property
    void costGrowsWithTheBitsThatTheEstimateLost(@ForAll Random random) {
        double limit = logUniform(random, 1e-100, 1e100);
        int lostBits = random.nextInt(0, 50);
        long offset = random.nextLong(1 - (1L << lostBits), (1L << lostBits) + 1);
        AtMost threshold = new AtMost(limit);
        assertEquals(limit, threshold.near(Double.longBitsToDouble(Double.doubleToLongBits(limit) + offset)));
        assertAtMost(2 + 2 * lostBits, threshold.tests);
    }

    @Example
    void findsTheEndsFromAnyEstimate() {
        for (double limit : new double[] {0, Double.MIN_VALUE, 1, Double.MAX_VALUE}) {
            for (double estimate : new double[] {-1, 0, 1, Double.POSITIVE_INFINITY, Double.NaN}) {
                assertEquals(limit, new AtMost(limit).near(estimate));
            }
            AtMost threshold = new AtMost(limit);
            assertEquals(limit, threshold.anywhere());
            assertAtMost(Long.SIZE - 1, threshold.tests);
        }
    }
}
