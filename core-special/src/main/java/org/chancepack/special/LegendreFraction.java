package org.chancepack.special;

import static org.chancepack.special.LowerFraction.DERIVATIVE_TOLERANCE;
import static org.chancepack.special.LowerFraction.MAX_DEPTH;
import static org.chancepack.special.LowerFraction.VALUE_TOLERANCE;

/**
 * Legendre's continued fraction for the upper tail of the gamma distribution, for x ≥ max(a, 1). With d = x - a, the
 * kernel over Q is
 *
 * <pre>d + 1 + 1 (a - 1) / (d + 3 + 2 (a - 2) / (d + 5 + …)).</pre>
 */
final class LegendreFraction {
    private LegendreFraction() {}

    static double value(double a, double x, Quantity wanted) {
        double d = x - a;
        double second = 2 * ((a - 2) / (d + (5 + fromThirdLevel(a, d))));
        double below = d + (3 + second);
        double rest = (a - 1) / below;
        double sum = d + 1 + rest;
        double sumTail = Exact.sumError(x, -a) + Exact.sumError(d, 1) + Exact.sumError(d + 1, rest);
        double factor = 1 / sum;
        return GammaKernel.times(a, x, factor, Exact.remainder(1, sum, factor) - sumTail * factor, wanted.mirror());
    }

    /** Runs the fraction backwards with its first two derivatives in a. */
    static RegularizedGamma.Derivatives derivatives(double a, double x, Quantity wanted, double value) {
        double d = x - a;
        double rest = 0;
        double restA = 0;
        double restAa = 0;
        for (int k = depth(a, d); k >= 1; k--) {
            double inverse = 1 / (d + (2 * k + 1) + rest);
            double belowA = restA - 1;
            rest = k * ((a - k) * inverse);
            restA = (k - rest * belowA) * inverse;
            restAa = -(2 * restA * belowA + rest * restAa) * inverse;
        }
        double ratio = d + 1 + rest;
        double factorA = (1 - restA) / ratio;
        return GammaDerivatives.fromUpper(
                a, x, wanted, value, ratio, rest, factorA, factorA * factorA - restAa / ratio);
    }

    /** 3 (a - 3) / (d + 7 + …), summed forwards as differences of convergents. */
    private static double fromThirdLevel(double a, double d) {
        double reciprocal = 1 / (d + 7);
        double first = 3 * ((a - 3) * reciprocal);
        double tolerance = VALUE_TOLERANCE * (d + 5);
        double change = first;
        double sum = 0;
        double older = 1;
        double old = 1;
        for (double k = 4; k < MAX_DEPTH && Math.abs(change) > tolerance; k++) {
            double numerator = k * ((a - k) * reciprocal);
            reciprocal = 1 / (d + (2 * k + 1));
            double step = numerator * reciprocal * older;
            older = old;
            old += step;
            change *= -step / old;
            sum += change;
        }
        return first + sum;
    }

    /** At a whole a the value ends at level a, but its derivatives go on; so no a - k counts for less than 1. */
    private static int depth(double a, double d) {
        double ratio = 1 / (d + 3);
        double change = 1;
        int k = 1;
        while (k < MAX_DEPTH && change > DERIVATIVE_TOLERANCE) {
            k++;
            double weight = k * (Math.max(Math.abs(a - k), 1) * ratio);
            ratio = 1 / (d + (2 * k + 1) + k * ((a - k) * ratio));
            change *= weight * ratio;
        }
        return k;
    }
}
