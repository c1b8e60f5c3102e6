package org.chancepack.special.internal;

import static org.chancepack.special.internal.MillsTable.DENSITY_AT_ZERO;
import static org.chancepack.special.internal.MillsTable.THIRD_HEAD;
import static org.chancepack.special.internal.MillsTable.THIRD_TAIL;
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

    /** The error of that series grows as z² times the cube of the part. Up to this it is under a quarter of an ulp. */
    private static final double CUBIC = 1;

    /** The pairs of terms needed, by the binary exponent of min(a, b) / (z² + 10), from -1 on. */
    private static final int[] PAIRS = {18, 16, 13, 11, 9, 8, 7, 6, 6, 5, 5, 5, 4, 4, 4, 4, 4, 3};

    private UniformExpansion() {}

    /** Whether the expansion holds, given the smaller shape, ν, and λ = a - x or a - (a + b) x. */
    static boolean covers(double shape, double size, double lambda) {
        double distance = Math.abs(lambda) / shape;
        double square = lambda * (lambda / size);
        return shape >= LARGE_SHAPE
                && distance <= BAND
                && square <= DEVIATIONS * DEVIATIONS
                && square * distance * distance * distance <= CUBIC;
    }

    static double gamma(double a, double lambda, double lambdaTail, Quantity wanted) {
        double head = Deviance.seriesHead(a, -lambda);
        double tail = Deviance.seriesTail(a, -lambda, -lambdaTail);
        return smallerTail(a, a, 0, 1, 0, lambda, head, tail, wanted);
    }

    static double beta(double a, double b, double lambda, double lambdaTail, Quantity wanted) {
        double headA = Deviance.seriesHead(a, -lambda);
        double headB = Deviance.seriesHead(b, lambda);
        double tail = Exact.sumError(headA, headB)
                + (Deviance.seriesTail(a, -lambda, -lambdaTail) + Deviance.seriesTail(b, lambda, lambdaTail));
        double n = a + b;
        double nTail = Exact.sumError(a, b);
        double sizeTail = Exact.productTail(a, 0, b / n, Exact.quotientTail(b, 0, n, nTail));
        double skewTail = Exact.quotientTail(b - a, Exact.sumError(b, -a), n, nTail);
        return smallerTail(
                Math.min(a, b), a * (b / n), sizeTail, (b - a) / n, skewTail, lambda, headA + headB, tail, wanted);
    }

    /** The first term, -δ / (3 √(2πν)), makes up to a fifth of the tail, so it has two parts, as z has. */
    private static double smallerTail(
            double shape,
            double size,
            double sizeTail,
            double skew,
            double skewTail,
            double lambda,
            double deviance,
            double devianceTail,
            Quantity wanted) {
        double sign = lambda > 0 ? -1 : 1;
        double half = deviance + devianceTail;
        double halfTail = (deviance - half) + devianceTail;
        double z = Math.sqrt(2 * half);
        double zTail = z > 0 ? Exact.rootTail(2 * half, 2 * halfTail, z) : 0;

        double root = Math.sqrt(size);
        double inverseRoot = 1 / root;
        double rootTail = Exact.rootTail(size, sizeTail, root);
        double top = -sign * THIRD_HEAD * skew;
        double first = top / root;
        double firstTail = Exact.quotientTail(
                top, -sign * Exact.productTail(THIRD_HEAD, THIRD_TAIL, skew, skewTail), root, rootTail);

        int pairs = PAIRS[Math.min(Math.max(Math.getExponent(shape / (2 * deviance + 10)) + 1, 0), PAIRS.length - 1)];
        double rest = DENSITY_AT_ZERO * series(pairs, size, sizeTail, inverseRoot, sign * skew, half, z, zTail);
        double head = MillsRatio.head(z);
        double tail = MillsRatio.tail(z, zTail) + (rest + (firstTail + Exact.sumError(head, first)));
        return (lambda > 0 ? wanted : wanted.mirror()).of(head + first, tail, -half, -halfTail);
    }

    /**
     * ((g(1) + g(2) ζ + …) / g(0) + δ / 3) / √ν. The odd and the even g form separate chains, and the odd ones lack a
     * factor δ.
     */
    private static double series(
            int pairs,
            double size,
            double sizeTail,
            double inverseRoot,
            double skew,
            double half,
            double z,
            double zTail) {
        double inverseSize = 1 / size;
        double skewSquare = skew * skew;
        double zetaSquare = 2 * half * inverseSize;
        double even = 0;
        double odd = 0;
        double evenSum = 0;
        double oddSum = 0;
        double k = 2 * pairs;
        for (int j = pairs - 1; j >= 1; j--) {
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
        // The last pair is f(0) = 1 and f(1) = -δ / 3.
        double excess = inverseSize * even;
        double oddRest = oddSum * zetaSquare + (2 * inverseSize * odd + excess * (1.0 / 3));
        // The even terms make up to a tenth of the tail, so they are rounded as seldom as can be.
        double slope = (evenSum * zetaSquare + even) / size;
        double small = skew * oddRest * inverseRoot + (zTail - z * sizeTail * inverseSize) * slope;
        return z * slope + (small - z * slope * excess) * (1 / (1 + excess));
    }
}
