package org.chancepack.solver.internal.model;

/**
 * An interval that holds a risk, -ln P(fit). Its ends are equal where a closed form gives the risk.
 *
 * @param low the least that the risk can be
 * @param high the most, by which a selection is accepted and its probability is reported
 */
public record Risk(double low, double high) {
    /** The risk of what is sure to fit. */
    public static final Risk NONE = exactly(0);

    /** The risk of what is sure to overflow. */
    public static final Risk INFINITE = exactly(Double.POSITIVE_INFINITY);

    /** Returns a risk that is known but for the rounding of the special functions. */
    public static Risk exactly(double risk) {
        return new Risk(risk, risk);
    }

    Risk plus(Risk other) {
        return new Risk(low + other.low, high + other.high);
    }
}
