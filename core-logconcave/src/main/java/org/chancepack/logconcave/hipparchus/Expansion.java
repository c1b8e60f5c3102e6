package org.chancepack.logconcave.hipparchus;

import java.util.Arrays;
import java.util.List;
import org.chancepack.special.RegularizedBeta;
import org.chancepack.special.RegularizedGamma;
import org.hipparchus.analysis.differentiation.Derivative;

/** A function's value and its first and second partial derivatives at one point, and the chain rule on them. */
final class Expansion {
    private static final int MAX_ORDER = 2;

    private final double value;
    private final double[] gradient;

    /** The lower triangle: row i has the derivatives by argument i and each argument up to i. */
    private final double[][] hessian;

    private Expansion(double value, double[] gradient, double[][] hessian) {
        this.value = value;
        this.gradient = gradient;
        this.hessian = hessian;
    }

    static Expansion of(double value, double first, double second) {
        return new Expansion(value, new double[] {first}, new double[][] {{second}});
    }

    /** In the arguments (a, x). */
    static Expansion of(RegularizedGamma.Derivatives d) {
        return new Expansion(d.value(), new double[] {d.da(), d.dx()}, new double[][] {{d.daa()}, {d.dax(), d.dxx()}});
    }

    /** In the arguments (x, a, b). */
    static Expansion of(RegularizedBeta.Derivatives d) {
        double[][] hessian = {{d.dxx()}, {d.dxa(), d.daa()}, {d.dxb(), d.dab(), d.dbb()}};
        return new Expansion(d.value(), new double[] {d.dx(), d.da(), d.db()}, hessian);
    }

    /**
     * The expansion of a tail probability, given that of the log of the larger of the tail and its complement. The log
     * of the smaller would not do: it is −∞ at the edge of the domain, and its exponential underflows.
     */
    static Expansion ofTail(double tail, Expansion logOfLarger) {
        double factor = isLarger(tail) ? tail : tail - 1;
        double[] logGradient = logOfLarger.gradient;
        double[] gradient = new double[logGradient.length];
        double[][] hessian = new double[logGradient.length][logGradient.length];
        for (int i = 0; i < gradient.length; i++) {
            gradient[i] = factor * logGradient[i];
            for (int j = 0; j <= i; j++) {
                hessian[i][j] = factor * (logOfLarger.hessian[i][j] + logGradient[i] * logGradient[j]);
            }
        }
        return new Expansion(tail, gradient, hessian);
    }

    static boolean isLarger(double tail) {
        return tail > 0.5;
    }

    /** Applies the chain rule to the arguments at whose values this expansion was taken. */
    <T extends Derivative<T>> T compose(List<T> arguments) {
        T sum = arguments.get(0).getField().getZero();
        int order = sum.getOrder();
        if (order > MAX_ORDER) {
            throw new IllegalArgumentException("derivatives go up to order " + MAX_ORDER + ", not " + order);
        }
        for (int i = 0; i < gradient.length; i++) {
            T change = arguments.get(i).withValue(0);
            // A constant adds nothing, even where the derivative by it is infinite.
            if (change.isZero()) continue;
            sum = sum.add(change.compose(Arrays.copyOf(new double[] {0, gradient[i], hessian[i][i]}, order + 1)));
            for (int j = 0; j < i; j++) {
                T mixed = change.multiply(arguments.get(j).withValue(0));
                if (!mixed.isZero()) sum = sum.add(mixed.multiply(hessian[i][j]));
            }
        }
        return sum.withValue(value);
    }
}
