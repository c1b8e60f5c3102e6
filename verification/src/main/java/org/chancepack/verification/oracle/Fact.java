package org.chancepack.verification.oracle;

/**
 * The true result of one call, as in a row of the reference table of distributions. An absent argument is NaN.
 *
 * @param family the name of a factory of {@code Distributions}, or {@code function} for {@code GammaFunctions}
 */
public record Fact(String family, double first, double second, String method, double x, double y, Truth truth) {
    /** The family of the methods of {@code GammaFunctions}. */
    public static final String FUNCTION = "function";

    /** The call, as it is written in Java. */
    public String call() {
        return (family.equals(FUNCTION) ? "" : family + arguments(first, second) + ".") + method + arguments(x, y);
    }

    private static String arguments(double one, double other) {
        return "(" + one + (Double.isNaN(other) ? "" : ", " + other) + ")";
    }
}
