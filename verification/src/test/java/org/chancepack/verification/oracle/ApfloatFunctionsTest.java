package org.chancepack.verification.oracle;

import static org.chancepack.verification.oracle.TruthAssertions.assertColumn;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Map;
import org.apfloat.Apfloat;
import org.apfloat.ApfloatMath;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The oracle against Apfloat's own functions, at the moderate arguments where those are right and quick. */
class ApfloatFunctionsTest {
    private static final int DIGITS = 40;

    /** All but the digits that Real gives up in forming 1 + x and in reducing a large exponent. */
    private static final int ELEMENTARY_DIGITS = DIGITS - 5;

    @ParameterizedTest
    @CsvSource({"0.03, 0.002", "0.5, 1", "3.25, 0.4", "3.25, 19", "41.5, 37.125"})
    void gamma(double a, double x) {
        Point point = Point.gamma(a, x);
        Apfloat q = ApfloatMath.gamma(exactly(a), exactly(x)).divide(ApfloatMath.gamma(exactly(a)));
        Map<String, Truth> truths = Oracle.at(point);
        assertColumn(q, truths, "Q", point);
        assertColumn(Apfloat.ONE.subtract(q), truths, "P", point);
        assertColumn(ApfloatMath.log(q), truths, "logQ", point);
    }

    @ParameterizedTest
    @CsvSource({"0.2, 0.3, 0.45", "0.6, 2.5, 7.25", "0.01, 12.5, 3.125"})
    void beta(double x, double a, double b) {
        Point point = Point.beta(x, a, b);
        Apfloat i =
                ApfloatMath.beta(exactly(x), exactly(a), exactly(b)).divide(ApfloatMath.beta(exactly(a), exactly(b)));
        Map<String, Truth> truths = Oracle.at(point);
        assertColumn(i, truths, "I", point);
        assertColumn(Apfloat.ONE.subtract(i), truths, "C", point);
        assertColumn(ApfloatMath.log(i), truths, "logI", point);
    }

    @ParameterizedTest
    @ValueSource(doubles = {-7.5, -0.3, 1.7})
    void normalAndItsQuantile(double z) {
        Point point = Point.normal(z);
        Map<String, Truth> truths = Oracle.at(point);
        Apfloat minusRootTwo = ApfloatMath.sqrt(exactly(2)).negate();
        assertColumn(ApfloatMath.erfc(exactly(z).divide(minusRootTwo)).divide(exactly(2)), truths, "cdf", point);
        Apfloat twiceP = exactly(2 * truths.get("cdf").nearest());
        assertColumn(ApfloatMath.inverseErfc(twiceP).multiply(minusRootTwo), truths, "quantile", point);
    }

    @ParameterizedTest
    @ValueSource(doubles = {3e-12, 9.9e-4, 1.1e-3, 0.7, 123.456, 9876.5})
    void elementaryFunctions(double x) {
        Real real = Precision.ofDigits(DIGITS).exactly(x);
        Apfloat wide = TruthAssertions.exactly(x, 2 * DIGITS);
        assertClose(ApfloatMath.exp(wide), real.exp());
        assertClose(
                ApfloatMath.exp(wide.negate()).subtract(Apfloat.ONE),
                real.negate().expm1());
        assertClose(ApfloatMath.log(wide), real.log());
        assertClose(ApfloatMath.log(wide.add(Apfloat.ONE)), real.log1p());
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.001, 4.5, 250.25})
    void logGammaAndItsDerivatives(double z) {
        Precision precision = Precision.ofDigits(DIGITS);
        Stirling.LogGamma gamma = new Stirling(precision).at(precision.exactly(z));
        assertClose(ApfloatMath.logGamma(exactly(z)), gamma.value());
        assertClose(ApfloatMath.digamma(exactly(z)), gamma.digamma());
        assertClose(ApfloatMath.polygamma(1, exactly(z)), gamma.trigamma());
    }

    /** Apfloat 1.16.0 gives 1 here. The truth is 1.2e-912. */
    @Test
    void theFarTailThatApfloatMisses() {
        double log10 = Oracle.at(Point.gamma(2000.5, 300)).get("logP").nearest() / Math.log(10);
        assertEquals(1.2, Math.pow(10, log10 + 912), 0.05);
    }

    private static void assertClose(Apfloat expected, Real actual) {
        long digits = expected.equalDigits(new Apfloat(actual.toBigDecimal()).precision(DIGITS));
        assertTrue(digits >= ELEMENTARY_DIGITS, () -> actual.toBigDecimal() + " is not " + expected);
    }

    private static Apfloat exactly(double value) {
        return TruthAssertions.exactly(value, DIGITS);
    }
}
