package org.chancepack.cli.table;

import java.nio.file.Path;
import org.chancepack.cli.input.BadInputException;
import org.chancepack.cli.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * Where a table comes from, to name the place of a fault.
 *
 * @param sheet null for a CSV file
 */
record Origin(Path file, @Nullable String sheet) {
    private static final int LETTERS = 26;

    BadInputException fault(String cause) {
        return new BadInputException(file, sheet == null ? cause : "sheet " + Text.quoted(sheet) + ": " + cause);
    }

    BadInputException fault(int row, String cause) {
        return at("row " + row, cause);
    }

    BadInputException fault(int row, int column, String cause) {
        return at(place(row, column), cause);
    }

    /** Returns a fault in a cell that stands under a heading. */
    BadInputException fault(Row row, Column column, String cause) {
        return at("row " + row.number() + ", " + column.title(), cause);
    }

    private BadInputException at(String place, String cause) {
        return new BadInputException(
                file, (sheet == null ? "" : "sheet " + Text.quoted(sheet) + ", ") + place + ": " + cause);
    }

    static String place(int row, int column) {
        return "row " + row + ", column " + letters(column);
    }

    /** Returns A for column 0, and AA for column 26. */
    static String letters(int column) {
        return (column < LETTERS ? "" : letters(column / LETTERS - 1)) + (char) ('A' + column % LETTERS);
    }
}
