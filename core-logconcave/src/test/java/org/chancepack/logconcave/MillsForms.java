package org.chancepack.logconcave;

import org.chancepack.special.Normal;

/**
 * The quantities of Lemma 3.1 in forms that keep their digits.
 *
 * <p>In the left tail they follow from Kₙ (Kₙ₊₁ − x) = n and Kₙ′ = Kₙ Dₙ, where Dₙ = Kₙ₊₁ − Kₙ is about 1/|x|.
 * Elsewhere the printed forms do.
 *
 * @param slack 1 − ρη, of (3.12), which is η′
 * @param f of (3.13), which is −(ρη)′ / ρ
 * @param g of (3.15), which is η³ (1/η)″
 */
record MillsForms(double rho, double eta, double slack, double f, double g) {
    /** The stated error of ρ, as a share of it. */
    static final double RHO_ERROR = Allowance.VALUE_ULPS * Allowance.EPSILON;

    // The printed forms magnify that error most at x = −2, the end of their range: 6.4, 57, 331 and 2,643 times.
    static final double ETA_ERROR = 7 * RHO_ERROR;
    static final double SLACK_ERROR = 60 * RHO_ERROR;
    static final double F_ERROR = 350 * RHO_ERROR;
    static final double G_ERROR = 3000 * RHO_ERROR;

    static MillsForms at(double x) {
        double rho = Normal.inverseMills(x);
        double eta = MillsFraction.first(x);
        if (x >= MillsFraction.LEFT_TAIL) {
            double slack = 1 - rho * eta;
            double f = eta * eta - slack;
            return new MillsForms(rho, eta, slack, f, 2 * slack * slack - rho * eta * f);
        }
        double k2 = MillsFraction.tail(2, x);
        double k3 = MillsFraction.tail(3, x);
        double d2 = k3 - k2;
        double d3 = MillsFraction.tail(4, x) - k3;
        double g = eta * eta * eta * k2 * (2 * d2 * d2 + k3 * (d3 - d2));
        return new MillsForms(rho, eta, eta * (k2 - eta), eta * eta * k2 * d2, g);
    }
}
