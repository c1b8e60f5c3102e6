package org.chancepack.verification.accuracy;

import java.util.Locale;
import org.chancepack.verification.oracle.Truth;

/** The kinds of result, each with its measure of error and the target that core-special must stay under. */
enum Kind {
    VALUE("tails and their logs", 1),
    MILLS_RATIO("inverse Mills ratios", 4),
    FIRST_DERIVATIVE("first derivatives", 1e-13),
    SECOND_DERIVATIVE("second derivatives", 1e-11),
    INVERSE("inverses", 1e-12);

    private final String plural;
    private final double target;

    Kind(String plural, double target) {
        this.plural = plural;
        this.target = target;
    }

    double target() {
        return target;
    }

    double error(Truth truth, double result) {
        return isInUlps() ? truth.ulps(result) : truth.relativeError(result);
    }

    String plural() {
        return plural;
    }

    String unit() {
        return isInUlps() ? "ulp" : "relative";
    }

    /** An error to two or three digits. */
    String format(double error) {
        if (Double.isInfinite(error)) return "∞";
        if (error == 0) return "0";
        if (isInUlps() && error < 1000) return String.format(Locale.ROOT, error < 10 ? "%.2f" : "%.0f", error);
        return String.format(Locale.ROOT, "%.1e", error).replaceFirst("e\\+?(-?)0?", "e$1");
    }

    private boolean isInUlps() {
        return this == VALUE || this == MILLS_RATIO;
    }
}
