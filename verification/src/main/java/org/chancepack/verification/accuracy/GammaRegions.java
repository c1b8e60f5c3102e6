package org.chancepack.verification.accuracy;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.chancepack.verification.oracle.Family;
import org.chancepack.verification.oracle.Point;

/** The eight regions of the gamma reference table, then four for the rest of the domain. */
final class GammaRegions {
    static final List<Region> ALL = List.of(
            region("tiny-a", "a 1e-300 to 1e-3, x below 200", d -> at(tinyShape(d), smallX(d, 1e-300, 200))),
            region("small", "a 1e-3 to 1, x below 50", d -> at(d.logUniform(1e-3, 1), smallX(d, 1e-30, 50))),
            region("moderate", "a 1 to 100, x/a 0.01 to 10", d -> moderate(d, d.logUniform(1, 100))),
            region(
                    "int-half",
                    "a = 0.5, 1, 1.5 … 100, x/a 0.01 to 10",
                    d -> moderate(d, Math.floor(d.logUniform(1, 201)) / 2)),
            region("large-centre", "a 100 to 1e6, within 8 sd", d -> centre(d, d.shape(1e2, 1e6), 8)),
            region("large-tail", "a 100 to 1e6, beyond 8 sd", GammaRegions::largeTail),
            region("huge-centre", "a 1e6 to 1e15, within 40 sd", d -> centre(d, d.shape(1e6, 1e15), 40)),
            region(
                    "far-tail",
                    "a 1e-3 to 1e15, one tail below 2.2e-308",
                    d -> atDepth(d, d.shape(1e-3, 1e15), farDepth(d))),
            region(
                    "sweep",
                    "a 1e-3 to 1e15, tails from the centre to 1e-1000",
                    d -> atDepth(d, d.shape(1e-3, 1e15), d.logUniform(0.01, 2300))),
            region("vast", "a 1e15 to 1e300, within 40 sd or with x/a 1e-3 to 1e3", GammaRegions::vast),
            region(
                    "near-zero",
                    "a 1e-6 to 1e3, x from the least subnormal to 1e-3",
                    d -> at(d.shape(1e-6, 1e3), d.logUniform(Double.MIN_VALUE, d.sometimes() ? 1e-300 : 1e-3))),
            region("mixed", "a 1e-300 to 1e-3, x 200 to 1e308", d -> at(tinyShape(d), d.focused(200, 800, 1e308))));

    private GammaRegions() {}

    private static Region region(String name, String description, Function<Draw, Optional<Point>> sampler) {
        return new Region(Family.GAMMA, name, description, sampler);
    }

    private static Optional<Point> at(double a, double x) {
        return x > 0 ? Optional.of(Point.gamma(a, x)) : Optional.empty();
    }

    private static double tinyShape(Draw draw) {
        return draw.focused(1e-3, 1e-20, 1e-300);
    }

    private static double smallX(Draw draw, double least, double greatest) {
        if (draw.coin()) return draw.focused(1, 1e-10, least);
        return draw.coin() ? draw.uniform(0, 3) : draw.logUniform(0.01, greatest);
    }

    private static double farDepth(Draw draw) {
        return draw.sometimes()
                ? draw.uniform(Region.UNDERFLOW_DEPTH, 750)
                : draw.focused(Region.UNDERFLOW_DEPTH, 1e8, draw.coin() ? 1e18 : 1e300);
    }

    private static Optional<Point> moderate(Draw draw, double a) {
        double x = a * (draw.coin() ? draw.logUniform(0.01, 10) : draw.logUniform(0.5, 2));
        return at(a, draw.sometimes() ? Math.ceil(2 * x) / 2 : x);
    }

    private static Optional<Point> centre(Draw draw, double a, double deviations) {
        double x = a + draw.deviations(deviations) * Math.sqrt(a);
        return at(a, draw.sometimes() ? Math.rint(x) : x);
    }

    private static Optional<Point> largeTail(Draw draw) {
        double a = draw.shape(1e2, 1e6);
        return atDepth(draw, a, draw.focused(20, 750, 1e5)).filter(point -> Math.abs(point.x() - a) > 8 * Math.sqrt(a));
    }

    private static Optional<Point> vast(Draw draw) {
        double a = draw.focused(1e15, 1e36, 1e300);
        return draw.coin() ? centre(draw, a, 40) : at(a, a * StrictMath.pow(1e3, draw.deviations(1)));
    }

    /** A point on either side at which Chernoff's bound on the tail is e^-depth. */
    private static Optional<Point> atDepth(Draw draw, double a, double depth) {
        double end = draw.coin() ? Double.MIN_VALUE : Double.MAX_VALUE;
        return at(a, Draw.reaching(x -> x - a - a * Draw.logRatio(x, a), depth, a, end));
    }
}
