package org.chancepack.special.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;

import java.math.BigDecimal;
import java.math.MathContext;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.chancepack.special.Draws;

/** Heads and tails, checked in decimal arithmetic. */
class ExtendedArithmeticProperties {
    private static final MathContext DIGITS = new MathContext(40);

    @Provide
    Arbitrary<Double> factor() {
        return Draws.logUniform(1e-100, 1e100);
    }

    @Provide
    Arbitrary<Double> positive() {
        return Arbitraries.oneOf(Draws.logUniform(Double.MIN_VALUE, Double.MAX_VALUE), Draws.uniform(0.5, 2));
    }

    @Provide
    Arbitrary<Double> exponent() {
        return Draws.uniform(-400, 400);
    }

    @Provide
    Arbitrary<Double> moderate() {
        return Draws.logUniform(0.01, 250).map(Exact::fine);
    }

    @Property(seed = "1", tries = 5000)
    void errorsAreExact(@ForAll("factor") double x, @ForAll("factor") double y) {
        assertEquals(0, exact(x).add(exact(y)).compareTo(sum(x + y, Exact.sumError(x, y))));
        assertEquals(0, exact(x).multiply(exact(y)).compareTo(sum(x * y, Exact.productError(x, y))));
    }

    @Property(seed = "2")
    void logarithmHas75Bits(@ForAll("positive") double x) {
        BigDecimal ratio = exp(sum(Logarithm.head(x), Logarithm.tail(x))).divide(exact(x), DIGITS);
        assertEquals(0, ratio.subtract(BigDecimal.ONE).doubleValue(), 0x1p-75);
    }

    @Property(seed = "7", tries = 300)
    void slowLogarithmHas103Bits(@ForAll("positive") double x) {
        double head = Logarithm.of(x);
        BigDecimal ratio = exp(sum(head, Logarithm.excess(x, head, 0))).divide(exact(x), DIGITS);
        assertEquals(0, ratio.subtract(BigDecimal.ONE).doubleValue(), 0x1p-103 * Math.abs(head));
    }

    @Property(seed = "3")
    void exponentialIsRoundedOnce(@ForAll("factor") double factor, @ForAll("exponent") double v) {
        double result = Exponential.times(factor, 0, v, 0x1p-45);
        BigDecimal error = exp(sum(v, 0x1p-45)).multiply(exact(factor)).subtract(exact(result));
        assertEquals(0, error.doubleValue(), 0.52 * Math.ulp(result));
    }

    /** The error is taken in units of the least double, where it does not underflow. */
    @Property(seed = "8")
    void aSubnormalExponentialIsRoundedOnce(@ForAll("exponent") double any) {
        double v = -709.5 + any / 400;
        BigDecimal error = exp(exact(v)).subtract(exact(Exponential.of(v)));
        assertEquals(0, error.divide(exact(Double.MIN_VALUE), DIGITS).doubleValue(), 0.52);
    }

    /** Within a step of the table every operation is monotone, so only the borders could fall. */
    @Example
    void exponentialRisesAcrossEveryStepOfItsTable() {
        for (int step = -69_000; step < 66_000; step++) {
            double v = (step + 0.5) * (ExponentialTable.STEP_HEAD + ExponentialTable.STEP_TAIL);
            v -= 8 * Math.ulp(v);
            for (int i = 0; i < 16; i++, v = Math.nextUp(v)) {
                if (Exponential.of(Math.nextUp(v)) < Exponential.of(v)) fail("falls after " + v);
            }
        }
        assertEquals(Double.POSITIVE_INFINITY, Exponential.of(Double.MAX_VALUE));
    }

    @Property(seed = "9", tries = 2000)
    void tailsHave75Bits(@ForAll("factor") double x, @ForAll("factor") double y) {
        double xTail = 0x1p-55 * x;
        double yTail = -0x1p-54 * y;
        BigDecimal product = sum(x, xTail).multiply(sum(y, yTail));
        assertClose(product, sum(x * y, Exact.productTail(x, xTail, y, yTail)));
        BigDecimal quotient = sum(x, xTail).divide(sum(y, yTail), DIGITS);
        assertClose(quotient, sum(x / y, Exact.quotientTail(x, xTail, y, yTail)));
        assertClose(sum(x, xTail).sqrt(DIGITS), sum(Math.sqrt(x), Exact.rootTail(x, xTail, Math.sqrt(x))));
    }

    /** Γ(a + 1) = a Γ(a), and the table of factorials agrees, to a fraction of an ulp of Γ. */
    @Property(seed = "4", tries = 5000)
    void logGammaHasItsRecurrence(@ForAll("moderate") double a) {
        double head = ModerateLogGamma.head(a + 1) - ModerateLogGamma.head(a) - Logarithm.head(a);
        double tail = ModerateLogGamma.tail(a + 1) - ModerateLogGamma.tail(a) - Logarithm.tail(a);
        assertEquals(0, head + tail, 0x1p-53);
        int k = (int) a;
        double[] factorials = ModerateLogGammaTable.FACTORIALS;
        assertEquals(
                factorials[2 * k + 1],
                (ModerateLogGamma.head(k + 1) - factorials[2 * k]) + ModerateLogGamma.tail(k + 1),
                0x1p-54);
    }

    /** The rounding error of a + b reaches 2^-46. Its effect may lack only the term ψ'' h² / 2, with h ≤ z / 32. */
    @Property(seed = "6")
    void logGammaFollowsARoundingError(@ForAll("moderate") double a) {
        double step = 0x1p-30;
        double change = (ModerateLogGamma.head(a + step) - ModerateLogGamma.head(a))
                + (ModerateLogGamma.tail(a + step) - ModerateLogGamma.tail(a));
        assertEquals(change, ModerateLogGamma.change(a, step), step * (2.5 / 2 / 32 / 32));
    }

    /** At the double nearest to the mean, λ is all cancellation. */
    @Property(seed = "5")
    void lambdaSurvivesCancellation(@ForAll("factor") double a, @ForAll("factor") double b) {
        double x = a / (a + b);
        double head = BetaKernel.lambda(x, 1 - x, a, b, 0);
        BigDecimal truth = exact(a).subtract(sum(a, b).multiply(exact(x)));
        BigDecimal error = truth.subtract(sum(head, BetaKernel.lambda(x, 1 - x, a, b, head)));
        assertTrue(Math.abs(error.doubleValue()) <= 0x1p-75 * Math.abs(head));
    }

    private static void assertClose(BigDecimal truth, BigDecimal result) {
        assertEquals(0, result.subtract(truth).divide(truth, DIGITS).doubleValue(), 0x1p-75);
    }

    private static BigDecimal exact(double x) {
        return new BigDecimal(x);
    }

    private static BigDecimal sum(double head, double tail) {
        return exact(head).add(exact(tail));
    }

    /** Taylor's series at v / 1024, to the power 1024. */
    private static BigDecimal exp(BigDecimal v) {
        BigDecimal small = v.divide(BigDecimal.valueOf(1024), DIGITS);
        BigDecimal sum = BigDecimal.ONE;
        for (int k = 35; k >= 1; k--) {
            sum = sum.multiply(small).divide(BigDecimal.valueOf(k), DIGITS).add(BigDecimal.ONE, DIGITS);
        }
        return sum.pow(1024, DIGITS);
    }
}
