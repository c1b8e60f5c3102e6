package org.chancepack.special.distribution;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.NaN;
import static java.lang.Double.POSITIVE_INFINITY;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.function.DoubleUnaryOperator;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.Provide;
import org.chancepack.special.Draws;

/** What holds for every parameter and every double. */
@PropertyDefaults(tries = 3000)
class AnyArgumentProperties {
    @Provide
    Arbitrary<Member> member() {
        Arbitrary<Double> sizes = Draws.nonNegative().filter(x -> x > 0 && x < POSITIVE_INFINITY);
        return Arbitraries.oneOf(Member.of(Member.CONTINUOUS, sizes), Member.of(Member.DISCRETE, sizes));
    }

    @Provide
    Arbitrary<Member> continuous() {
        return Member.of(
                Member.CONTINUOUS, Arbitraries.oneOf(Draws.logUniform(0.05, 50), Draws.logUniform(1e-4, 1e16)));
    }

    @Provide
    Arbitrary<Double> tail() {
        return Arbitraries.oneOf(Draws.uniform(0.001, 0.5), Draws.logUniform(1e-300, 0.5), Arbitraries.just(0.5));
    }

    @Provide
    Arbitrary<Double> point() {
        return Draws.mostly(Draws.nonNegative());
    }

    @Provide
    Arbitrary<Double> probability() {
        return Draws.probability();
    }

    @Property(seed = "1")
    void resultsAreInRange(
            @ForAll("member") Member member, @ForAll("point") double any, @ForAll("probability") double p) {
        Distribution d = member.distribution();
        for (double x : new double[] {any, Math.rint(any), d.quantile(p)}) {
            if (Double.isNaN(x)) {
                assertEquals(NaN, d.cdf(x));
                assertEquals(NaN, d.logDensity(x));
                continue;
            }
            assertTrue(d.cdf(x) >= 0 && d.survival(x) >= 0 && d.logCdf(x) <= 0 && d.logSurvival(x) <= 0, "at " + x);
            assertEquals(1, d.cdf(x) + d.survival(x), 16 * Math.ulp(0.5), "at " + x);
            assertTrue(d.density(x) >= 0 && (d instanceof ContinuousDistribution || d.density(x) <= 1), "at " + x);
            assertFalse(Double.isNaN(d.logDensity(x)), "at " + x);
        }
        assertFalse(d.variance() < 0);
    }

    @Property(seed = "2")
    void onlyProbabilitiesHaveQuantiles(@ForAll("member") Member member, @ForAll("point") double p) {
        Distribution d = member.distribution();
        assertEquals(!(p >= 0 && p <= 1), Double.isNaN(d.quantile(p)));
        assertEquals(!(p >= 0), Double.isNaN(d.inverseSurvivalOfLog(-p)));
    }

    @Property(seed = "3", tries = 1500)
    void quantilesAreMonotone(@ForAll("member") Member member, @ForAll("probability") double p) {
        Distribution d = member.distribution();
        assertRises(d, d::quantile, p, 1);
        assertRises(d, q -> d.inverseSurvival(-q), -p, 0);
        assertRises(d, d::quantileOfLog, 1 - 1 / p, 0);
        assertRises(d, log -> d.inverseSurvivalOfLog(-log), -Math.log(p), POSITIVE_INFINITY);
    }

    /** A root is found afresh for every 2^22 doubles of the smaller tail, and is held to the next over the last 2^17. */
    @Property(seed = "5", tries = 1500)
    void quantilesAreMonotoneFromOneCellToTheNext(@ForAll("continuous") Member member, @ForAll("tail") double tail) {
        Distribution d = member.distribution();
        long start = Double.doubleToLongBits(tail) & -(1L << 22);
        for (long bits : new long[] {start, start - (1L << 17)}) {
            double border = Double.longBitsToDouble(bits);
            for (double p : new double[] {border, 1 - border}) {
                assertRises(d, d::quantile, p - 2 * Math.ulp(Math.nextDown(p)), 1);
                assertRises(d, q -> d.inverseSurvival(-q), -Math.min(Math.nextUp(p), 1), 0);
            }
        }
    }

    @Property(seed = "4", tries = 1500)
    void anIntervalIsNoLikelierThanItsTails(
            @ForAll("member") Member member, @ForAll("point") double x, @ForAll("point") double other) {
        Distribution d = member.distribution();
        for (double y : new double[] {other, Math.nextUp(x), x + 1e-3 * Math.abs(x)}) {
            double log = d.logProbability(x, y);
            if (x < y) {
                double bound = Math.min(d.logCdf(y), d.logSurvival(x));
                assertTrue(log <= bound * (1 - 2e-14) + 16 * Double.MIN_VALUE, log + " up to " + y);
            } else {
                assertEquals(x >= y ? NEGATIVE_INFINITY : NaN, log);
            }
        }
    }

    private static void assertRises(Distribution d, DoubleUnaryOperator inverse, double from, double end) {
        double previous = d.quantile(0);
        double p = from;
        for (int i = 0; i < 4 && p <= end; i++, p = Math.nextUp(p)) {
            double next = inverse.applyAsDouble(p);
            assertTrue(next >= previous && next <= d.quantile(1), "from " + previous + " to " + next + " at " + p);
            previous = next;
        }
    }
}
