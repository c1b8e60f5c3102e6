package org.chancepack.solver.internal.lp;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.chancepack.solver.internal.numeric.Margins;
import org.junit.jupiter.api.Test;

/** Envelopes and rows on points that doubles hold exactly. */
class EnvelopeTest {
    private static final double INFINITY = Double.POSITIVE_INFINITY;

    private final Random random = new Random(1);

    /** Returns the least that any mixture of two points, one at least as far right as the load, has as its risk. */
    private static double hull(double[] loads, double[] risks, double load) {
        double least = INFINITY;
        for (int b = 0; b < loads.length; b++) {
            if (loads[b] < load) continue;
            least = Math.min(least, risks[b]);
            for (int a = 0; loads[a] < load; a++) {
                least = Math.min(least, risks[a] + (risks[b] - risks[a]) * (load - loads[a]) / (loads[b] - loads[a]));
            }
        }
        return least;
    }

    private Envelope some() {
        return Envelope.under(quarters().sorted().toArray(), quarters().sorted().toArray(), 5, 0);
    }

    private DoubleStream quarters() {
        return random.ints(5, 1, 16).mapToDouble(k -> k / 4.0);
    }

    @Test
    void isTheLowerHullMovedRightByTheRounding() {
        for (int trial = 0; trial < 300; trial++) {
            double[] loads = random.ints(1, 16)
                    .distinct()
                    .limit(5)
                    .sorted()
                    .mapToDouble(k -> k / 4.0)
                    .toArray();
            double[] risks = (trial % 2 == 0 ? quarters().sorted() : quarters()).toArray();

            Envelope envelope = Envelope.under(loads, risks, 5, 0.5);

            for (double load = 0; load < 5; load += 0.125) {
                assertEquals(hull(loads, risks, load), envelope.risk(load + 0.5), 1e-14);
            }
            for (int k = 1; k <= envelope.segments(); k++) {
                assertEquals(hull(loads, risks, envelope.load(k) - 0.5), envelope.height(k), 1e-14);
            }
        }
    }

    @Test
    void staysUnderPointsThatShareALoad() {
        for (int trial = 0; trial < 300; trial++) {
            double[] loads = quarters().map(Math::floor).sorted().toArray();
            double[] risks = quarters().sorted().toArray();

            Envelope envelope = Envelope.under(loads, risks, 5, 0);

            for (int p = 0; p < 5; p++) assertTrue(envelope.risk(loads[p]) <= risks[p] + 1e-14);
        }
    }

    @Test
    void theLoadAtARiskIsTheLargestWithinIt() {
        for (int trial = 0; trial < 100; trial++) {
            Envelope envelope = some();
            for (double risk = 0; risk < 5; risk += 0.125) {
                double load = envelope.loadAt(risk);

                assertEquals(risk < envelope.height(0), load == -INFINITY);
                assertTrue(load == -INFINITY || envelope.risk(load) <= risk + 1e-14);
                assertTrue(envelope.risk(load + 1e-9) > risk);
            }
        }
    }

    @Test
    void aMergedEnvelopeSharesALoadAtTheLeastRisk() {
        for (int trial = 0; trial < 60; trial++) {
            Envelope one = some();
            Envelope other = some();

            Envelope merged = one.plus(other);

            for (double load = 0; load < 8; load += 0.25) {
                double least = INFINITY;
                for (double part = 0; part <= load; part += 0.25) {
                    least = Math.min(least, one.risk(part) + other.risk(load - part));
                }
                assertEquals(least, merged.risk(load), 1e-13);
            }
        }
    }

    @Test
    void scalingKeepsEveryLoadThatCanOccurAndFlattensOnlyWhatIsSteep() {
        Envelope scaledRule = Envelope.between(-8, 8).scaled(0.25, -6, 6, 1);
        Envelope scaledRange = Envelope.between(-80, 80).scaled(4, -6, 6, 1);
        Envelope curve = Envelope.under(new double[] {1, 2, 3}, new double[] {0, 1, 9}, 3, 0);

        assertArrayEquals(new double[] {-2, 2}, scaledRule.breaks);
        assertArrayEquals(new double[] {-25, 25}, scaledRange.breaks);
        assertEquals(9, curve.scaled(4, 0, 3, 3).risk(12));
        assertEquals(2, curve.scaled(4, 0, 3, 1).risk(12));
    }

    /** Each small coefficient is lost when it is added to 1. */
    @Test
    void theRangeOfARowCoversTheRoundingOfItsSum() {
        double[] coefficients = new double[257];
        Arrays.fill(coefficients, 0x1p-54);
        coefficients[0] = 1;

        assertTrue(Row.dense(coefficients, 0, 0, Envelope.upTo(0)).most() >= 1 + 0x1p-46);
    }

    @Test
    void theRangeOfARowCoversTheRoundingOfItsConstant() {
        Row row = Row.dense(new double[] {2, -3, 1}, 5, 0x1p40, Envelope.upTo(0));
        double rounding = Margins.ofSum(0) * 0x1p40;

        assertEquals(2 - rounding, row.least(), 3 * Margins.ofSum(4));
        assertEquals(8 + rounding, row.most(), 3 * Margins.ofSum(4));
    }
}
