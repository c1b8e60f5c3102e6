package org.chancepack.verification.oracle;

import java.util.List;
import java.util.stream.Collectors;

/**
 * The arguments of a distribution function.
 *
 * @param shapes a for gamma, a and b for beta, none for the normal
 */
public record Point(Family family, double x, List<Double> shapes) {
    /** Beyond these a tail's length, or the step across it, is no double. */
    private static final double LEAST_SHAPE = 1e-305;

    private static final double GREATEST_SHAPE = 1e305;

    /** Takes only the interior of the domain; its edges have exact values and need no oracle. */
    public Point {
        shapes = List.copyOf(shapes);
        if (!family.supports(x)) throw new IllegalArgumentException(x + " is not inside the support of " + family);
        if (shapes.size() != family.shapeCount()
                || !shapes.stream().allMatch(shape -> shape >= LEAST_SHAPE && shape <= GREATEST_SHAPE)) {
            throw new IllegalArgumentException(family + " needs " + family.shapeCount() + " shapes from " + LEAST_SHAPE
                    + " to " + GREATEST_SHAPE + ", not " + shapes);
        }
    }

    /** The arguments of P(a, x). */
    public static Point gamma(double a, double x) {
        return new Point(Family.GAMMA, x, List.of(a));
    }

    /** The arguments of I(x; a, b). */
    public static Point beta(double x, double a, double b) {
        return new Point(Family.BETA, x, List.of(a, b));
    }

    /** The argument of Φ(z). */
    public static Point normal(double z) {
        return new Point(Family.NORMAL, z, List.of());
    }

    /** The first shape. */
    public double a() {
        return shapes.get(0);
    }

    /** The second shape. */
    public double b() {
        return shapes.get(1);
    }

    /** The arguments in the order in which core-special takes them, with another number in the place of x. */
    public String argumentsWith(double variable) {
        List<Double> arguments = switch (family) {
            case GAMMA -> List.of(a(), variable);
            case BETA -> List.of(variable, a(), b());
            case NORMAL -> List.of(variable);
        };
        return arguments.stream().map(String::valueOf).collect(Collectors.joining(", ", "(", ")"));
    }

    @Override
    public String toString() {
        return family + argumentsWith(x);
    }

    Density density(Level level) {
        return switch (family) {
            case GAMMA -> new GammaDensity(a(), x, level);
            case BETA -> BetaDensity.of(x, a(), b(), level);
            case NORMAL -> new NormalDensity(level.precision().exactly(x));
        };
    }
}
