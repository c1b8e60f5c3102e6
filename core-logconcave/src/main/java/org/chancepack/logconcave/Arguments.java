package org.chancepack.logconcave;

/** Range checks. Each returns its argument, or throws an exception that names it. */
final class Arguments {
    private Arguments() {}

    static double notNegative(String name, double value) {
        if (value >= 0 && Double.isFinite(value)) return value + 0.0; // −0.0 becomes 0.0
        throw refusal(name, "finite and not negative", value);
    }

    static double positive(String name, double value) {
        if (value > 0 && Double.isFinite(value)) return value;
        throw refusal(name, "finite and positive", value);
    }

    static double probability(String name, double value) {
        if (value > 0 && value < 1) return value;
        throw refusal(name, "strictly between 0 and 1", value);
    }

    static IllegalArgumentException refusal(String name, String range, double value) {
        return new IllegalArgumentException(name + " must be " + range + ", but is " + value);
    }
}
