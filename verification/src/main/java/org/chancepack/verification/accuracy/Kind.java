package org.chancepack.verification.accuracy;

import java.util.Locale;
import org.chancepack.verification.oracle.Truth;

/** The kinds of result, each with its measure of error and the most that core-special may show. */
enum Kind {
    VALUE(8),
    FIRST_DERIVATIVE(1e-13),
    SECOND_DERIVATIVE(1e-11),
    INVERSE(1e-12);

    private final double target;

    Kind(double target) {
        this.target = target;
    }

    double target() {
        return target;
    }

    /** In ulps for a value, and relative for the rest. */
    double error(Truth truth, double result) {
        return this == VALUE ? truth.ulps(result) : truth.relativeError(result);
    }

    String plural() {
        return name().toLowerCase(Locale.ROOT).replace('_', ' ') + "s";
    }

    String unit() {
        return this == VALUE ? "ulp" : "relative";
    }

    /** An error to two or three digits. */
    String format(double error) {
        if (Double.isInfinite(error)) return "∞";
        if (error == 0) return "0";
        if (this == VALUE && error < 1000) return String.format(Locale.ROOT, error < 10 ? "%.2f" : "%.0f", error);
        return String.format(Locale.ROOT, "%.1e", error).replaceFirst("e\\+?(-?)0?", "e$1");
    }
}
