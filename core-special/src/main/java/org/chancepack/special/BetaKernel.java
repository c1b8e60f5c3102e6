package org.chancepack.special;

/**
 * The kernel x^a y^b / B(a, b), which is x y times the beta density.
 *
 * <p>Here and in every beta algorithm y stands for 1 - x, and the smaller of the two is exact.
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

    /** The wanted quantity where the lower tail is the kernel times factor + factorTail. */
    static double times(double x, double y, double a, double b, double factor, double factorTail, Quantity wanted) {
        return times(x, y, a, b, factor, factorTail, 0, wanted);
    }

    /** The kernel over 2^exponent. */
    static double scaled(double x, double y, double a, double b, int exponent) {
        return times(x, y, a, b, 1, Kernel.shiftTail(exponent), Kernel.shift(exponent), Quantity.LOWER);
    }

    static double log(double x, double y, double a, double b) {
        return times(x, y, a, b, 1, 0, Quantity.LOG_LOWER);
    }

    private static double times(
            double x, double y, double a, double b, double factor, double factorTail, double shift, Quantity wanted) {
        double n = a + b;
        if (n >= ModerateLogGamma.LIMIT) return timesLarge(x, y, a, b, factor, factorTail, shift, wanted);
        double xHead = Logarithm.head(x);
        double yHead = Logarithm.head(y);
        double powers = Kernel.powerHead(a, xHead) + Kernel.powerHead(b, yHead);
        double powersTail = Kernel.powerTail(a, xHead, Logarithm.tail(x) + complementError(x, y))
                + Kernel.powerTail(b, yHead, Logarithm.tail(y) + complementError(y, x));
        double logBeta = ModerateLogGamma.head(a) + ModerateLogGamma.head(b) - ModerateLogGamma.head(n);
        double logBetaTail = (ModerateLogGamma.tail(a) + ModerateLogGamma.tail(b))
                - (ModerateLogGamma.tail(n) + ModerateLogGamma.change(n, Exact.sumError(a, b)));
        return wanted.of(factor, factorTail, powers + (shift - logBeta), powersTail - logBetaTail);
    }

    /** With n = a + b, the kernel is the gamma kernel of a at n x, times that of b at n y, over that of n at n. */
    private static double timesLarge(
            double x, double y, double a, double b, double factor, double factorTail, double shift, Quantity wanted) {
        double lambda = lambda(x, y, a, b, 0);
        double lambdaTail = lambda(x, y, a, b, lambda);
        double n = a + b;
        double nError = Exact.sumError(a, b);
        double aHead = Logarithm.head(a);
        double aTail = Logarithm.tail(a);
        double bHead = Logarithm.head(b);
        double bTail = Logarithm.tail(b);
        double nHead = Logarithm.head(n);
        double nTail = Logarithm.tail(n) + nError / n;
        double peak = LogGamma.peakHead(a, aHead) + LogGamma.peakHead(b, bHead) - LogGamma.peakHead(n, nHead);
        double peakTail = LogGamma.peakTail(a, aTail) + (LogGamma.peakTail(b, bTail) - LogGamma.peakTail(n, nTail));

        // The peak of a shape below 1 has no a log a, so neither has its deviance.
        double xHead = Logarithm.head(x) + nHead - (a < 1 ? 0 : aHead);
        double xTail = Logarithm.tail(x) + nTail - (a < 1 ? 0 : aTail) + complementError(x, y);
        double yHead = Logarithm.head(y) + nHead - (b < 1 ? 0 : bHead);
        double yTail = Logarithm.tail(y) + nTail - (b < 1 ? 0 : bTail) + complementError(y, x);
        double devianceA = Deviance.head(a, -lambda, xHead);
        double devianceB = Deviance.head(b, lambda, yHead);
        double devianceTail = Exact.sumError(devianceA, devianceB)
                + Deviance.tail(a, -lambda, -lambdaTail, xHead, xTail)
                + Deviance.tail(b, lambda, lambdaTail, yHead, yTail);
        return Kernel.times(factor, factorTail, peak + shift, peakTail, devianceA + devianceB, devianceTail, wanted);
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
