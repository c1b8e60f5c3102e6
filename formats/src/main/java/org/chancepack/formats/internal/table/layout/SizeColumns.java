package org.chancepack.formats.internal.table.layout;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.chancepack.formats.internal.input.Figure;
import org.chancepack.formats.internal.table.sheet.Column;
import org.chancepack.formats.internal.table.sheet.Heading;
import org.chancepack.formats.internal.table.sheet.PointHeading;

/**
 * The columns whose headings speak of one size, such as "cost low", "cost" and "cost high".
 *
 * @param heading that of the size itself
 * @param plain the column with that heading, which may be absent
 * @param figures the columns that name a figure
 * @param others those of points that state no distribution
 */
record SizeColumns(Heading heading, Column plain, Map<Figure, Column> figures, List<Column> others) {

    /** Returns the columns of a size that has just this one, and perhaps one of sds. */
    static SizeColumns single(Column plain, Column sd) {
        return new SizeColumns(plain.heading(), plain, sd.exists() ? Map.of(Figure.SD, sd) : Map.of(), List.of());
    }

    /** Returns the columns from left to right. */
    List<Column> all() {
        List<Column> all = new ArrayList<>(figures.values());
        all.addAll(others);
        if (plain.exists()) all.add(plain);
        all.sort((one, other) -> Integer.compare(one.index(), other.index()));
        return all;
    }

    Column of(Figure figure) {
        return figures.getOrDefault(figure, Column.ABSENT);
    }

    /** Returns the unit in a column's heading, which a word such as the "max" of "cost (max)" is not. */
    String unitOf(Column column) {
        PointHeading point = column.equals(plain) ? null : PointHeading.of(column.heading());
        return (point == null ? column.heading() : point.rest()).unit();
    }

    /** Returns the column of a typical size, which is absent if there are only the ends of a range. */
    Column central() {
        if (plain.exists()) return plain;
        return of(Figure.LIKELY).exists() ? of(Figure.LIKELY) : of(Figure.P50);
    }

    /** Returns the column that stands for all of them. */
    Column main() {
        return central().exists() || all().isEmpty() ? central() : all().get(0);
    }

    /** Returns a column for each figure of a form, or none at all if one is missing. */
    Map<Figure, Column> holding(List<Figure> form) {
        Map<Figure, Column> columns = new EnumMap<>(Figure.class);
        for (Figure figure : form) {
            boolean implied = figure == Figure.MEAN || (figure == Figure.LIKELY && !heading.namesMean());
            Column column = of(figure).exists() || !implied ? of(figure) : plain;
            if (!column.exists()) return Map.of();
            columns.put(figure, column);
        }
        return columns;
    }

    /** Returns the columns of the first form that is complete, and of several the first that has a certain column. */
    Map<Figure, Column> holdingAny(List<List<Figure>> forms, Column preferred) {
        Map<Figure, Column> first = Map.of();
        for (List<Figure> form : forms) {
            Map<Figure, Column> columns = holding(form);
            if (columns.containsValue(preferred)) return columns;
            if (first.isEmpty()) first = columns;
        }
        return first;
    }
}
