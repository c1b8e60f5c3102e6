package org.chancepack.logconcave;

import static org.chancepack.logconcave.Allowance.assertRelative;
import static org.chancepack.logconcave.Allowance.assertWithin;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.stream.IntStream;
import org.chancepack.special.Normal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;

/** Known values, the edges of each curve, and the refusals. */
class RiskCurveTest {
    private static final double INFINITY = Double.POSITIVE_INFINITY;

    private static final List<RiskCurve> TABLE_2 = List.of(
            RiskCurve.gamma(150, 0.09),
            RiskCurve.normal(203, 0.12),
            RiskCurve.poisson(78),
            RiskCurve.binomial(10, 0.02));

    @Test
    void table2OptimumHasItsKnownProbability() {
        double[] loads = {210 + 140, 86 + 91, 24 + 31, 50 + 160};
        double risk = IntStream.range(0, loads.length)
                .mapToDouble(i -> TABLE_2.get(i).risk(loads[i]))
                .sum();
        assertEquals(0.994973025945994, Math.exp(-risk), 1e-15);
    }

    @Test
    void everyCurveHasTheSameEdges() {
        for (RiskCurve curve : TABLE_2) {
            for (double load : new double[] {0, -0.0, -1e-17, -INFINITY}) assertJet(curve, load, 0, 0, 0);
            assertJet(curve, Double.NaN, Double.NaN, Double.NaN, Double.NaN);
            assertEquals(INFINITY, curve.risk(INFINITY));
            assertEquals(curve.slope(Double.MAX_VALUE), curve.slope(INFINITY));
            assertEquals(INFINITY, curve.loadAt(INFINITY));
        }
    }

    @Test
    void onlyTheBinomialCarriesALoadWithoutRisk() {
        assertEquals(
                List.of(0.0, 0.0, 0.0, 10.0),
                TABLE_2.stream().map(curve -> curve.loadAt(0)).toList());
    }

    @Test
    void onlyTheNormalHasAConvexLimit() {
        assertEquals(
                List.of(false, true, false, false),
                TABLE_2.stream().map(curve -> curve.convexLimit() < INFINITY).toList());
    }

    @Test
    void gammaStartsWithTheExponentialIntegralAsItsSlope() {
        RiskCurve curve = RiskCurve.gamma(3, 3);
        assertEquals(0.0, curve.risk(0));
        assertRelative(Allowance.FIRST, 0.21938393439552028, curve.slope(0));
        assertRelative(Allowance.SECOND, 0.4970793922258473, curve.curvature(0));
    }

    /** The right slope at c is the sum of p^k / k over k > c. */
    @Test
    void binomialHasItsRightSlopeAtTheKink() {
        RiskCurve curve = RiskCurve.binomial(2.9, 0.5);
        assertJet(curve, Math.nextDown(2.0), 0, 0, 0);
        assertEquals(0.0, curve.risk(2));
        assertRelative(Allowance.FIRST, 0.06814718055994531, curve.slope(2));
    }

    /** Here load − capacity rounds by 2, which moves the risk by millions of ulp and the slope too. */
    @Test
    void binomialIsSmoothWhereItsExcessIsRounded() {
        RiskCurve curve = RiskCurve.binomial(0x1p49 + 2, 0.03);
        double start = curve.loadAt(1e-250);
        assertEquals(4, Math.ulp(start));
        for (int k = 0; k < 8; k++) {
            double load = start + k * Math.ulp(start);
            double next = Math.nextUp(load);
            double width = next - load;
            double rise = (curve.slope(load) + curve.slope(next)) / 2 * width;
            assertWithin(2 * Allowance.onValue(curve.risk(next)), curve.risk(load) + rise, curve.risk(next));
            assertRelative(2 * Allowance.FIRST, curve.slope(load) + curve.curvature(load) * width, curve.slope(next));
        }
    }

    @Test
    void aShiftIsExactForAParabola() {
        assertEquals(new Jet(49, 14, 2), new Jet(16, 8, 2).shifted(3));
    }

    @Test
    void poissonStartsAsAPowerOfTheLoad() {
        assertJet(RiskCurve.poisson(0.9), 0, 0, 1, 0);
        assertJet(RiskCurve.poisson(1.9), 0, 0, 0, 1);
        assertJet(RiskCurve.poisson(2), 0, 0, 0, 0);
    }

    @Test
    void discreteCurvesWithoutCapacityAreLines() {
        assertJet(RiskCurve.poisson(-0.0), 7, 7, 1, 0);
        assertJet(RiskCurve.binomial(0, 0.5), 4, 4 * Math.log(2), Math.log(2), 0);
        assertEquals(0.0, RiskCurve.binomial(-0.0, 0.5).loadAt(0));
    }

    @Test
    void gammaWithoutCapacityTakesNoLoad() {
        RiskCurve curve = RiskCurve.gamma(0, 1);
        assertJet(curve, 0, 0, INFINITY, 0);
        assertJet(curve, Double.MIN_VALUE, INFINITY, INFINITY, 0);
        assertEquals(0, curve.loadAt(745));
    }

    @Test
    void normalWithoutCapacityJumpsToEvenOdds() {
        RiskCurve curve = RiskCurve.normal(0, 1);
        assertJet(curve, 0, 0, INFINITY, -INFINITY);
        assertWithin(Allowance.onValue(Math.log(2)), Math.log(2), curve.risk(Double.MIN_VALUE));
        assertEquals(0, curve.loadAt(0.69));
        assertRelative(Allowance.FIRST, 4, curve.loadAt(-Normal.logCdf(-2)));
        assertEquals(0, curve.convexLimit());
    }

    @Test
    void overflowInsideACurveGivesItsLimit() {
        assertEquals(0.0, RiskCurve.gamma(Double.MAX_VALUE, 0.09).risk(1e300));
        assertJet(RiskCurve.normal(1, Double.MIN_VALUE), Double.MAX_VALUE, INFINITY, INFINITY, 0);
        assertJet(RiskCurve.normal(Double.MAX_VALUE, 1), Double.MIN_VALUE, 0, 0, 0);
        assertEquals(-INFINITY, RiskCurve.normal(1e-90, 1e98).curvature(1e-270));
    }

    @Test
    void refusalsNameTheCause() {
        for (double bad : new double[] {-Double.MIN_VALUE, INFINITY, Double.NaN}) {
            String capacity = "capacity must be finite and not negative, but is " + bad;
            for (Family family : Family.values()) assertRefused(capacity, new Resource(family, bad, 0.5)::curve);
            assertRefused(capacity, () -> Condition36.of(bad, 1, 1));
            assertRefused(capacity, () -> Condition36.largestLogconcaveLoad(bad, 1));
            assertRefused("totalMean must be finite and not negative, but is " + bad, () -> Condition36.of(1, 1, bad));
        }
        for (double bad : new double[] {0, -1, INFINITY, Double.NaN}) {
            String positive = " must be finite and positive, but is " + bad;
            assertRefused("scale" + positive, () -> RiskCurve.gamma(1, bad));
            assertRefused("varianceToMean" + positive, () -> RiskCurve.normal(1, bad));
            assertRefused("varianceToMean" + positive, () -> Condition36.of(1, bad, 1));
            assertRefused("varianceToMean" + positive, () -> Condition36.largestLogconcaveLoad(1, bad));
        }
        for (double bad : new double[] {0, 1, Double.NaN}) {
            assertRefused(
                    "successProbability must be strictly between 0 and 1, but is " + bad,
                    () -> RiskCurve.binomial(1, bad));
        }
        for (double bad : new double[] {-1e-17, Double.NaN}) {
            assertRefused(
                    "risk must be 0 or more, but is " + bad,
                    () -> RiskCurve.poisson(1).loadAt(bad));
        }
        assertRefused("capacity / scale underflows: 1.0E-300 / 1.0E300", () -> RiskCurve.gamma(1e-300, 1e300));
    }

    private static void assertRefused(String message, Executable call) {
        assertEquals(message, assertThrows(IllegalArgumentException.class, call).getMessage());
    }

    /** Exact, down to the sign of a zero. */
    private static void assertJet(RiskCurve curve, double load, double risk, double slope, double curvature) {
        assertEquals(
                new Jet(risk, slope, curvature), new Jet(curve.risk(load), curve.slope(load), curve.curvature(load)));
    }
}
