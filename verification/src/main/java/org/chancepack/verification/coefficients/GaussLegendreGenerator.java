package org.chancepack.verification.coefficients;

/** The Gauss-Legendre rule on [0, 1]. */
final class GaussLegendreGenerator {
    /** Integrates half a Gaussian of ten standard deviations, and its first two moments, to 1e-15. */
    private static final int POINTS = 26;

    /** Each doubles the digits of a root, starting from two. */
    private static final int NEWTON_STEPS = 6;

    private GaussLegendreGenerator() {}

    static Table table() {
        double[] nodes = new double[POINTS];
        double[] weights = new double[POINTS];
        for (int i = 0; i < POINTS; i++) {
            Real x = Real.of(StrictMath.cos(Math.PI * (i + 0.75) / (POINTS + 0.5)));
            for (int step = 0; step < NEWTON_STEPS; step++) {
                x = x.minus(legendre(POINTS, x).over(derivative(x)));
            }
            nodes[i] = Real.ONE.plus(x).over(2).rounded();
            weights[i] = Real.ONE
                    .over(Real.ONE.minus(x.pow(2)).times(derivative(x).pow(2)))
                    .rounded();
        }
        return new Table("GaussLegendreTable", "The Gauss-Legendre rule on [0, 1].")
                .array("NODES", "The nodes, in falling order.", nodes)
                .array("WEIGHTS", "Their weights.", weights);
    }

    private static Real legendre(int degree, Real x) {
        Real previous = Real.ZERO;
        Real current = Real.ONE;
        for (int k = 0; k < degree; k++) {
            Real next =
                    current.times(x).times(2 * k + 1).minus(previous.times(k)).over(k + 1);
            previous = current;
            current = next;
        }
        return current;
    }

    private static Real derivative(Real x) {
        return legendre(POINTS - 1, x)
                .minus(x.times(legendre(POINTS, x)))
                .times(POINTS)
                .over(Real.ONE.minus(x.pow(2)));
    }
}
