package org.chancepack.verification.oracle;

import java.util.List;

/** One tail of a density, relative to its height at x, as a function of the distance s ≥ 0 from x along y. */
interface Integrand {
    /**
     * The integrand at one distance.
     *
     * @param fall how far the log density lies below its value at x; convex in s
     * @param scores for each shape, the change since x in the log density's derivative by that shape
     * @param bend the quantity whose mean {@link Density#curvatureRatio} needs
     */
    record Sample(Real fall, List<Real> scores, Real bend) {}

    /** A point s ± i·height of the complex plane, near which the integrand is singular or starts to grow fast. */
    record Knee(double s, double height) {
        /** exp(−eˢ) is bounded only within π/2 of the real axis. */
        static Knee ofDoubleExponential(double s) {
            return new Knee(s, Math.PI / 2);
        }
    }

    Precision precision();

    Sample at(Real s);

    List<Knee> knees();
}
