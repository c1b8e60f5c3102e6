package org.chancepack.logconcave;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import java.util.stream.DoubleStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.statistics.StatisticsReport;

/** Theorem 3.2: the normal F is strictly decreasing, and logconcave on [0, ν] if and only if (3.6) holds. */
@StatisticsReport(onFailureOnly = true)
class Theorem32Properties extends Claims {
    /** The risk at the limit is about (W/λ)², and the concave part of it about 1. Doubles show that up to this W/λ. */
    private static final double MOST_VISIBLE_RATIO = 1e4;

    /** Φ at the zero of the right side of (3.6), rounded up. */
    private static final double ALWAYS_SAFE = 0.95372;

    @Provide
    Arbitrary<Span> normal() {
        return spansOf(Family.NORMAL);
    }

    /** Spans whose end ν satisfies (3.6). Those that would not are cut back to where it just holds. */
    @Provide
    Arbitrary<Span> holding() {
        return Arbitraries.randomValue(random -> {
            Resource resource = Resource.draw(Family.NORMAL, random);
            return Span.endingAt(
                    resource,
                    Math.min(resource.drawLoad(random), resource.curve().convexLimit()),
                    random);
        });
    }

    @Property
    void strictlyDecreasingByDerivative(@ForAll("normal") Span span) {
        Monotonicity.assertBySlope(span);
    }

    @Property
    void strictlyDecreasingByValues(@ForAll("normal") Span span) {
        Monotonicity.assertByValues(span);
    }

    @Property
    void logconcaveByChordsWhenConditionHolds(@ForAll("holding") Span span) {
        span.coverRegions();
        cover("up to the limit", span.right() == span.curve().convexLimit(), true, false);
        assertTrue(holds(span.resource(), span.right()));
        span.chord().assertConvex();
    }

    @Property
    void curvatureHasTheSignOfTheCondition(@ForAll Random random) {
        Resource resource = Resource.draw(Family.NORMAL, random);
        double factor = 1 + logUniform(random, 1e-9, 1e6);
        double load = resource.curve().convexLimit() * (random.nextBoolean() ? factor : 1 / factor);
        double curvature = resource.curve().curvature(load);
        cover("holds", holds(resource, load), true, false);
        assertTrue(holds(resource, load) ? curvature >= 0 : curvature < 0, () -> resource + " at " + load);
    }

    @Property
    void someChordIsViolatedWhenConditionFails(@ForAll Random random) {
        double lambda = logUniform(random, 1e-6, 1e6);
        Resource resource = new Resource(Family.NORMAL, lambda * logUniform(random, 1e-9, MOST_VISIBLE_RATIO), lambda);
        double total = resource.curve().convexLimit() * logUniform(random, 1.2, 100);
        assertFalse(holds(resource, total));
        assertTrue(
                DoubleStream.iterate(total / 2, width -> width > 1e-3 * total, width -> width / 2)
                        .anyMatch(width -> Chord.of(resource.curve()::risk, total - width, total - width / 2, total)
                                .isViolated()),
                () -> resource + " up to " + total);
    }

    /** High precision shows the turn at every W/λ, within a billionth of the load at which (3.6) turns. */
    @Property(tries = 40)
    void exactChordsTurnWhereTheConditionDoes(@ForAll Random random) {
        Resource resource = Resource.draw(Family.NORMAL, random);
        double limit = resource.curve().convexLimit();
        for (double load : new double[] {limit * (1 - 1e-9), limit * (1 + 1e-9)}) {
            assertTrue(holds(resource, load) == ExactNormal.isConvexAt(resource, load), () -> resource + " at " + load);
        }
    }

    /** A solver needs convexity only up to the load at which F = q, and a high q keeps that load low. */
    @Property
    void weakerConditionAnyResourceIsSafeAtHighProbability(@ForAll Random random) {
        double q = random.nextBoolean() ? ALWAYS_SAFE : 1 - logUniform(random, 1e-15, 1 - ALWAYS_SAFE);
        Resource resource = Resource.draw(Family.NORMAL, random);
        cover("tiny W/λ", resource.capacity() < 1e-5 * resource.parameter(), true, false);
        assertConvexWhileFeasible(resource, q, random);
    }

    @Property
    void weakerConditionRatioOfHalfPiIsSafeFromEvenOdds(@ForAll Random random) {
        double q = 0.5 + (random.nextBoolean() ? 0 : logUniform(random, 1e-15, 0.499));
        double lambda = logUniform(random, 1e-6, 1e6);
        double ratio = Math.PI / 2 * (1 + logUniform(random, Allowance.SECOND, 1e6));
        assertConvexWhileFeasible(new Resource(Family.NORMAL, ratio * lambda, lambda), q, random);
    }

    @Example
    void weakerConditionIsSharp() {
        RiskCurve tiny = RiskCurve.normal(1e-9, 1);
        assertTrue(tiny.curvature(tiny.loadAt(-Math.log(ALWAYS_SAFE - 1e-5))) < 0);
        RiskCurve justShort = RiskCurve.normal(Math.PI / 2 - 1e-9, 1);
        assertTrue(justShort.curvature(justShort.loadAt(Math.log(2))) < 0);
    }

    private static void assertConvexWhileFeasible(Resource resource, double q, Random random) {
        double most = resource.curve().loadAt(-Math.log(q));
        assertTrue(holds(resource, most), () -> resource + " at q = " + q);
        Span.endingAt(resource, most, random).chord().assertConvex();
    }

    private static boolean holds(Resource resource, double totalMean) {
        return Condition36.of(resource.capacity(), resource.parameter(), totalMean)
                .holds();
    }
}
