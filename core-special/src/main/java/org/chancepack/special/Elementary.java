package org.chancepack.special;

/** Elementary functions without their cancellation, and the remainder of Stirling's formula. */
final class Elementary {
    private static final double[] STIRLING = {
        1.0 / 12, -1.0 / 360, 1.0 / 1260, -1.0 / 1680, 1.0 / 1188, -691.0 / 360360, 1.0 / 156, -3617.0 / 122400
    };

    private Elementary() {}

    static double log1mExp(double v) {
        return v > -0.7 ? Math.log(-Math.expm1(v)) : Math.log1p(-Math.exp(v));
    }

    /** log(1 + t) - t, given both t and the ratio 1 + t. */
    static double log1pmx(double t, double ratio) {
        if (Math.abs(t) > 0.3) return Math.log(ratio) - t;
        double s = t / (2 + t);
        double sum = 0;
        for (int k = 25; k >= 3; k -= 2) sum = (sum + 1.0 / k) * s * s;
        return s * (2 * sum - t);
    }

    static double log1p(double t, double ratio) {
        return Math.abs(t) > 0.3 ? Math.log(ratio) : Math.log1p(t);
    }

    /** exp(s) - 1 - s. */
    static double expm1mx(double s) {
        if (Math.abs(s) > 0.3) return Math.expm1(s) - s;
        double sum = 1;
        for (int k = 15; k >= 3; k--) sum = 1 + sum * (s / k);
        return sum * s * s / 2;
    }

    /** a log a - a - log Γ(a), at the given shape. */
    static Jet peak(Jet shape) {
        double a = shape.v();
        double f = 0;
        double f1 = 0;
        double f2 = 0;
        for (; a < 10; a++) {
            double step = Math.log1p(1 / a);
            f += 1 - (a + 1) * step;
            f1 += 1 / a - step;
            f2 -= 1 / (a * a * (a + 1));
        }
        f += 0.5 * Math.log(a / (2 * Math.PI));
        f1 += 0.5 / a;
        f2 -= 0.5 / (a * a);
        double power = 1 / a;
        for (int k = 0; k < STIRLING.length; k++) {
            double term = STIRLING[k] * power;
            f -= term;
            f1 += term * (2 * k + 1) / a;
            f2 -= term * (2 * k + 1) * (2 * k + 2) / (a * a);
            power /= a * a;
        }
        return shape.compose(f, f1, f2);
    }
}
