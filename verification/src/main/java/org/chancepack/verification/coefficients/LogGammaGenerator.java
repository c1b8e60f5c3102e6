package org.chancepack.verification.coefficients;

import static org.chancepack.verification.coefficients.ElementaryGenerator.LOG_HEAD_BITS;
import static org.chancepack.verification.coefficients.LogGammaSeries.LOG_ROOT_TWO_PI;

import java.util.Arrays;
import java.util.function.UnaryOperator;

/** The fits of Stirling's remainder, and Stirling's series. */
final class LogGammaGenerator {
    /** Numerator and denominator have this many terms each; the fit and its slope are then good to 1e-18. */
    private static final int RATIONAL_TERMS = 10;

    /** Stirling's series diverges at infinity, so the nodes crowd there more than Chebyshev's would. */
    private static final double CROWDING = 3;

    private LogGammaGenerator() {}

    static Table table() {
        return new Table("LogGammaTable", "Constants of log Γ.")
                .scalar("ROOT_TWO_PI_HEAD", "log √(2π), to a multiple of 2^-40.", LOG_ROOT_TWO_PI.head(LOG_HEAD_BITS))
                .scalar("ROOT_TWO_PI_TAIL", "The rest of log √(2π).", LOG_ROOT_TWO_PI.tail(LOG_HEAD_BITS))
                .array(
                        "REMAINDER",
                        "z S(z) for z ≥ 1, where S is Stirling's remainder, as a rational function of 1/z².",
                        rational(z -> remainder(z)[0].times(z)))
                .array("DIGAMMA", "z² S'(z), likewise.", rational(z -> remainder(z)[1].times(z.pow(2))))
                .array("TRIGAMMA", "z³ S''(z), likewise.", rational(z -> remainder(z)[2].times(z.pow(3))))
                .array(
                        "STIRLING",
                        "Stirling's series: the coefficients of 1/z, 1/z³ and so on.",
                        10,
                        k -> LogGammaSeries.STIRLING.get(k).rounded());
    }

    /** A fit of f(z) in 1/z², with the coefficients of numerator and denominator in turn. */
    private static double[] rational(UnaryOperator<Real> f) {
        Real[] nodes = new Real[2 * RATIONAL_TERMS - 1];
        Arrays.setAll(
                nodes,
                i -> Real.of(StrictMath.pow(StrictMath.sin(Math.PI * (i + 0.5) / (2 * nodes.length)), CROWDING)));
        double[] fit = Interpolation.rational(v -> f.apply(Real.ONE.over(v.sqrt())), nodes, RATIONAL_TERMS);
        double[] interleaved = new double[2 * RATIONAL_TERMS];
        Arrays.setAll(interleaved, i -> i % 2 == 0 ? fit[i / 2] : i == 1 ? 1 : fit[RATIONAL_TERMS + i / 2 - 1]);
        return interleaved;
    }

    /** Stirling's remainder and its first two derivatives. */
    private static Real[] remainder(Real z) {
        Real[] taylor = LogGammaSeries.taylor(z, 3);
        Real log = z.log();
        Real half = Real.of(0.5);
        return new Real[] {
            taylor[0].minus(z.minus(half).times(log)).plus(z).minus(LOG_ROOT_TWO_PI),
            taylor[1].minus(log).plus(half.over(z)),
            taylor[2].times(2).minus(z.plus(half).over(z.pow(2)))
        };
    }
}
