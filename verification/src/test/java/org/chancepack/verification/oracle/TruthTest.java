package org.chancepack.verification.oracle;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigDecimal;
import org.junit.jupiter.api.Test;

class TruthTest {
    private static final double INFINITY = Double.POSITIVE_INFINITY;

    /** The offset is kept to sixteen digits. */
    private static final double OFFSET_ERROR = 1e-14;

    @Test
    void errorsAreMeasuredFromTheUnroundedValue() {
        Truth truth = Truth.of(new BigDecimal(1.5).add(new BigDecimal(Math.ulp(1.5) / 4)));
        assertEquals(1.5, truth.nearest());
        assertEquals(0.25, truth.ulps(1.5), OFFSET_ERROR);
        assertEquals(0.75, truth.ulps(Math.nextUp(1.5)), OFFSET_ERROR);
        assertEquals(1.25, truth.ulps(Math.nextDown(1.5)), OFFSET_ERROR);
        assertEquals(1, truth.relativeError(3), OFFSET_ERROR);
    }

    @Test
    void belowTheNormalDoublesTheUlpIsTheLeastSubnormal() {
        Truth truth = Truth.of(new BigDecimal(Double.MIN_VALUE).multiply(new BigDecimal("0.25")));
        assertEquals(0.25, truth.ulps(0), OFFSET_ERROR);
        assertEquals(2.75, truth.ulps(3 * Double.MIN_VALUE), OFFSET_ERROR);
        assertEquals(1, Truth.of(new BigDecimal("1e-99999999")).relativeError(Double.MIN_NORMAL));
    }

    @Test
    void anOverflowCallsForItsOwnInfinity() {
        Truth truth = Truth.of(new BigDecimal("-1e400"));
        assertEquals(0, truth.relativeError(-INFINITY));
        assertEquals(INFINITY, truth.relativeError(INFINITY));
        assertEquals(INFINITY, truth.ulps(-Double.MAX_VALUE));
    }

    @Test
    void nanIsInfinitelyWrong() {
        assertEquals(INFINITY, Truth.of(BigDecimal.ONE).ulps(Double.NaN));
        assertEquals(INFINITY, Truth.of(BigDecimal.ZERO).relativeError(Double.NaN));
    }
}
