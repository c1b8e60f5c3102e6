package org.chancepack.formats.internal.input;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.chancepack.solver.Distribution;
import org.chancepack.solver.Size;
import org.chancepack.solver.internal.family.GivenSize;
import org.jspecify.annotations.Nullable;

/**
 * A resource's distribution as a file or an option names it. All laws make the same resource of estimates, and differ
 * in how they read the figures of a size.
 *
 * @param law null unless the sizes are estimates
 */
public record StatedDistribution(
        Distribution distribution, @Nullable LawSyntax law) {
    public static final String SCENARIOS = "scenarios";

    /** Every name of a distribution. */
    public static final List<String> WORDS = words();

    private static List<String> words() {
        List<String> words = new ArrayList<>(FamilySyntax.WORDS);
        for (String law : LawSyntax.WORDS) {
            if (!words.contains(law)) words.add(law);
        }
        words.add(SCENARIOS);
        return List.copyOf(words);
    }

    public static StatedDistribution of(Distribution distribution) {
        return new StatedDistribution(distribution, null);
    }

    public static StatedDistribution of(LawSyntax law) {
        return new StatedDistribution(Distribution.estimates(), law);
    }

    /**
     * Returns the distribution that one of the {@link #WORDS} names, with a parameter or with NaN for none.
     *
     * @throws IllegalArgumentException with the cause, in words for the user
     */
    public static StatedDistribution of(String word, double parameter) {
        boolean plain = Double.isNaN(parameter);
        if (plain && LawSyntax.WORDS.contains(word)) return of(LawSyntax.of(word));
        if (FamilySyntax.WORDS.contains(word)) {
            FamilySyntax family = FamilySyntax.of(word);
            return of(plain ? family.plain() : family.with(parameter));
        }
        if (plain) return of(Distribution.scenarios());
        throw new IllegalArgumentException(word + " takes no parameter");
    }

    public String word() {
        return law == null ? distribution.family().name() : law.word();
    }

    public boolean isScenarios() {
        return distribution.family().form() == GivenSize.Form.SCENARIOS;
    }

    /** Returns whether each size states its own spread. If not, a mean is all that the distribution needs. */
    public boolean hasOwnSpreads() {
        return law != null || isScenarios() || !forms().isEmpty();
    }

    /** Returns each set of figures that states a size with its spread. */
    public List<List<Figure>> forms() {
        if (law != null) return law.forms();
        boolean sds = distribution.family().form() == GivenSize.Form.MEAN_AND_VARIANCE;
        return sds ? List.of(List.of(Figure.MEAN, Figure.SD)) : List.of();
    }

    /** Returns whether these figures are one of the {@link #forms()}. */
    public boolean reads(Map<Figure, Double> figures) {
        for (List<Figure> form : forms()) {
            if (form.size() == figures.size() && figures.keySet().containsAll(form)) return true;
        }
        return false;
    }

    /**
     * Returns the size of figures that this distribution {@link #reads}.
     *
     * @throws IllegalArgumentException with the cause, if they contradict each other
     */
    public Size size(Map<Figure, Double> figures) {
        if (law != null) return law.size(figures);
        return Size.meanAndSd(LawSyntax.at(figures, Figure.MEAN), LawSyntax.at(figures, Figure.SD));
    }
}
