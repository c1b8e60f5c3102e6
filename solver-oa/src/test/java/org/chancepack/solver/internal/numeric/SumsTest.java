package org.chancepack.solver.internal.numeric;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Sums, units and comparisons of doubles, against decimal arithmetic. */
class SumsTest {
    private final Random random = new Random(1);

    private static DecimalVector vector(double... numbers) {
        return new DecimalVector(numbers);
    }

    /** Powers of 2 that are a double's width apart make sums that lie on the middle between two doubles, or beside it. */
    @Test
    void aSumIsRoundedOnce() {
        for (int trial = 0; trial < 1500; trial++) {
            double[] terms = random.doubles(3 + random.nextInt(5))
                    .map(u -> Math.scalb(u < 0.5 ? -1.0 : 1.0, 110 - 53 * random.nextInt(4) - random.nextInt(3)))
                    .toArray();
            BigDecimal exact = Arrays.stream(terms).mapToObj(BigDecimal::new).reduce(BigDecimal.ZERO, BigDecimal::add);

            assertEquals(exact.doubleValue(), RoundedSum.of(terms, Order.identity(terms.length)), 0);
        }
    }

    /** The small terms are lost even from the sum of the errors, yet together they carry the sum past the middle. */
    @Test
    void soIsOneThatManyLostErrorsDecide() {
        double[] terms = new double[42];
        Arrays.fill(terms, 0x1p92);
        terms[0] = 0x1p200;
        terms[1] = 0x1p147 - 0x1p96;

        assertEquals(Math.nextUp(0x1p200), RoundedSum.of(terms, Order.identity(terms.length)));
    }

    @Test
    void aShortListCountsInItsUnit() {
        DecimalVector quarters = vector(0.75, 0, -0.5, 1.25);

        assertEquals(0.25, quarters.unit());
        assertEquals(0.5, quarters.smallest());
        assertEquals(8, quarters.units(new int[] {0, 3}));
        assertEquals(2, quarters.multiple(8));
        assertTrue(vector(3, 999_999_999_999_999.0).isShort());
        assertFalse(vector(1e14, 0.5).isShort());
    }

    @Test
    void aListThatWouldOverflowALongIsNotShort() {
        double[] numbers = new double[10_000];
        Arrays.fill(numbers, 99_999_999_999_999.9);

        assertEquals(999_999_999_999_999_000.0, vector(numbers).sum(Order.identity(numbers.length)), 128);
    }

    @Test
    void onlySubnormalNumbersUnderflow() {
        assertEquals(0, vector(1, 0, 2).underflow());
        assertEquals(0, vector(1.0 / 3, 0, Double.MIN_NORMAL).underflow());
        assertEquals(3 * Double.MIN_VALUE, vector(1, 0, 1e-310).underflow());
    }

    @ParameterizedTest
    @ValueSource(doubles = {1.0 / 3, 0.1, Math.PI * 1e30, Math.E * 1e-30})
    void computedMultiplesHaveARoughUnit(double unit) {
        assertEquals(unit, vector(6 * unit, 15 * unit, -7 * unit).roughUnit(), Margins.SUM * unit);
        assertEquals(unit, vector(100 * unit, 101 * unit).roughUnit(), Margins.SUM * unit);
        assertEquals(0, vector(unit, Math.sqrt(2) * unit).roughUnit());
    }

    @Test
    void digitsThatADoubleLosesStillOrderTwoNumbers() {
        DecimalVector numbers =
                DecimalVector.of(new BigDecimal[] {BigDecimal.ONE, new BigDecimal("1.00000000000000000001")});

        assertEquals(-1, numbers.compare(0, 1));
        assertEquals(1, numbers.compare(1, 0));
    }

    @Test
    void aSumEqualsItsDecimalsAtAnyScale() {
        for (int trial = 0; trial < 300; trial++) {
            int scale = random.nextInt(340) - 20;
            BigDecimal[] decimals = random.longs(4, 1, Long.MAX_VALUE)
                    .mapToObj(digits -> BigDecimal.valueOf(digits, scale + 18))
                    .toArray(BigDecimal[]::new);
            Limit sum = Limit.of(Arrays.stream(decimals).reduce(BigDecimal.ZERO, BigDecimal::add));

            assertEquals(0, DecimalVector.of(decimals).compare(Order.identity(4), sum));
        }
    }

    @Test
    void aLimitIsLoweredToASumButNeverPastOne() {
        DecimalVector tenths = vector(0.1, 0.7);
        for (int units = -300; units <= 300; units++) {
            double sum = tenths.multiple(units);

            assertTrue(tenths.floor(sum) >= sum);
            assertEquals(sum, tenths.floor(sum + 0.09), 2 * Margins.SUM * Math.abs(sum));
        }
    }

    @Test
    void theLeastDoublesHaveShortDecimalsToo() {
        assertEquals(new BigDecimal("5e-324"), Decimals.shortest(Double.MIN_VALUE));
        assertEquals(new BigDecimal("1.7e-314"), Decimals.shortest(1.7e-314));
    }

    @Test
    void zeroHasNoSign() {
        assertEquals(0.0, Require.finite("it", -0.0));
        assertEquals(0.0, Require.nonNegative("it", -0.0));
        assertArrayEquals(new int[] {2, 0, 1}, Order.ascending(new double[] {0.0, -0.0, -1}));
    }

    @Test
    void subnormalNumbersCompareAsTheirDecimals() {
        BigDecimal[] numbers = {new BigDecimal("8e-324"), new BigDecimal("8e-324"), new BigDecimal("8e-324")};

        assertEquals(0, DecimalVector.of(numbers).compare(Order.identity(3), Limit.of(new BigDecimal("24e-324"))));
    }

    /** In doubles 0.3 / 0.1 is under 3, and 3 × 0.3 is under 0.9. */
    @Test
    void aLimitThatIsAMultipleIsNotRoundedDown() {
        assertTrue(new DecimalVector(new double[] {0.1}).floor(0.3) >= 0.3);
        assertTrue(new DecimalVector(new double[] {0.3}).floor(0.9) >= 0.9);
    }
}
