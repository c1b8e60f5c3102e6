package org.chancepack.verification.oracle;

import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.Map;
import org.apfloat.Apfloat;

/** Compares the oracle's results with values found in another way. */
final class TruthAssertions {
    /** What the oracle's test of agreement promises; the accepted evaluation is far better. */
    private static final double ULPS = 0.01;

    private TruthAssertions() {}

    static void assertColumn(Apfloat expected, Map<String, Truth> truths, String column, Point point) {
        assertSame(Truth.of(new BigDecimal(expected.toString())), truths.get(column), column + " at " + point);
    }

    static void assertSame(Truth expected, Truth actual, String what) {
        assertNotNull(actual, what);
        double steps = expected.nearest() == actual.nearest()
                ? 0
                : (actual.nearest() - expected.nearest()) / Math.ulp(expected.nearest());
        assertTrue(
                Math.abs(steps + actual.offset() - expected.offset()) <= ULPS,
                () -> what + " is " + actual + ", not " + expected);
    }

    static Apfloat exactly(double value, int digits) {
        return new Apfloat(new BigDecimal(value)).precision(digits);
    }
}
