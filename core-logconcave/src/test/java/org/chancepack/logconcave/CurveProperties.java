package org.chancepack.logconcave;

import static org.chancepack.logconcave.Allowance.assertAtMost;
import static org.chancepack.logconcave.Allowance.assertRelative;
import static org.chancepack.logconcave.Allowance.assertWithin;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.StatisticsReport;

/** What a solver relies on in every curve: true derivatives, tangents that lie under it, and its inverse. */
@StatisticsReport(onFailureOnly = true)
class CurveProperties extends Claims {
    /** By the mean value theorem a chord's slope is the slope somewhere inside, so between those at its ends. */
    @Property(tries = 4000)
    void slopeIsTheDerivativeOfTheRisk(@ForAll("spans") Span span) {
        RiskCurve curve = span.curve();
        Assume.that(span.right() <= curve.convexLimit() && curve.risk(span.right()) >= Allowance.LEAST_RISK);
        cover(span.resource().family());
        cover("from the onset", span.left() == span.resource().onset(), true, false);
        double low = curve.risk(span.left());
        double high = curve.risk(span.right());
        double width = span.right() - span.left();
        double allowance = Allowance.onValue(low) + Allowance.onValue(high);
        assertAtMost(high - low + allowance, curve.slope(span.left()) * width * (1 - Allowance.FIRST));
        assertAtMost(curve.slope(span.right()) * width * (1 + Allowance.FIRST), high - low - allowance);
    }

    /** Over a span so short that the curvature hardly changes, the slope rises by the curvature times the width. */
    @Property(tries = 2000)
    void curvatureIsTheDerivativeOfTheSlope(@ForAll("resources") Resource resource, @ForAll Random random) {
        RiskCurve curve = resource.curve();
        double left = resource.drawLoad(random);
        Assume.that(curve.risk(left) >= Allowance.LEAST_RISK);
        cover(resource.family());
        double scale = Math.min(left - resource.onset(), curve.risk(left) / curve.slope(left));
        double right = Math.nextUp(left + scale / 1024);
        double width = right - left;
        double first = curve.curvature(left);
        double last = curve.curvature(right);
        // The trapezoid rule. Its error is a small part of the change in the curvature, or of 1/1024² of it at a peak.
        double truncation = Math.abs(last - first) + Math.abs(first) * 0x1p-16;
        // The curvature's own error counts where it underflows, as it does long before the risk at loads near 1e20.
        double error = truncation + Allowance.relative(Allowance.SECOND, first);
        double allowance = error * width + 2 * Allowance.relative(Allowance.FIRST, curve.slope(right));
        assertWithin(allowance, curve.slope(right) - curve.slope(left), (first + last) / 2 * width);
    }

    /** The normal curve is the one that does arithmetic of its own, so it is held to its definition. */
    @Property(tries = 60)
    void normalCurveMatchesHighPrecision(@ForAll Random random) {
        Resource resource = Resource.draw(Family.NORMAL, random);
        RiskCurve curve = resource.curve();
        double load = random.nextBoolean() ? resource.drawLoad(random) : curve.loadAt(logUniform(random, 1e-300, 1));
        double risk = ExactNormal.at(resource, load).risk();
        assertWithin(Allowance.onValue(risk), risk, curve.risk(load));
        if (risk < Allowance.LEAST_RISK) return;
        assertRelative(
                Allowance.FIRST, ExactNormal.difference(resource, load, 1).doubleValue(), curve.slope(load));
        // The curvature is a difference that vanishes at the convex limit.
        double cancellation = 1 + 1 / Math.abs(Math.log(load / curve.convexLimit()));
        assertRelative(
                Allowance.FIRST * cancellation,
                ExactNormal.difference(resource, load, 2).doubleValue(),
                curve.curvature(load));
    }

    @Property(tries = 2000)
    void loadAtIsTheLargestLoadWithinTheRisk(@ForAll("resources") Resource resource, @ForAll Random random) {
        cover(resource.family());
        RiskCurve curve = resource.curve();
        double risk = drawRisk(random);
        double load = curve.loadAt(risk);
        assertAtMost(risk, curve.risk(load));
        assertTrue(curve.risk(Math.nextUp(load)) > risk);
    }

    /** Parameters and loads far outside any real problem still give numbers. */
    @Property
    void extremesGiveNoNaN(@ForAll Family family, @ForAll Random random) {
        double capacity = random.nextInt(10) == 0 ? 0 : logUniform(random, 1e-100, 1e100);
        double parameter = logUniform(random, 1e-100, family == Family.BINOMIAL ? 1 : 1e100);
        RiskCurve curve = new Resource(family, capacity, parameter).curve();
        double load = logUniform(random, Double.MIN_VALUE, Double.MAX_VALUE);
        Jet jet = new Jet(curve.risk(load), curve.slope(load), curve.curvature(load));
        assertTrue(
                jet.risk() >= 0 && jet.slope() >= 0 && !Double.isNaN(jet.curvature()),
                () -> family + " " + capacity + " " + parameter + " at " + load + ": " + jet);
        double risk = logUniform(random, Double.MIN_VALUE, Double.MAX_VALUE);
        assertAtMost(risk, curve.risk(curve.loadAt(risk)));
    }

    static double drawRisk(Random random) {
        return logUniform(random, random.nextBoolean() ? Allowance.LEAST_RISK : 1e-6, 745);
    }
}
