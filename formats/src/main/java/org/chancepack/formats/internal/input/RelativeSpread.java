package org.chancepack.formats.internal.input;

import java.math.BigDecimal;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.chancepack.solver.Size;
import org.jspecify.annotations.Nullable;

/**
 * What --spread makes of a single figure.
 *
 * @param usual the law unless another is named
 * @param factors each figure of a size as a multiple of the single one
 */
public record RelativeSpread(LawSyntax usual, Map<Figure, BigDecimal> factors) {

    /** Returns the spread of a likely figure, whose ends lie these fractions of it above, or below if negative. */
    public static RelativeSpread range(BigDecimal low, BigDecimal high) {
        BigDecimal one = BigDecimal.ONE;
        return new RelativeSpread(
                LawSyntax.PERT, Map.of(Figure.LOW, one.add(low), Figure.LIKELY, one, Figure.HIGH, one.add(high)));
    }

    /** Returns the spread of a mean, whose sd is this fraction of it. */
    public static RelativeSpread sd(BigDecimal fraction) {
        return new RelativeSpread(LawSyntax.LOGNORMAL, Map.of(Figure.MEAN, BigDecimal.ONE, Figure.SD, fraction));
    }

    /** Returns whether a distribution can be stated by this spread. */
    public boolean suits(StatedDistribution stated) {
        return formIn(stated) != null;
    }

    /** Returns the distribution that is named if this spread suits it, and otherwise the usual one. */
    public StatedDistribution inPlaceOf(@Nullable StatedDistribution named) {
        return named != null && suits(named) ? named : StatedDistribution.of(usual);
    }

    private @Nullable List<Figure> formIn(StatedDistribution stated) {
        for (List<Figure> form : stated.forms()) {
            if (factors.keySet().containsAll(form)) return form;
        }
        return null;
    }

    /** Returns the size of a single figure, in a distribution that this spread suits. */
    public Size size(BigDecimal single, StatedDistribution stated) {
        if (single.signum() <= 0) return Size.mean(single);
        List<Figure> form = Objects.requireNonNull(formIn(stated));
        Map<Figure, Double> figures = new EnumMap<>(Figure.class);
        for (Map.Entry<Figure, BigDecimal> factor : factors.entrySet()) {
            if (!form.contains(factor.getKey())) continue;
            figures.put(factor.getKey(), single.multiply(factor.getValue()).doubleValue());
        }
        return stated.size(figures);
    }
}
