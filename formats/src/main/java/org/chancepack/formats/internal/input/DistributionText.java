package org.chancepack.formats.internal.input;

import java.util.Locale;
import org.chancepack.formats.internal.text.Spelling;
import org.chancepack.solver.Distribution;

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
                family.strip().toLowerCase(Locale.ROOT),
                colon < 0 ? "" : text.substring(colon + 1).strip());
    }

    /**
     * Returns the distribution, given the number that the parameter stands for if there is one.
     *
     * @throws IllegalArgumentException with the cause, in words for the user
     */
    public Distribution distribution(double number) {
        if (!FamilySyntax.WORDS.contains(family)) throw new IllegalArgumentException(unknown());
        return parameter.isEmpty()
                ? FamilySyntax.of(family).plain()
                : FamilySyntax.of(family).with(number);
    }

    private String unknown() {
        String message = Spelling.unknown("distribution", family, FamilySyntax.WORDS);
        for (String known : FamilySyntax.WORDS) {
            if (family.startsWith(known)) return message + " (a parameter follows a colon, as in gamma:0.09)";
        }
        return message;
    }
}
