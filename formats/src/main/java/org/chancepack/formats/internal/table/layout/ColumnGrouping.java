package org.chancepack.formats.internal.table.layout;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Predicate;
import org.chancepack.formats.internal.input.BadInputException;
import org.chancepack.formats.internal.input.Figure;
import org.chancepack.formats.internal.table.sheet.Column;
import org.chancepack.formats.internal.table.sheet.Heading;
import org.chancepack.formats.internal.table.sheet.PointHeading;
import org.chancepack.formats.internal.text.Quoting;

/** Puts together the columns whose headings name points of the same size. */
final class ColumnGrouping {
    private final Layout layout;
    private final Map<Integer, Column> columns = new LinkedHashMap<>();
    private final Map<Column, PointHeading> points = new HashMap<>();
    private final Predicate<Column> limited;

    /**
     * Reads the headings.
     *
     * @param candidates from left to right, and without the columns of sds
     * @param limited whether a column has a capacity
     */
    ColumnGrouping(Layout layout, List<Column> candidates, Predicate<Column> limited) {
        this.layout = layout;
        this.limited = limited;
        for (Column column : candidates) {
            columns.put(column.index(), column);
            PointHeading point = PointHeading.of(column.heading());
            if (point != null) points.put(column, point);
        }
        for (Column column : candidates) {
            if (points.containsKey(column) && (isInMinutes(column) || isUnused(column))) points.remove(column);
        }
    }

    /** A range that a template leaves empty says nothing, and nor does a bare "high" over words. */
    private boolean isUnused(Column column) {
        if (limited.test(column) || layout.hasFigures(column)) return false;
        return isBare(column)
                || points.keySet().stream()
                        .filter(other ->
                                restOf(other).stem().equals(restOf(column).stem()))
                        .noneMatch(layout::isFilled);
    }

    private boolean isInMinutes(Column column) {
        PointHeading point = points.get(column);
        if (point == null || !point.mayBeMinutesIn(column.heading())) return false;
        return points.values().stream()
                .noneMatch(other -> other.figure() == Figure.HIGH
                        && other.rest().stem().equals(point.rest().stem())
                        && other.rest().unit().equals(point.rest().unit()));
    }

    /** Returns each set of columns that speak of one size. A column that is alone keeps its whole heading. */
    List<SizeColumns> groups(Map<Column, Column> sds) throws BadInputException {
        List<SizeColumns> groups = new ArrayList<>();
        for (List<Column> sameStem : partition(List.copyOf(columns.values()), this::stemOf)) {
            boolean repeated = partition(sameStem, this::roleOf).size() < sameStem.size();
            for (List<Column> members : repeated ? partition(sameStem, this::unitOf) : List.of(sameStem)) {
                if (members.size() > 1 && members.stream().anyMatch(points::containsKey)) {
                    groups.add(group(members, sds));
                    continue;
                }
                for (Column column : members) {
                    groups.add(SizeColumns.single(column, sds.getOrDefault(column, Column.ABSENT)));
                }
            }
        }
        return groups;
    }

    private static List<List<Column>> partition(List<Column> columns, Function<Column, String> key) {
        Map<String, List<Column>> parts = new LinkedHashMap<>();
        for (Column column : columns) {
            parts.computeIfAbsent(key.apply(column), absent -> new ArrayList<>())
                    .add(column);
        }
        return List.copyOf(parts.values());
    }

    private Heading restOf(Column column) {
        PointHeading point = points.get(column);
        return point == null ? column.heading() : point.rest();
    }

    private String unitOf(Column column) {
        return restOf(column).unit();
    }

    private String roleOf(Column column) {
        PointHeading point = points.get(column);
        return point == null ? "" : Objects.toString(point.figure(), point.word());
    }

    /** A column with no stem is kept apart by its index. */
    private String stemOf(Column column) {
        Column owner = isBare(column) ? ownerOf(column) : column;
        return restOf(owner).stem().isEmpty()
                ? "\n" + owner.index()
                : restOf(owner).stem();
    }

    private boolean isBare(Column column) {
        PointHeading point = points.get(column);
        return point != null && point.isBare();
    }

    /**
     * A run of bare "low", "likely" and "high" belongs to the column between its ends, or else to the resource on its
     * left, unless it has a capacity itself.
     */
    private Column ownerOf(Column bare) {
        if (liesBetweenEnds(bare.index() + 1)) return at(bare.index() + 1);
        int first = bare.index();
        while (isBare(at(first - 1))) first--;
        if (liesBetweenEnds(first - 1)) return at(first - 1);
        for (int index = first; isBare(at(index)); index++) {
            if (limited.test(at(index))) return at(first);
        }
        return at(first - 1).exists() && limited.test(at(first - 1)) ? at(first - 1) : at(first);
    }

    private boolean liesBetweenEnds(int index) {
        return at(index).exists()
                && !isBare(at(index))
                && isBare(at(index - 1))
                && isBare(at(index + 1))
                && roleOf(at(index - 1)).equals(Figure.LOW.toString())
                && roleOf(at(index + 1)).equals(Figure.HIGH.toString());
    }

    private Column at(int index) {
        return columns.getOrDefault(index, Column.ABSENT);
    }

    private SizeColumns group(List<Column> members, Map<Column, Column> sds) throws BadInputException {
        boolean inUse = members.stream().anyMatch(limited);
        Map<String, Column> byRole = new HashMap<>();
        Map<Figure, Column> figures = new EnumMap<>(Figure.class);
        List<Column> others = new ArrayList<>();
        for (Column column : members) {
            PointHeading point = points.get(column);
            Column twin = byRole.putIfAbsent(roleOf(column), column);
            if (twin != null && inUse && !(limited.test(twin) && limited.test(column))) {
                throw layout.twice(twin, column, Quoting.quoted(twin.name()));
            }
            boolean plain = point == null && twin == null;
            Figure figure = point == null || twin != null ? null : point.figure();
            if (figure != null) figures.put(figure, column);
            if (figure == null && !plain) others.add(column);
            Column sd = sds.get(column);
            if (sd != null && plain) figures.put(Figure.SD, sd);
            if (sd != null && !plain) others.add(sd);
        }
        Column plain = byRole.getOrDefault("", Column.ABSENT);
        Column main = new SizeColumns(plain.heading(), plain, figures, others).main();
        return new SizeColumns(isBare(main) ? main.heading() : restOf(main), plain, figures, others);
    }
}
