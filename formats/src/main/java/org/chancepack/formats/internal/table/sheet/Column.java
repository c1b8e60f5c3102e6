package org.chancepack.formats.internal.table.sheet;

import org.chancepack.formats.internal.text.Quoting;
import org.jspecify.annotations.Nullable;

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

    /** Written out, since a record's own comparison takes a cold JVM tens of milliseconds to make. A heading follows from its text. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Column column && index == column.index && name().equals(column.name());
    }

    @Override
    public int hashCode() {
        return index;
    }
}
