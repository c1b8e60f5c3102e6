package org.chancepack.formats.internal.input;

import java.util.Locale;
import org.chancepack.formats.internal.text.Spelling;

/**
 * A distribution as an option or a cell gives it, such as gamma:0.09. Each has its own way to write a number.
 *
 * @param parameter empty if there is none
 */
public record DistributionText(String family, String parameter) {

    public static DistributionText of(String text) {
        int colon = text.indexOf(':');
        String family = colon < 0 ? text : text.substring(0, colon);
        return new DistributionText(
                family.strip().toLowerCase(Locale.ROOT).replaceFirst("^log[- ]normal$", "lognormal"),
                colon < 0 ? "" : text.substring(colon + 1).strip());
    }

    /**
     * Returns the distribution, given the number that the parameter stands for, or NaN if there is none.
     *
     * @throws IllegalArgumentException with the cause, in words for the user
     */
    public StatedDistribution distribution(double number) {
        if (!StatedDistribution.WORDS.contains(family)) throw new IllegalArgumentException(unknown());
        // Neither a scale nor a ratio of variance to mean is a pure number, so a percentage means something else.
        if (parameter.contains("%") && !family.equals(FamilySyntax.BINOMIAL.word())) {
            throw new IllegalArgumentException(family + " takes no percentage; for an sd that is a share of each"
                    + " mean, name the distribution alone and use --spread, as in --spread cost=20%");
        }
        return StatedDistribution.of(family, number);
    }

    /** Returns whether a mean states a size in this distribution, which is so for all that have a parameter. */
    public boolean takesSingleFigures() {
        return !parameter.isEmpty()
                || family.equals(FamilySyntax.FIXED.word())
                || family.equals(FamilySyntax.POISSON.word());
    }

    private String unknown() {
        String message = Spelling.unknown("distribution", family, StatedDistribution.WORDS);
        for (String known : FamilySyntax.WORDS) {
            if (family.startsWith(known)) return message + " (a parameter follows a colon, as in gamma:0.09)";
        }
        return message;
    }
}
