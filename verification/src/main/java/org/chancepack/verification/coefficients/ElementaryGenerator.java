package org.chancepack.verification.coefficients;

/** The tables behind the extended exponential and logarithm. */
final class ElementaryGenerator {
    /** Heads of logarithms lie on this grid, so that a few of them add exactly. */
    static final int LOG_HEAD_BITS = 40;

    /** Leaves room to multiply the step by any count of steps that gives a finite result. */
    private static final int STEP_HEAD_BITS = 40;

    /** A 26-bit head, whose product with half a double is exact. */
    private static final int POWER_HEAD_BITS = 25;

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
                .array("REMAINDER", "1 / (k + 2)!, the series of (e^v - 1 - v) / v².", 18, k -> {
                    Real term = Real.ONE;
                    for (int j = 2; j <= k + 2; j++) term = term.over(j);
                    return term.rounded();
                });
    }

    static Table logarithm() {
        Real last = LOG_TWO.minus(Real.of(LOG_TWO.head(LOG_HEAD_BITS))).minus(Real.of(LOG_TWO.tail(LOG_HEAD_BITS)));
        return new Table("LogarithmTable", "Constants of the logarithm.")
                .scalar("TWO_HEAD", "log 2, to a multiple of 2^-40.", LOG_TWO.head(LOG_HEAD_BITS))
                .scalar("TWO_TAIL", "The rest of log 2.", LOG_TWO.tail(LOG_HEAD_BITS))
                .scalar("TWO_LAST", "What those two leave of log 2.", last.rounded())
                .array("LOGS", "log(256 / j) for j from 128 to 256: a multiple of 2^-40, then the rest.", 258, i -> {
                    int j = 128 + i / 2;
                    Real log = Real.of(256).over(j).log();
                    return i % 2 == 0 ? log.head(LOG_HEAD_BITS) : log.tail(LOG_HEAD_BITS);
                })
                .array("ARTANH", "1 / (2k + 5), the series of (artanh s - s - s³/3) / s⁵.", 14, k -> 1.0 / (2 * k + 5));
    }
}
