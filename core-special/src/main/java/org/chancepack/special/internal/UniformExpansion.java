package org.chancepack.special.internal;

import static org.chancepack.special.internal.MillsTable.DENSITY_AT_ZERO;
import static org.chancepack.special.internal.UniformTable.BETA;
import static org.chancepack.special.internal.UniformTable.GAMMA;

/**
 * Temme's uniform asymptotic expansion, for large shapes near the mean, in one form for gamma and beta.
 *
 * <p>Let ν = ab / (a + b) be the size and δ = (b - a) / (a + b) the skew; gamma has ν = a and δ = 1. In the variable ζ
 * for which the deviance is νζ²/2, the density is proportional to exp(-νζ²/2) f(ζ), and the Taylor coefficients f(k)
 * are polynomials in δ. Integrating term by term gives the upper tail
 *
 * <pre>
 * exp(-z²/2) (R(z) + (g(1) + g(2) ζ + g(3) ζ² + …) / (g(0) √(2πν))),
 * g(k) = f(k) + (k + 1) g(k + 2) / ν,
 * </pre>
 *
 * with z = ζ√ν and R as in {@link MillsRatio}. The lower tail is the same with -δ.
 */
final class UniformExpansion {
    /** The smallest term is about exp(-2π min(a, b)), and from here the table's terms reach 2^-56. */
    private static final double LARGE_SHAPE = 10;

    /** The series of {@link Deviance} holds while the distance from the mean is this part of the smaller shape. */
    private static final double BAND = 0.4;

    /** Beyond this many standard deviations the continued fractions need under ten terms. */
    private static final double DEVIATIONS = 12;

    /** The pairs of terms needed, by the binary exponent of min(a, b) / (z² + 10), from -1 on. */
    private static final int[] PAIRS = {18, 16, 13, 11, 9, 8, 7, 6, 6, 5, 5, 5, 4, 4, 4, 4, 4, 3};

    private UniformExpansion() {}

    /** Whether the expansion holds, given the smaller shape, ν, and λ = a - x or a - (a + b) x. */
    static boolean covers(double shape, double size, double lambda) {
        return shape >= LARGE_SHAPE
                && Math.abs(lambda) <= BAND * shape
                && lambda * (lambda / (DEVIATIONS * DEVIATIONS)) <= size;
    }

    static double gamma(double a, double lambda, double lambdaTail, Quantity wanted) {
        double head = Deviance.seriesHead(a, -lambda);
        double tail = Deviance.seriesTail(a, -lambda, -lambdaTail);
        return lambda > 0
                ? smallerTail(a, a, -1, head, tail, wanted)
                : smallerTail(a, a, 1, head, tail, wanted.mirror());
    }

    static double beta(double a, double b, double lambda, double lambdaTail, Quantity wanted) {
        double headA = Deviance.seriesHead(a, -lambda);
        double headB = Deviance.seriesHead(b, lambda);
        double tail = Exact.sumError(headA, headB)
                + (Deviance.seriesTail(a, -lambda, -lambdaTail) + Deviance.seriesTail(b, lambda, lambdaTail));
        double n = a + b;
        return smallerTail(
                Math.min(a, b),
                a * (b / n),
                (lambda < 0 ? b - a : a - b) / n,
                headA + headB,
                tail,
                lambda < 0 ? wanted.mirror() : wanted);
    }

    private static double smallerTail(
            double shape, double size, double skew, double deviance, double devianceTail, Quantity wanted) {
        double square = 2 * (deviance + devianceTail);
        double z = Math.sqrt(square);
        double inverseRoot = 1 / Math.sqrt(size);
        int pairs = PAIRS[Math.min(Math.max(Math.getExponent(shape / (2 * deviance + 10)) + 1, 0), PAIRS.length - 1)];
        double correction = DENSITY_AT_ZERO * inverseRoot * series(pairs, 1 / size, skew, z * inverseRoot);

        return wanted.of(MillsRatio.head(z), MillsRatio.tail(z) + correction, -deviance, -devianceTail);
    }

    /** (g(1) + g(2) ζ + …) / g(0). The odd and the even g form separate chains, and the odd ones lack a factor δ. */
    private static double series(int pairs, double inverseSize, double skew, double zeta) {
        double skewSquare = skew * skew;
        double zetaSquare = zeta * zeta;
        double even = 0;
        double odd = 0;
        double evenSum = 0;
        double oddSum = 0;
        double k = 2 * pairs;
        for (int j = pairs - 1; j >= 0; j--) {
            double evenTerm = GAMMA[2 * j];
            double oddTerm = GAMMA[2 * j + 1];
            if (skewSquare != 1) {
                evenTerm = 0;
                oddTerm = 0;
                int first = j * (j + 1);
                for (int i = first + 2 * j; i >= first; i -= 2) {
                    evenTerm = evenTerm * skewSquare + BETA[i];
                    oddTerm = oddTerm * skewSquare + BETA[i + 1];
                }
            }
            evenSum = evenSum * zetaSquare + even;
            even = evenTerm + (k - 1) * inverseSize * even;
            odd = oddTerm + k * inverseSize * odd;
            oddSum = oddSum * zetaSquare + odd;
            k -= 2;
        }
        return (skew * oddSum + zeta * evenSum) / even;
    }
}
