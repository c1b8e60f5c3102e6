package org.chancepack.formats.internal.input;

import static org.chancepack.formats.internal.input.Figure.HIGH;
import static org.chancepack.formats.internal.input.Figure.LIKELY;
import static org.chancepack.formats.internal.input.Figure.LOW;
import static org.chancepack.formats.internal.input.Figure.MEAN;
import static org.chancepack.formats.internal.input.Figure.P10;
import static org.chancepack.formats.internal.input.Figure.P50;
import static org.chancepack.formats.internal.input.Figure.P90;
import static org.chancepack.formats.internal.input.Figure.SD;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.chancepack.solver.Size;

/** The distributions that one size may have in a resource of estimates, and the figures that state each. */
public enum LawSyntax {
    PERT,
    TRIANGULAR,
    UNIFORM,
    LOGNORMAL,
    GAMMA,
    DISCRETE;

    /** Every law's {@link #word()}. */
    public static final List<String> WORDS = words();

    private static List<String> words() {
        List<String> words = new ArrayList<>();
        for (LawSyntax law : values()) words.add(law.word());
        return List.copyOf(words);
    }

    /** Returns the law of one of the {@link #WORDS}. */
    public static LawSyntax of(String word) {
        return values()[WORDS.indexOf(word)];
    }

    /** Returns the name as files spell it. */
    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** Returns each set of figures that states a size, a fuller one first. A discrete size has outcomes instead. */
    public List<List<Figure>> forms() {
        return switch (this) {
            case PERT, TRIANGULAR -> List.of(List.of(LOW, LIKELY, HIGH));
            case UNIFORM -> List.of(List.of(LOW, HIGH));
            case LOGNORMAL -> List.of(List.of(MEAN, SD), List.of(P10, P50, P90), List.of(P50, P90));
            case GAMMA -> List.of(List.of(MEAN, SD));
            case DISCRETE -> List.of();
        };
    }

    /** Returns the size of figures that are one of the {@link #forms()}. */
    Size size(Map<Figure, Double> figures) {
        return switch (this) {
            case PERT -> Size.pert(at(figures, LOW), at(figures, LIKELY), at(figures, HIGH));
            case TRIANGULAR -> Size.triangular(at(figures, LOW), at(figures, LIKELY), at(figures, HIGH));
            case UNIFORM -> Size.uniform(at(figures, LOW), at(figures, HIGH));
            case LOGNORMAL -> lognormal(figures);
            case GAMMA -> Size.gamma(at(figures, MEAN), at(figures, SD));
            case DISCRETE -> throw new IllegalStateException("a discrete size has no figures");
        };
    }

    private static Size lognormal(Map<Figure, Double> figures) {
        if (figures.containsKey(MEAN)) return Size.lognormal(at(figures, MEAN), at(figures, SD));
        return figures.containsKey(P10)
                ? Size.percentiles(at(figures, P10), at(figures, P50), at(figures, P90))
                : Size.percentiles(at(figures, P50), at(figures, P90));
    }

    static double at(Map<Figure, Double> figures, Figure figure) {
        return Objects.requireNonNull(figures.get(figure));
    }
}
