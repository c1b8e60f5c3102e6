package org.chancepack.solver.internal.model;

import java.math.BigDecimal;

/** A capacity, or a rule's min or max: the decimal that was written, and the double that is nearest to it. */
public record Limit(BigDecimal exact, double nearest) {
    /** Returns the limit of a decimal. */
    public static Limit of(BigDecimal exact) {
        return new Limit(exact, exact.doubleValue());
    }
}
