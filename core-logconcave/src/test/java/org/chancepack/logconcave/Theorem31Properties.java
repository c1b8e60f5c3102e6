package org.chancepack.logconcave;

import static org.junit.jupiter.api.Assertions.assertTrue;

import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.statistics.StatisticsReport;

/** Theorem 3.1: P(p, λ) is strictly decreasing and strictly logconcave in the shape p ≥ 0. */
@StatisticsReport(onFailureOnly = true)
class Theorem31Properties extends Claims {
    /** Near shape 0 the risk is a line but for a share about as large as the shape. */
    private static final double LEAST_VISIBLY_BENT_SHAPE = 1e-6;

    @Provide
    Arbitrary<Span> gamma() {
        return spansOf(Family.GAMMA);
    }

    @Property
    void strictlyDecreasingByDerivative(@ForAll("gamma") Span span) {
        Monotonicity.assertBySlope(span);
    }

    @Property
    void strictlyDecreasingByValues(@ForAll("gamma") Span span) {
        Monotonicity.assertByValues(span);
    }

    @Property
    void strictlyLogconcaveByDerivative(@ForAll("gamma") Span span) {
        span.coverRegions();
        RiskCurve curve = span.curve();
        for (double shape : new double[] {span.left(), span.right()}) {
            boolean visible = curve.slope(shape) >= Allowance.LEAST_RISK;
            assertTrue(visible ? curve.curvature(shape) > 0 : curve.curvature(shape) >= 0);
        }
    }

    @Property
    void strictlyLogconcaveByChords(@ForAll("gamma") Span span) {
        span.coverRegions();
        Chord chord = span.chord();
        chord.assertConvex();
        boolean visible = span.right() >= Math.max(2 * span.left(), LEAST_VISIBLY_BENT_SHAPE)
                && span.curve().risk(span.right()) >= Allowance.LEAST_RISK;
        cover("strict", visible, true, false);
        if (visible) assertTrue(chord.isStrict(), chord::toString);
    }
}
