package org.chancepack.special;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The edges of each domain give the limits from inside. */
class EdgesTest {
    private static final double INFINITY = Double.POSITIVE_INFINITY;
    private static final double TINY = 1e-200;
    private static final double HUGE = 1e200;

    @ParameterizedTest
    @ValueSource(doubles = {0.1, 0.5, 1, 1.5, 2, 3, 40})
    void gamma(double other) {
        assertLimit(Columns.gamma(other, 0), Columns.gamma(other, TINY), Columns.gamma(other, 1e-100));
        assertLimit(Columns.gamma(other, INFINITY), Columns.gamma(other, HUGE), Columns.gamma(other, 1e100));
        assertLimit(Columns.gamma(0, other), Columns.gamma(TINY, other), Columns.gamma(1e-100, other));
        assertLimit(Columns.gamma(INFINITY, other), Columns.gamma(HUGE, other), Columns.gamma(1e100, other));
        assertEquals(Columns.gamma(0, other), Columns.gamma(-0.0, other));
        assertEquals(Columns.gamma(other, 0), Columns.gamma(other, -0.0));
    }

    @ParameterizedTest
    @CsvSource({"0.1, 3", "0.5, 0.5", "1, 2.5", "1.5, 1", "2, 4", "3, 0.2", "40, 700"})
    void beta(double a, double b) {
        assertLimit(Columns.beta(0, a, b), Columns.beta(TINY, a, b), Columns.beta(1e-100, a, b));
        for (double x : new double[] {0.01, 0.7}) {
            assertLimit(Columns.beta(x, 0, b), Columns.beta(x, TINY, b), Columns.beta(x, 1e-100, b));
            assertLimit(Columns.beta(x, a, 0), Columns.beta(x, a, TINY), Columns.beta(x, a, 1e-100));
            assertLimit(Columns.beta(x, INFINITY, b), Columns.beta(x, HUGE, b), Columns.beta(x, 1e100, b));
            assertLimit(Columns.beta(x, a, INFINITY), Columns.beta(x, a, HUGE), Columns.beta(x, a, 1e100));
        }
    }

    @Test
    void normal() {
        assertLimit(Columns.normal(INFINITY), Columns.normal(HUGE), Columns.normal(1e100));
        assertLimit(Columns.normal(-INFINITY), Columns.normal(-1e150), Columns.normal(-1e100));
        assertEquals(0.5, Normal.cdf(0));
        assertEquals(0.5, Normal.cdf(-0.0));
    }

    @Test
    void inverses() {
        assertEquals(0, RegularizedGamma.inverseP(2, 0));
        assertEquals(INFINITY, RegularizedGamma.inverseP(2, 1));
        assertEquals(INFINITY, RegularizedGamma.inverseQ(2, 0));
        assertEquals(0, RegularizedGamma.inverseQ(2, 1));
        assertEquals(0, RegularizedGamma.inverseP(0, 0.5));
        assertEquals(INFINITY, RegularizedGamma.inverseQ(INFINITY, 0.5));
        assertEquals(Double.MAX_VALUE, RegularizedGamma.inverseP(Double.MAX_VALUE, 0.5));
        assertEquals(Double.MIN_VALUE, RegularizedGamma.inverseP(1, Double.MIN_VALUE));
        assertEquals(0, RegularizedBeta.inverseI(0, 2, 3));
        assertEquals(1, RegularizedBeta.inverseI(1, 2, 3));
        assertEquals(1, RegularizedBeta.inverseComplement(0, 2, 3));
        assertEquals(0, RegularizedBeta.inverseI(0.5, 0, 3));
        assertEquals(1, RegularizedBeta.inverseI(0.5, INFINITY, 3));
        assertEquals(0.5, RegularizedBeta.inverseI(0.1, Double.MAX_VALUE, Double.MAX_VALUE), Math.ulp(0.5));
        assertEquals(-INFINITY, Normal.quantile(0));
        assertEquals(0, Normal.quantile(0.5));
        assertEquals(INFINITY, Normal.quantile(1));
        assertEquals(-INFINITY, Normal.quantileOfLog(-INFINITY));
        assertEquals(INFINITY, Normal.quantileOfLog(0));
    }

    /** At the mean of two equal huge shapes the distribution is normal, with variance 1 / (8a). */
    @Test
    void shapesWhoseSumOverflows() {
        double a = Double.MAX_VALUE;
        RegularizedBeta.Derivatives mean = RegularizedBeta.logIDerivatives(0.5, a, a);
        Stated.BETA.assertAgree("logI_dx", Normal.inverseMills(0) * Math.sqrt(8) * Math.sqrt(a), mean.dx());
        Stated.BETA.assertAgree("logI_da", -Normal.inverseMills(0) / Math.sqrt(2) / Math.sqrt(a), mean.da());
        Stated.BETA.assertAgree(
                "logI_da",
                Math.log(0.5),
                RegularizedBeta.logIDerivatives(0.25, a, a).da());
    }

    /**
     * Each column has either reached its limit at the nearer point, or has come clearly closer to it than the farther.
     */
    private static void assertLimit(Map<String, Double> edge, Map<String, Double> nearer, Map<String, Double> farther) {
        edge.forEach((column, limit) -> {
            double near = nearer.get(column);
            double far = farther.get(column);
            boolean approaches;
            if (limit.isInfinite()) {
                // The slowest growth is that of 0.1 log x, which gains 23 between the two.
                approaches = near == limit || (near - far) * Math.signum(limit) > 20;
            } else if (limit == 0) {
                approaches = near == 0 || Math.abs(near) < Math.abs(far) / 1.5;
            } else {
                approaches = Math.abs(near - limit) <= 2 * Stated.BETA.allowance(column, limit);
            }
            assertTrue(approaches, () -> column + " goes from " + far + " to " + near + ", not to " + limit);
        });
    }
}
