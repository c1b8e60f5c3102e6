package org.chancepack.special;

/** The kernel x^a e^-x / Γ(a), which is x times the gamma density. Its logarithm is the peak less the deviance. */
final class GammaKernel {
    private GammaKernel() {}

    /** The wanted quantity where the lower tail is the kernel times factor exp(offset). */
    static double times(double a, double x, double factor, double offset, Quantity wanted) {
        double shapeHead = Logarithm.head(a);
        double shapeTail = Logarithm.tail(a);
        // The peak of a shape below 1 has no a log a, so neither has its deviance.
        double logHead = Logarithm.head(x) - (a < 1 ? 0 : shapeHead);
        double logTail = Logarithm.tail(x) - (a < 1 ? 0 : shapeTail);
        double d = x - a;
        return Kernel.times(
                factor,
                offset,
                LogGamma.peakHead(a, shapeHead),
                LogGamma.peakTail(a, shapeTail),
                Deviance.head(a, d, logHead),
                Deviance.tail(a, d, Exact.sumError(x, -a), logHead, logTail),
                wanted);
    }

    static double log(double a, double x) {
        return times(a, x, 1, 0, Quantity.LOG_LOWER);
    }
}
