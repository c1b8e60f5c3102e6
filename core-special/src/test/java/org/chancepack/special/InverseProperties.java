package org.chancepack.special;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.function.DoubleUnaryOperator;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.Provide;

/** The inverses are monotone from each double to the next, and within the stated error of the root. */
@PropertyDefaults(tries = 2000)
class InverseProperties {
    private static final int RUN = 4;

    @Provide
    Arbitrary<Double> probability() {
        return Draws.probability();
    }

    @Provide
    Arbitrary<Double> tail() {
        return Arbitraries.oneOf(Draws.logUniform(Double.MIN_VALUE, 0.5), Draws.uniform(0, 0.5));
    }

    @Provide
    Arbitrary<Double> size() {
        return Draws.nonNegative().filter(x -> x > 0 && x < Double.POSITIVE_INFINITY);
    }

    @Provide
    Arbitrary<Double> shape() {
        return Arbitraries.oneOf(Draws.logUniform(0.05, 100), Draws.logUniform(100, 1e30));
    }

    @Property(seed = "1")
    void inversesAreMonotone(@ForAll("probability") double from, @ForAll("size") double a, @ForAll("size") double b) {
        assertRises(p -> RegularizedGamma.inverseP(a, p), from, 1, RUN);
        assertRises(q -> -RegularizedGamma.inverseQ(a, q), from, 1, RUN);
        assertRises(p -> RegularizedBeta.inverseI(p, a, b), from, 1, RUN);
        assertRises(q -> -RegularizedBeta.inverseComplement(q, a, b), from, 1, RUN);
        assertRises(log -> RegularizedGamma.inversePOfLog(a, log), -b, 0, RUN);
        assertRises(log -> -RegularizedGamma.inverseQOfLog(a, log), Math.log(from), 0, RUN);
        assertRises(log -> RegularizedBeta.inverseIOfLog(log, a, b), Math.log(from), 0, RUN);
        assertRises(log -> -RegularizedBeta.inverseComplementOfLog(log, a, b), -1 / from, 0, RUN);
        assertRises(Normal::quantile, from, 1, RUN);
        assertRises(Normal::quantileOfLog, -a, 0, RUN);
    }

    @Example
    void normalQuantilesAreMonotoneWhereTheirFormulasChange() {
        assertRises(Normal::quantile, 0.5 - 0x1p-48, 1, 200);
        assertRises(Normal::quantileOfLog, Math.log(0.5) - 0x1p-48, 0, 200);
        assertRises(Normal::quantileOfLog, -0.25 - 0x1p-48, 0, 200);
        // The pieces meet where the hazard plus ½ has five significant bits, the last of them 1.
        for (int power = -5; power <= 5; power++) {
            for (int odd = 17; odd < 32; odd += 2) {
                double logP = 0.5 - Math.scalb(odd, power) - Math.log(2);
                assertRises(Normal::quantileOfLog, logP - 20 * Math.ulp(logP), 0, 40);
                assertRises(Normal::quantile, Math.exp(logP) * (1 - 0x1p-48), 1, 64);
            }
        }
    }

    /** The central pieces meet where the tail has five significant bits, the last of them 1, and end at 2^-8. */
    @Example
    void normalQuantileIsMonotoneBetweenItsCentralPieces() {
        for (int power = -12; power <= -6; power++) {
            for (int units = 16; units < 32; units++) {
                double tail = Math.scalb(units, power);
                assertRises(Normal::quantile, tail * (1 - 0x1p-48), 1, 64);
                assertRises(Normal::quantile, (1 - tail) - 0x1p-48, 1, 64);
            }
        }
    }

    @Property(seed = "5", tries = 100)
    void logInversesAreMonotoneWhereTheirMethodsChange(@ForAll("shape") double a, @ForAll("shape") double b) {
        for (double seam : new double[] {-750, -0.5}) {
            double from = seam - 3 * Math.ulp(seam);
            assertRises(log -> RegularizedGamma.inversePOfLog(a, log), from, 0, 8);
            assertRises(log -> -RegularizedBeta.inverseComplementOfLog(log, a, b), from, 0, 8);
        }
    }

    @Property(seed = "6", tries = 500)
    void logRootsAreBracketed(@ForAll("size") double depth, @ForAll("shape") double a, @ForAll("shape") double b) {
        double log = -Math.max(depth, 1e-300);
        double error = Stated.LOG_INVERSE;
        assertLogBracketed(x -> RegularizedGamma.logP(a, x), RegularizedGamma.inversePOfLog(a, log), log, error);
        assertLogBracketed(x -> RegularizedGamma.logQ(a, x), RegularizedGamma.inverseQOfLog(a, log), log, -error);
        assertLogBracketed(
                x -> RegularizedBeta.logI(Math.min(x, 1), a, b), RegularizedBeta.inverseIOfLog(log, a, b), log, error);
        assertLogBracketed(
                x -> RegularizedBeta.logComplement(Math.min(x, 1), a, b),
                RegularizedBeta.inverseComplementOfLog(log, a, b),
                log,
                -error);
    }

    /** I is (1 + a logit x) / 2 again, and the double nearest to -log 2 is 2.319e-17 above it. */
    @Example
    void betaQuantileOfALogResolvesAFlatTail() {
        double a = 0x1p-58;
        double x = 1 / (1 + Math.exp(2.3190468138462996e-17 / a));
        assertEquals(x, RegularizedBeta.inverseComplementOfLog(-0.6931471805599453, a, a), Stated.LOG_INVERSE * x);
    }

    @Example
    void logInversesHaveTheEdgesOfThePlainOnes() {
        double[] shapes = {-1, 0, Double.POSITIVE_INFINITY, Double.NaN};
        for (double p : new double[] {0, 0.5, 1, 2, Double.NaN}) {
            for (double a : shapes) {
                assertEquals(RegularizedGamma.inverseP(a, p), RegularizedGamma.inversePOfLog(a, Math.log(p)));
                assertEquals(RegularizedGamma.inverseQ(a, p), RegularizedGamma.inverseQOfLog(a, Math.log(p)));
                assertEquals(RegularizedBeta.inverseI(p, a, 2), RegularizedBeta.inverseIOfLog(Math.log(p), a, 2));
                assertEquals(
                        RegularizedBeta.inverseComplement(p, 2, a),
                        RegularizedBeta.inverseComplementOfLog(Math.log(p), 2, a));
            }
        }
    }

    @Property(seed = "2")
    void gammaRootsAreBracketed(@ForAll("tail") double p, @ForAll("shape") double a) {
        assertBracketed(x -> RegularizedGamma.logP(a, x), RegularizedGamma.inverseP(a, p), p, Stated.INVERSE);
        assertBracketed(x -> RegularizedGamma.logQ(a, x), RegularizedGamma.inverseQ(a, p), p, -Stated.INVERSE);
    }

    @Property(seed = "3")
    void betaRootsAreBracketed(@ForAll("tail") double p, @ForAll("shape") double a, @ForAll("shape") double b) {
        assertBracketed(
                x -> RegularizedBeta.logI(Math.min(x, 1), a, b), RegularizedBeta.inverseI(p, a, b), p, Stated.INVERSE);
        assertBracketed(
                x -> RegularizedBeta.logComplement(Math.min(x, 1), a, b),
                RegularizedBeta.inverseComplement(p, a, b),
                p,
                -Stated.INVERSE);
    }

    /** Below -1 the relative error of log Φ is at least that of z. */
    @Property(seed = "4")
    void normalQuantileUndoesTheLogarithm(@ForAll("size") double size) {
        double z = -1 - Math.sqrt(size);
        double allowance = Stated.NORMAL_INVERSE + Stated.NORMAL.ulps * Math.ulp(1.0);
        assertEquals(z, Normal.quantileOfLog(Normal.logCdf(z)), -z * allowance);
    }

    /** Next to ½ the quantile is √(2π) (p - ½), and the double nearest to -log 2 is 2.319e-17 above it. */
    @Example
    void normalQuantilesKeepTheirDigitsNearZero() {
        double step = Math.sqrt(2 * Math.PI) * 0x1p-53;
        assertEquals(step, Normal.quantile(Math.nextUp(0.5)), Stated.NORMAL_INVERSE * step);
        double z = Math.sqrt(Math.PI / 2) * 2.3190468138462996e-17;
        assertEquals(z, Normal.quantileOfLog(-0.6931471805599453), Stated.NORMAL_INVERSE * z);
    }

    /** With equal tiny shapes I is (1 + a logit x) / 2, so one ulp of p is a long way in x. */
    @Example
    void betaQuantileResolvesTheLastDigitOfAFlatTail() {
        double a = 0x1p-58;
        double x = 1 / (1 + Math.exp(32));
        assertEquals(x, RegularizedBeta.inverseI(Math.nextDown(0.5), a, a), Stated.INVERSE * x);
        assertEquals(x * x, RegularizedBeta.inverseComplement(Math.nextUp(0.5), a, a), Stated.INVERSE * x * x);
    }

    private static void assertRises(DoubleUnaryOperator inverse, double from, double end, int steps) {
        double previous = inverse.applyAsDouble(from);
        double p = from;
        for (int i = 0; i < steps && p < end; i++) {
            p = Math.nextUp(p);
            double next = inverse.applyAsDouble(p);
            assertTrue(next >= previous, "falls from " + previous + " to " + next + " at " + p);
            previous = next;
        }
    }

    /** The error has the sign of the tail's slope. A subnormal root has one ulp more. */
    private static void assertBracketed(DoubleUnaryOperator logTail, double root, double p, double error) {
        assertLogBracketed(logTail, root, Math.log(p), error);
    }

    private static void assertLogBracketed(DoubleUnaryOperator logTail, double found, double log, double error) {
        double root = Math.min(found, Double.MAX_VALUE);
        double step = root * error + Math.copySign(Double.MIN_VALUE, error);
        assertTrue(logTail.applyAsDouble(Math.max(root - step, 0)) <= log, "too large a tail at " + root);
        assertTrue(logTail.applyAsDouble(Math.max(root + step, 0)) >= log, "too small a tail at " + root);
    }
}
