package org.chancepack.cli.table;

import org.chancepack.cli.text.Text;

/** A column of a table, counted from 0. */
record Column(int index, Heading heading) {
    /** An optional column that the table does not have. All its cells are empty. */
    static final Column ABSENT = new Column(-1, new Heading("", "", "", false));

    boolean exists() {
        return index >= 0;
    }

    String name() {
        return heading.text();
    }

    /** Returns, for instance: column C ("cost") */
    String title() {
        return "column " + Origin.letters(index) + (name().isEmpty() ? "" : " (" + Text.quoted(name()) + ")");
    }

    Cell in(Row row) {
        return row.cell(index);
    }
}
