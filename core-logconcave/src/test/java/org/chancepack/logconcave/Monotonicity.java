package org.chancepack.logconcave;

import static org.junit.jupiter.api.Assertions.assertTrue;

/** "F decreases", which each of the four theorems claims, in its two forms. */
final class Monotonicity {
    /** Even the flattest curve, a normal one far above a tiny capacity, rises by many ulp over this share of a load. */
    private static final double VISIBLE_SHARE = 1e-3;

    private Monotonicity() {}

    static void assertBySlope(Span span) {
        span.coverRegions();
        RiskCurve curve = span.curve();
        assertTrue(curve.slope(span.left()) >= 0);
        double slope = curve.slope(span.right());
        assertTrue(curve.risk(span.right()) >= Allowance.LEAST_RISK ? slope > 0 : slope >= 0);
    }

    static void assertByValues(Span span) {
        span.coverRegions();
        double low = span.curve().risk(span.left());
        double high = span.curve().risk(span.right());
        double allowance = Allowance.onValue(low) + Allowance.onValue(high);
        boolean visible = high >= Allowance.LEAST_RISK && span.right() - span.left() > VISIBLE_SHARE * span.right();
        Claims.cover("strict", visible, true, false);
        assertTrue(visible ? high - low > allowance : high - low >= -allowance, () -> low + " then " + high);
    }
}
