package org.chancepack.solver.internal.convolution;

import org.chancepack.solver.internal.law.Factor;
import org.chancepack.special.Normal;

/**
 * The trapezoid rule over the common factor, at the multiples of a step.
 *
 * <p>A move of the factor does what an equal move of all n own parts does. So the chance of fitting, as a function of the
 * factor, is a mixture of normal distribution functions of deviation √((1 - ρ) / (nρ)), whatever the sizes are. Times the
 * factor's density it is a mixture of bells of one width, on which the rule's error is known (Goodwin 1949).
 * {@code docs/theory.md} has the proof.
 */
public final class FactorGrid {
    /** From this step down, the weights are added by the Euler-Maclaurin formula. */
    private static final double FINE = 0.004;

    private final double width;
    private final double step;
    private final double stepInWidths;

    /** Prepares the rule for a positive correlation and at most this many random sizes. At ρ = 1 the step is 0. */
    public FactorGrid(double correlation, int sizes, double stepInWidths) {
        this.stepInWidths = stepInWidths;
        width = Math.sqrt((1 - correlation) / (1 - correlation + sizes * correlation));
        step = stepInWidths * width;
    }

    /** Returns the deviation of the bells. */
    public double width() {
        return width;
    }

    public double step() {
        return step;
    }

    /** Returns a bound on the rule's error, relative to the chance that it gives, of fitting or of overflowing. */
    public double error() {
        return 2.1 * Math.exp(-2 * Math.PI * Math.PI / (stepInWidths * stepInWidths));
    }

    double weight(double point) {
        return step * Factor.density(point);
    }

    /** Returns the weight of all the points under one. Those over it weigh as much as those under its negative. */
    public double under(double point) {
        if (step < FINE) {
            double edge = point - step / 2;
            return Normal.cdf(edge) + step * step / 24 * edge * Factor.density(edge);
        }
        double sum = 0;
        for (int k = (int) ((Math.max(0, point) + Factor.REACH) / step) + 2; k > 0; k--) {
            sum += weight(point - k * step);
        }
        return sum;
    }
}
