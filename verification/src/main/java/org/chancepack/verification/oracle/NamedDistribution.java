package org.chancepack.verification.oracle;

import java.util.Set;

/**
 * A named distribution by its textbook mapping onto one of the three densities. The mapping is done with so many digits
 * that its roundings do not count.
 *
 * @param family the name of a factory of {@code Distributions}
 * @param second NaN if there is one parameter
 */
public record NamedDistribution(String family, double first, double second) {
    private static final Set<String> DISCRETE =
            Set.of("poisson", "binomial", "negativeBinomial", "negativeBinomialOfMean");

    /** The logarithms of the two tails, and of the density or the mass. */
    record Logs(Real lower, Real upper, Real density) {}

    /** Whether the distribution is one of counts. */
    public boolean isDiscrete() {
        return DISCRETE.contains(family);
    }

    /** For a point inside the support, or a count below its end. */
    Logs at(double point, Level level) {
        Precision wide = level.precision()
                .widened(2 * (decades(first) + decades(second) + (isDiscrete() ? decades(point) : 0)) + 20);
        Real x = wide.exactly(point);
        Real u = wide.exactly(first);
        Real v = wide.exactly(Double.isNaN(second) ? 1 : second);
        Real one = wide.of(1);
        Real next = x.plus(1);
        // The last argument takes the density of the mapped point to the density or the mass that is wanted.
        return switch (family) {
            case "normal" -> logs(normal(x.minus(u).over(v), level), Side.LOWER, level, v.reciprocal());
            case "logNormal" ->
                logs(
                        normal(x.log().minus(u).over(v), level),
                        Side.LOWER,
                        level,
                        v.times(x).reciprocal());
            case "gamma" -> logs(new GammaDensity(u, x.over(v), level), Side.LOWER, level, v.reciprocal());
            case "chiSquared" -> logs(new GammaDensity(u.half(), x.half(), level), Side.LOWER, level, one.half());
            case "beta" -> logs(beta(x, one.minus(x), u, v, level), Side.LOWER, level, one);
            case "f" ->
                logs(
                        beta(u.times(x), v, u.half(), v.half(), level),
                        Side.LOWER,
                        level,
                        u.times(v).over(u.times(x).plus(v).squared()));
            case "studentT" ->
                halved(
                        point,
                        logs(
                                beta(x.squared(), u, one.half(), u.half(), level),
                                Side.LOWER,
                                level,
                                x.abs().times(u).over(x.squared().plus(u).squared())));
            case "poisson" -> logs(new GammaDensity(next, u, level), Side.UPPER, level, one);
            case "binomial" ->
                logs(
                        beta(v, one.minus(v), next, u.minus(x), level),
                        Side.UPPER,
                        level,
                        one.minus(v).over(u.minus(x)));
            case "negativeBinomial" ->
                logs(beta(v, one.minus(v), u, next, level), Side.LOWER, level, v.over(u.plus(x)));
            case "negativeBinomialOfMean" ->
                logs(
                        beta(u, v, u, next, level),
                        Side.LOWER,
                        level,
                        u.over(u.plus(v)).over(u.plus(x)));
            default -> throw new IllegalArgumentException("no distribution is called " + family);
        };
    }

    static double decades(double parameter) {
        return parameter == 0 || Double.isNaN(parameter) ? 0 : Math.abs(Math.log10(Math.abs(parameter)));
    }

    private static Density normal(Real z, Level level) {
        return new NormalDensity(z.at(level.precision()));
    }

    /** The point divides 1 as the part stands to the rest. */
    private static Density beta(Real part, Real rest, Real a, Real b, Level level) {
        return new BetaDensity(part.over(part.plus(rest)), rest.over(part.plus(rest)), a, b, level);
    }

    private static Logs logs(Density density, Side lower, Level level, Real factor) {
        Tails tails = Tails.of(density, level);
        return new Logs(
                tails.on(lower).log(),
                tails.on(lower.opposite()).log(),
                factor.log().plus(density.local().log()));
    }

    /** The tails of t from those of its square. */
    private static Logs halved(double t, Logs square) {
        Real outer = square.upper().minus(square.upper().precision().of(2).log());
        Real inner = outer.exp().negate().log1p();
        return t < 0 ? new Logs(outer, inner, square.density()) : new Logs(inner, outer, square.density());
    }
}
