package org.chancepack.logconcave;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import java.util.stream.DoubleStream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.statistics.StatisticsReport;
import org.chancepack.special.RegularizedBeta;

/** Theorem 3.4: for c ≥ 0, J(z; c, p) is decreasing and logconcave in z, and strictly decreasing beyond c. */
@StatisticsReport(onFailureOnly = true)
class Theorem34Properties extends Claims {
    @Provide
    Arbitrary<Span> binomial() {
        return spansOf(Family.BINOMIAL);
    }

    @Property
    void decreasingByDerivative(@ForAll("binomial") Span span) {
        Monotonicity.assertBySlope(span);
    }

    @Property
    void decreasingByValues(@ForAll("binomial") Span span) {
        Monotonicity.assertByValues(span);
    }

    /** The curve has whole c only, but the theorem does not, so the capacity is tried without its floor too. */
    @Property
    void logconcaveByDerivative(@ForAll("binomial") Span span) {
        span.coverRegions();
        Resource resource = span.resource();
        for (double load : new double[] {span.left(), resource.onset(), span.right()}) {
            assertTrue(span.curve().curvature(load) >= 0);
        }
        double excess = span.right() - resource.onset();
        assertTrue(RegularizedBeta.logComplementDerivatives(resource.parameter(), resource.capacity() + 1, excess)
                        .dbb()
                <= 0);
    }

    @Property
    void logconcaveByChords(@ForAll("binomial") Span span) {
        span.coverRegions();
        Resource resource = span.resource();
        cover("across the kink", span.left() > 0 && span.left() < resource.onset(), true, false);
        span.chord().assertConvex();
        chord(resource.capacity(), resource.parameter(), span.right() - resource.onset())
                .assertConvex();
    }

    /** The kink is real: the chord that is centred on it lies strictly above it. */
    @Property
    void chordsAcrossTheKinkAreStrict(@ForAll Random random) {
        int c = random.nextInt(1, 30);
        RiskCurve curve = RiskCurve.binomial(c, Resource.drawProbability(random));
        double reach = logUniform(random, 1e-12, 1e3);
        assertTrue(Chord.of(curve::risk, c - reach, c, c + reach).isStrict());
    }

    @Property(tries = 200)
    void failsForCapacitiesBetweenMinusOneAndZero(@ForAll Random random) {
        double c = -Resource.drawProbability(random);
        double p = random.nextDouble(0.01, 0.99);
        cover("c", c > -1e-3 ? "near 0" : c < 1e-3 - 1 ? "near −1" : "", "near 0", "near −1");
        assertTrue(
                DoubleStream.iterate(1, excess -> excess < 1e3, excess -> 2 * excess)
                        .anyMatch(excess -> chord(c, p, excess).isViolated()),
                () -> "no violated chord for c = " + c + " and p = " + p);
    }

    /** The chord of −ln J over the second half of the way from c to c + excess. */
    private static Chord chord(double c, double p, double excess) {
        return Chord.of(b -> -RegularizedBeta.logComplement(p, c + 1, b), excess / 2, 0.75 * excess, excess);
    }
}
