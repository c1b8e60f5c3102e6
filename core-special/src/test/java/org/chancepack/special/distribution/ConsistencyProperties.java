package org.chancepack.special.distribution;

import static org.chancepack.special.distribution.Distributions.beta;
import static org.chancepack.special.distribution.Distributions.binomial;
import static org.chancepack.special.distribution.Distributions.f;
import static org.chancepack.special.distribution.Distributions.gamma;
import static org.chancepack.special.distribution.Distributions.negativeBinomial;
import static org.chancepack.special.distribution.Distributions.negativeBinomialOfMean;
import static org.chancepack.special.distribution.Distributions.normal;
import static org.chancepack.special.distribution.Distributions.poisson;
import static org.chancepack.special.distribution.Distributions.studentT;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.function.DoubleUnaryOperator;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.chancepack.special.Draws;

/** The methods of a distribution agree with each other, and the families with their limits. */
class ConsistencyProperties {
    private static final double TAIL = 8 * Math.ulp(1.0);
    private static final double INTERVAL = 1e-14;
    private static final double QUANTILE = 1e-12;

    @Provide
    Arbitrary<Double> size() {
        return Arbitraries.oneOf(Draws.logUniform(0.05, 50), Draws.logUniform(1e-2, 1e6));
    }

    @Provide
    Arbitrary<Member> continuous() {
        return Member.of(Member.CONTINUOUS, size());
    }

    @Provide
    Arbitrary<Member> discrete() {
        return Member.of(Member.DISCRETE, size());
    }

    @Provide
    Arbitrary<Double> log() {
        return Arbitraries.oneOf(Draws.logUniform(1e-2, 10), Draws.logUniform(1e-20, 1e4))
                .map(depth -> -depth);
    }

    @Property(seed = "1", tries = 3000)
    void continuousQuantilesBracketTheirProbability(@ForAll("continuous") Member member, @ForAll("log") double log) {
        Distribution d = member.distribution();
        double mean = member.family().equals("normal") ? Math.abs(d.mean()) : 0;
        assertBracketed(d::logCdf, d.quantileOfLog(log), log, mean, 1);
        assertBracketed(d::logSurvival, d.inverseSurvivalOfLog(log), log, mean, -1);
        double p = Math.exp(log);
        if (p == 0 || p == 1) return;
        assertBracketed(d::logCdf, d.quantile(p), Math.log(p), mean, 1);
        assertBracketed(d::logSurvival, d.inverseSurvival(p), Math.log(p), mean, -1);
    }

    @Property(seed = "2", tries = 3000)
    void aDiscreteQuantileIsTheLeastCountAndUndoesItsTail(
            @ForAll("discrete") Member member, @ForAll("log") double log) {
        Distribution d = member.distribution();
        double k = d.quantileOfLog(log);
        assertTrue(d.logCdf(k) >= log && d.logCdf(k - 1) < log);
        double j = d.inverseSurvivalOfLog(log);
        assertTrue(d.logSurvival(j) <= log && d.logSurvival(j - 1) > log);
        if (d.density(k) > 1e-13 * Math.max(d.cdf(k), 1e-300) && d.cdf(k) < 1) assertEquals(k, d.quantile(d.cdf(k)));
        if (d.density(j) > 1e-13 * Math.max(d.survival(j), 1e-300) && d.survival(j) > 0) {
            assertEquals(j, d.inverseSurvival(d.survival(j)));
        }
    }

    @Property(seed = "3", tries = 400)
    void massesAddUpToTailsAndIntervals(
            @ForAll("discrete") Member member, @ForAll("log") double log, @ForAll("size") double length) {
        Distribution d = member.distribution();
        double from = d.quantileOfLog(Math.max(log, -600)) - 1;
        double to = from + Math.ceil(Math.min(length, 600));
        double sum = 0;
        double error = 0;
        for (double k = from + 1; k <= to; k++) {
            double term = d.density(k) - error;
            error = ((sum + term) - sum) - term;
            sum += term;
        }
        assertEquals(d.cdf(to), d.cdf(from) + sum, 3 * TAIL * d.cdf(to));
        assertEquals(d.survival(from), d.survival(to) + sum, 3 * TAIL * d.survival(from));
        assertEquals(Math.log(sum), d.logProbability(from, to), 2 * TAIL - INTERVAL * Math.log(sum));
    }

    /** The parts are often found by quadrature where the whole is a difference of tails. */
    @Property(seed = "4", tries = 2000)
    void intervalsAddUp(@ForAll("continuous") Member member, @ForAll("log") double log, @ForAll("size") double ratio) {
        Distribution d = member.distribution();
        double x = d.quantileOfLog(log - 0.4);
        double y = d.quantileOfLog(log);
        double middle = x + (y - x) / (1 + ratio);
        if (!(x < middle && middle < y)) return;
        double left = d.logProbability(x, middle);
        double right = d.logProbability(middle, y);
        double whole = Math.max(left, right) + Math.log1p(Math.exp(-Math.abs(left - right)));
        assertEquals(whole, d.logProbability(x, y), 2 * INTERVAL * (1 - whole));
    }

    /** With a parameter of 1e40 a family differs from its limit by far less than an ulp. */
    @Property(seed = "5")
    void familiesReachTheirLimits(@ForAll("size") double size, @ForAll("log") double log) {
        double huge = 0x1p133;
        assertSame(normal(0, 1), studentT(huge), log);
        assertSame(gamma(size, 1 / huge), beta(size, huge), log);
        assertSame(poisson(size), binomial(huge, size / huge), log);
        assertSame(poisson(size), negativeBinomialOfMean(huge, size), log);
        assertSame(gamma(8, 0.125), f(16, huge), log);
        assertSame(negativeBinomial(size, 0.5), negativeBinomialOfMean(size, size), log);
    }

    private static void assertSame(Distribution one, Distribution other, double log) {
        for (double x : new double[] {one.quantileOfLog(log), one.inverseSurvivalOfLog(log)}) {
            assertAgree(one.cdf(x), other.cdf(x), 0);
            assertAgree(one.survival(x), other.survival(x), 0);
            assertAgree(one.logCdf(x), other.logCdf(x), 0);
            assertAgree(one.logSurvival(x), other.logSurvival(x), 0);
            assertAgree(one.logDensity(x), other.logDensity(x), 1);
        }
    }

    private static void assertAgree(double one, double other, double least) {
        assertEquals(one, other, Double.isFinite(one) ? 16 * Math.ulp(Math.max(Math.abs(one), least)) : 0);
    }

    private static void assertBracketed(
            DoubleUnaryOperator logTail, double found, double log, double least, int slope) {
        double root = Math.max(-Double.MAX_VALUE, Math.min(found, Double.MAX_VALUE));
        double step = slope * (QUANTILE * Math.max(Math.abs(root), least) + Double.MIN_VALUE);
        assertTrue(logTail.applyAsDouble(root - step) <= log * (1 - TAIL), "too large a tail at " + root);
        assertTrue(logTail.applyAsDouble(root + step) >= log * (1 + TAIL), "too small a tail at " + root);
    }
}
