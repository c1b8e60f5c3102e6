package org.chancepack.cli.input;

import java.util.List;
import java.util.Locale;
import org.chancepack.cli.text.Spelling;
import org.chancepack.solver.Distribution;

/**
 * A distribution as an option or a cell gives it, such as gamma:0.09. Each has its own way to write a number.
 *
 * @param parameter empty if there is none
 */
public record DistributionText(String family, String parameter) {
    public static final List<String> FAMILIES = List.of("gamma", "normal", "poisson", "binomial", "fixed");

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
        if (!FAMILIES.contains(family)) throw new IllegalArgumentException(unknown());
        if (parameter.isEmpty()) {
            return switch (family) {
                case "gamma" -> throw new IllegalArgumentException("gamma needs its scale, as in gamma:0.09");
                case "binomial" ->
                    throw new IllegalArgumentException("binomial needs its success probability, as in binomial:0.02");
                case "normal" -> Distribution.normal();
                case "poisson" -> Distribution.poisson();
                default -> Distribution.fixed();
            };
        }
        return switch (family) {
            case "gamma" -> Distribution.gamma(number);
            case "normal" -> Distribution.proportionalNormal(number);
            case "binomial" -> Distribution.binomial(number);
            default -> throw new IllegalArgumentException(family + " takes no parameter");
        };
    }

    private String unknown() {
        String message = Spelling.unknown("distribution", family, FAMILIES);
        for (String known : FAMILIES) {
            if (family.startsWith(known)) return message + " (a parameter follows a colon, as in gamma:0.09)";
        }
        return message;
    }
}
