package org.chancepack.verification.oracle;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.LongStream;
import org.apfloat.AprationalMath;
import org.chancepack.verification.oracle.Integrand.Knee;

/**
 * The tails and their logs by the quadrature of {@link Oracle}, once only and in {@link Wide} arithmetic. That is hundreds
 * of times faster, so it serves for millions of points. Nothing here confirms a result: the accuracy report holds it to
 * the oracle wherever that has been asked.
 *
 * <p>A tail is the density in log x, logit x or z, times the integral of e^-fall over the distance s from the point. With
 * too few digits to spare for cancellation, each fall is written as a sum of terms of one sign.
 */
public final class QuickOracle {
    private static final Level LEVEL = Level.ofDigits(22);
    private static final List<Wide> POSITIONS =
            LEVEL.rule().nodes().stream().map(node -> Wide.of(node.position())).toList();
    private static final List<Wide> WEIGHTS =
            LEVEL.rule().nodes().stream().map(node -> Wide.of(node.weight())).toList();
    private static final Wide LOG_ROOT_TWO_PI = Wide.of(Wide.CONSTANTS.logRootTwoPi());

    /** From this shape on, these ten terms of Stirling's series leave 1e-30. */
    private static final double LARGE = 32;

    private static final List<Wide> STIRLING = LongStream.iterate(20, n -> n > 0, n -> n - 2)
            .mapToObj(n ->
                    Wide.of(new Real(AprationalMath.bernoulli(n), Wide.CONSTANTS).over(Wide.CONSTANTS.of(n * (n - 1)))))
            .toList();

    /** The complement of a tail whose log is above this would lose digits, so it is integrated too. */
    private static final double LOG_LARGE_TAIL = -0.01;

    /** Beyond this distance an exponential is taken together with its factor, since alone it may overflow. */
    private static final double FAR = 30;

    /** A tail with a log below this is lifted by 2^LIFT, so that its low part is no subnormal. */
    private static final double LOG_FAINT = -400;

    private static final int LIFT = 512;

    private QuickOracle() {}

    /** Returns the tails and their logs under the names of {@link Oracle#at}. */
    public static Map<String, Truth> at(Point point) {
        Logs logs = switch (point.family()) {
            case GAMMA -> gamma(point.a(), point.x());
            case BETA -> beta(point.x(), point.a(), point.b());
            case NORMAL -> normal(point.x());
        };
        Truths lower = logs.truths(Side.LOWER);
        Truths upper = logs.truths(Side.UPPER);
        return switch (point.family()) {
            case GAMMA -> Map.of("P", lower.tail(), "logP", lower.log(), "Q", upper.tail(), "logQ", upper.log());
            case BETA -> Map.of("I", lower.tail(), "logI", lower.log(), "C", upper.tail(), "logC", upper.log());
            case NORMAL -> Map.of("cdf", lower.tail(), "logCdf", lower.log());
        };
    }

    private record Truths(Truth tail, Truth log) {}

    /** The log of the tail on one side, which is not close to 1. */
    private record Logs(Side side, Wide log) {
        Truths truths(Side wanted) {
            int lift = log.high() < LOG_FAINT ? LIFT : 0;
            Wide tail = Double.isInfinite(log.high())
                    ? Wide.ZERO
                    : log.plus(Wide.LOG_TWO.times(lift)).exp();
            if (wanted == side) return new Truths(truth(tail, lift), truth(log, 0));
            if (lift > 0) return new Truths(new Truth(1, 0), truth(tail.negate(), lift));
            return new Truths(
                    truth(Wide.ONE.minus(tail), 0), truth(tail.negate().log1p(), 0));
        }

        private static Truth truth(Wide lifted, int lift) {
            double nearest = Math.scalb(lifted.high(), -lift);
            if (Double.isInfinite(nearest)) return new Truth(nearest, 0);
            double excess = (lifted.high() - Math.scalb(nearest, lift)) + lifted.low();
            return new Truth(nearest, excess / Math.scalb(Math.ulp(nearest), lift));
        }
    }

    private static Logs normal(double z) {
        Side side = z < 0 ? Side.LOWER : Side.UPPER;
        if (Double.isInfinite(0.5 * z * z)) return new Logs(side, Wide.of(Double.NEGATIVE_INFINITY));
        Wide integral = logIntegral(s -> s.times(s.times(0.5).plus(Math.abs(z))), List.of());
        return new Logs(side, integral.minus(Wide.of(0.5 * z).times(z)).minus(LOG_ROOT_TWO_PI));
    }

    private static Logs gamma(double a, double x) {
        Wide lambda = Wide.sum(a, -x);
        Wide logX = Wide.of(x).log();
        Wide kernel = logKernel(Wide.of(a), logX, lambda);
        if (a > x) {
            UnaryOperator<Wide> fall = s -> s.high() > FAR
                    ? s.times(a).plus(s.negate().expm1().times(x))
                    : lambda.times(s).plus(s.negate().bend().times(x));
            Wide lower = kernel.plus(logIntegral(fall, List.of(Knee.ofDoubleExponential(logX.high()))));
            if (lower.high() < LOG_LARGE_TAIL) return new Logs(Side.LOWER, lower);
        }
        UnaryOperator<Wide> fall = s -> s.high() > FAR
                ? s.plus(logX).exp().plus(-x).minus(s.times(a))
                : s.bend().times(x).minus(lambda.times(s));
        return new Logs(Side.UPPER, kernel.plus(logIntegral(fall, List.of(Knee.ofDoubleExponential(-logX.high())))));
    }

    private static Logs beta(double x, double a, double b) {
        Wide logX = Wide.of(x).log();
        Wide logY = Wide.of(-x).log1p();
        Wide n = Wide.sum(a, b);
        Wide logN = n.log();
        Wide lambda = shortfall(x, a, b);
        Wide kernel = logKernel(Wide.of(a), logN.plus(logX), lambda)
                .plus(logKernel(Wide.of(b), logN.plus(logY), lambda.negate()))
                .minus(logKernel(n, logN, Wide.ZERO));
        BetaTail lower = new BetaTail(Side.LOWER, Wide.of(x), logX, Wide.sum(1, -x), logY, a, b, lambda);
        BetaTail outer = lambda.high() > 0 ? lower : lower.mirror();
        Logs logs = outer.logs(kernel);
        return logs.log().high() < LOG_LARGE_TAIL ? logs : outer.mirror().logs(kernel);
    }

    /** a − (a + b) x. Its five doubles may cancel to any degree, so exact sums sift them first (Ogita, Rump and Oishi 2005). */
    private static Wide shortfall(double x, double a, double b) {
        Wide ax = Wide.of(a).times(x);
        Wide bx = Wide.of(b).times(x);
        double[] terms = {-ax.low(), -bx.low(), a, -ax.high(), -bx.high()};
        for (int pass = 0; pass < terms.length; pass++) {
            for (int i = 1; i < terms.length; i++) {
                Wide sum = Wide.sum(terms[i - 1], terms[i]);
                terms[i - 1] = sum.low();
                terms[i] = sum.high();
            }
        }
        return Wide.sum(terms[terms.length - 1], terms[terms.length - 2]);
    }

    /** A tail as the lower tail at x, with y = 1 − x and λ = a y − b x. */
    private record BetaTail(Side side, Wide x, Wide logX, Wide y, Wide logY, double a, double b, Wide lambda) {
        BetaTail mirror() {
            return new BetaTail(side.opposite(), y, logY, x, logX, b, a, lambda.negate());
        }

        Logs logs(Wide kernel) {
            return new Logs(
                    side,
                    kernel.plus(logIntegral(
                            this::fall, BetaDensity.knees(logX.minus(logY).high(), a, b))));
        }

        /** Three forms of a s + (a + b) log(y + x e⁻ˢ). The last two cancel by no more than the smaller shape. */
        private Wide fall(Wide s) {
            Wide n = Wide.sum(a, b);
            if (Math.min(a, b) > LARGE * LARGE && s.high() < 1) {
                Wide bends = y.times(x.times(s).bend())
                        .plus(x.times(y.times(s).negate().bend()));
                return lambda.times(s).plus(n.times(bends.log1p()));
            }
            return a < b
                    ? s.times(a).plus(n.times(logMixture(s.negate(), x, logX, logY)))
                    : n.times(logMixture(s, y, logY, logX)).minus(s.times(b));
        }

        /** log(1 − share + share eᵗ). */
        private static Wide logMixture(Wide t, Wide share, Wide logShare, Wide logRest) {
            if (t.high() < FAR) {
                Wide change = share.times(t.expm1());
                if (change.high() > -0.5) return change.log1p();
            }
            Wide logit = logShare.plus(t).minus(logRest);
            return logit.high() < 0
                    ? logRest.plus(logit.exp().log1p())
                    : logShare.plus(t).plus(logit.negate().exp().log1p());
        }
    }

    /** log(xᵃ e⁻ˣ / Γ(a)), given log x and λ = a − x. */
    private static Wide logKernel(Wide a, Wide logX, Wide lambda) {
        if (a.high() < LARGE) return a.times(logX).minus(a.minus(lambda)).minus(logGamma(a));
        Wide logA = a.log();
        Wide deviance = Math.abs(lambda.high()) < 0.5 * a.high()
                ? a.times(lambda.over(a).negate().log1p().bend())
                : a.times(logA.minus(logX)).minus(lambda);
        return logA.times(0.5).minus(LOG_ROOT_TWO_PI).minus(remainder(a)).minus(deviance);
    }

    private static Wide logGamma(Wide a) {
        Wide product = Wide.ONE;
        Wide z = a.plus(1);
        for (; z.high() < LARGE; z = z.plus(1)) product = product.times(z);
        Wide shifted =
                z.plus(-0.5).times(z.log()).minus(z).plus(LOG_ROOT_TWO_PI).plus(remainder(z));
        return shifted.minus(product.log()).minus(a.log());
    }

    private static Wide remainder(Wide z) {
        Wide reciprocal = Wide.ONE.over(z);
        Wide square = reciprocal.times(reciprocal);
        Wide sum = Wide.ZERO;
        for (Wide term : STIRLING) sum = sum.times(square).plus(term);
        return sum.times(reciprocal);
    }

    /** The integral is taken in units of its whole length, which may be near either end of the doubles. */
    private static Wide logIntegral(UnaryOperator<Wide> fall, List<Knee> knees) {
        List<Double> ends = new ArrayList<>(List.of(0.0));
        ends.addAll(Panels.ends(s -> fall.apply(Wide.of(s)).high(), knees, LEVEL.cutoff()));
        Wide length = Wide.of(ends.get(ends.size() - 1));
        Wide sum = Wide.ZERO;
        for (int panel = 1; panel < ends.size(); panel++) {
            double start = ends.get(panel - 1);
            Wide width = Wide.sum(ends.get(panel), -start);
            Wide mean = Wide.ZERO;
            for (int i = 0; i < POSITIONS.size(); i++) {
                Wide s = width.times(POSITIONS.get(i)).plus(start);
                mean = mean.plus(WEIGHTS.get(i).times(fall.apply(s).negate().exp()));
            }
            sum = sum.plus(mean.times(width.over(length)));
        }
        return sum.log().plus(length.log());
    }
}
