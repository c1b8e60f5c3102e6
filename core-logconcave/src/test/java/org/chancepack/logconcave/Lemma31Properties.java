package org.chancepack.logconcave;

import static org.chancepack.logconcave.Allowance.assertRelative;
import static org.chancepack.logconcave.MillsForms.ETA_ERROR;
import static org.chancepack.logconcave.MillsForms.RHO_ERROR;
import static org.chancepack.logconcave.MillsForms.SLACK_ERROR;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.function.DoubleUnaryOperator;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.statistics.StatisticsReport;
import org.chancepack.special.Normal;

/** Lemma 3.1, on ρ = φ/Φ and η = x + ρ, from x = −1e6 up to where ρ underflows. */
@StatisticsReport(onFailureOnly = true)
class Lemma31Properties extends Claims {
    private static final double LOWEST = -1e6;
    private static final double HIGHEST = 30;

    private enum Region {
        FAR_LEFT,
        LEFT,
        BORDER,
        CENTRE,
        RIGHT;

        static Region of(double x) {
            if (Math.abs(x - MillsFraction.LEFT_TAIL) < 0.1) return BORDER;
            if (x < MillsFraction.LEFT_TAIL) return x < LOWEST / 10 ? FAR_LEFT : LEFT;
            return x < 5 ? CENTRE : RIGHT;
        }
    }

    @Provide
    Arbitrary<Double> points() {
        return Arbitraries.randomValue(random -> switch (random.nextInt(6)) {
            case 0 -> -logUniform(random, 1, -LOWEST);
            case 1 -> LOWEST * random.nextDouble(0.1, 1);
            case 2 -> MillsFraction.LEFT_TAIL + random.nextDouble(-0.1, 0.1);
            case 3 -> random.nextDouble(5, HIGHEST);
            default -> random.nextDouble(-8, 5);
        });
    }

    @Property(tries = 200)
    void stableFormsAgreeWithThePrintedOnesInHighPrecision(@ForAll("points") double x) {
        cover(Region.of(x));
        ExactNormal exact = new ExactNormal(x);
        MillsForms forms = MillsForms.at(x);
        assertRelative(RHO_ERROR, exact.rho(), forms.rho());
        assertRelative(ETA_ERROR, exact.eta(), forms.eta());
        assertRelative(SLACK_ERROR, exact.oneLessRhoEta(), forms.slack());
        assertRelative(MillsForms.F_ERROR, exact.f(), forms.f());
        assertRelative(MillsForms.G_ERROR, exact.g(), forms.g());
    }

    @Example
    void printedFormsCancelToNoise() {
        double rho = Normal.inverseMills(LOWEST);
        double eta = LOWEST + rho;
        double exact = new ExactNormal(LOWEST).f();
        assertTrue(Math.abs(eta * eta + rho * eta - 1 - exact) >= exact);
    }

    @Property
    void part1RhoIsPositiveDecreasingLogconcaveAndConvex(@ForAll("points") double x) {
        cover(Region.of(x));
        assertTrue(Normal.inverseMills(x) > 0);
        assertRises(t -> -Normal.inverseMills(t), RHO_ERROR, x);
        double step = step(x);
        double product = Normal.inverseMills(x - step) / Normal.inverseMills(x) * Normal.inverseMills(x + step);
        assertTrue(product < Normal.inverseMills(x) * (1 - 5 * RHO_ERROR));
        // In the left tail ρ is too close to the line −x to show its bend. There η shows it, being ρ without that line.
        if (x < 0) assertStrictlyConvex(MillsFraction::first, ETA_ERROR, x);
        else assertStrictlyConvex(Normal::inverseMills, RHO_ERROR, x);
    }

    @Property
    void part2EtaIsPositiveAndIncreasing(@ForAll("points") double x) {
        cover(Region.of(x));
        assertTrue(MillsFraction.first(x) > 0);
        assertRises(MillsFraction::first, ETA_ERROR, x);
    }

    /** Of ρη and 1 − ρη, only the smaller can show a change. */
    @Property
    void part3RhoEtaIsDecreasing(@ForAll("points") double x) {
        cover(Region.of(x));
        if (x < 0) assertRises(t -> MillsForms.at(t).slack(), SLACK_ERROR, x);
        else assertRises(t -> -Normal.inverseMills(t) * MillsFraction.first(t), RHO_ERROR + ETA_ERROR, x);
    }

    @Property
    void part4ReciprocalOfEtaIsPositiveDecreasingAndConvex(@ForAll("points") double x) {
        cover(Region.of(x));
        assertTrue(1 / MillsFraction.first(x) > 0);
        assertRises(t -> -1 / MillsFraction.first(t), ETA_ERROR, x);
        // As in part 1, the left tail needs the line −x taken out, which leaves K₂. It magnifies the error 4 times.
        assertStrictlyConvex(x < 0 ? MillsFraction::second : t -> 1 / MillsFraction.first(t), 4 * ETA_ERROR, x);
    }

    @Property
    void inequality312(@ForAll("points") double x) {
        cover(Region.of(x));
        MillsForms forms = MillsForms.at(x);
        assertTrue(forms.rho() * forms.eta() > 0 && forms.slack() > 0);
    }

    @Property
    void inequality313(@ForAll("points") double x) {
        cover(Region.of(x));
        assertTrue(MillsForms.at(x).f() > 0);
    }

    @Property
    void inequality315(@ForAll("points") double x) {
        cover(Region.of(x));
        assertTrue(MillsForms.at(x).g() > 0);
    }

    /** ρ → ∞, η → 0 and ρη → 1, each within the first term of its expansion in 1/x. */
    @Property
    void limitsOnTheLeft(@ForAll("points") double point) {
        double t = 1 + Math.abs(point);
        MillsForms forms = MillsForms.at(-t);
        assertTrue(forms.rho() > t);
        assertTrue(forms.eta() < 1 / t);
        assertTrue(forms.slack() < 1 / (t * t));
    }

    /** ρ → 0, η → ∞ and ρη → 0, since Φ > ½ gives ρ < 2φ. */
    @Property
    void limitsOnTheRight(@ForAll("points") double point) {
        double x = 1 + Math.abs(point);
        MillsForms forms = MillsForms.at(x);
        double bound = Math.exp(-x * x / 2);
        assertTrue(forms.rho() <= bound);
        assertTrue(forms.eta() >= x);
        assertTrue(forms.rho() * forms.eta() <= bound * (x + 1));
    }

    @Example
    void limitsAtInfinity() {
        assertEquals(Double.POSITIVE_INFINITY, Normal.inverseMills(Double.NEGATIVE_INFINITY));
        assertEquals(0, Normal.inverseMills(Double.POSITIVE_INFINITY));
        assertEquals(0, MillsFraction.first(Double.NEGATIVE_INFINITY));
        assertEquals(Double.POSITIVE_INFINITY, MillsFraction.first(Double.POSITIVE_INFINITY));
    }

    /** A power of two near a thousandth of |x| or of 1. Rounding x ± step moves a value far less than its bend does. */
    private static double step(double x) {
        return Math.scalb(1.0, Math.getExponent(1 + Math.abs(x)) - 10);
    }

    private static void assertRises(DoubleUnaryOperator f, double error, double x) {
        double before = f.applyAsDouble(x);
        double after = f.applyAsDouble(x + step(x));
        assertTrue(after - before > error * (Math.abs(before) + Math.abs(after)));
    }

    private static void assertStrictlyConvex(DoubleUnaryOperator f, double error, double x) {
        double ends = f.applyAsDouble(x - step(x)) + f.applyAsDouble(x + step(x));
        assertTrue(ends - 2 * f.applyAsDouble(x) > 2 * error * ends);
    }
}
