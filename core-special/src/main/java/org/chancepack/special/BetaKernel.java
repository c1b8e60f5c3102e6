package org.chancepack.special;

/**
 * The kernel x^a y^b / B(a, b), which is x y times the beta density. With n = a + b it is the gamma kernel of a at n x,
 * times that of b at n y, over that of n at n.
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

    /** The wanted quantity where the lower tail is the kernel times factor exp(offset). */
    static double times(
            double x,
            double y,
            double a,
            double b,
            double lambda,
            double lambdaTail,
            double factor,
            double offset,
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
        double peakTail = LogGamma.peakTail(a, aTail) + (LogGamma.peakTail(b, bTail) - LogGamma.peakTail(n, nTail));
        // Below 1 the peak falls at the rate 1 + ψ(1 + n), which is about ½ + n.
        if (n < 1) peakTail += nError * (0.5 + n);

        // The peak of a shape below 1 has no a log a, so neither has its deviance.
        double xHead = Logarithm.head(x) + (n < 1 ? 0 : nHead) - (a < 1 ? 0 : aHead);
        double xTail = Logarithm.tail(x) + (n < 1 ? 0 : nTail) - (a < 1 ? 0 : aTail) + complementError(x, y);
        double yHead = Logarithm.head(y) + (n < 1 ? 0 : nHead) - (b < 1 ? 0 : bHead);
        double yTail = Logarithm.tail(y) + (n < 1 ? 0 : nTail) - (b < 1 ? 0 : bTail) + complementError(y, x);
        double devianceA = Deviance.head(a, -lambda, xHead);
        double devianceB = Deviance.head(b, lambda, yHead);
        double devianceTail = Exact.sumError(devianceA, devianceB)
                + Deviance.tail(a, -lambda, -lambdaTail, xHead, xTail)
                + Deviance.tail(b, lambda, lambdaTail, yHead, yTail);
        return Kernel.times(factor, offset, peak, peakTail, devianceA + devianceB, devianceTail, wanted);
    }

    static double times(double x, double y, double a, double b, double factor, double offset, Quantity wanted) {
        double lambda = lambda(x, y, a, b, 0);
        return times(x, y, a, b, lambda, lambda(x, y, a, b, lambda), factor, offset, wanted);
    }

    static double log(double x, double y, double a, double b) {
        return times(x, y, a, b, 1, 0, Quantity.LOG_LOWER);
    }

    /** The relative error of x as a value of 1 - y. */
    private static double complementError(double x, double y) {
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
