package org.chancepack.logconcave;

/**
 * The right side of (3.6), as a product.
 *
 * <p>As printed it is a difference of squares that cancels for negative γ and beside its zero. With w = √(1 + γη) it
 * factors into w (1 + w)² (2 − w) / η². For negative γ, w² is K₁K₂ of {@link MillsFraction}. The zero is where γη = 3,
 * and there 2 − w comes from a Taylor series.
 */
final class RightSide {
    /** The root of γη = 3 is the sum of these two. */
    private static final double ROOT = 1.681962685917949;

    private static final double ROOT_LOW = 5.6979264765675706e-18;

    /** Outside this distance from the root, forming 2 − w magnifies the error of w at most 170 times. */
    private static final double SERIES_RADIUS = 0x1p-6;

    /** The first term left out is under 2⁻⁵³ of the sum. */
    private static final int SERIES_TERMS = 8;

    private RightSide() {}

    static double at(double gamma) {
        if (Double.isInfinite(gamma)) return -gamma;
        double eta = MillsFraction.first(gamma);
        double w = Math.sqrt(eta) * Math.sqrt(MillsFraction.second(gamma));
        double offset = (gamma - ROOT) - ROOT_LOW;
        double vanishing = Math.abs(offset) < SERIES_RADIUS ? -riseFromRoot(offset) / (2 + w) : 2 - w;
        return w / eta * ((1 + w) / eta) * (1 + w) * vanishing;
    }

    /** γη − 3 at an offset from the root. The Taylor coefficients of η follow from η′ = 1 + γη − η². */
    private static double riseFromRoot(double offset) {
        double[] eta = new double[SERIES_TERMS + 1];
        eta[0] = 3 / ROOT;
        double derivative = 4 - eta[0] * eta[0];
        double power = 1;
        double rise = 0;
        for (int n = 1; n <= SERIES_TERMS; n++) {
            eta[n] = derivative / n;
            double product = ROOT * eta[n] + eta[n - 1]; // coefficient n of γη
            power *= offset;
            rise += product * power;
            derivative = product; // coefficient n of η′
            for (int k = 0; k <= n; k++) derivative -= eta[k] * eta[n - k];
        }
        return rise;
    }
}
