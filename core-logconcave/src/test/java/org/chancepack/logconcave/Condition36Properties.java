package org.chancepack.logconcave;

import static org.chancepack.logconcave.Allowance.assertRelative;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.StatisticsReport;

/** The public face of condition (3.6), against the formula as printed, in high precision. */
@StatisticsReport(onFailureOnly = true)
class Condition36Properties extends Claims {
    private static final double STATED_ERROR = 1e-11;
    private static final double ZERO = 1.681962685917949;

    /** What {@link RightSide} should reach: the error of ρ, magnified at most 26 times in K₂, or the ulp of w 170 times. */
    private static final double EXPECTED_ERROR = 1e-13;

    private enum Region {
        FAR_LEFT,
        LEFT,
        CENTRE,
        NEAR_THE_ZERO,
        ULPS_FROM_THE_ZERO,
        RIGHT;

        double draw(Random random) {
            return switch (this) {
                case FAR_LEFT -> -logUniform(random, 1e6, 1e306);
                case LEFT -> -logUniform(random, 1, 1e6);
                case CENTRE -> random.nextDouble(-4, 6);
                case NEAR_THE_ZERO -> ZERO + (random.nextBoolean() ? 1 : -1) * logUniform(random, 1e-9, 0.1);
                case ULPS_FROM_THE_ZERO -> ZERO + random.nextInt(-4, 5) * Math.ulp(ZERO);
                case RIGHT -> logUniform(random, 6, random.nextBoolean() ? 100 : 1e150);
            };
        }
    }

    @Property(tries = 300)
    void rightSideIsAccurateForAnyGamma(@ForAll Region region, @ForAll Random random) {
        cover(region);
        double gamma = region.draw(random);
        assertRelative(EXPECTED_ERROR, new ExactNormal(gamma).rightSide(), Condition36.rightSide(gamma));
    }

    /** The step of Theorem 3.2's proof that lets one load ν speak for all those below it. */
    @Property
    void rightSideIsDecreasing(@ForAll Region region, @ForAll Random random) {
        cover(region);
        double gamma = region.draw(random);
        assertTrue(Condition36.rightSide(gamma + 1e-9 * (1 + Math.abs(gamma))) < Condition36.rightSide(gamma));
    }

    @Example
    void rightSideAtKnownPoints() {
        assertRelative(STATED_ERROR, 28290.2716716, Condition36.rightSide(-1e4));
        assertRelative(STATED_ERROR, 288.884132237, Condition36.rightSide(-100));
        assertRelative(STATED_ERROR, 34.6082961626, Condition36.rightSide(-10));
        assertRelative(STATED_ERROR, 9.34595402257, Condition36.rightSide(-1));
        assertRelative(STATED_ERROR, 2 * Math.PI, Condition36.rightSide(0));
    }

    @Example
    void rightSideAtTheEnds() {
        assertEquals(Double.POSITIVE_INFINITY, Condition36.rightSide(Double.NEGATIVE_INFINITY));
        assertEquals(Double.POSITIVE_INFINITY, Condition36.rightSide(-Double.MAX_VALUE));
        assertEquals(Double.NEGATIVE_INFINITY, Condition36.rightSide(Double.MAX_VALUE));
        assertEquals(Double.NEGATIVE_INFINITY, Condition36.rightSide(Double.POSITIVE_INFINITY));
        assertEquals(Double.NaN, Condition36.rightSide(Double.NaN));
    }

    @Example
    void table2MeetsTheCondition() {
        Condition36 condition = Condition36.of(203, 0.12, 540);
        assertRelative(STATED_ERROR, -41.8641615787, condition.gamma());
        assertRelative(STATED_ERROR, 20300.0 / 3, condition.left());
        assertRelative(STATED_ERROR, 124.505291529466, condition.right());
        assertTrue(condition.holds());
        assertTrue(condition.toString().startsWith("Condition36[gamma=-41.86"));
    }

    @Example
    void withoutCapacityOnlyTheEmptyTotalMeetsIt() {
        assertTrue(Condition36.of(0, 1, 0).holds());
        assertEquals(Double.POSITIVE_INFINITY, Condition36.of(0, 1, 0).gamma());
        assertFalse(Condition36.of(0, 1, Double.MIN_VALUE).holds());
        assertEquals(0, Condition36.largestLogconcaveLoad(0, 1));
    }

    @Property
    void largestLogconcaveLoadIsWhereTheConditionTurns(@ForAll Random random) {
        double capacity = logUniform(random, 1e-50, 1e50);
        double lambda = logUniform(random, 1e-50, 1e50);
        double limit = Condition36.largestLogconcaveLoad(capacity, lambda);
        assertTrue(Condition36.of(capacity, lambda, limit).holds());
        assertFalse(Condition36.of(capacity, lambda, Math.nextUp(limit)).holds());
        assertEquals(limit, RiskCurve.normal(capacity, lambda).convexLimit());

        double ratio = capacity / lambda;
        cover("W/λ", ratio > 1e12 ? "huge" : ratio < 1e-12 ? "tiny" : "", "huge", "tiny");
        if (ratio > 1e12) assertRelative(STATED_ERROR, 2 * capacity * ratio, limit);
        if (ratio < 1e-12) assertRelative(STATED_ERROR, capacity * ratio / (ZERO * ZERO), limit);
    }
}
