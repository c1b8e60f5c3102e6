package org.chancepack.formats.internal.table.sheet;

import org.chancepack.formats.internal.text.Quoting;

/** A column of a table, counted from 0. */
public record Column(int index, Heading heading) {
    /** An optional column that the table does not have. All its cells are empty. */
    public static final Column ABSENT = new Column(-1, new Heading("", "", "", false));

    public boolean exists() {
        return index >= 0;
    }

    public String name() {
        return heading.text();
    }

    /** Returns, for instance: column C ("cost") */
    public String title() {
        return "column " + Origin.letters(index) + (name().isEmpty() ? "" : " (" + Quoting.quoted(name()) + ")");
    }

    public Cell in(Row row) {
        return row.cell(index);
    }
}
