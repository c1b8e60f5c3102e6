package org.chancepack.special.internal;

import org.chancepack.special.RegularizedBeta.Derivatives;

/** Makes the derivatives of log I or log(1 - I) from those of the factor F = a I / K, where K is the kernel. */
final class BetaDerivatives {
    private BetaDerivatives() {}

    /**
     * Each argument is free of the cancellation and underflow that making it from the others would bring.
     *
     * @param ratio K / I
     * @param bend x y times the second derivative of log I in x over the first
     * @param factorA the derivative of log F in a, and likewise the second derivatives
     * @param scaledFactorB the derivative of log F in b, times ratio / x
     */
    static Derivatives of(
            double x,
            double y,
            double a,
            double b,
            double lambda,
            BetaRequest request,
            double value,
            double ratio,
            double bend,
            double factorA,
            double scaledFactorB,
            double factorAa,
            double factorAb,
            double factorBb) {
        // The kernel is a b x^a y^b Γ(n) / (Γ(1 + a) Γ(1 + b)); the poles 1/a and 1/b are kept apart.
        double n = a + b;
        double beyondLog = Polygamma.digammaBeyondLog(n);
        double kernelA = Logarithm.ofRatio(x, n, a + 1, -lambda - 1) + (beyondLog - Polygamma.digammaBeyondLog(a + 1));
        double kernelB = Logarithm.ofRatio(y, n, b + 1, lambda - 1) + (beyondLog - Polygamma.digammaBeyondLog(b + 1));
        double logA = kernelA + factorA;
        double regularB = kernelB + scaledFactorB * (x / ratio);
        double logAa = Polygamma.trigammaSlope(a + 1, n, b - 1) + factorAa;
        double logAb = Polygamma.trigamma(n) + factorAb;
        double regularBb = Polygamma.trigammaSlope(b + 1, n, a - 1) + factorBb;
        double width = x * y;
        if (request.isLower()) {
            return request.answer(
                    value,
                    ratio / width,
                    logA,
                    regularB + 1 / b,
                    Scaling.quotient(ratio, bend, width, width),
                    (ratio / a - ratio * factorA) / width,
                    -scaledFactorB / y,
                    logAa,
                    logAb,
                    regularBb - 1 / b / b);
        }

        double odds = Exponential.lessOne(-value);
        double weight = -odds;
        int exponent = 0;
        if (odds < Kernel.FAINT) {
            exponent = Kernel.exponent(BetaKernel.log(x, y, a, b));
            weight = -BetaKernel.scaled(x, y, a, b, exponent) / ratio;
            if (weight == 0) return request.answer(value, 0, 0, 0, 0, 0, 0, 0, 0, 0);
        }
        // Each first derivative in b is taken times this unit, which keeps it finite.
        double unit = Math.min(b, 1);
        double pole = unit / b;
        double logB = unit * regularB + pole;
        double db = Scaling.quotient(weight, logB, exponent, unit, 1);
        double secondB = unit * (regularBb + regularB * regularB) + 2 * pole * regularB;
        double flow = weight * ratio;
        return request.answer(
                value,
                Scaling.quotient(flow, 1, exponent, width, 1),
                Scaling.quotient(weight, logA, exponent, 1, 1),
                db,
                Scaling.quotient(flow, densitySlope(x, y, a, b, lambda) + odds * ratio, exponent, width, width),
                Scaling.quotient(flow, kernelA + 1 / a + odds * logA, exponent, width, 1),
                Scaling.quotient(flow, unit * kernelB + pole + odds * logB, exponent, width, unit),
                Scaling.quotient(weight, logAa + (1 + odds) * logA * logA, exponent, 1, 1),
                Scaling.quotient(weight, unit * logAb + (1 + odds) * logA * logB, exponent, unit, 1),
                // At a = 1 the upper tail is y^b.
                a == 1 ? 0 : Scaling.quotient(weight, secondB, exponent, unit, 1) - db * db);
    }

    /** x y times the derivative in x of the logarithm of the density: (a - 1) y - (b - 1) x. */
    static double densitySlope(double x, double y, double a, double b, double lambda) {
        return a < 2 && b > 0.5 ? (a - 1) * y - (b - 1) * x : lambda + (x - y);
    }
}
