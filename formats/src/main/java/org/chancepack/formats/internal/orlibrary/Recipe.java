package org.chancepack.formats.internal.orlibrary;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Random;
import org.chancepack.formats.internal.input.BadInputException;
import org.chancepack.formats.internal.input.FamilySyntax;
import org.chancepack.formats.internal.text.Quoting;
import org.chancepack.solver.Distribution;
import org.chancepack.solver.Problem;
import org.chancepack.solver.Size;
import org.chancepack.solver.internal.numeric.Decimals;

/**
 * Makes a problem of an OR-Library instance, as section 4 of the paper does.
 *
 * <p>The instance's sizes become means, and a size of 0 becomes 0.1. Each resource draws its scale, variance-to-mean
 * ratio or success probability from [0.05, 0.10], and a binomial size has ⌊size / p⌋ trials. Unlike the paper we do not
 * scale gamma instances down. With {@link FamilySyntax#FIXED} the instance stays as it is.
 *
 * @param seed fixes the draws, together with the instance's position in its file
 */
public record Recipe(FamilySyntax family, long seed, double probability) {
    /** The probability of every instance in the paper. */
    public static final double PAPER_PROBABILITY = 0.9;

    /** The draws have four decimals, so that a file shows them in full. */
    private static final int DRAW_DECIMALS = 4;

    private static final int LEAST_DRAW = 500;
    private static final int GREATEST_DRAW = 1000;
    private static final double IN_PLACE_OF_ZERO = 0.1;

    /** Returns the problem of an instance. */
    public Problem problem(OrLibraryInstance instance) throws BadInputException {
        BigDecimal[] draws = draws(instance);
        Problem.Builder builder = Problem.builder().name(name(instance)).probability(probability);
        try {
            for (int r = 0; r < draws.length; r++) {
                Distribution sizes =
                        family.parameterKey.isEmpty() ? family.plain() : family.with(draws[r].doubleValue());
                builder.resource("r" + (r + 1), instance.capacities().get(r), sizes);
            }
            for (int j = 0; j < instance.values().size(); j++) {
                Size[] sizes = new Size[draws.length];
                for (int r = 0; r < sizes.length; r++) {
                    sizes[r] = size(instance.sizes().get(r).get(j), draws[r]);
                }
                builder.item("i" + (j + 1), instance.values().get(j), sizes);
            }
            return builder.build();
        } catch (IllegalArgumentException e) {
            throw new BadInputException("instance " + Quoting.quoted(instance.name()) + ": " + e.getMessage());
        }
    }

    private String name(OrLibraryInstance instance) {
        return family == FamilySyntax.FIXED ? instance.name() : instance.name() + "-" + family.word();
    }

    /** Random's algorithm is specified, so a seed gives the same file on every Java. */
    private BigDecimal[] draws(OrLibraryInstance instance) {
        Random seeds = new Random(seed);
        for (int skipped = 0; skipped < instance.number(); skipped++) seeds.nextLong();
        Random random = new Random(seeds.nextLong());
        BigDecimal[] draws = new BigDecimal[instance.capacities().size()];
        for (int r = 0; r < draws.length; r++) {
            draws[r] = BigDecimal.valueOf(
                    (long) LEAST_DRAW + random.nextInt(GREATEST_DRAW - LEAST_DRAW + 1), DRAW_DECIMALS);
        }
        return draws;
    }

    private Size size(double given, BigDecimal draw) {
        double mean = given == 0 && family != FamilySyntax.FIXED ? IN_PLACE_OF_ZERO : given;
        if (family != FamilySyntax.BINOMIAL) return Size.mean(mean);
        return Size.trials((long)
                Decimals.shortest(mean).divide(draw, 0, RoundingMode.FLOOR).doubleValue());
    }
}
