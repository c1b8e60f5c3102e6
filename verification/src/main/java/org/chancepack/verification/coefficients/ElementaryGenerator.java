package org.chancepack.verification.coefficients;

import java.util.stream.DoubleStream;

/** The tables behind the extended exponential and logarithm. */
final class ElementaryGenerator {
    /** Heads of logarithms lie on this grid, so that a few of them add exactly. */
    static final int LOG_HEAD_BITS = 40;

    /** Leaves room to multiply the step by any count of steps that gives a finite result. */
    private static final int STEP_HEAD_BITS = 40;

    /** A 26-bit head, whose product with half a double is exact. */
    private static final int POWER_HEAD_BITS = 25;

    /** Few enough that m c - 1 is a double for every m of the interval. */
    private static final int INVERSE_BITS = 9;

    private static final int INTERVALS = 256;
    private static final int STEPS = 64;
    private static final Real LOG_TWO = Real.of(2).log();

    private ElementaryGenerator() {}

    static Table exponential() {
        Real step = LOG_TWO.over(STEPS);
        Real ratio = step.exp();
        return new Table("ExponentialTable", "Constants of the exponential.")
                .scalar("STEP_HEAD", "log(2) / 64, to a multiple of 2^-40.", step.head(STEP_HEAD_BITS))
                .scalar("STEP_TAIL", "The rest of log(2) / 64.", step.tail(STEP_HEAD_BITS))
                .array("POWERS", "2^(j/64) for j from 0 to 63: its first 26 bits, then the rest.", 2 * STEPS, i -> {
                    Real power = ratio.pow(i / 2);
                    return i % 2 == 0 ? power.head(POWER_HEAD_BITS) : power.tail(POWER_HEAD_BITS);
                })
                .array("REMAINDER", "1 / (k + 3)!, the series of (e^v - 1 - v - v²/2) / v³.", 18, k -> {
                    Real term = Real.ONE;
                    for (int j = 2; j <= k + 3; j++) term = term.over(j);
                    return term.rounded();
                });
    }

    static Table logarithm() {
        DoubleStream.Builder rows = DoubleStream.builder();
        for (int i = 0; i < INTERVALS; i++) {
            // Both ends are exact, so that a logarithm near 0 keeps its relative accuracy.
            double inverse = i == 0
                    ? 1
                    : i == INTERVALS - 1
                            ? 0.5
                            : Real.of(INTERVALS).over(INTERVALS + i + 0.5).head(INVERSE_BITS);
            Real log = Real.ONE.over(inverse).log();
            rows.add(inverse).add(log.head(LOG_HEAD_BITS)).add(log.tail(LOG_HEAD_BITS));
        }
        Real last = LOG_TWO.minus(Real.of(LOG_TWO.head(LOG_HEAD_BITS))).minus(Real.of(LOG_TWO.tail(LOG_HEAD_BITS)));
        return new Table("LogarithmTable", "Constants of the logarithm.")
                .scalar("TWO_HEAD", "log 2, to a multiple of 2^-40.", LOG_TWO.head(LOG_HEAD_BITS))
                .scalar("TWO_TAIL", "The rest of log 2.", LOG_TWO.tail(LOG_HEAD_BITS))
                .scalar("TWO_LAST", "What those two leave of log 2.", last.rounded())
                .array(
                        "ROWS",
                        "For each 256th of [1, 2): a multiple c of 2^-9 near its reciprocal, and -log c in two parts.",
                        rows.build().toArray())
                .array("ARTANH", "1 / (2k + 5), the series of (artanh s - s - s³/3) / s⁵.", 14, k -> 1.0 / (2 * k + 5));
    }
}
