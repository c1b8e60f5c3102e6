package org.chancepack.cli.solving;

import java.math.BigDecimal;
import org.chancepack.solver.internal.numeric.Decimals;

/** The required chances that a frontier covers. */
public record ChanceRange(double from, double to) {
    /** Returns the range from 50 % to 99 %, or a wider one, so that the required chance is well inside it. */
    public static ChanceRange around(double required) {
        double safer = BigDecimal.ONE
                .subtract(BigDecimal.ONE.subtract(Decimals.shortest(required)).movePointLeft(1))
                .doubleValue();
        double to = required < 0.99 ? 0.99 : Math.min(safer, Math.nextDown(1.0));
        return new ChanceRange(required > 0.5 ? 0.5 : required > 0.1 ? 0.1 : tenth(required), to);
    }

    /** Returns the range from 1 %, or less, up to a required chance that no plan reaches. */
    static ChanceRange under(double required) {
        return new ChanceRange(required > 0.01 ? 0.01 : tenth(required), required);
    }

    private static double tenth(double chance) {
        return Math.max(
                Double.MIN_VALUE, Decimals.shortest(chance).movePointLeft(1).doubleValue());
    }
}
