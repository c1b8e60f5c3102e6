package org.chancepack.special.internal;

/**
 * The continued fraction for the lower tail of the beta distribution, in the form of DiDonato and Morris, where nothing
 * cancels because λ = a - (a + b) x is given. With y = 1 - x, the kernel over the tail is G(0), where
 *
 * <pre>
 * G(k) = g(k) + o(k) e(k + 1) / (e(k + 1) + G(k + 1))
 * e(k) = k (b - k) x / (a + 2k - 1)
 * o(k) = (a + k) (a + b + k) x / (a + 2k + 1)
 * g(k) = k + (a + k) (λ + 1 + k (1 + y)) / (a + 2k + 1)
 * </pre>
 *
 * It holds for λ > -1. The lower tail of the gamma distribution is the limit in which b x stays fixed and y tends to 1.
 * This class has what the two share: g, and the top levels, whose rounding errors are damped too little to be left.
 */
final class LowerFraction {
    private LowerFraction() {}

    /** g(k), given 1 / (a + 2k + 1). */
    static double g(double k, double y, double lambda, double inverse) {
        return k + (1 - (k + 1) * inverse) * (lambda + (1 + k * (1 + y)));
    }

    /**
     * The levels that need two parts, given e(1) and g(1). The deeper ones are damped by about the share that they have
     * in G(0).
     */
    static int preciseLevels(double a, double lambda, double even, double first) {
        double part = Math.abs((a - lambda) * even);
        double whole = (lambda + 1) * (even + first);
        if (part < 0.025 * whole) return 0;
        // Negative terms take from each level, so its error is damped less.
        return even > 0 ? (part < 0.2 * whole ? 2 : 3) : (part < 0.07 * whole ? 2 : 4);
    }

    /**
     * The wanted quantity, given G at the deepest precise level, or G(1) if there is none. The point is as in {@link
     * BetaKernel}. For gamma, b is infinite, x is 0, and the logarithm is that of the gamma point.
     */
    static double value(
            int levels,
            double level,
            double x,
            double y,
            double a,
            double b,
            double lambda,
            double lambdaTail,
            double xHead,
            double xTail,
            double yHead,
            double yTail,
            Quantity wanted) {
        boolean gamma = b == Double.POSITIVE_INFINITY;
        // With c = (a + b) x and w = b x, o(k - 1) e(k) has the factors c + (k - 1) x and k (w - k x).
        double c = a - lambda;
        double cTail = Exact.sumError(a, -lambda) - lambdaTail;
        double sum = lambda + 1;
        double sumTail = Exact.sumError(lambda, 1) + lambdaTail;
        double rest = 0;
        double restTail = 0;
        if (levels == 0) {
            double even = (gamma ? c : (b - 1) * x) / (a + 1);
            rest = c * (even / (even + level));
        } else {
            double xError = x < y ? 0 : (1 - x) - y;
            double w = gamma ? c : b * x;
            double wTail = gamma ? cTail : Exact.productTail(b, 0, x, xError);
            // Small multiples of this part of x are exact.
            double step = Exact.fine(x);
            double stepTail = (x - step) + xError;
            double scale = Scaling.times(0.125, -Math.getExponent(a + 1));
            double levelTail = 0;
            for (double k = levels; ; k--) {
                double j = k - 1;
                double q = a + (k + j);
                double qTail = Exact.sumError(a, k + j);
                double gap = w - k * step;
                double even = k * gap;
                double evenTail = Exact.productTail(k, 0, gap, Exact.sumError(w, -k * step) + (wTail - k * stepTail));
                double odd = (c + j * step) * scale;
                double oddTail = (Exact.sumError(c, j * step) + (cTail + j * stepTail)) * scale;
                double lower = level * (q * scale);
                double divisor = even * scale + lower;
                double divisorTail = Exact.sumError(even * scale, lower)
                        + evenTail * scale
                        + Exact.productTail(level, levelTail, q * scale, qTail * scale);
                rest = odd * even / divisor;
                restTail = Exact.quotientTail(
                        odd * even, Exact.productTail(odd, oddTail, even, evenTail), divisor, divisorTail);
                if (j == 0) break;

                // G(j) is j + B - k B / q, with B = λ + 1 + j (2 - x) + rest.
                double base = sum + j * (2 - step);
                double whole = base + rest;
                double wholeTail = (Exact.sumError(sum, j * (2 - step)) + Exact.sumError(base, rest))
                        + (sumTail - j * stepTail + restTail);
                double cut = k * whole / q;
                double cutTail = Exact.quotientTail(k * whole, Exact.productTail(k, 0, whole, wholeTail), q, qTail);
                level = (j + whole) - cut;
                levelTail = (Exact.sumError(j, whole) + Exact.sumError(j + whole, -cut)) + (wholeTail - cutTail);
            }
        }
        // The tail over the kernel is 1 / G(0) = (1 + 1 / a) / (λ + 1 + rest).
        double inverse = 1 / a;
        double topTail = Exact.sumError(1, inverse) + Exact.remainder(1, a, inverse) * inverse;
        double factor = (1 + inverse) / (sum + rest);
        double factorTail =
                Exact.quotientTail(1 + inverse, topTail, sum + rest, Exact.sumError(sum, rest) + (sumTail + restTail));
        return gamma
                ? GammaKernel.times(a, lambda, lambdaTail, xHead, xTail, factor, factorTail, 0, wanted)
                : BetaKernel.times(a, b, lambda, lambdaTail, xHead, xTail, yHead, yTail, factor, factorTail, 0, wanted);
    }
}
