package org.chancepack.formats.internal.table.layout;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.chancepack.formats.internal.input.BadInputException;
import org.chancepack.formats.internal.input.Figure;
import org.chancepack.formats.internal.input.Settings;
import org.chancepack.formats.internal.table.sheet.HeaderSearch;
import org.chancepack.formats.internal.table.sheet.Heading;
import org.chancepack.formats.internal.table.sheet.PointHeading;
import org.chancepack.formats.internal.table.sheet.Renames;
import org.chancepack.formats.internal.table.sheet.Row;
import org.chancepack.formats.internal.table.sheet.Sheet;
import org.chancepack.formats.internal.table.sheet.Units;
import org.jspecify.annotations.Nullable;

/**
 * The rows of a header, folded into one heading for each column.
 *
 * <p>A cell of an upper row is a band, which spans the empty cells to its right. A bare word such as "sd" takes its
 * band's name, and a full heading such as "cost sd" or "needs" stands for itself.
 */
final class Header {
    private static final int MOST_ROWS = 3;

    /** The row with the heading "value". */
    final Row main;

    /** From top to bottom. */
    final List<Row> rows = new ArrayList<>();

    /** The heading of each column, as it was written and as it is to be read. */
    final List<String> written;

    final List<String> headings;

    private final int width;

    Header(Sheet sheet, Settings settings, Renames renames) throws BadInputException {
        HeaderSearch search = new HeaderSearch(settings);
        for (Row row : sheet.rows()) {
            if (!search.visit(row)) break;
        }
        Row found = search.header();
        if (found == null) throw search.failure(sheet.origin());
        main = found;
        width = sheet.rows().stream().mapToInt(Row::width).max().orElseThrow();
        Function<Row, List<String>> read = row -> renames.headings(cells(row), false);
        int position = sheet.rows().indexOf(main);
        rows.add(main);
        for (Row row : sheet.rows().subList(position + 1, sheet.rows().size())) {
            if (rows.size() == MOST_ROWS || !continuesDown(folded(read), read.apply(row), row)) break;
            rows.add(row);
        }
        Row above = sheet.rows().get(Math.max(0, position - 1));
        if (above.number() == main.number() - 1 && continuesUp(folded(read), above)) rows.add(0, above);
        written = folded(this::cells);
        for (Row row : rows) renames.spendOn(cells(row));
        headings = renames.headings(folded(read), true);
    }

    private List<String> cells(Row row) {
        return IntStream.range(0, width).mapToObj(row::text).toList();
    }

    private List<String> folded(Function<Row, List<String>> read) {
        int at = rows.indexOf(main);
        List<String> headings = read.apply(main);
        for (Row row : rows.subList(at + 1, rows.size())) headings = fold(headings, read.apply(row), true);
        return at == 0 ? headings : fold(read.apply(rows.get(0)), headings, false);
    }

    private static List<String> fold(List<String> bands, List<String> lower, boolean upperIsMain) {
        // Some programs repeat a band over each of its columns.
        List<String> upper = new ArrayList<>(bands);
        for (int index = 1; index < upper.size(); index++) {
            if (bands.get(index).equals(bands.get(index - 1))
                    && !lower.get(index).isEmpty()
                    && !lower.get(index - 1).isEmpty()) upper.set(index, "");
        }
        List<String> headings = new ArrayList<>();
        String band = "";
        boolean bandNames = true;
        for (int index = 0; index < upper.size(); index++) {
            String top = upper.get(index);
            String own = lower.get(index);
            boolean inRange = index > 0
                    && index + 1 < upper.size()
                    && top.isEmpty()
                    && own.isEmpty()
                    && upper.get(index + 1).isEmpty()
                    && pointIn(lower.get(index - 1)) == Figure.LOW
                    && pointIn(lower.get(index + 1)) == Figure.HIGH;
            if (inRange) {
                headings.add(bandNames ? band : "");
                continue;
            }
            if (!top.isEmpty() || own.isEmpty()) {
                band = top;
                bandNames = true;
            }
            boolean spans = top.isEmpty()
                    || (index + 1 < upper.size()
                            && upper.get(index + 1).isEmpty()
                            && !lower.get(index + 1).isEmpty());
            if (own.isEmpty()) {
                headings.add(top);
            } else if (isBare(own)) {
                headings.add(bandNames ? (band + ' ' + own).strip() : own);
            } else if (Layout.hasSetMeaning(own) || Layout.hasSetMeaning(top)) {
                headings.add(Layout.hasSetMeaning(own) || (spans && !upperIsMain) ? own : top);
                bandNames = false;
            } else if (Collections.frequency(lower, own) > 1 || (upperIsMain && !spans)) {
                headings.add((band
                                + (Units.isMeasure(own) && !own.contains("(") && !band.isEmpty()
                                        ? " (" + own + ')'
                                        : ' ' + own))
                        .strip());
            } else {
                headings.add(own);
                bandNames = false;
            }
        }
        return headings;
    }

    /** One word for a point is not enough, since a row of units may say "min". */
    private static boolean continuesDown(List<String> upper, List<String> lower, Row row) {
        Set<Figure> points = EnumSet.noneOf(Figure.class);
        boolean telling = false;
        boolean itemLike = false;
        for (int index = 0; index < upper.size(); index++) {
            String own = lower.get(index);
            if (own.isEmpty()) continue;
            Figure point = pointIn(own);
            if (point == null && row.cell(index).isQuantity()) return false;
            if (point != null) points.add(point);
            if (Heading.of(own).sd() && isBare(own)) points.addAll(List.of(Figure.MEAN, Figure.SD));
            String top = upper.get(index);
            boolean inBand = index > 0
                    && (top.isEmpty()
                            ? upper.subList(0, index).stream().anyMatch(text -> !text.isEmpty())
                            : top.equals(upper.get(index - 1)));
            telling |= (inBand && !lower.get(index - 1).isEmpty())
                    || (Layout.hasSetMeaning(own) && !Layout.hasSetMeaning(top));
            itemLike |= Layout.isLabel(own)
                    || (Heading.of(top).is(HeaderSearch.VALUE)
                            && !isBare(own)
                            && !Units.isMeasure(own)
                            && !own.equals(top));
        }
        return points.size() > 1 || (telling && !itemLike);
    }

    /** The row above is a title, unless it stands over a heading that says too little by itself. */
    private boolean continuesUp(List<String> lower, Row above) {
        if (above.texts().stream().anyMatch(Layout::isLabel)) return false;
        for (int index = 1; index < above.width(); index++) {
            String own = lower.get(index);
            if (above.cell(index).isEmpty()) continue;
            if (own.isEmpty()
                    ? !above.cell(index).isFigure()
                    : isBare(own) || (Collections.frequency(lower, own) > 1 && !Layout.hasSetMeaning(own))) {
                return true;
            }
        }
        return false;
    }

    /** Returns whether a text is just a word such as "mean", "sd" or "low", or just a unit in brackets. */
    private static boolean isBare(String text) {
        Heading heading = Heading.of(text);
        return heading.stem().isEmpty() || heading.isJustMean() || pointIn(text) != null;
    }

    /** Returns the figure that a text is just the word for, or null. */
    private static @Nullable Figure pointIn(String text) {
        PointHeading point = PointHeading.of(Heading.of(text));
        return point != null && point.isBare() ? point.figure() : null;
    }
}
