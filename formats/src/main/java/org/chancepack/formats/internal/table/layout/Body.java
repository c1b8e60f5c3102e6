package org.chancepack.formats.internal.table.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.chancepack.formats.internal.input.BadInputException;
import org.chancepack.formats.internal.table.sheet.Cell;
import org.chancepack.formats.internal.table.sheet.Column;
import org.chancepack.formats.internal.table.sheet.Heading;
import org.chancepack.formats.internal.table.sheet.Notes;
import org.chancepack.formats.internal.table.sheet.Renames;
import org.chancepack.formats.internal.table.sheet.Row;
import org.chancepack.formats.internal.table.sheet.Sheet;
import org.chancepack.formats.internal.table.sheet.Words;
import org.chancepack.formats.internal.text.Quoting;
import org.chancepack.formats.internal.text.Spelling;

/** Tells the rows that hold figures from headings, units and footnotes, and refuses those that might be either. */
public final class Body {
    private static final Pattern FOOTNOTE = Pattern.compile("[*†#(\\[].*|(notes?|sources?|nb) ?:.*");
    private static final Pattern UNITS = Pattern.compile("(units?)?");

    private static final String BARE = "Passed over, with no value and no size";

    private final Layout layout;
    private final List<Column> sizes;
    private final Notes notes;

    /** Where the table proper ends: at the first empty row after the last that has a size. */
    private final int end;

    private Body(Layout layout, List<Column> sizes, Notes notes) {
        this.layout = layout;
        this.sizes = sizes;
        this.notes = notes;
        int last = layout.header.number();
        for (Row row : layout.sheet.rows()) {
            if (row.number() == last + 1 || (row.number() > last && hasSize(row) && !isCaption(row))) {
                last = row.number();
            }
        }
        end = last;
    }

    /** Returns the rows that are items or totals. The columns are those that hold sizes. */
    public static List<Row> figureRows(Layout layout, List<Column> sizes, Notes notes) throws BadInputException {
        Body body = new Body(layout, sizes, notes);
        List<Row> rows = new ArrayList<>();
        for (Row row : layout.body) {
            if (body.holdsFigures(row)) rows.add(row);
        }
        body.checkLengths(rows);
        return rows;
    }

    /** A size that cannot be read counts if a value stands beside it, so that the row is refused and not passed over. */
    private boolean hasSize(Row row) {
        boolean valued = layout.value.in(row).isQuantity();
        return sizes.stream()
                .map(column -> column.in(row))
                .anyMatch(cell -> cell.isFigure() || (valued && cell.isQuantity()));
    }

    /** Returns whether a row has no name, and words in place of a value, as ", Surplus, 379" has. */
    private boolean isCaption(Row row) {
        Cell value = layout.value.in(row);
        return layout.name.in(row).isEmpty() && !value.isBlank() && !value.isQuantity();
    }

    private boolean isRuled(Row row) {
        return layout.rules.stream().anyMatch(column -> !RuleColumns.saysNothing(column, row));
    }

    /** Formulas and check boxes that are filled down past the items give zeros, errors and "no". */
    private boolean isFilledDown(Row row) {
        Cell name = layout.name.in(row);
        return (name.isEmpty() || name.kind() == Cell.Kind.UNCOMPUTED)
                && layout.rules.stream()
                        .allMatch(column -> column.heading().is(Layout.GROUP) || RuleColumns.saysNothing(column, row))
                && Stream.concat(Stream.of(layout.value), sizes.stream())
                        .map(column -> column.in(row))
                        .allMatch(cell -> cell.isBlank() || cell.isZero() || cell.isDefective());
    }

    private boolean passOver(String why, Row row) {
        notes.add(why, row);
        layout.passed.add(row);
        return false;
    }

    private boolean holdsFigures(Row row) throws BadInputException {
        Cell value = layout.value.in(row);
        String name = layout.name.in(row).text();
        if (row.width() == layout.header.width() && row.texts().equals(layout.header.texts())) {
            notes.add("Passed over as the header again", row);
            return false;
        }
        if (isFilledDown(row)) return passOver(BARE, row);
        if (isCaption(row) && row.number() > end) {
            if (LimitWords.areIn(value.text()) && hasSize(row)) {
                throw unlabelled(layout, row, "the row seems to state a limit");
            }
            return passOver("Passed over under the table, with no name and no value", row);
        }
        if (layout.lacksValues() && sizes.stream().allMatch(layout.value::equals)) return true;
        boolean sized = hasSize(row);
        if (sized || value.isFigure()) {
            if (!sized && !name.isEmpty() && !Totals.isLabel(name)) requireItem(row, name);
            if (!layout.isAffirmed(row)) doubtLabel(row, name);
            return true;
        }
        if (Totals.isLabel(name)) return true;
        boolean bare = value.isBlank()
                && sizes.stream().allMatch(column -> column.in(row).isBlank());
        if (!bare && Spelling.nearest(name, Renames.LABELS) != null) return true;
        if (row.equals(layout.body.get(0))
                && UNITS.matcher(Heading.of(name).stem().replace("-", "")).matches()) {
            layout.units = row;
            return passOver(BARE, row);
        }
        boolean beyond = row.number() > end
                && !sizes.stream()
                        .anyMatch(column ->
                                LimitWords.areIn(name) && column.in(row).isQuantity());
        return !((bare && !isRuled(row))
                        || beyond
                        || FOOTNOTE.matcher(Words.key(name)).matches())
                || passOver(BARE, row);
    }

    /** A row of limits that is taken for an item loses its limits. */
    private void doubtLabel(Row row, String name) throws BadInputException {
        Cell value = layout.value.in(row);
        if (layout.lacksValues() && LimitWords.areAllOf(name) && !Totals.isLabel(name)) {
            throw unlabelled(layout, row, "the row seems to state a limit");
        }
        String label = Spelling.nearest(name, Renames.LABELS);
        if (label == null || value.isBlank()) return;
        boolean wanted = label.equals(Layout.MINIMUM) || (label.equals(Layout.CAPACITY) && layout.capacities == null);
        if (Layout.isLabel(layout.name.in(row), label) && (wanted || value.isZero())) throw valued(layout, row, label);
        notes.add("Taken as an item and not as the " + label + " row, since it has a value", row);
    }

    static BadInputException valued(Layout layout, Row row, String label) {
        return layout.origin.fault(
                row,
                layout.value,
                "the row " + Quoting.quoted(label) + " must leave this cell empty, but has "
                        + Quoting.quoted(layout.value.in(row).text()) + "; if it is an item give "
                        + layout.renaming(row, layout.labelOf(row))
                        + ", and to pass it over " + layout.renaming(row, ""));
    }

    /** Returns the refusal of a row that may hold limits, with the options that settle it. */
    public static BadInputException unlabelled(Layout layout, Row row, String cause) {
        String label = Spelling.nearest(layout.labelOf(row), Renames.LABELS);
        String option = layout.renaming(row, label == null ? LimitWords.labelFor(layout.labelOf(row)) : label);
        return layout.origin.fault(
                row,
                layout.name,
                cause
                        + (label == null
                                ? "; if it holds limits, give "
                                : "; did you mean " + Quoting.quoted(label) + "? Then give ")
                        + option + ", and to pass it over " + layout.renaming(row, ""));
    }

    /** A label and a number, such as "Discount rate, 8%", would be an item that costs nothing. */
    private void requireItem(Row row, String name) throws BadInputException {
        if (Heading.of(name).is(Layout.PROBABILITY)) {
            throw layout.origin.fault(
                    row,
                    layout.name,
                    "a table holds no probability for all its resources; give it with --probability, or one under each resource");
        }
        if (Heading.of(name).is(Layout.CORRELATION)) {
            throw layout.origin.fault(row, layout.value, "a correlation stands under its resource, and not here");
        }
        if (layout.isAffirmed(row)
                || sizes.stream().anyMatch(column -> !column.in(row).isEmpty())) return;
        if (row.number() <= end && !FOOTNOTE.matcher(Words.key(name)).matches() && !LimitWords.areAllOf(name)) {
            notes.add("Taken as an item that uses nothing, since it has a value and no size", row);
            return;
        }
        throw layout.origin.fault(
                row,
                layout.name,
                Quoting.quoted(name) + " has a value and no size, and looks like a footnote; if it is an item give it a"
                        + " size of 0, and if not pass it over with " + layout.renaming(row, ""));
    }

    /** A delimiter that is not in quotation marks, as in 1,200, moves the rest of its row to the right. */
    private void checkLengths(List<Row> figureRows) throws BadInputException {
        if (layout.sheet.delimiter() == Sheet.NO_DELIMITER) return;
        List<Row> rows = new ArrayList<>(figureRows);
        if (layout.capacities != null) rows.add(0, layout.capacities);
        if (layout.minimums != null) rows.add(0, layout.minimums);
        int headed = layout.headedWidth();
        int usual = Math.max(
                headed, figureRows.stream().mapToInt(Row::written).min().orElse(0));
        for (Row row : rows) {
            if (row.width() > headed) {
                throw layout.origin.fault(
                        row.number(),
                        row.width() - 1,
                        Quoting.quoted(row.text(row.width() - 1)) + " stands beyond the header; a cell that holds "
                                + Quoting.quoted(String.valueOf(layout.sheet.delimiter()))
                                + " needs quotation marks, and a column needs a heading");
            }
            if (row.written() > usual) {
                notes.add("Check that no cell is split in two, since the row is longer than the header", row);
            }
        }
    }
}
