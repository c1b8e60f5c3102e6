package org.chancepack.special.internal;

import org.chancepack.special.RegularizedBeta;

/** The derivatives of {@link BetaFraction}, in the notation of {@link LowerFraction}. */
final class BetaFractionDerivatives {
    /** The second derivative of the kth change is about k² times the change, and is needed to fewer digits. */
    private static final double TOLERANCE = 0x1p-57;

    private BetaFractionDerivatives() {}

    /**
     * Runs the fraction backwards with the derivatives of h = log(G(k) / (a + 2k)), which are small where those of log
     * G would cancel. In those terms a level is 1 - o τ / (a + 2k), where τ = 1 / (1 + r) and r = e / G come from the
     * level below. Steps in a are measured in units of a + 1 and steps in b in units of (λ + 2) / x, so that nothing
     * underflows.
     */
    static RegularizedBeta.Derivatives of(
            double x, double y, double a, double b, double lambda, BetaRequest request, double value) {
        double n = a + b;
        double unitA = a + 1;
        double spread = lambda + 2;
        double level = 1;
        double even = 0;
        double rest = 0;
        double hA = 0;
        double hB = 0;
        double hAa = 0;
        double hAb = 0;
        double hBb = 0;
        double r = 0;
        double rA = 0;
        double rB = 0;
        double rAa = 0;
        double rAb = 0;
        double rBb = 0;
        for (int k = depth(x, y, a, b, lambda); k >= 0; k--) {
            double inverse = 1 / (a + (2 * k + 1));
            double part = 1 - (k + 1) * inverse;
            double tau = 1 / (1 + r);
            double odd = part * ((n + k) * x);
            // This is o r τ, but r itself underflows for a huge shape.
            rest = odd / level * even * tau;
            level = LowerFraction.g(k, y, lambda, inverse) + rest;

            // The logarithm of o / (a + 2k) has the derivative near + far in a.
            double overLow = 1 / (a + k);
            double overMiddle = unitA / (a + 2 * k);
            double overHigh = unitA * inverse;
            double overSum = 1 / (n + k);
            double near = k * overLow * overMiddle;
            double far = (k + 1 - b) * overSum * overHigh;
            double oddA = near + far;
            double oddAa = oddA * oddA - near * (unitA * overLow + overMiddle) - far * (unitA * overSum + overHigh);

            // The derivatives of τ, over τ; then those of the level.
            double tauA = -tau * rA;
            double tauB = -tau * rB;
            double weight = -odd / level * tau;
            double weightB = -part * (spread / level) * tau;
            hA = weight * (oddA + tauA);
            hB = weightB + weight * tauB;
            hAa = weight * (oddAa + 2 * tauA * (oddA + tauA) - tau * rAa) - hA * hA;
            hAb = weightB * (near - overHigh + tauA) + weight * (tauB * (oddA + 2 * tauA) - tau * rAb) - hA * hB;
            hBb = 2 * weightB * tauB + weight * (2 * tauB * tauB - tau * rBb) - hB * hB;
            if (k == 0) break;

            // r is b - k, which may vanish, times a factor whose logarithm has the derivatives logA and -hB.
            inverse = 1 / (a + (2 * k - 1));
            double overBelow = unitA * inverse;
            double logA = -overBelow - overMiddle - hA;
            double direct = k * inverse * (spread / level);
            even = BetaFraction.e(k, x, b, inverse);
            r = even / level;
            rA = r * logA;
            rB = direct - r * hB;
            rAa = r * (logA * logA + overBelow * overBelow + overMiddle * overMiddle - hAa);
            rAb = rB * logA - r * hAb;
            rBb = r * (hB * hB - hBb) - 2 * direct * hB;
        }
        double unitB = x / spread;
        return BetaDerivatives.of(
                x,
                y,
                a,
                b,
                lambda,
                request,
                value,
                level,
                (1 - b) / unitA * x - y - rest,
                -hA / unitA,
                -hB * (level / spread),
                -hAa / unitA / unitA,
                -hAb / unitA * unitB,
                -hBb * unitB * unitB);
    }

    /**
     * The level from which the derivatives have settled. At a whole b the value ends with e(b) = 0, but its derivatives
     * go on; so no b - k counts for less than 1.
     */
    private static int depth(double x, double y, double a, double b, double lambda) {
        double inverse = 1 / (a + 3);
        double ratio = 1 / ((b - 1) * x / (a + 1) + LowerFraction.g(1, y, lambda, inverse));
        double change = 1;
        int k = 1;
        while (k < BetaFraction.MAX_DEPTH && change > TOLERANCE) {
            double odd = BetaFraction.o(k, x, a, lambda, inverse) * ratio;
            k++;
            double even = BetaFraction.e(k, x, b, inverse);
            double weight = Math.abs(b - k) < 1 ? k * x * inverse : even;
            inverse = 1 / (a + (2 * k + 1));
            ratio = 1 / (even + LowerFraction.g(k, y, lambda, inverse) + odd * even);
            change *= Math.abs(odd * (weight * ratio));
        }
        return k;
    }
}
