package org.chancepack.cli.text;

import java.util.ArrayList;
import java.util.List;

/** Columns for a terminal: first names, set to the left, then numbers, set to the right, and last a remark that wraps. */
public final class Table {
    /** A longer name pushes its own row aside instead of widening them all. */
    private static final int WIDEST_COLUMN = 40;

    private record Row(List<String> cells, List<String> remark) {}

    private final int nameColumns;
    private final int[] widths;
    private final List<Row> rows = new ArrayList<>();

    public Table(List<String> nameHeadings, List<String> numberHeadings, String... remarkHeading) {
        nameColumns = nameHeadings.size();
        widths = new int[nameColumns + numberHeadings.size()];
        add(nameHeadings, numberHeadings, List.of(remarkHeading));
    }

    /** Adds a row. A line may break between any two pieces of the remark. */
    public void add(List<String> names, List<String> numbers, List<String> remark) {
        List<String> cells = new ArrayList<>();
        for (String name : names) cells.add(Text.inert(name));
        cells.addAll(numbers);
        for (int c = 0; c < widths.length; c++) {
            widths[c] = Math.max(widths[c], Math.min(WIDEST_COLUMN, Text.width(cells.get(c))));
        }
        rows.add(new Row(cells, remark));
    }

    public void appendTo(StringBuilder out) {
        for (Row row : rows) {
            StringBuilder line = new StringBuilder();
            for (int c = 0; c < widths.length; c++) {
                String cell = row.cells.get(c);
                String padding = " ".repeat(Math.max(0, widths[c] - Text.width(cell)));
                line.append("  ").append(c < nameColumns ? cell + padding : padding + cell);
            }
            out.append(row.remark.isEmpty() ? line + "\n" : Text.wrapped(line + "  ", row.remark));
        }
    }
}
