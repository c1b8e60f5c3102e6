package org.chancepack.special.internal;

/** The gamma distributions, whose parameters are the shape a and the scale b. */
public final class GammaFamily extends ContinuousFamily {
    public static final GammaFamily INSTANCE = new GammaFamily();

    private GammaFamily() {}

    /** The wanted quantity at a positive finite x, for the scale 1 and the shape a + aError. */
    public static double atRoundedShape(
            double x, double a, double aError, Quantity wanted, double shift, double shiftTail) {
        if (aError == 0) {
            return wanted.isKernel() ? GammaKernel.at(a, x, wanted, shift, shiftTail) : GammaRegion.value(a, x, wanted);
        }
        double lambda = (a - x) + aError;
        double lambdaTail = Exact.sumError(a, -x) + Exact.sumError(a - x, aError);
        // The deviance is about λ² / 2a, so a stretch of λ makes up for the error of the shape.
        lambdaTail -= 0.5 * lambda * (aError / a);
        return at(a, x, lambda, lambdaTail, Logarithm.head(x), Logarithm.tail(x), wanted, shift, shiftTail);
    }

    @Override
    double value(double x, double a, double b, Quantity wanted, double shift, double shiftTail) {
        if (b == 1) return atRoundedShape(x, a, 0, wanted, shift, shiftTail);
        double point = x / b;
        if (point == Double.POSITIVE_INFINITY) return wanted.atRightEnd();
        double error = Scaling.quotientError(x, b, point);
        if (error == 0 && point >= Double.MIN_NORMAL) return atRoundedShape(point, a, 0, wanted, shift, shiftTail);
        double lambda = (a - point) - error;
        double lambdaTail = Exact.sumError(a, -point) + Exact.sumError(a - point, -error);
        if (Math.abs(lambda) < 0x1p-30 * a) lambdaTail -= Scaling.secondQuotientError(x, b, point);
        return at(
                a,
                point,
                lambda,
                lambdaTail,
                Logarithm.head(x) - Logarithm.head(b),
                Logarithm.tail(x) - Logarithm.tail(b),
                wanted,
                shift,
                shiftTail);
    }

    @Override
    public double density(double x, double a, double b, Quantity wanted) {
        if (x == 0) return densityAtEnd(a, 1 / b, 0 - Logarithm.of(b), wanted);
        return value(x, a, b, wanted, -Logarithm.head(x), -Logarithm.tail(x));
    }

    @Override
    double slope(double x, double a, double b) {
        double point = x / b;
        return (a - point) - (b == 1 ? 0 : Scaling.quotientError(x, b, point));
    }

    @Override
    double curvature(double x, double a, double b) {
        return x / b;
    }

    @Override
    double share(double x, double a, double b) {
        return 0;
    }

    /**
     * The cube of Wilson and Hilferty (1931). Where that is small, the root of x^a / Γ(1 + a), which is never too large,
     * may be better.
     */
    @Override
    double guess(double z, double a, double b) {
        double root = 1 - 1 / (9 * a) + z / (3 * Math.sqrt(a));
        double cube = a * root * root * root;
        if (root > 0.7) return b * cube;
        double meanLog = a < 1
                ? LogGamma.slopeHead(0, a)
                : Math.log(a) - 1 + (0.5 * Math.log(a) + LogGammaTable.ROOT_TWO_PI_HEAD) / a;
        return b * Math.max(cube, Math.exp(NormalRegion.value(z, 0, Quantity.LOG_LOWER) / a + meanLog));
    }

    private static double at(
            double a,
            double x,
            double lambda,
            double lambdaTail,
            double logHead,
            double logTail,
            Quantity wanted,
            double shift,
            double shiftTail) {
        return wanted.isKernel()
                ? GammaKernel.times(a, lambda, lambdaTail, logHead, logTail, 1, Kernel.growth(shiftTail), shift, wanted)
                : GammaRegion.value(a, x, lambda, lambdaTail, logHead, logTail, wanted);
    }
}
