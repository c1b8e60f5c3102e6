package org.chancepack.formats.internal.table.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.chancepack.formats.internal.input.BadInputException;
import org.chancepack.formats.internal.input.Figure;
import org.chancepack.formats.internal.table.sheet.Cell;
import org.chancepack.formats.internal.table.sheet.Column;
import org.chancepack.formats.internal.table.sheet.HeaderSearch;
import org.chancepack.formats.internal.table.sheet.Heading;
import org.chancepack.formats.internal.table.sheet.Notes;
import org.chancepack.formats.internal.table.sheet.Origin;
import org.chancepack.formats.internal.table.sheet.PointHeading;
import org.chancepack.formats.internal.table.sheet.Row;
import org.chancepack.formats.internal.table.sheet.Sheet;
import org.chancepack.formats.internal.table.sheet.Words;
import org.chancepack.formats.internal.text.Quoting;
import org.jspecify.annotations.Nullable;

/** Where things stand in a sheet: the header, the columns with a set meaning, and the labelled rows. */
public final class Layout {
    public static final String CAPACITY = "capacity";
    static final String DISTRIBUTION = "distribution";
    static final String CORRELATION = "correlation";
    static final String PROBABILITY = "probability";
    public static final List<String> LABELS = List.of(CAPACITY, DISTRIBUTION, CORRELATION, PROBABILITY);
    static final List<String> RULE_HEADINGS = List.of("needs", "group", "must");

    private static final Set<String> NAME_HEADINGS = Set.of("name", "item", "project");
    private static final Set<String> COUNTER_HEADINGS = Set.of("", "#", "id", "no", "nr", "index");

    public final Sheet sheet;
    public final Origin origin;
    final Row header;
    final List<Column> columns = new ArrayList<>();
    public final Column name;
    public final Column value;
    final Column needs;
    final Column group;
    final Column must;
    public final @Nullable Row capacities;
    final @Nullable Row distributions;
    final @Nullable Row correlations;
    final @Nullable Row probabilities;

    /** The rows under the header, but for the labelled ones. */
    final List<Row> body = new ArrayList<>();

    public Layout(Sheet sheet, Notes notes) throws BadInputException {
        this.sheet = sheet;
        origin = sheet.origin();
        header = headerOf(sheet);
        int position = sheet.rows().indexOf(header);
        body.addAll(sheet.rows().subList(position + 1, sheet.rows().size()));
        readHeadings();
        value = headed(HeaderSearch.VALUE);
        needs = headed("needs");
        group = headed("group");
        must = headed("must");
        name = nameColumn(notes);
        capacities = labelled(CAPACITY, sheet.rows());
        distributions = labelled(DISTRIBUTION, sheet.rows());
        correlations = labelled(CORRELATION, sheet.rows());
        // Above the header a probability is more likely a remark on the whole sheet.
        probabilities = labelled(PROBABILITY, body);
        for (Column column : List.of(needs, group, must)) {
            if (capacities != null && !column.in(capacities).isBlank()) {
                notes.add(
                        "Passed over, since only a resource has a capacity",
                        Origin.place(capacities.number(), column.index()));
            }
        }
        List<@Nullable Row> labelled = Arrays.asList(capacities, distributions, correlations, probabilities);
        body.removeAll(labelled);
        for (Row row : sheet.rows().subList(0, position)) {
            if (!labelled.contains(row)) notes.add("Passed over above the header", row);
        }
    }

    private static Row headerOf(Sheet sheet) throws BadInputException {
        HeaderSearch search = new HeaderSearch();
        for (Row row : sheet.rows()) {
            if (!search.visit(row)) break;
        }
        Row header = search.header();
        if (header == null) throw search.failure(sheet.origin());
        return header;
    }

    /** A header may have a second row, with "mean" and "sd", or "low" and "high", under a heading that spans them. */
    private void readHeadings() {
        boolean twoRows = !body.isEmpty() && continuesHeader(body.get(0));
        Row second = twoRows ? body.remove(0) : new Row(0, List.of(), false);
        int width = sheet.rows().stream().mapToInt(Row::width).max().orElseThrow();
        String upper = "";
        for (int index = 0; index < width; index++) {
            String lower = second.text(index);
            boolean spanned = Heading.of(lower).sd() || pointIn(lower) != null;
            if (!header.text(index).isEmpty() || !spanned) upper = header.text(index);
            columns.add(new Column(index, Heading.of(upper + ' ' + lower)));
        }
    }

    /** One word for a point is not enough, since a row of units may say "min". */
    private static boolean continuesHeader(Row row) {
        boolean sds = row.texts().stream()
                .map(Heading::of)
                .anyMatch(heading -> heading.sd() && heading.stem().isEmpty());
        long points = row.texts().stream()
                .map(Layout::pointIn)
                .filter(Objects::nonNull)
                .distinct()
                .count();
        return (sds || points > 1)
                && row.texts().stream().noneMatch(text -> Cell.of(text).isFigure());
    }

    /** Returns the figure that a text is just the word for, or null. */
    private static @Nullable Figure pointIn(String text) {
        PointHeading point = PointHeading.of(Heading.of(text));
        return point != null && point.isBare() ? point.figure() : null;
    }

    private Column headed(String word) throws BadInputException {
        List<Column> found =
                columns.stream().filter(column -> column.heading().is(word)).toList();
        if (found.size() > 1) throw twice(found.get(0), found.get(1), Quoting.quoted(word));
        return found.isEmpty() ? Column.ABSENT : found.get(0);
    }

    public BadInputException noItem() {
        return origin.fault(header.number(), "there is no item under the header");
    }

    BadInputException twice(Column first, Column second, String meaning) {
        return origin.fault(
                header, second, "both this and " + first.title() + " stand for " + meaning + "; rename one");
    }

    /** The names are in the first column, unless the labelled rows or its own heading show that they cannot be. */
    private Column nameColumn(Notes notes) throws BadInputException {
        Column first = columns.stream().filter(this::isInUse).findFirst().orElseThrow();
        List<Column> free =
                columns.stream().filter(column -> !hasSetMeaning(column)).toList();
        Column found = holdingLabel(free);
        if (found.exists() ? found.equals(first) : !hasSetMeaning(first)) return first;
        for (Column column : free) {
            if (!found.exists() && NAME_HEADINGS.contains(column.heading().stem())) found = column;
        }
        if (!found.exists()) throw origin.fault(header, first, "the first column must hold the names of the items");
        notes.add("The names are taken from " + found.title() + ".");
        return found;
    }

    /** A column with no heading is a margin, unless it is mostly filled. */
    private boolean isInUse(Column column) {
        return !column.name().isEmpty()
                || 2 * body.stream().filter(row -> !column.in(row).isEmpty()).count() > body.size();
    }

    private Column holdingLabel(List<Column> candidates) {
        for (Row row : sheet.rows()) {
            if (!value.in(row).isBlank()) continue;
            for (Column column : candidates) {
                if (isLabel(column.in(row), CAPACITY)
                        && row.texts().stream().anyMatch(text -> Cell.of(text).isFigure())) {
                    return column;
                }
            }
        }
        return Column.ABSENT;
    }

    private boolean hasSetMeaning(Column column) {
        return column.heading().is(HeaderSearch.VALUE) || RULE_HEADINGS.stream().anyMatch(column.heading()::is);
    }

    /** Returns whether the column numbers the rows, the labelled ones among them. */
    boolean isCounter(Column column) {
        return column.index() < name.index()
                && COUNTER_HEADINGS.contains(column.heading().stem());
    }

    boolean isFilled(Column column) {
        return body.stream().anyMatch(row -> !column.in(row).isEmpty());
    }

    boolean hasFigures(Column column) {
        return body.stream().anyMatch(row -> column.in(row).isFigure());
    }

    /** Returns the columns that may be resources or their sds. */
    List<Column> otherColumns() {
        return columns.stream()
                .filter(column -> !column.equals(name) && !hasSetMeaning(column))
                .toList();
    }

    /** A row with a value is an item, whatever its name. */
    private @Nullable Row labelled(String label, List<Row> rows) throws BadInputException {
        Row found = null;
        for (Row row : rows) {
            if (!value.in(row).isBlank() || !isLabel(name.in(row), label) || isAlone(row)) continue;
            if (found != null) {
                throw origin.fault(row, name, "row " + found.number() + " is named " + Quoting.quoted(label) + " too");
            }
            found = row;
        }
        return found;
    }

    /** With nothing beside it, "Distribution" heads a section. */
    private boolean isAlone(Row row) {
        return row.characters() == name.in(row).text().length();
    }

    public static boolean isLabel(Cell cell, String label) {
        String key = Words.key(cell.text()).replace("capacities", CAPACITY).replace("probabilities", PROBABILITY);
        return key.startsWith(label)
                && (Heading.of(key).is(label) || Heading.of(key).is(label + "s"));
    }
}
