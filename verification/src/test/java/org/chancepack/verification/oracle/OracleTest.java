package org.chancepack.verification.oracle;

import static org.chancepack.verification.oracle.TruthAssertions.assertColumn;
import static org.chancepack.verification.oracle.TruthAssertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.Map;
import org.apfloat.Apfloat;
import org.apfloat.ApfloatMath;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Closed forms and limits, for the parts of the domain that the reference tables do not reach. */
class OracleTest {
    /** Enough to form 1 − x and 1 − xᵃ for every case here. */
    private static final int DIGITS = 360;

    /** I(x; a, 1) = xᵃ. */
    @ParameterizedTest
    @CsvSource({"0.3, 1e-290", "4.9e-324, 0.01", "0.25, 2.5", "0.9999999999999999, 3e17", "0.5, 1e250"})
    void betaIsAPowerWhenOneShapeIsOne(double x, double a) {
        Point point = Point.beta(x, a, 1);
        Map<String, Truth> truths = Oracle.at(point);
        Apfloat logX = ApfloatMath.log(exactly(x));
        assertColumn(logX.multiply(exactly(a)), truths, "logI", point);
        assertColumn(logX, truths, "logI_da", point);
        assertColumn(exactly(a).divide(exactly(x)), truths, "logI_dx", point);
        assertColumn(Apfloat.ONE.divide(exactly(x)), truths, "logI_dxa", point);
        assertFalse(truths.containsKey("logI_daa"), "it is zero, so it has no relative error");
    }

    /** The curvature of a·log x is −a/x². Near x = 1 a b just below 1 turns it positive, so there it is left out. */
    @Test
    void aCurvatureIsLeftOutOnlyNearAChangeOfSign() {
        Point point = Point.beta(0.5, 1e250, 1);
        assertColumn(exactly(-4e250), Oracle.at(point), "logI_dxx", point);
        assertFalse(Oracle.at(Point.beta(1 - 1e-9, 1e6, 1)).containsKey("logI_dxx"));
    }

    /** I(x/b; a, b) tends to P(a, x) as b grows, with an error of order 1/b. */
    @ParameterizedTest
    @CsvSource({"1e-200, 1e-5", "1e-200, 30", "0.3, 2", "7.5, 600", "1e12, 1.00001e12"})
    void betaTendsToGamma(double a, double x) {
        double b = 0x1p900;
        Map<String, Truth> gamma = Oracle.at(Point.gamma(a, x));
        Map<String, Truth> beta = Oracle.at(Point.beta(x / b, a, b));
        for (String suffix : List.of("", "_da", "_daa")) {
            assertSame(gamma.get("logP" + suffix), beta.get("logI" + suffix), "logI" + suffix);
            assertSame(gamma.get("logQ" + suffix), beta.get("logC" + suffix), "logC" + suffix);
        }
    }

    /** At the mean of a vast shape both distributions are normal, and the slope of a log tail is √(2/π) over the sd. */
    @ParameterizedTest
    @ValueSource(doubles = {1e50, 1e300})
    void vastShapesTendToTheNormal(double a) {
        Apfloat slope = ApfloatMath.sqrt(exactly(2).divide(ApfloatMath.pi(DIGITS)));
        Point gamma = Point.gamma(a, a);
        assertColumn(slope.divide(ApfloatMath.sqrt(exactly(a))), Oracle.at(gamma), "logP_dx", gamma);
        assertColumn(slope.divide(ApfloatMath.sqrt(exactly(a))), Oracle.at(gamma), "logQ_da", gamma);
        Point beta = Point.beta(0.5, a, a);
        assertColumn(slope.multiply(ApfloatMath.sqrt(exactly(8 * a))), Oracle.at(beta), "logI_dx", beta);
    }

    /** Q(1, x) = e⁻ˣ, so the root for a rounded probability is a log. At 20, rounding P moves it by many ulps. */
    @ParameterizedTest
    @ValueSource(doubles = {1e-7, 0.6, 20})
    void inversesAreThoseOfTheRoundedProbability(double x) {
        Point point = Point.gamma(1, x);
        Map<String, Truth> truths = Oracle.at(point);
        Apfloat p = exactly(truths.get("P").nearest());
        assertColumn(ApfloatMath.log(Apfloat.ONE.subtract(p)).negate(), truths, "inverseP", point);
        assertColumn(ApfloatMath.log(exactly(truths.get("Q").nearest())).negate(), truths, "inverseQ", point);
    }

    @Test
    void noInverseIsGivenWhereTheProbabilityRoundsToOne() {
        Map<String, Truth> truths = Oracle.at(Point.gamma(1, 600));
        assertFalse(truths.containsKey("inverseP"));
        assertEquals(600, truths.get("inverseQ").nearest());
    }

    @Test
    void valuesOnWhichThePrecisionsDisagreeAreRefused() {
        Point point = Point.gamma(3.5, 2);
        assertThrows(ArithmeticException.class, () -> Oracle.at(point, List.of(4, 6)));
        assertSame(
                Oracle.at(point).get("P"),
                Oracle.at(point, List.of(4, 6, 24, 32)).get("P"),
                "P");
    }

    @Test
    void pointsOutsideTheInteriorAreRefused() {
        assertThrows(IllegalArgumentException.class, () -> Point.gamma(0, 1));
        assertThrows(IllegalArgumentException.class, () -> Point.gamma(1, Double.POSITIVE_INFINITY));
        assertThrows(IllegalArgumentException.class, () -> Point.beta(1, 2, 3));
        assertThrows(IllegalArgumentException.class, () -> Point.normal(Double.NaN));
    }

    private static Apfloat exactly(double value) {
        return TruthAssertions.exactly(value, DIGITS);
    }
}
