package org.chancepack.verification.coefficients;

import static org.chancepack.verification.coefficients.ElementaryGenerator.LOG_HEAD_BITS;

import java.util.Arrays;

/** The fits of log Γ below and above 1, and Stirling's series. */
final class LogGammaGenerator {
    /** Numerator and denominator have this many terms each; the fit and its slope are then good to 1e-18. */
    private static final int RATIONAL_TERMS = 10;

    /** Stirling's series diverges at infinity, so the nodes crowd there more than Chebyshev's would. */
    private static final double CROWDING = 3;

    /** Good to 1e-18. */
    private static final int NEAR_ONE_TERMS = 22;

    /** Half the bits of a logarithm's head, so that the product of two such numbers is a head. */
    private static final int EULER_HEAD_BITS = LOG_HEAD_BITS / 2;

    private static final Real LOG_ROOT_TWO_PI = Real.pi().times(2).log().over(2);
    private static final Real EULER = Real.euler();

    private LogGammaGenerator() {}

    static Table table() {
        Real[] nodes = new Real[2 * RATIONAL_TERMS - 1];
        Arrays.setAll(
                nodes,
                i -> Real.of(StrictMath.pow(StrictMath.sin(Math.PI * (i + 0.5) / (2 * nodes.length)), CROWDING)));
        double[] fit = Interpolation.rational(LogGammaGenerator::scaledRemainder, nodes, RATIONAL_TERMS);
        return new Table("LogGammaTable", "Constants of log Γ.")
                .scalar("ROOT_TWO_PI_HEAD", "log √(2π), to a multiple of 2^-40.", LOG_ROOT_TWO_PI.head(LOG_HEAD_BITS))
                .scalar("ROOT_TWO_PI_TAIL", "The rest of log √(2π).", LOG_ROOT_TWO_PI.tail(LOG_HEAD_BITS))
                .scalar("EULER_HEAD", "Euler's constant γ, to a multiple of 2^-20.", EULER.head(EULER_HEAD_BITS))
                .scalar("EULER_TAIL", "The rest of γ.", EULER.tail(EULER_HEAD_BITS))
                .array(
                        "NEAR_ONE",
                        "The polynomial p with log Γ(1 + a) = a (1 - a) (a p(a) - γ) for a in [0, 1].",
                        Interpolation.polynomial(LogGammaGenerator::nearOne, 0, 1, NEAR_ONE_TERMS))
                .array(
                        "NUMERATOR",
                        "For z ≥ 1, z times Stirling's remainder is a rational function of 1/z². Its numerator.",
                        Arrays.copyOf(fit, RATIONAL_TERMS))
                .array("DENOMINATOR", "Its denominator.", RATIONAL_TERMS, k -> k == 0 ? 1 : fit[RATIONAL_TERMS + k - 1])
                .array(
                        "STIRLING",
                        "Stirling's series: the coefficients of 1/z, 1/z³ and so on.",
                        10,
                        k -> Real.bernoulli(2 * k + 2)
                                .over((2 * k + 2) * (2 * k + 1))
                                .rounded());
    }

    private static Real nearOne(Real a) {
        return Real.ONE
                .plus(a)
                .logGamma()
                .over(a.times(Real.ONE.minus(a)))
                .plus(EULER)
                .over(a);
    }

    private static Real scaledRemainder(Real inverseSquare) {
        Real z = Real.ONE.over(inverseSquare.sqrt());
        Real stirling = z.minus(Real.of(0.5)).times(z.log()).minus(z).plus(LOG_ROOT_TWO_PI);
        return z.logGamma().minus(stirling).times(z);
    }
}
