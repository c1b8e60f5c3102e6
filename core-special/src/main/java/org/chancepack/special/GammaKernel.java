package org.chancepack.special;

/** The kernel x^a e^-x / Γ(a), which is x times the gamma density. */
final class GammaKernel {
    private GammaKernel() {}

    /** The wanted quantity where the lower tail is the kernel times factor + factorTail. */
    static double times(double a, double x, double factor, double factorTail, Quantity wanted) {
        return times(a, x, factor, factorTail, 0, wanted);
    }

    /** The kernel over 2^exponent. */
    static double scaled(double a, double x, int exponent) {
        return times(a, x, 1, Kernel.shiftTail(exponent), Kernel.shift(exponent), Quantity.LOWER);
    }

    static double log(double a, double x) {
        return times(a, x, 1, 0, Quantity.LOG_LOWER);
    }

    private static double times(double a, double x, double factor, double factorTail, double shift, Quantity wanted) {
        double logHead = Logarithm.head(x);
        double logTail = Logarithm.tail(x);
        if (a < ModerateLogGamma.LIMIT) {
            double head = Kernel.powerHead(a, logHead) - ModerateLogGamma.head(a) + shift;
            double tail = (Kernel.powerTail(a, logHead, logTail) + Exact.sumError(head, -x)) - ModerateLogGamma.tail(a);
            return wanted.of(factor, factorTail, head - x, tail);
        }
        // The terms are large and cancel, so they are regrouped as the peak less the deviance.
        double shapeHead = Logarithm.head(a);
        double shapeTail = Logarithm.tail(a);
        double d = x - a;
        return Kernel.times(
                factor,
                factorTail,
                LogGamma.peakHead(a, shapeHead) + shift,
                LogGamma.peakTail(a, shapeTail),
                Deviance.head(a, d, logHead - shapeHead),
                Deviance.tail(a, d, Exact.sumError(x, -a), logHead - shapeHead, logTail - shapeTail),
                wanted);
    }
}
