package org.chancepack.formats.internal.table.sheet;

import java.nio.file.Path;
import org.chancepack.formats.internal.input.BadInputException;
import org.chancepack.formats.internal.text.Quoting;
import org.jspecify.annotations.Nullable;

/**
 * Where a table comes from, to name the place of a fault.
 *
 * @param sheet null for a CSV file
 */
public record Origin(Path file, @Nullable String sheet) {
    private static final int LETTERS = 26;

    public BadInputException fault(String cause) {
        return new BadInputException(file, sheet == null ? cause : "sheet " + Quoting.quoted(sheet) + ": " + cause);
    }

    public BadInputException fault(int row, String cause) {
        return at("row " + row, cause);
    }

    public BadInputException fault(int row, int column, String cause) {
        return at(place(row, column), cause);
    }

    /** Returns a fault in a cell that stands under a heading. */
    public BadInputException fault(Row row, Column column, String cause) {
        return at("row " + row.number() + ", " + column.title(), cause);
    }

    private BadInputException at(String place, String cause) {
        return new BadInputException(
                file, (sheet == null ? "" : "sheet " + Quoting.quoted(sheet) + ", ") + place + ": " + cause);
    }

    public static String place(int row, int column) {
        return "row " + row + ", column " + letters(column);
    }

    /** Returns A for column 0, and AA for column 26. */
    public static String letters(int column) {
        return (column < LETTERS ? "" : letters(column / LETTERS - 1)) + (char) ('A' + column % LETTERS);
    }
}
