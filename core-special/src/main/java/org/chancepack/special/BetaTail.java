package org.chancepack.special;

import java.math.BigDecimal;

/** The tail of the beta distribution that is computed directly, as the kernel x^a y^b / B(a, b) times a factor. */
record BetaTail(boolean lower, Jet logKernel, Jet logFactor) {
    static BetaTail of(double x, double a, double b) {
        double y = 1 - x;
        double n = a + b;
        double lambda = new BigDecimal(a)
                .subtract(new BigDecimal(a).add(new BigDecimal(b)).multiply(new BigDecimal(x)))
                .doubleValue();
        Jet ja = Jet.of(a, 1, 0);
        Jet jb = Jet.of(b, 0, 1);
        Jet kernel = new Jet(
                        a * Elementary.log1pmx(-lambda / a, x * n / a) + b * Elementary.log1pmx(lambda / b, y * n / b),
                        Elementary.log1p(-lambda / a, x * n / a),
                        Elementary.log1p(lambda / b, y * n / b),
                        -b / n / a,
                        1 / n,
                        -a / n / b)
                .plus(Elementary.peak(ja))
                .plus(Elementary.peak(jb))
                .plus(Elementary.peak(ja.plus(jb)).times(-1));
        boolean lower = lambda > x - y;
        Jet factor;
        if (Math.min(a, b) > 500 && Math.abs(lambda) < 0.2 * Math.min(a, b)) {
            factor = integral(x, y, n, lambda, lower);
        } else {
            factor = lower
                    ? fraction(x, y, ja, jb, Jet.of(lambda, y, -x))
                    : fraction(y, x, jb, ja, Jet.of(-lambda, -y, x));
        }
        return new BetaTail(lower, kernel, factor.log());
    }

    private static Jet fraction(double x, double y, Jet a, Jet b, Jet lambda) {
        Jet rest = Jet.of(0, 0, 0);
        for (int k = 150; k >= 1; k--) {
            Jet below = a.plus(2 * k - 1).reciprocal();
            Jet common = b.plus(-k).times(below).times(k * x);
            Jet numerator = common.times(a.plus(k - 1))
                    .times(a.plus(b).plus(k - 1))
                    .times(below)
                    .times(x);
            Jet denominator = common.plus(k)
                    .plus(a.plus(k).times(a.plus(2 * k + 1).reciprocal()).times(lambda.plus(1 + k * (1 + y))));
            rest = numerator.times(denominator.plus(rest).reciprocal());
        }
        return a.times(a.plus(1).reciprocal()).times(lambda.plus(1)).plus(rest).reciprocal();
    }

    private static Jet integral(double x, double y, double n, double lambda, boolean lower) {
        double scale = 1 / (Math.abs(lambda) + Math.sqrt(n * x * y));
        Jet sum = Jet.of(0, 0, 0);
        for (double t = -3.7; t < 4; t += 0.1) {
            double e = Math.exp(-t);
            double width = scale * Math.exp(t - e);
            double s = lower ? -width : width;
            double bend = Math.log1p(x * Elementary.expm1mx(y * s) + y * Elementary.expm1mx(-x * s));
            double w = 0.1 * width * (1 + e) * Math.exp(lambda * s - n * bend);
            double u = y * s - bend;
            double v = -x * s - bend;
            sum = sum.plus(new Jet(w, w * u, w * v, w * u * u, w * u * v, w * v * v));
        }
        return sum;
    }

    static RegularizedBeta.Derivatives derivatives(double x, double a, double b, boolean lower) {
        if (!(a > 0 && b > 0 && x > 0 && x < 1 && a + b < Double.POSITIVE_INFINITY)) {
            if (!(a >= 0 && b >= 0 && x >= 0 && x <= 1)) {
                double nan = Double.NaN;
                return new RegularizedBeta.Derivatives(nan, nan, nan, nan, nan, nan, nan, nan, nan, nan);
            }
            boolean full = x == 1 || (x > 0 && a < b);
            return new RegularizedBeta.Derivatives(
                    full == lower ? 0 : Double.NEGATIVE_INFINITY, 0, 0, 0, 0, 0, 0, 0, 0, 0);
        }
        BetaTail tail = of(x, a, b);
        Jet log = tail.logKernel.plus(tail.logFactor);
        Jet factor = tail.logFactor;
        if (tail.lower != lower) {
            log = log.otherTail();
            factor = log.plus(tail.logKernel.times(-1));
        }
        double dx = (lower ? 1 : -1) * Math.exp(-factor.v()) / (x * (1 - x));
        return new RegularizedBeta.Derivatives(
                log.v(),
                dx,
                log.a(),
                log.b(),
                dx * ((a - 1) / x - (b - 1) / (1 - x) - dx),
                -dx * factor.a(),
                -dx * factor.b(),
                log.aa(),
                log.ab(),
                log.bb());
    }
}
