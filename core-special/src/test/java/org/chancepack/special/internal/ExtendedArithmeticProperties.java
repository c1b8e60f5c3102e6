package org.chancepack.special.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.math.MathContext;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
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
