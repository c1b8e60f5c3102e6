package org.chancepack.formats.internal.input;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.chancepack.solver.Distribution;

/** The name in files and options of each family that a mean can state, and the parameter that it takes. */
public enum FamilySyntax {
    GAMMA("scale"),
    NORMAL("varianceToMean"),
    POISSON(""),
    BINOMIAL("successProbability"),
    FIXED("");

    /** Every family's {@link #word()}. */
    public static final List<String> WORDS = words();

    /** The key of the parameter in a problem file; empty if there is none. */
    public final String parameterKey;

    FamilySyntax(String parameterKey) {
        this.parameterKey = parameterKey;
    }

    private static List<String> words() {
        List<String> words = new ArrayList<>();
        for (FamilySyntax family : values()) words.add(family.word());
        return List.copyOf(words);
    }

    /** Returns the family of one of the {@link #WORDS}. */
    public static FamilySyntax of(String word) {
        return values()[WORDS.indexOf(word)];
    }

    /** Returns the name as files spell it. */
    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }

    /**
     * Returns the distribution that has no parameter.
     *
     * @throws IllegalArgumentException if the family needs one, in words for the user of an option or a table
     */
    public Distribution plain() {
        return switch (this) {
            case GAMMA -> throw new IllegalArgumentException("gamma needs its scale, as in gamma:0.09");
            case BINOMIAL ->
                throw new IllegalArgumentException("binomial needs its success probability, as in binomial:0.02");
            case NORMAL -> Distribution.normal();
            case POISSON -> Distribution.poisson();
            case FIXED -> Distribution.fixed();
        };
    }

    /**
     * Returns the distribution that has this parameter.
     *
     * @throws IllegalArgumentException with the cause, in words for the user
     */
    public Distribution with(double parameter) {
        return switch (this) {
            case GAMMA -> Distribution.gamma(parameter);
            case NORMAL -> Distribution.proportionalNormal(parameter);
            case BINOMIAL -> Distribution.binomial(parameter);
            case POISSON, FIXED -> throw new IllegalArgumentException(word() + " takes no parameter");
        };
    }
}
