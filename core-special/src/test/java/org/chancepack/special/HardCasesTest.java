package org.chancepack.special;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

/** Arguments at which other libraries have been reported wrong, and some that are hard for this one. */
class HardCasesTest {
    /** None of these is ill conditioned, so each is held to less than the stated error of an inverse. */
    private static final double RELATIVE = 1e-14;

    @ParameterizedTest(name = "{0}({1}, {2}, {3}) from {5}")
    @CsvFileSource(resources = "/reference/hard-cases.csv", numLinesToSkip = 1)
    void reported(String function, double u, Double v, Double w, double expected, String source) {
        String column = function.substring(function.indexOf('.') + 1).replace('.', '_');
        double result = switch (function) {
            case "gamma.p" -> RegularizedGamma.p(u, v);
            case "gamma.q" -> RegularizedGamma.q(u, v);
            case "gamma.inverseP" -> RegularizedGamma.inverseP(u, v);
            case "gamma.inverseQ" -> RegularizedGamma.inverseQ(u, v);
            case "beta.i" -> RegularizedBeta.i(u, v, w);
            case "beta.complement" -> RegularizedBeta.complement(u, v, w);
            case "beta.logComplement" -> RegularizedBeta.logComplement(u, v, w);
            case "beta.inverseI" -> RegularizedBeta.inverseI(u, v, w);
            case "normal.quantile" -> Normal.quantile(u);
            case "normal.quantileOfLog" -> Normal.quantileOfLog(u);
            default ->
                (v == null ? Columns.normal(u) : w == null ? Columns.gamma(u, v) : Columns.beta(u, v, w)).get(column);
        };
        assertEquals(expected, result, RELATIVE * Math.abs(expected), source);
    }

    /** The density is x^(a - 1) y^(b - 1), and far out the tail is proportional to it. */
    @Test
    void curvatureKeepsTheSmallShapeBesideAHugeOne() {
        double x = 1e-120;
        double b = 1e220;
        double expected = 0.5 / x / x - b;
        assertEquals(
                expected, RegularizedBeta.logComplementDerivatives(x, 0.5, b).dxx(), Stated.BETA.second * expected);
    }

    /** P(2, x) is x²/2, so its second derivative is 1 although P and its first derivative underflow. */
    @Test
    void derivativesOutliveATailThatUnderflows() {
        assertEquals(-1, RegularizedGamma.logQDerivatives(2, 1e-320).dxx(), Stated.GAMMA.second);
        assertEquals(-12, RegularizedBeta.logComplementDerivatives(1e-300, 2, 3).dxx(), 12 * Stated.BETA.second);
    }

    @Test
    void subnormalShapesCountThroughTheirRatio() {
        assertEquals(
                0.25, RegularizedBeta.i(0.3, 3 * Double.MIN_VALUE, Double.MIN_VALUE), Stated.BETA.allowance("I", 0.25));
    }

    /** Here log P is a (1 - x/a + log(x/a)) to every digit, and a log(x/a) alone overflows. */
    @Test
    void logarithmIsFiniteUpToTheLargestDouble() {
        double a = Double.MAX_VALUE;
        double expected = a * (0.75 + Math.log(0.25));
        Stated.GAMMA.assertAgree("logP", expected, RegularizedGamma.logP(a, a / 4));
        Stated.BETA.assertAgree("logI", a * Math.log(0.75), RegularizedBeta.logI(0.25, a, a));
        assertEquals(0.5, RegularizedGamma.p(a, a));
        assertEquals(0.5, RegularizedBeta.i(0.5, a, a));
    }
}
