package org.chancepack.solver.internal.numeric;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;

@PropertyDefaults(tries = 1000, shrinking = ShrinkingMode.OFF)
class DecimalsProperties {
    private static double anyDouble(Random random) {
        return switch (random.nextInt(4)) {
            case 0 -> Double.longBitsToDouble(random.nextLong(0x7FF0000000000000L));
            case 1 -> Math.scalb(1.0, random.nextInt(-1074, 1024));
            case 2 -> -random.nextLong(1L << 60);
            default -> random.nextInt(1000) * 0.1;
        };
    }

    @Property(seed = "1")
    void theShortestDecimalIsTheFirstRoundingThatReadsBack(@ForAll Random random) {
        double number = anyDouble(random);
        BigDecimal first = IntStream.rangeClosed(1, 17)
                .mapToObj(digits -> new BigDecimal(number).round(new MathContext(digits)))
                .filter(rounded -> rounded.doubleValue() == number)
                .findFirst()
                .orElseThrow();

        assertEquals(0, first.compareTo(Decimals.shortest(number)));
    }

    @Property(seed = "2")
    void directedRoundingsErrOnTheirSide(@ForAll Random random) {
        BigDecimal decimal = new BigDecimal(anyDouble(random)).divide(BigDecimal.valueOf(3), MathContext.DECIMAL128);

        assertTrue(new BigDecimal(Decimals.under(decimal)).compareTo(decimal) < 0);
        assertTrue(Decimals.shortest(Decimals.roundUp(decimal)).compareTo(decimal) >= 0);
        assertTrue(Decimals.shortest(Math.nextDown(Decimals.roundUp(decimal))).compareTo(decimal) < 0);
    }

    /** Terms 53 bits apart put the sum on or beside the middle between two doubles. */
    @Property(seed = "3")
    void aSumOfDoublesIsRoundedOnce(@ForAll Random random) {
        double[] terms = new double[1 + random.nextInt(6)];
        Arrays.setAll(
                terms, k -> Math.scalb((double) random.nextInt(-1, 4), -53 * random.nextInt(4) - random.nextInt(2)));
        BigDecimal exact = Arrays.stream(terms).mapToObj(BigDecimal::new).reduce(BigDecimal.ZERO, BigDecimal::add);

        assertEquals(exact.doubleValue(), RoundedSum.of(terms, Order.identity(terms.length)), 0);
    }

    @Property(seed = "4")
    void aMarginMovesANumberOutwardsByItsFraction(@ForAll Random random) {
        double number = random.nextGaussian();

        assertEquals(number + 0.25 * Math.abs(number), Margins.above(number, 0.25), 1e-15);
        assertEquals(number - 0.25 * Math.abs(number), Margins.below(number, 0.25), 1e-15);
        assertEquals(1e-14 * Math.abs(number), Margins.ofLoad(number), 1e-29);
    }

    @Test
    void theMarginsAreThoseThatAreDerived() {
        assertEquals(Double.MIN_NORMAL, Margins.ofLoad(0));
        assertEquals(116 * Math.ulp(1.0), Margins.ofSum(100));
    }

    @Test
    void aProductOfShortDecimalsIsRoundedOnce() {
        assertEquals(18.9, Decimals.product(210, 0.09));
        assertEquals(0.02, Decimals.product(0.1, 0.2));
        assertEquals(0.3, Decimals.product(3, 0.1));
        assertEquals(0.3, Decimals.product(0.1, 3));
        assertEquals(1e-11 * 1e-12, Decimals.product(1e-11, 1e-12));
        assertEquals(Math.PI * 3, Decimals.product(Math.PI, 3));
    }
}
