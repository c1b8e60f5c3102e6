package org.chancepack.special.internal;

/** A point of the beta distribution that is known to more than a double, or whose shapes are. */
public final class BetaPoint {
    /** Shapes whose sum overflows are divided by this. Off the mean, every logarithm is then proportional to them. */
    static final double SHRINK = 4;

    private BetaPoint() {}

    /**
     * The wanted quantity at x in (0, 1), for the shapes a + aError and b + bError. A kernel quantity is multiplied by
     * exp(shift + shiftTail).
     */
    public static double at(
            double x,
            double a,
            double aError,
            double b,
            double bError,
            Quantity wanted,
            double shift,
            double shiftTail) {
        double y = 1 - x;
        if (a + b == Double.POSITIVE_INFINITY) {
            double shrunk = at(x, a / SHRINK, aError / SHRINK, b / SHRINK, bError / SHRINK, wanted, shift, shiftTail);
            return unshrunk(shrunk, BetaKernel.lambda(x, y, a / SHRINK, b / SHRINK, 0), wanted);
        }
        if (aError == 0 && bError == 0) {
            return wanted.isKernel()
                    ? BetaKernel.at(x, y, a, b, wanted, shift, shiftTail)
                    : BetaRegion.value(x, a, b, wanted);
        }
        // λ is linear in the shapes.
        double main = BetaKernel.lambda(x, y, a, b, 0);
        double extra = BetaKernel.lambda(x, y, aError, bError, 0);
        double lambdaTail = Exact.sumError(main, extra)
                + BetaKernel.lambda(x, y, a, b, main)
                + BetaKernel.lambda(x, y, aError, bError, extra);
        return at(
                x,
                y,
                a,
                aError,
                b,
                bError,
                main + extra,
                lambdaTail,
                Logarithm.head(x),
                BetaKernel.logTail(x, y),
                Logarithm.head(y),
                BetaKernel.logTail(y, x),
                wanted,
                shift,
                shiftTail);
    }

    /**
     * The same at the point w / (w + b), where w = 2^power u v is positive and may be beyond the range of doubles. There λ = (a
     * - w) b / (w + b), so nothing cancels but a difference that is exact. As b grows this becomes the gamma point w.
     */
    public static double atOdds(
            double u,
            double v,
            int power,
            double a,
            double aError,
            double b,
            Quantity wanted,
            double shift,
            double shiftTail) {
        if (a + b == Double.POSITIVE_INFINITY) {
            double shrunk = atOdds(u, v, power - 2, a / SHRINK, aError / SHRINK, b / SHRINK, wanted, shift, shiftTail);
            return unshrunk(shrunk, a - Scaling.times(u * v, power), wanted);
        }
        int exponent = Math.getExponent(u) + Math.getExponent(v) + power;
        double w = Scaling.significand(u) * Scaling.significand(v);
        double wTail = Exact.productError(Scaling.significand(u), Scaling.significand(v));

        // The sum w + b and the difference a - w, each over a power of two that keeps it near 1.
        int sumExponent = Math.max(exponent, Math.getExponent(b));
        double left = Scaling.times(w, exponent - sumExponent);
        double right = Scaling.times(b, -sumExponent);
        double leftTail = Scaling.times(wTail, exponent - sumExponent);
        double sum = left + right;
        double sumError = (Exact.sumError(left, right) + leftTail) / sum;

        int gapExponent = Math.max(exponent, Math.getExponent(a));
        double from = Scaling.times(a, -gapExponent);
        double to = Scaling.times(w, exponent - gapExponent);
        double fromTail = Scaling.times(aError, -gapExponent);
        double toTail = Scaling.times(wTail, exponent - gapExponent);
        double gap = (from - to) + (fromTail - toTail);
        double gapTail = Exact.sumError(from, -to) + Exact.sumError(from - to, fromTail - toTail);

        double ratio = Scaling.significand(b) / sum;
        double ratioTail = Exact.remainder(Scaling.significand(b), sum, ratio) / sum - ratio * sumError;
        double product = gap * ratio;
        double productTail = Exact.productError(gap, ratio) + (gap * ratioTail + gapTail * ratio);
        double lambda = product + productTail;
        int yExponent = Math.getExponent(b) - sumExponent;

        double sumHead = Logarithm.head(sum) - Kernel.shift(sumExponent);
        double sumTail = Logarithm.tail(sum) + sumError - Kernel.shiftTail(sumExponent);
        double x = left / sum;
        return at(
                x + ((Exact.remainder(left, sum, x) + leftTail) / sum - x * sumError),
                Scaling.times(ratio + ratioTail, yExponent),
                a,
                aError,
                b,
                0,
                Scaling.times(lambda, gapExponent + yExponent),
                Scaling.times((product - lambda) + productTail, gapExponent + yExponent),
                Logarithm.head(w) - Kernel.shift(exponent) - sumHead,
                Logarithm.tail(w) + wTail / w - Kernel.shiftTail(exponent) - sumTail,
                Logarithm.head(b) - sumHead,
                Logarithm.tail(b) - sumTail,
                wanted,
                shift,
                shiftTail);
    }

    /**
     * The algorithms see rounded shapes. The deviance is about λ² (a + b) / 2ab, so a stretch of λ makes up for their
     * errors, and one of x and y keeps (a + b) x and (a + b) y.
     */
    private static double at(
            double x,
            double y,
            double a,
            double aError,
            double b,
            double bError,
            double lambda,
            double lambdaTail,
            double xHead,
            double xTail,
            double yHead,
            double yTail,
            Quantity wanted,
            double shift,
            double shiftTail) {
        if (aError != 0 || bError != 0) {
            double n = a + b;
            lambdaTail -= 0.5 * lambda * (aError / a * (b / n) + bError / b * (a / n));
            xTail += (aError + bError) / n;
            yTail += (aError + bError) / n;
        }
        return wanted.isKernel()
                ? BetaKernel.times(
                        a,
                        b,
                        lambda,
                        lambdaTail,
                        xHead,
                        xTail,
                        yHead,
                        yTail,
                        1,
                        Kernel.growth(shiftTail),
                        shift,
                        wanted)
                : BetaRegion.value(x, y, a, b, lambda, lambdaTail, xHead, xTail, yHead, yTail, wanted);
    }

    private static double unshrunk(double shrunk, double lambda, Quantity wanted) {
        if (lambda != 0) return wanted.isLog() ? SHRINK * shrunk : shrunk;
        if (!wanted.isKernel()) return shrunk;
        return wanted.isLog() ? shrunk + 0.5 * Logarithm.of(SHRINK) : shrunk * Math.sqrt(SHRINK);
    }
}
