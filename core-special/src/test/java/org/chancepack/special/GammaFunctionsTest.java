package org.chancepack.special;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.NaN;
import static java.lang.Double.POSITIVE_INFINITY;
import static org.chancepack.special.GammaFunctions.digamma;
import static org.chancepack.special.GammaFunctions.logBeta;
import static org.chancepack.special.GammaFunctions.logGamma;
import static org.chancepack.special.GammaFunctions.trigamma;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class GammaFunctionsTest {
    private static final double EULER = 0.5772156649015329;

    @Provide
    Arbitrary<Double> any() {
        return Draws.nonNegative();
    }

    @Provide
    Arbitrary<Double> dyadic() {
        return Draws.logUniform(1e-3, 1e6).map(x -> (double) x.floatValue());
    }

    @Example
    void closedForms() {
        assertClose(0.5 * Math.log(Math.PI), logGamma(0.5), 0);
        assertClose(-EULER, digamma(1), 1);
        assertClose(Math.PI * Math.PI / 2, trigamma(0.5), 0);
        assertClose(Math.log(Math.PI), logBeta(0.5, 0.5), 0);
        assertClose(-Math.log(1e308), logBeta(1e308, 1), 0);
    }

    @Example
    void logGammaKeepsItsDigitsAtItsZeros() {
        assertEquals(0.0, logGamma(1));
        assertEquals(0.0, logGamma(2));
        assertClose(EULER * 0x1p-53, logGamma(Math.nextDown(1.0)), 0);
        assertClose((1 - EULER) * 0x1p-51, logGamma(Math.nextUp(2.0)), 0);
    }

    @Example
    void edges() {
        assertEquals(POSITIVE_INFINITY, logGamma(-0.0));
        assertEquals(POSITIVE_INFINITY, logGamma(2.6e305));
        assertEquals(NEGATIVE_INFINITY, digamma(-0.0));
        assertEquals(POSITIVE_INFINITY, digamma(POSITIVE_INFINITY));
        assertEquals(POSITIVE_INFINITY, trigamma(-0.0));
        assertEquals(0, trigamma(POSITIVE_INFINITY));
        assertEquals(POSITIVE_INFINITY, logBeta(0, 1));
        assertEquals(NEGATIVE_INFINITY, logBeta(POSITIVE_INFINITY, 1));
        assertEquals(NaN, logBeta(0, POSITIVE_INFINITY));
        for (double bad : new double[] {-1.5, NEGATIVE_INFINITY, NaN}) {
            for (double result :
                    new double[] {logGamma(bad), digamma(bad), trigamma(bad), logBeta(bad, 1), logBeta(0, bad)}) {
                assertEquals(NaN, result);
            }
        }
    }

    @Property(seed = "1", tries = 5000)
    void nothingInTheDomainGivesNaN(@ForAll("any") double x, @ForAll("any") double y) {
        assertFalse(Double.isNaN(logGamma(x)) || Double.isNaN(digamma(x)) || Double.isNaN(trigamma(x)));
        assertEquals(Math.min(x, y) == 0 && Double.isInfinite(x + y), Double.isNaN(logBeta(x, y)));
    }

    @Property(seed = "2")
    void recurrencesHold(@ForAll("dyadic") double x, @ForAll("dyadic") double y) {
        assertClose(logGamma(x) + Math.log(x), logGamma(x + 1), 2 * Math.abs(logGamma(x)));
        assertClose(digamma(x) + 1 / x, digamma(x + 1), 2 * (1 + Math.abs(digamma(x))));
        assertClose(trigamma(x + 1) + 1 / (x * x), trigamma(x), 2 * trigamma(x));
        assertClose(logBeta(x, y) + Math.log(x / (x + y)), logBeta(x + 1, y), 2 * (1 + Math.abs(logBeta(x, y))));
    }

    /** The stated 8 ulp, of the result and of the other terms that it is made of. */
    private static void assertClose(double expected, double result, double terms) {
        assertEquals(expected, result, 8 * (Math.ulp(expected) + Math.ulp(terms)));
    }
}
