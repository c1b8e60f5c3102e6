package org.chancepack.special;

/** The tail of the gamma distribution that is computed directly, as the kernel x^a e^-x / Γ(a) times a factor. */
record GammaTail(boolean lower, Jet logKernel, Jet logFactor) {
    static GammaTail of(double a, double x) {
        boolean lower = x < Math.max(a, 1);
        double t = (x - a) / a;
        Jet kernel = new Jet(a * Elementary.log1pmx(t, x / a), Elementary.log1p(t, x / a), 0, -1 / a, 0, 0)
                .plus(Elementary.peak(Jet.of(a, 1, 0)));
        Jet factor = a > 500 && Math.abs(t) < 0.2 ? integral(a, x, lower) : lower ? series(a, x) : fraction(a, x);
        return new GammaTail(lower, kernel, factor.log());
    }

    private static Jet series(double a, double x) {
        Jet term = Jet.of(a, 1, 0).reciprocal();
        Jet sum = term;
        for (int k = 1; k < 1000 && term.v() > 1e-20 * sum.v(); k++) {
            term = term.times(Jet.of(a + k, 1, 0).reciprocal()).times(x);
            sum = sum.plus(term);
        }
        return sum;
    }

    private static Jet fraction(double a, double x) {
        Jet rest = Jet.of(0, 0, 0);
        for (int k = 130; k >= 1; k--) {
            rest = Jet.of(k * (a - k), k, 0)
                    .times(Jet.of(x - a + (2 * k + 1), -1, 0).plus(rest).reciprocal());
        }
        return Jet.of(x - a + 1, -1, 0).plus(rest).reciprocal();
    }

    private static Jet integral(double a, double x, boolean lower) {
        double scale = 1 / (Math.abs(x - a) + Math.sqrt(x));
        Jet sum = Jet.of(0, 0, 0);
        for (double t = -3.7; t < 4; t += 0.1) {
            double e = Math.exp(-t);
            double width = scale * Math.exp(t - e);
            double s = lower ? -width : width;
            double w = 0.1 * width * (1 + e) * Math.exp((a - x) * s - x * Elementary.expm1mx(s));
            sum = sum.plus(new Jet(w, w * s, 0, w * s * s, 0, 0));
        }
        return sum;
    }

    static RegularizedGamma.Derivatives derivatives(double a, double x, boolean lower) {
        if (!(a > 0 && x > 0 && a < Double.POSITIVE_INFINITY && x < Double.POSITIVE_INFINITY)) {
            if (!(a >= 0 && x >= 0) || a == x) {
                double nan = Double.NaN;
                return new RegularizedGamma.Derivatives(nan, nan, nan, nan, nan, nan);
            }
            return new RegularizedGamma.Derivatives((x > a) == lower ? 0 : Double.NEGATIVE_INFINITY, 0, 0, 0, 0, 0);
        }
        GammaTail tail = of(a, x);
        Jet log = tail.logKernel.plus(tail.logFactor);
        Jet factor = tail.logFactor;
        if (tail.lower != lower) {
            log = log.otherTail();
            factor = log.plus(tail.logKernel.times(-1));
        }
        double dx = (lower ? 1 : -1) * Math.exp(-factor.v()) / x;
        return new RegularizedGamma.Derivatives(
                log.v(), log.a(), dx, log.aa(), -dx * factor.a(), dx * ((a - x - 1) / x - dx));
    }
}
