package org.chancepack.formats.internal.table.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.chancepack.formats.internal.input.BadInputException;
import org.chancepack.formats.internal.table.sheet.Cell;
import org.chancepack.formats.internal.table.sheet.Column;
import org.chancepack.formats.internal.table.sheet.Heading;
import org.chancepack.formats.internal.table.sheet.Notes;
import org.chancepack.formats.internal.table.sheet.Row;
import org.chancepack.formats.internal.table.sheet.Sheet;
import org.chancepack.formats.internal.table.sheet.Words;
import org.chancepack.formats.internal.text.Quoting;
import org.chancepack.formats.internal.text.Spelling;

/** Tells the rows that hold figures from headings, units and footnotes, and refuses those that might be either. */
public final class Body {
    private static final Pattern FOOTNOTE = Pattern.compile("[*†#(\\[].*|(notes?|sources?|nb) ?:.*");
    private static final Pattern UNITS = Pattern.compile("(units?)?");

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
            if (row.number() == last + 1 || (row.number() > last && hasSize(row))) last = row.number();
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

    private boolean hasSize(Row row) {
        return sizes.stream().anyMatch(column -> column.in(row).isFigure());
    }

    private boolean holdsFigures(Row row) throws BadInputException {
        Cell value = layout.value.in(row);
        String name = layout.name.in(row).text();
        if (row.width() == layout.header.width() && row.texts().equals(layout.header.texts())) {
            notes.add("Passed over as the header again", row);
            return false;
        }
        boolean sized = hasSize(row);
        if (sized || value.isFigure()) {
            if (!sized && !Totals.isLabel(name)) requireItem(row, name);
            String label = Spelling.nearest(name, Layout.LABELS);
            if (label != null && !value.isBlank()) {
                notes.add("Taken as an item and not as the " + label + " row, since it has a value", row);
            }
            return true;
        }
        if (Totals.isLabel(name)) return true;
        boolean bare = value.isBlank()
                && sizes.stream().allMatch(column -> column.in(row).isBlank());
        boolean ruled = !(layout.needs.in(row).isBlank()
                && layout.group.in(row).isBlank()
                && layout.must.in(row).isBlank());
        String key = Words.key(name);
        if (!bare && Spelling.nearest(name, Layout.LABELS) != null) return true;
        boolean units = row.equals(layout.body.get(0))
                && UNITS.matcher(Heading.of(name).stem().replace("-", "")).matches();
        if ((bare && !ruled)
                || units
                || row.number() > end
                || FOOTNOTE.matcher(key).matches()) {
            notes.add("Passed over, with no value and no size", row);
            return false;
        }
        return true;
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
        if (sizes.stream().anyMatch(column -> !column.in(row).isEmpty())) return;
        if (row.number() <= end && !FOOTNOTE.matcher(Words.key(name)).matches()) {
            notes.add("Taken as an item that uses nothing, since it has a value and no size", row);
            return;
        }
        throw layout.origin.fault(
                row,
                layout.name,
                Quoting.quoted(name) + " has a value and no size, and looks like a footnote; if it is an item give it a"
                        + " size of 0, and if not move it above the header");
    }

    /** A delimiter that is not in quotation marks, as in 1,200, moves the rest of its row to the right. */
    private void checkLengths(List<Row> figureRows) throws BadInputException {
        if (layout.sheet.delimiter() == Sheet.NO_DELIMITER) return;
        List<Row> rows = new ArrayList<>(figureRows);
        if (layout.capacities != null) rows.add(0, layout.capacities);
        int headed = layout.header.written();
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
