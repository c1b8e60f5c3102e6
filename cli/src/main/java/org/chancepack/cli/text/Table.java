package org.chancepack.cli.text;

import java.util.ArrayList;
import java.util.List;

/** Columns for a terminal: first names, set to the left, then numbers, set to the right. */
public final class Table {
    /** A longer name pushes its own row aside instead of widening them all. */
    private static final int WIDEST_COLUMN = 40;

    private final int nameColumns;
    private final int[] widths;
    private final List<List<String>> rows = new ArrayList<>();

    public Table(List<String> nameHeadings, List<String> numberHeadings) {
        nameColumns = nameHeadings.size();
        widths = new int[nameColumns + numberHeadings.size()];
        add(nameHeadings, numberHeadings);
    }

    public void add(List<String> names, List<String> numbers) {
        List<String> row = new ArrayList<>();
        for (String name : names) row.add(Text.inert(name));
        row.addAll(numbers);
        for (int c = 0; c < widths.length; c++) {
            widths[c] = Math.max(widths[c], Math.min(WIDEST_COLUMN, Text.width(row.get(c))));
        }
        rows.add(row);
    }

    public void appendTo(StringBuilder out) {
        for (List<String> row : rows) {
            for (int c = 0; c < widths.length; c++) {
                String padding = " ".repeat(Math.max(0, widths[c] - Text.width(row.get(c))));
                out.append("  ").append(c < nameColumns ? row.get(c) + padding : padding + row.get(c));
            }
            out.append('\n');
        }
    }
}
