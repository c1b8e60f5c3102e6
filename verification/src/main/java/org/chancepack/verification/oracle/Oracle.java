package org.chancepack.verification.oracle;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/** True values for core-special's functions, each confirmed by two evaluations at different precisions. */
public final class Oracle {
    /** The digits sought by successive evaluations. Nearly every point is settled by the first two. */
    private static final List<Integer> DIGITS = List.of(20, 24, 32, 48, 72, 108);

    /** Two evaluations agree when they differ by less than this share, which is under a hundredth of an ulp. */
    private static final double AGREEMENT = 1e-18;

    private Oracle() {}

    /**
     * Returns every true value at a point, by name.
     *
     * <ul>
     *   <li>Tails, logs and derivatives have the names of the reference tables' columns: {@code P}, {@code logQ},
     *       {@code logI_dxa}, {@code logCdf_dzz}. A second derivative near a change of sign is absent, as it is there.
     *   <li>{@code inverseP}, {@code inverseQ}, {@code inverseI}, {@code inverseC}, {@code quantile} and {@code
     *       quantileOfLog} are the inverses at the {@link Truth#nearest} double of the forward value. One is absent
     *       where either tail is below 1e-300, or the rounding moves the root or the smaller tail by over 1e-6 of itself.
     * </ul>
     *
     * @throws ArithmeticException if no two successive precisions agree
     */
    public static Map<String, Truth> at(Point point) {
        return at(point, DIGITS);
    }

    static Map<String, Truth> at(Point point, List<Integer> ladder) {
        Level first = Level.ofDigits(ladder.get(0));
        Tails tails = Tails.of(point.density(first), first);
        Set<String> unjudged = SignChanges.near(point, tails, first);
        return rounded(settled(point, Columns.of(point, tails), ladder, level -> {
            Map<String, Real> columns = Columns.of(point, Tails.of(point.density(level), level));
            columns.keySet().removeAll(unjudged);
            return columns;
        }));
    }

    /** The first evaluation that the one before it confirms. */
    static Map<String, Real> settled(Object point, Function<Level, Map<String, Real>> evaluation) {
        return settled(point, evaluation.apply(Level.ofDigits(DIGITS.get(0))), DIGITS, evaluation);
    }

    private static Map<String, Real> settled(
            Object point,
            Map<String, Real> first,
            List<Integer> ladder,
            Function<Level, Map<String, Real>> evaluation) {
        Map<String, Real> coarse = first;
        for (int digits : ladder.subList(1, ladder.size())) {
            Map<String, Real> fine = evaluation.apply(Level.ofDigits(digits));
            if (confirms(coarse, fine)) return fine;
            coarse = fine;
        }
        throw new ArithmeticException("no two precisions agree at " + point);
    }

    private static boolean confirms(Map<String, Real> coarse, Map<String, Real> fine) {
        return fine.entrySet().stream().allMatch(column -> {
            Real other = coarse.get(column.getKey());
            return other != null && agree(column.getValue(), other);
        });
    }

    private static boolean agree(Real value, Real other) {
        Precision precision = value.precision();
        Real size = value.abs().plus(precision.near(Double.MIN_NORMAL));
        return size.times(precision.near(AGREEMENT)).exceeds(value.minus(other).abs());
    }

    private static Map<String, Truth> rounded(Map<String, Real> columns) {
        Map<String, Truth> truths = new LinkedHashMap<>();
        columns.forEach((name, value) -> truths.put(name, Truth.of(value.toBigDecimal())));
        return Collections.unmodifiableMap(truths);
    }
}
