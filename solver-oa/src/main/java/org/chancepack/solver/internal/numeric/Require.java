package org.chancepack.solver.internal.numeric;

import java.math.BigDecimal;
import java.util.Map;

/** Checks of single arguments. Each throws {@link IllegalArgumentException} with the cause. */
public final class Require {
    private Require() {}

    public static double finite(String what, double number) {
        if (!Double.isFinite(number)) throw refusal(what, "must be a finite number", number);
        return number + 0.0; // turns -0.0 into 0.0
    }

    public static double nonNegative(String what, double number) {
        if (finite(what, number) < 0) throw refusal(what, "must not be negative", number);
        return number + 0.0;
    }

    public static double positive(String what, double number) {
        if (finite(what, number) <= 0) throw refusal(what, "must be greater than 0", number);
        return number;
    }

    public static double probability(String what, double number) {
        if (!(number > 0 && number < 1)) throw refusal(what, "must lie strictly between 0 and 1", number);
        return number;
    }

    /** Returns the decimal that a number stands for; that of a double is the shortest that rounds to it. */
    public static BigDecimal decimal(String what, Number number) {
        double nearest = finite(what, number.doubleValue());
        if (number instanceof Double) return Decimals.shortest(nearest);
        BigDecimal decimal = number instanceof BigDecimal given ? given : new BigDecimal(number.toString());
        if (nearest != 0) return decimal;
        if (decimal.signum() == 0) return BigDecimal.ZERO;
        throw new IllegalArgumentException(what + " is too close to 0 to compute with: " + number);
    }

    public static BigDecimal nonNegativeDecimal(String what, Number number) {
        nonNegative(what, number.doubleValue());
        return decimal(what, number);
    }

    public static String name(String of, String name) {
        if (name.isBlank()) throw new IllegalArgumentException("the name of " + of + " must not be empty");
        return name;
    }

    /** Returns the index of a name. */
    public static int known(String kind, String name, Map<String, Integer> index) {
        Integer found = index.get(name);
        if (found == null) throw new IllegalArgumentException("there is no " + kind + " named " + quoted(name));
        return found;
    }

    /** Refuses a sum that has overflowed. */
    public static void finiteTotal(String what, double total) {
        if (!Double.isFinite(total)) {
            throw new IllegalArgumentException(what + " add up to more than a double holds; use a larger unit");
        }
    }

    public static String quoted(String name) {
        return '"' + name + '"';
    }

    /** Returns a number as a person would write it: -3 rather than -3.0. */
    public static String text(double number) {
        return number == (int) number ? Integer.toString((int) number) : Double.toString(number);
    }

    private static IllegalArgumentException refusal(String what, String rule, double number) {
        return new IllegalArgumentException(what + " " + rule + ", but is " + text(number));
    }
}
