package org.chancepack.formats.internal.table.sheet;

import org.chancepack.formats.internal.input.BadInputException;
import org.chancepack.formats.internal.input.InputFile;

/** Refuses the first row that takes a table past one of its {@link TableLimits}. */
public final class LimitCheck implements RowSource.Visitor {
    private final Origin origin;
    private final int mostColumns;
    private int rows;
    private long characters;

    public LimitCheck(Origin origin, int mostColumns) {
        this.mostColumns = mostColumns;
        this.origin = origin;
    }

    @Override
    public boolean visit(Row row) throws BadInputException {
        if (++rows > TableLimits.ROWS) {
            throw origin.fault(row.number(), "past the limit of " + TableLimits.ROWS + " rows");
        }
        if (row.width() > mostColumns) throw tooWide(origin, row.number(), mostColumns);
        characters += row.characters() + row.width();
        if (characters > TableLimits.FILE_SIZE) {
            throw origin.fault(row.number(), "past the limit of " + TableLimits.FILE_SIZE + " characters in a sheet");
        }
        for (int column = 0; row.characters() > TableLimits.CELL_LENGTH && column < row.width(); column++) {
            if (row.text(column).length() <= TableLimits.CELL_LENGTH) continue;
            throw origin.fault(
                    row.number(), column, "past the limit of " + TableLimits.CELL_LENGTH + " characters in a cell");
        }
        return true;
    }

    int rows() {
        return rows;
    }

    /** Refuses a file that is too large for a table. */
    public static void requireSmall(InputFile file) throws BadInputException {
        if (file.size() <= TableLimits.FILE_SIZE) return;
        throw new BadInputException(
                file.path(),
                "the file is larger than the limit of " + TableLimits.FILE_SIZE / TableLimits.MEBIBYTE
                        + " MiB for a table");
    }

    public static BadInputException tooLong(Origin origin, int row) {
        return origin.fault(row, "past the limit of " + TableLimits.TOKEN_SIZE + " characters in a row");
    }

    public static BadInputException tooWide(Origin origin, int row, int mostColumns) {
        return origin.fault(row, "past the limit of " + mostColumns + " columns");
    }
}
