package org.chancepack.special.internal;

import org.chancepack.special.RegularizedGamma.Derivatives;

/**
 * Makes the derivatives of log P or log Q from those of the tail T that an algorithm finds, no more than about 0.93.
 *
 * <p>The algorithm gives the <i>ratio</i> K / T of the kernel to its tail; the <i>bend</i>, x times the second
 * derivative of log T in x over the first; and the derivatives in a of the logarithm of the <i>factor</i> T / K. Each
 * is free of the cancellation that making it from the others would bring.
 */
final class GammaDerivatives {
    private GammaDerivatives() {}

    static Derivatives fromLower(
            double a,
            double x,
            Quantity wanted,
            double value,
            double ratio,
            double bend,
            double factorA,
            double factorAa) {
        return wanted == Quantity.LOG_LOWER
                ? own(a, x, value, ratio, bend, factorA, factorAa)
                : other(a, x, value, ratio, factorA, factorAa);
    }

    static Derivatives fromUpper(
            double a,
            double x,
            Quantity wanted,
            double value,
            double ratio,
            double bend,
            double factorA,
            double factorAa) {
        return wanted == Quantity.LOG_UPPER
                ? own(a, x, value, -ratio, bend, factorA, factorAa)
                : other(a, x, value, -ratio, factorA, factorAa);
    }

    /** The derivative in a of log(K / a), which has no pole at a = 0. */
    static double regularKernelA(double a, double x) {
        return Logarithm.ofRatio(x, 1, a + 1, (x - a) - 1) - Polygamma.digammaBeyondLog(a + 1);
    }

    /** The derivatives of log T, where x times the first in x is {@code elasticity}. */
    private static Derivatives own(
            double a, double x, double value, double elasticity, double bend, double factorA, double factorAa) {
        double dx = elasticity / x;
        return new Derivatives(
                value,
                regularKernelA(a, x) + factorA + 1 / a,
                dx,
                factorAa - Polygamma.trigamma(a + 1) - 1 / a / a,
                -elasticity * factorA / x,
                dx * (bend / x));
    }

    /** The derivatives of log(1 - T). The pole 1/a of log T is kept apart, because its square cancels. */
    private static Derivatives other(
            double a, double x, double value, double elasticity, double factorA, double factorAa) {
        double odds = Exponential.lessOne(-value);
        double weight = -odds;
        int exponent = 0;
        if (odds < Kernel.FAINT) {
            exponent = Kernel.exponent(GammaKernel.log(a, x));
            weight = -GammaKernel.scaled(a, x, exponent) / Math.abs(elasticity);
            if (weight == 0) return new Derivatives(value, 0, 0, 0, 0, 0);
        }

        // Each first derivative in a is taken times this unit, which keeps it finite.
        double unit = Math.min(a, 1);
        double pole = unit / a;
        double kernelA = regularKernelA(a, x);
        double regularA = kernelA + factorA;
        double logA = unit * regularA + pole;
        double second = unit * (factorAa - Polygamma.trigamma(a + 1) + regularA * regularA) + 2 * pole * regularA;
        double da = Scaling.quotient(weight, logA, exponent, unit, 1);

        double near = Math.min(x, 1);
        double far = Math.max(x, 1);
        double flow = weight * (elasticity / far);
        double bend = (a < 2 ? (a - 1) - x : (a - x) - 1) + odds * elasticity;
        return new Derivatives(
                value,
                da,
                Scaling.quotient(flow, 1, exponent, near, 1),
                Scaling.quotient(weight, second, exponent, unit, 1) - da * da,
                Scaling.quotient(flow, unit * kernelA + pole + odds * logA, exponent, near, unit),
                a == 1 && elasticity > 0 ? 0 : Scaling.quotient(flow, bend / far, exponent, near, near));
    }
}
