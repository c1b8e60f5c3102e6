package org.chancepack.formats.internal.table.plan;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.chancepack.formats.internal.input.BadInputException;
import org.chancepack.formats.internal.input.Format;
import org.chancepack.formats.internal.input.InputFile;
import org.chancepack.formats.internal.input.Settings;
import org.chancepack.formats.internal.table.csv.CsvFile;
import org.chancepack.formats.internal.table.layout.ItemTableKind;
import org.chancepack.formats.internal.table.layout.Layout;
import org.chancepack.formats.internal.table.layout.PlanColumns;
import org.chancepack.formats.internal.table.sheet.Cell;
import org.chancepack.formats.internal.table.sheet.Column;
import org.chancepack.formats.internal.table.sheet.Notes;
import org.chancepack.formats.internal.table.sheet.Row;
import org.chancepack.formats.internal.table.sheet.Sheet;
import org.chancepack.formats.internal.table.sheet.TableLimits;
import org.chancepack.formats.internal.table.xlsx.Workbook;
import org.chancepack.solver.Selection;

/** A user's table again, with a plan in the column "chosen". A plan that it had is replaced. */
public final class PlanSheet {
    final Layout layout;
    final List<Row> rows = new ArrayList<>();
    final int chosen;
    final int width;
    private final int added;

    /** The numbers of the rows whose items are chosen. */
    final BitSet chosenRows = new BitSet();

    public PlanSheet(Layout layout, PlanColumns old, Map<String, Row> items, Selection plan) {
        this.layout = layout;
        Map<String, Map<String, Integer>> places = new HashMap<>();
        plan.contents()
                .forEach((knapsack, inside) ->
                        inside.forEach((item, number) -> places.computeIfAbsent(item, absent -> new LinkedHashMap<>())
                                .put(knapsack, number)));
        Map<Integer, String> itemOfRow = new HashMap<>();
        items.forEach((item, row) -> itemOfRow.put(row.number(), item));
        Map<Integer, Row> byNumber = new HashMap<>();
        for (Row row : layout.sheet.rows()) byNumber.put(row.number(), row);

        int columns = layout.writtenHeadings().size();
        chosen = old.chosen.exists() ? old.chosen.index() : columns;
        boolean placed = !places.isEmpty() || old.knapsack.exists();
        added = (old.chosen.exists() ? 0 : 1) + (placed && !old.knapsack.exists() ? 1 : 0);
        width = columns + added;
        for (Row row : layout.sheet.rows()) {
            List<Cell> cells = new ArrayList<>();
            for (int column = 0; column < columns; column++) cells.add(row.cell(column));
            if (!old.chosen.exists()) cells.add(row.equals(layout.header) ? Cell.of(PlanColumns.CHOSEN) : Cell.EMPTY);
            if (placed && !old.knapsack.exists()) {
                cells.add(chosen + 1, row.equals(layout.header) ? Cell.of(PlanColumns.KNAPSACK) : Cell.EMPTY);
            }
            String item = itemOfRow.get(row.number());
            if (item != null) {
                int number = plan.copies().getOrDefault(item, 0);
                chosenRows.set(row.number(), number > 0);
                cells.set(chosen, new Cell(Integer.toString(number), Cell.Kind.NUMBER));
                if (placed) cells.set(chosen + 1, Cell.of(PlanColumns.places(places.getOrDefault(item, Map.of()))));
                for (Column rule : layout.rules) {
                    Row top = byNumber.getOrDefault(layout.sheet.merges().top(row.number(), rule.index()), row);
                    cells.set(moved(rule.index()), rule.in(top));
                }
            }
            // A formula with no stored result has nothing to copy.
            cells.replaceAll(cell -> cell.kind() == Cell.Kind.UNCOMPUTED ? Cell.EMPTY : cell);
            rows.add(new Row(row.number(), cells, false));
        }
    }

    /** Returns whether a plan may take the place of a file: a single sheet with a cell "chosen", or a text of one line. */
    public static boolean mayReplace(InputFile file, Format format) throws BadInputException {
        ItemTableKind kind = new ItemTableKind(Settings.NONE);
        Notes notes = new Notes();
        if (format == Format.XLSX) return isPlan(Workbook.readSingle(file, kind, notes));
        Sheet sheet = CsvFile.read(file, notes, kind);
        return sheet.rows().size() <= 1 || isPlan(sheet);
    }

    static boolean isPlan(Sheet sheet) {
        return sheet.rows().stream()
                .limit(TableLimits.HEADER_ROWS)
                .anyMatch(row -> row.texts().stream().anyMatch(PlanColumns.CHOSEN::equalsIgnoreCase));
    }

    /** Returns where one of the table's columns now stands. */
    int moved(int column) {
        return column > chosen ? column + added : column;
    }
}
