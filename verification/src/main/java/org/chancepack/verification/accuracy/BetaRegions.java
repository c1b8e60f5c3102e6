package org.chancepack.verification.accuracy;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import org.chancepack.verification.oracle.Family;
import org.chancepack.verification.oracle.Point;

/** The eight regions of the beta reference table, then five for the rest of the domain. */
final class BetaRegions {
    static final List<Region> ALL = List.of(
            region("tiny", "one or both shapes 1e-300 to 1e-3", BetaRegions::tiny),
            region("small", "shapes 1e-3 to 1", d -> at(d.fraction(1e-30), d.shape(1e-3, 1), d.shape(1e-3, 1))),
            region("moderate", "shapes 1 to 100", BetaRegions::moderate),
            region("binomial", "whole shapes, a + b up to 1e6, within 10 sd", BetaRegions::binomial),
            region(
                    "skewed",
                    "one shape 0.01 to 10, one 1e3 to 1e12",
                    d -> skewed(d, d.shape(0.01, 10), d.shape(1e3, 1e12))),
            region("large-centre", "shapes 100 to 1e6, within 8 sd", d -> centre(d, 1e2, 1e6, 8)),
            region("huge-centre", "shapes 1e6 to 1e12, within 40 sd", d -> centre(d, 1e6, 1e12, 40)),
            region("far-tail", "shapes 0.01 to 1e9, one tail below 2.2e-308", BetaRegions::farTail),
            region(
                    "sweep",
                    "shapes 1e-3 to 1e9, tails from the centre to 1e-300",
                    d -> atDepth(d, d.shape(1e-3, 1e9), d.shape(1e-3, 1e9), d.logUniform(0.01, 690))),
            region("vast", "shapes 1e12 to 1e300, within 40 sd or at any x", BetaRegions::vast),
            region(
                    "lopsided",
                    "one shape 1 to 1e12, one 1e12 to 1e300",
                    d -> skewed(d, d.focused(1, 1e3, 1e12), d.focused(1e12, 1e20, 1e300))),
            region("mixed", "one shape 1e-300 to 1, one 100 to 1e300", BetaRegions::mixed),
            region("ends", "shapes 1e-3 to 1e6, x below 1e-20 or within 1e-10 of 1", BetaRegions::ends));

    private BetaRegions() {}

    private static Region region(String name, String description, Function<Draw, Optional<Point>> sampler) {
        return new Region(Family.BETA, name, description, sampler);
    }

    private static Optional<Point> at(double x, double a, double b) {
        return x > 0 && x < 1 ? Optional.of(Point.beta(x, a, b)) : Optional.empty();
    }

    private static Optional<Point> eitherWay(Draw draw, double x, double a, double b) {
        return draw.coin() ? at(x, a, b) : at(1 - x, b, a);
    }

    private static Optional<Point> tiny(Draw draw) {
        double tiny = draw.focused(1e-3, 1e-20, 1e-300);
        double other = draw.coin() ? draw.focused(1e-3, 1e-20, 1e-300) : draw.shape(1e-3, 100);
        double x = draw.fraction(1e-300);
        return draw.coin() ? at(x, tiny, other) : at(x, other, tiny);
    }

    private static Optional<Point> moderate(Draw draw) {
        double a = draw.sometimes() ? Math.floor(draw.logUniform(1, 100)) : draw.shape(1, 100);
        double b = draw.shape(1, 100);
        return eitherWay(draw, draw.coin() ? draw.uniform(0, 1) : nearMean(draw, a, b, 6), a, b);
    }

    private static Optional<Point> binomial(Draw draw) {
        double trials = Math.floor(draw.logUniform(2, 1e6));
        double a = Math.floor(draw.coin() ? draw.uniform(1, trials) : draw.logUniform(1, trials));
        double x = nearMean(draw, a, trials - a, 10);
        double decimal = Math.rint(1000 * x) / 1000;
        boolean near = Math.abs(decimal - a / trials) <= 10 * deviation(a, trials - a);
        return eitherWay(draw, near && draw.coin() ? decimal : x, a, trials - a);
    }

    private static Optional<Point> skewed(Draw draw, double small, double large) {
        double x = draw.coin()
                ? nearMean(draw, small, large, 20)
                : draw.logUniform(1e-4, 100) * Math.max(small, 1) / large;
        return eitherWay(draw, x, small, large);
    }

    private static Optional<Point> centre(Draw draw, double least, double greatest, double deviations) {
        double a = draw.shape(least, greatest);
        double b = draw.sometimes() ? a : draw.shape(least, greatest);
        return at(nearMean(draw, a, b, deviations), a, b);
    }

    private static Optional<Point> farTail(Draw draw) {
        double depth = draw.focused(Region.UNDERFLOW_DEPTH, 1e3, 1e11);
        return atDepth(draw, draw.shape(0.01, 1e9), draw.shape(0.01, 1e9), depth);
    }

    private static Optional<Point> vast(Draw draw) {
        double greatest = draw.coin() ? 1e36 : 1e300;
        return draw.sometimes()
                ? at(draw.fraction(1e-300), draw.shape(1e12, greatest), draw.shape(1e12, greatest))
                : centre(draw, 1e12, greatest, 40);
    }

    private static Optional<Point> mixed(Draw draw) {
        double tiny = draw.focused(1, 1e-20, 1e-300);
        double huge = draw.focused(100, 1e16, 1e300);
        double x = draw.sometimes() ? draw.fraction(1e-300) : draw.focused(1e3, 0.01, 1e-20) / huge;
        return eitherWay(draw, x, tiny, huge);
    }

    private static Optional<Point> ends(Draw draw) {
        double x = draw.coin()
                ? draw.logUniform(Double.MIN_VALUE, draw.sometimes() ? 1e-300 : 1e-20)
                : 1 - draw.logUniform(1e-16, 1e-10);
        return at(x, draw.focused(1e-3, 10, 1e6), draw.focused(1e-3, 10, 1e6));
    }

    private static double nearMean(Draw draw, double a, double b, double deviations) {
        return a / (a + b) + draw.deviations(deviations) * deviation(a, b);
    }

    private static double deviation(double a, double b) {
        return Math.sqrt(a / (a + b)) * Math.sqrt(b / (a + b)) / Math.sqrt(a + b + 1);
    }

    /** A point on either side at which Chernoff's bound on the tail is e^-depth. */
    private static Optional<Point> atDepth(Draw draw, double a, double b, double depth) {
        double mean = a / (a + b);
        DoubleUnaryOperator exponent = x -> -a * Draw.logRatio(x, mean) - b * StrictMath.log1p((mean - x) / (1 - mean));
        return at(Draw.reaching(exponent, depth, mean, draw.coin() ? Double.MIN_VALUE : Math.nextDown(1.0)), a, b);
    }
}
