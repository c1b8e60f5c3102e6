package org.chancepack.special.internal;

/**
 * The kernel x^a e^-x / Γ(a), which is x times the gamma density.
 *
 * <p>Every gamma algorithm takes what is sensitive to x from λ = a - x and from log x, each a head and a tail. So the
 * point need not be a double, nor in the range of doubles.
 */
final class GammaKernel {
    private GammaKernel() {}

    /** The wanted kernel quantity, times exp(shift + shiftTail), at a point that is a double. */
    static double at(double a, double x, Quantity wanted, double shift, double shiftTail) {
        double lambdaTail = Exact.sumError(a, -x);
        return times(
                a, a - x, lambdaTail, Logarithm.head(x), Logarithm.tail(x), 1, Kernel.growth(shiftTail), shift, wanted);
    }

    /** The kernel over 2^exponent. */
    static double scaled(double a, double x, int exponent) {
        return at(a, x, Quantity.KERNEL, Kernel.shift(exponent), Kernel.shiftTail(exponent));
    }

    static double log(double a, double x) {
        return at(a, x, Quantity.LOG_KERNEL, 0, 0);
    }

    /** The wanted quantity where the lower tail is the kernel times (factor + factorTail) exp(shift). */
    static double times(
            double a,
            double lambda,
            double lambdaTail,
            double logHead,
            double logTail,
            double factor,
            double factorTail,
            double shift,
            Quantity wanted) {
        if (a < ModerateLogGamma.LIMIT && Kernel.isExact(a * logHead)) {
            double head = Kernel.powerHead(a, logHead) - ModerateLogGamma.head(a) + shift;
            double x = a - lambda;
            double roundings = (lambdaTail - Exact.sumError(a, -lambda)) + Exact.sumError(head, -x);
            double tail = (Kernel.powerTail(a, logHead, logTail) + roundings) - ModerateLogGamma.tail(a);
            return wanted.of(factor, factorTail, head - x, tail);
        }
        // The terms are large and cancel, so they are regrouped as the peak less the deviance.
        double shapeHead = Logarithm.head(a);
        double shapeTail = Logarithm.tail(a);
        return Kernel.times(
                factor,
                factorTail,
                LogGamma.peakHead(a, shapeHead) + shift,
                LogGamma.peakTail(a, shapeHead, shapeTail),
                Deviance.head(a, -lambda, logHead - shapeHead),
                Deviance.tail(a, -lambda, -lambdaTail, logHead - shapeHead, logTail - shapeTail),
                wanted);
    }
}
