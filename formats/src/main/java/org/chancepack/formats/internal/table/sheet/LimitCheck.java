package org.chancepack.formats.internal.table.sheet;

import org.chancepack.formats.internal.input.BadInputException;

/** Refuses the first row that takes a table past one of its {@link Limits}. */
public final class LimitCheck implements RowSource.Visitor {
    private final Origin origin;
    private int rows;
    private long characters;

    public LimitCheck(Origin origin) {
        this.origin = origin;
    }

    @Override
    public boolean visit(Row row) throws BadInputException {
        if (++rows > TableLimits.ROWS) {
            throw origin.fault(row.number(), "past the limit of " + TableLimits.ROWS + " rows");
        }
        if (row.width() > TableLimits.COLUMNS) throw tooWide(origin, row.number());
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

    public static BadInputException tooLong(Origin origin, int row) {
        return origin.fault(row, "past the limit of " + TableLimits.TOKEN_SIZE + " characters in a row");
    }

    public static BadInputException tooWide(Origin origin, int row) {
        return origin.fault(row, "past the limit of " + TableLimits.COLUMNS + " columns");
    }
}
