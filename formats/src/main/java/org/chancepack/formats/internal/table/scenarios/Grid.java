package org.chancepack.formats.internal.table.scenarios;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.stream.IntStream;
import org.chancepack.formats.internal.input.BadInputException;
import org.chancepack.formats.internal.table.sheet.Cell;
import org.chancepack.formats.internal.table.sheet.Column;
import org.chancepack.formats.internal.table.sheet.Origin;
import org.chancepack.formats.internal.table.sheet.Row;
import org.chancepack.formats.internal.table.sheet.Sheet;
import org.chancepack.formats.internal.table.sheet.TableLimits;
import org.chancepack.formats.internal.text.Quoting;

/**
 * A table of scenarios seen the same way whichever way it lies. A line is the row or the column of one name, and the
 * slots along it hold its sizes.
 */
final class Grid {
    /** The names may stand after a margin, or after a column of numbers. */
    private static final int NAME_COLUMNS = 3;

    private final List<Row> rows;
    private final List<Column> columns;

    /** Whether the names stand along a row. */
    private final boolean across;

    /** The position of the names along every line. */
    private final int nameSlot;

    private Grid(List<Row> rows, List<Column> columns, boolean across, int nameSlot) {
        this.rows = rows;
        this.columns = columns;
        this.across = across;
        this.nameSlot = nameSlot;
    }

    /** Returns the grid whose row or column of names has the most items, and of those the fewest other names. */
    static Grid of(Sheet sheet, NameSearch names) throws BadInputException {
        List<Row> rows = sheet.rows();
        int width = rows.stream().mapToInt(Row::width).max().orElse(0);
        List<Column> columns = IntStream.range(0, width)
                .mapToObj(index -> new Column(index, Column.ABSENT.heading()))
                .toList();
        Grid across = best(rows, columns, true, Math.min(rows.size(), TableLimits.HEADER_ROWS), names);
        Grid down = best(rows, columns, false, Math.min(width, NAME_COLUMNS), names);
        int inRow = rows.isEmpty() ? 0 : names.count(across.names());
        int inColumn = names.count(down.names());
        if (inRow == 0 && inColumn == 0) {
            throw sheet.origin().fault("no item is named along the header or down the first column");
        }
        if (inRow != inColumn) return inRow > inColumn ? across : down;
        if (across.lines() != down.lines()) return across.lines() < down.lines() ? across : down;
        // With one name of several, the others are missing either way.
        if (inRow == 1 && names.size() > 1) {
            return across;
        }
        throw sheet.origin()
                .fault("the items are named both along the header and down the first column; label the scenarios"
                        + " otherwise, as in s1, s2");
    }

    private static Grid best(List<Row> rows, List<Column> columns, boolean across, int slots, NameSearch names) {
        Grid best = new Grid(rows, columns, across, 0);
        int most = 0;
        for (int slot = 0; slot < slots; slot++) {
            Grid grid = new Grid(rows, columns, across, slot);
            int count = names.count(grid.names());
            if (count > most) best = grid;
            most = Math.max(most, count);
        }
        return best;
    }

    private List<String> names() {
        List<String> names = new ArrayList<>();
        for (int line = 0; line < lines(); line++) names.add(name(line));
        return names;
    }

    int lines() {
        return across ? columns.size() : rows.size();
    }

    int firstSlot() {
        return nameSlot + 1;
    }

    int slots() {
        return across ? rows.size() : columns.size();
    }

    String name(int line) {
        return text(line, nameSlot);
    }

    String text(int line, int slot) {
        return row(line, slot).text(across ? line : slot);
    }

    Cell cell(int line, int slot) {
        return column(line, slot).in(row(line, slot));
    }

    /** Returns the rows in which some lines meet some slots. */
    List<Row> rows(Collection<Integer> lines, List<Integer> slots) {
        return (across ? slots : lines).stream().map(rows::get).toList();
    }

    List<Column> columns(Collection<Integer> lines, List<Integer> slots) {
        return (across ? lines : slots).stream().map(columns::get).toList();
    }

    Row row(int line, int slot) {
        return rows.get(across ? slot : line);
    }

    Column column(int line, int slot) {
        return columns.get(across ? line : slot);
    }

    /** Returns, for instance: column C ("db") */
    String lineTitle(int line) {
        return title(across, line) + (name(line).isEmpty() ? "" : " (" + Quoting.quoted(name(line)) + ")");
    }

    String slotTitle(int slot) {
        return title(!across, slot);
    }

    private String title(boolean column, int index) {
        return column
                ? "column " + Origin.letters(index)
                : "row " + rows.get(index).number();
    }

    BadInputException fault(Origin origin, int line, int slot, String cause) {
        return origin.fault(row(line, slot).number(), column(line, slot).index(), cause);
    }
}
