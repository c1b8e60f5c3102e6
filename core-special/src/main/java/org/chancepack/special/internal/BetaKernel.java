package org.chancepack.special.internal;

/**
 * The kernel x^a y^b / B(a, b), which is x y times the beta density.
 *
 * <p>Here and in every beta algorithm y stands for 1 - x, and the smaller of the two is exact. The algorithms
 * for values take what is sensitive to x from λ, log x and log y, each a head and a tail, so for them the point need not
 * be a double, nor in the range of doubles.
 */
final class BetaKernel {
    private BetaKernel() {}

    /**
     * λ - offset, where λ = a - (a + b) x is the distance below the mean. Every product is exact, so with no offset
     * this is the head of λ however much cancels, and with that head as the offset it is the tail.
     */
    static double lambda(double x, double y, double a, double b, double offset) {
        return x <= y ? shortfall(x, a, b, offset) : -shortfall(y, b, a, -offset);
    }

    /** The wanted kernel quantity, times exp(shift + shiftTail), at a point that is a double. */
    static double at(double x, double y, double a, double b, Quantity wanted, double shift, double shiftTail) {
        double lambda = lambda(x, y, a, b, 0);
        return times(
                a,
                b,
                lambda,
                lambda(x, y, a, b, lambda),
                Logarithm.head(x),
                logTail(x, y),
                Logarithm.head(y),
                logTail(y, x),
                1,
                Kernel.growth(shiftTail),
                shift,
                wanted);
    }

    /** The kernel over 2^exponent. */
    static double scaled(double x, double y, double a, double b, int exponent) {
        return at(x, y, a, b, Quantity.KERNEL, Kernel.shift(exponent), Kernel.shiftTail(exponent));
    }

    static double log(double x, double y, double a, double b) {
        return at(x, y, a, b, Quantity.LOG_KERNEL, 0, 0);
    }

    /** The wanted quantity where the lower tail is the kernel times (factor + factorTail) exp(shift). */
    static double times(
            double a,
            double b,
            double lambda,
            double lambdaTail,
            double xHead,
            double xTail,
            double yHead,
            double yTail,
            double factor,
            double factorTail,
            double shift,
            Quantity wanted) {
        if (a + b >= ModerateLogGamma.LIMIT || !Kernel.isExact(a * xHead + b * yHead)) {
            return timesLarge(a, b, lambda, lambdaTail, xHead, xTail, yHead, yTail, factor, factorTail, shift, wanted);
        }
        double powers = Kernel.powerHead(a, xHead) + Kernel.powerHead(b, yHead);
        double powersTail = Kernel.powerTail(a, xHead, xTail) + Kernel.powerTail(b, yHead, yTail);
        return wanted.of(
                factor,
                factorTail,
                powers + (shift - ModerateLogGamma.betaHead(a, b)),
                powersTail - ModerateLogGamma.betaTail(a, b));
    }

    /** With n = a + b, the kernel is the gamma kernel of a at n x, times that of b at n y, over that of n at n. */
    private static double timesLarge(
            double a,
            double b,
            double lambda,
            double lambdaTail,
            double xHead,
            double xTail,
            double yHead,
            double yTail,
            double factor,
            double factorTail,
            double shift,
            Quantity wanted) {
        double n = a + b;
        double nError = Exact.sumError(a, b);
        double aHead = Logarithm.head(a);
        double aTail = Logarithm.tail(a);
        double bHead = Logarithm.head(b);
        double bTail = Logarithm.tail(b);
        double nHead = Logarithm.head(n);
        double nTail = Logarithm.tail(n) + nError / n;
        double peak = LogGamma.peakHead(a, aHead) + LogGamma.peakHead(b, bHead) - LogGamma.peakHead(n, nHead);
        double peakTail = LogGamma.peakTail(a, aHead, aTail)
                + (LogGamma.peakTail(b, bHead, bTail) - LogGamma.peakTail(n, nHead, nTail));

        // The peak of a shape below 1 has no a log a, so neither has its deviance.
        xHead += nHead - (a < 1 ? 0 : aHead);
        xTail += nTail - (a < 1 ? 0 : aTail);
        yHead += nHead - (b < 1 ? 0 : bHead);
        yTail += nTail - (b < 1 ? 0 : bTail);
        double devianceA = Deviance.head(a, -lambda, xHead);
        double devianceB = Deviance.head(b, lambda, yHead);
        double devianceTail = Exact.sumError(devianceA, devianceB)
                + Deviance.tail(a, -lambda, -lambdaTail, xHead, xTail)
                + Deviance.tail(b, lambda, lambdaTail, yHead, yTail);
        return Kernel.times(factor, factorTail, peak + shift, peakTail, devianceA + devianceB, devianceTail, wanted);
    }

    /** The tail of log x, where x stands for 1 - y. */
    static double logTail(double x, double y) {
        return Logarithm.tail(x) + complementError(x, y);
    }

    /** The relative error of x as a value of 1 - y. It is 0 for the smaller of the two. */
    static double complementError(double x, double y) {
        return x < y ? 0 : ((1 - x) - y) / x;
    }

    private static double shortfall(double x, double a, double b, double offset) {
        double n = a + b;
        double nError = Exact.sumError(a, b);
        double first = a - n * x;
        double productError = Exact.productError(n, x);
        double second = first - productError;
        double third = second - nError * x;
        double errors = Exact.sumError(a, -n * x)
                + Exact.sumError(first, -productError)
                + Exact.sumError(second, -nError * x)
                - Exact.productError(nError, x);
        return (third - offset) + errors;
    }
}
