package org.chancepack.solver.internal.numeric;

import java.math.BigDecimal;
import java.math.RoundingMode;

/** A capacity, or a rule's min or max: the decimal that was written, and the double that is nearest to it. */
public record Limit(BigDecimal exact, double nearest) {
    /** Returns the limit of a decimal. */
    public static Limit of(BigDecimal exact) {
        return new Limit(exact, exact.doubleValue());
    }

    /** Returns the greatest count that is within the limit, which the nearest double may overstate. */
    public double mostCount() {
        return exact.setScale(0, RoundingMode.FLOOR).doubleValue();
    }
}
