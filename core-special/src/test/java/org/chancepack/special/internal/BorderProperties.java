package org.chancepack.special.internal;

import static org.chancepack.special.internal.Quantity.LOG_LOWER;
import static org.chancepack.special.internal.Quantity.LOG_UPPER;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.Provide;
import org.chancepack.special.Columns;
import org.chancepack.special.Draws;
import org.chancepack.special.Stated;

/** The two algorithms on either side of each border agree on it. A parameter t in (0, 1) runs along the border. */
@PropertyDefaults(tries = 500)
class BorderProperties {
    @Provide
    Arbitrary<Double> along() {
        return Draws.uniform(0, 1);
    }

    @Provide
    Arbitrary<Double> across() {
        return Draws.uniform(-1, 1);
    }

    @Property(seed = "1")
    void gammaExpansionMeetsTheFractions(@ForAll("along") double t, @ForAll("across") double side) {
        double large = between(10, 1e15, t);
        double band = Math.copySign(Math.min(0.4 * large, 12 * Math.sqrt(large)), side);
        for (double[] at : new double[][] {{large, large + band}, {10, 10 + 4 * side}}) {
            values(
                    Stated.GAMMA,
                    q -> UniformExpansion.gamma(at[0], at[0] - at[1], 0, q),
                    q -> gammaFraction(at[0], at[1], q));
        }
    }

    @Property(seed = "2")
    void gammaFractionsMeetAtTheMean(@ForAll("along") double t) {
        double a = between(1, 10, t);
        values(Stated.GAMMA, q -> gamma(GammaFraction::value, a, a, q), q -> gamma(LegendreFraction::value, a, a, q));
        double wider = between(0.25, 200, t);
        double x = Math.max(wider, 1);
        derivatives(
                Stated.GAMMA,
                q -> GammaFraction.derivatives(wider, x, q, log(wider, x, q)),
                q -> LegendreFraction.derivatives(wider, x, q, log(wider, x, q)));
    }

    @Property(seed = "3")
    void gammaSeriesMeetsLegendresFraction(@ForAll("along") double t) {
        double a = between(1, 1e-300, t * t * t * t);
        values(
                Stated.GAMMA,
                q -> gamma(SmallShapeSeries::gamma, a, 1, q),
                q -> gamma(LegendreFraction::value, a, 1, q));
        derivatives(
                Stated.GAMMA,
                q -> GammaSeriesDerivatives.of(a / 4, 1, q, 0),
                q -> LegendreFraction.derivatives(a / 4, 1, q, log(a / 4, 1, q)));
    }

    @Property(seed = "4")
    void gammaSeriesMeetsTheLowerFraction(@ForAll("along") double t) {
        double a = between(1e-3, 1, t);
        double x = Math.exp(-0.6 / a);
        values(Stated.GAMMA, q -> gamma(SmallShapeSeries::gamma, a, x, q), q -> gamma(GammaFraction::value, a, x, q));
        derivatives(
                Stated.GAMMA,
                q -> GammaSeriesDerivatives.of(0.25, x, q, 0),
                q -> GammaFraction.derivatives(0.25, x, q, log(0.25, x, q)));
    }

    @Property(seed = "5")
    void gammaQuadratureMeetsTheFractions(@ForAll("along") double t, @ForAll("across") double side) {
        double large = between(200, 1e15, t);
        double[][] points = {{large, large + Math.copySign(5 * Math.sqrt(large), side)}, {200, 200 + 70 * side}};
        for (double[] at : points) {
            double a = at[0];
            double x = at[1];
            derivatives(
                    Stated.GAMMA,
                    q -> Quadrature.gamma(a, x, q, log(a, x, q)),
                    q -> x < a
                            ? GammaFraction.derivatives(a, x, q, log(a, x, q))
                            : LegendreFraction.derivatives(a, x, q, log(a, x, q)));
        }
    }

    @Property(seed = "6")
    void finiteSumsMeetTheFractions(@ForAll("along") double t, @ForAll("along") double u, @ForAll("along") double v) {
        double b = Math.rint(between(1, 30, t));
        double x = (b < 10 ? b : 1.4 * b) / v;
        values(Stated.GAMMA, q -> FiniteSum.gamma(b, x, q), q -> gamma(LegendreFraction::value, b, x, q));
        double a = Math.rint(between(1, 225, u));
        Point at = Point.below(a, b, Math.max(v * v * a, Math.min(a, b) < 10 ? 0 : 0.4 * Math.min(a, b)));
        values(Stated.BETA, q -> FiniteSum.beta(at.x, at.y, a, b, q), at::fraction);
    }

    @Property(seed = "7")
    void betaExpansionMeetsTheFraction(
            @ForAll("along") double t, @ForAll("along") double u, @ForAll("along") double v) {
        double a = between(10, 1e12, t * t);
        double b = between(10, 1e12, u * u);
        double band = Math.min(0.4 * Math.min(a, b), 12 * Math.sqrt(a * b / (a + b)));
        for (Point at : List.of(Point.below(a, b, band), Point.below(10, b, 4 * v), Point.below(a, 10, 4 * v))) {
            values(Stated.BETA, q -> UniformExpansion.beta(at.a, at.b, at.lambda(), at.lambdaTail(), q), at::fraction);
        }
    }

    @Property(seed = "8")
    void betaFractionMeetsItsReflection(@ForAll("along") double t, @ForAll("along") double u) {
        double a = between(1.1, 10, t);
        Point at = Point.below(a, between(1.1, 1e9, u * u), 0);
        values(Stated.BETA, at::fraction, q -> at.reflected().fraction(q.mirror()));
        Point wider = Point.below(between(1.1, 200, t), at.b, 0);
        derivatives(Stated.BETA, wider::fractionDerivatives, wider::reflectedFractionDerivatives);
    }

    @Property(seed = "9")
    void betaSeriesMeetsTheReflectedFraction(@ForAll("along") double t, @ForAll("along") double u) {
        double b = between(1.1, 1e100, u * u * u * u);
        Point at = Point.of(1 / (1 + b), between(0.9, 1e-100, t * t * t * t), b);
        values(Stated.BETA, at::series, q -> at.reflected().fraction(q.mirror()));
        Point smaller = Point.of(at.x, at.a / 4, b);
        derivatives(Stated.BETA, smaller::seriesDerivatives, smaller::reflectedFractionDerivatives);
    }

    @Property(seed = "10")
    void betaSeriesMeetsTheFraction(@ForAll("along") double t, @ForAll("along") double u) {
        double a = between(1e-3, 1, t);
        double b = a * between(1.25, 1e12, u * u);
        Point at = Point.of(Math.exp((Math.log1p(a / b) - 0.6) / a) / (2 + b), a, b);
        values(Stated.BETA, at::series, at::fraction);
        Point quarter = Point.of(at.x / 8, 0.25, b < 1 ? b / 2 : 2 * b);
        derivatives(Stated.BETA, quarter::seriesDerivatives, quarter::fractionDerivatives);
    }

    @Property(seed = "11")
    void betaSeriesMeetsItsReflection(@ForAll("along") double t, @ForAll("along") double u) {
        double a = between(0.25, 1e-100, t * t);
        double b = between(0.25, 1e-100, u * u);
        derivatives(
                Stated.BETA,
                Point.of(0.5, a, b)::seriesDerivatives,
                q -> BetaSeriesDerivatives.of(0.5, 0.5, b, a, (b - a) / 2, BetaRequest.reflected(q), 0));
    }

    @Property(seed = "12")
    void betaQuadratureMeetsTheFraction(
            @ForAll("along") double t, @ForAll("along") double u, @ForAll("along") double v) {
        double a = between(200, 1e12, t * t);
        double b = between(200, 1e12, u * u);
        double band = 5 * Math.sqrt(a * b / (a + b));
        for (Point at : List.of(Point.below(a, b, band), Point.below(200, b, 50 * v), Point.below(a, 200, 50 * v))) {
            derivatives(
                    Stated.BETA,
                    q -> Quadrature.beta(at.x, at.y, at.a, at.b, at.lambda(), BetaRequest.direct(q), at.log(q)),
                    at::fractionDerivatives);
        }
    }

    @Property(seed = "13")
    void normalPiecesMeetMillsRatio(@ForAll("along") double along) {
        double t = (float) (NormalTail.LIMIT * along);
        Stated.NORMAL.assertAgree("cdf", NormalTail.at(t), Exponential.times(MillsRatio.at(t), 0, -t * t / 2, 0));
    }

    private record Point(double x, double y, double a, double b) {
        static Point of(double x, double a, double b) {
            return new Point(x, 1 - x, a, b);
        }

        /** The point with about the given λ. */
        static Point below(double a, double b, double lambda) {
            return of((a - lambda) / (a + b), a, b);
        }

        Point reflected() {
            return new Point(y, x, b, a);
        }

        double lambda() {
            return BetaKernel.lambda(x, y, a, b, 0);
        }

        double lambdaTail() {
            return BetaKernel.lambda(x, y, a, b, lambda());
        }

        double log(Quantity wanted) {
            return BetaRegion.value(x, a, b, wanted);
        }

        double fraction(Quantity wanted) {
            return BetaFraction.value(
                    x,
                    y,
                    a,
                    b,
                    lambda(),
                    lambdaTail(),
                    Logarithm.head(x),
                    BetaKernel.logTail(x, y),
                    Logarithm.head(y),
                    BetaKernel.logTail(y, x),
                    wanted);
        }

        double series(Quantity wanted) {
            return SmallShapeSeries.beta(x, a, b, Logarithm.head(x), Logarithm.tail(x), wanted);
        }

        Record fractionDerivatives(Quantity wanted) {
            return BetaFractionDerivatives.of(x, y, a, b, lambda(), BetaRequest.direct(wanted), log(wanted));
        }

        Record reflectedFractionDerivatives(Quantity wanted) {
            return BetaFractionDerivatives.of(y, x, b, a, -lambda(), BetaRequest.reflected(wanted), log(wanted));
        }

        Record seriesDerivatives(Quantity wanted) {
            return BetaSeriesDerivatives.of(x, y, a, b, lambda(), BetaRequest.direct(wanted), log(wanted));
        }
    }

    private interface GammaAlgorithm {
        double at(
                double a, double x, double lambda, double lambdaTail, double logHead, double logTail, Quantity wanted);
    }

    private static double gamma(GammaAlgorithm algorithm, double a, double x, Quantity wanted) {
        return algorithm.at(a, x, a - x, Exact.sumError(a, -x), Logarithm.head(x), Logarithm.tail(x), wanted);
    }

    private static double between(double from, double to, double t) {
        return from * Math.pow(to / from, t);
    }

    private static double log(double a, double x, Quantity wanted) {
        return GammaRegion.value(a, x, wanted);
    }

    private static double gammaFraction(double a, double x, Quantity wanted) {
        return x < a ? gamma(GammaFraction::value, a, x, wanted) : gamma(LegendreFraction::value, a, x, wanted);
    }

    private static void values(Stated stated, ToDoubleFunction<Quantity> one, ToDoubleFunction<Quantity> other) {
        for (Quantity wanted : List.of(Quantity.LOWER, Quantity.UPPER, LOG_LOWER, LOG_UPPER)) {
            stated.assertAgree(wanted.name(), one.applyAsDouble(wanted), other.applyAsDouble(wanted));
        }
    }

    /** The value is handed to these algorithms, so only the derivatives are compared. */
    private static void derivatives(Stated stated, Function<Quantity, Record> one, Function<Quantity, Record> other) {
        for (Quantity wanted : List.of(LOG_LOWER, LOG_UPPER)) {
            Map<String, Double> others = Columns.of(wanted + "_", other.apply(wanted));
            Columns.of(wanted + "_", one.apply(wanted)).forEach((column, result) -> {
                if (Columns.order(column) > 0) stated.assertAgree(column, result, others.get(column));
            });
        }
    }
}
