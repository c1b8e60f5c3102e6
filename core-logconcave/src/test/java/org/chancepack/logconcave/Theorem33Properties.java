package org.chancepack.logconcave;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import java.util.stream.DoubleStream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.statistics.StatisticsReport;
import org.chancepack.special.RegularizedGamma;

/** Theorem 3.3: for p ≥ 1, Q(p, λ) is strictly decreasing and logconcave in λ ≥ 0. */
@StatisticsReport(onFailureOnly = true)
class Theorem33Properties extends Claims {
    @Provide
    Arbitrary<Span> poisson() {
        return spansOf(Family.POISSON);
    }

    @Property
    void strictlyDecreasingByDerivative(@ForAll("poisson") Span span) {
        Monotonicity.assertBySlope(span);
    }

    @Property
    void strictlyDecreasingByValues(@ForAll("poisson") Span span) {
        Monotonicity.assertByValues(span);
    }

    /** The curve has whole p only, but the theorem does not, so the capacity + 1 is tried without its floor too. */
    @Property
    void logconcaveByDerivative(@ForAll("poisson") Span span) {
        span.coverRegions();
        assertTrue(span.curve().curvature(span.left()) >= 0);
        assertTrue(span.curve().curvature(span.right()) >= 0);
        assertTrue(RegularizedGamma.logQDerivatives(span.resource().capacity() + 1, span.right())
                        .dxx()
                <= 0);
    }

    @Property
    void logconcaveByChords(@ForAll("poisson") Span span) {
        span.coverRegions();
        span.chord().assertConvex();
        chord(span.resource().capacity() + 1, span.left(), span.middle(), span.right())
                .assertConvex();
    }

    @Property(tries = 200)
    void failsForShapesUnderOne(@ForAll Random random) {
        double p = Resource.drawProbability(random);
        cover("p", p < 1e-3 ? "near 0" : p > 1 - 1e-3 ? "near 1" : "", "near 0", "near 1");
        assertTrue(
                DoubleStream.iterate(1, end -> end > 1e-3, end -> end / 2)
                        .anyMatch(end -> chord(p, end / 2, 0.75 * end, end).isViolated()),
                () -> "no violated chord for p = " + p);
    }

    private static Chord chord(double p, double left, double middle, double right) {
        return Chord.of(mean -> -RegularizedGamma.logQ(p, mean), left, middle, right);
    }
}
