package org.chancepack.cli.table;

import org.chancepack.cli.input.BadInputException;

/** Refuses the first row that takes a table past one of its {@link Limits}. */
final class LimitCheck implements RowSource.Visitor {
    private final Origin origin;
    private int rows;
    private long characters;

    LimitCheck(Origin origin) {
        this.origin = origin;
    }

    @Override
    public boolean visit(Row row) throws BadInputException {
        if (++rows > Limits.ROWS) throw origin.fault(row.number(), "past the limit of " + Limits.ROWS + " rows");
        if (row.width() > Limits.COLUMNS) throw tooWide(origin, row.number());
        characters += row.characters() + row.width();
        if (characters > Limits.FILE_SIZE) {
            throw origin.fault(row.number(), "past the limit of " + Limits.FILE_SIZE + " characters in a sheet");
        }
        for (int column = 0; row.characters() > Limits.CELL_LENGTH && column < row.width(); column++) {
            if (row.text(column).length() <= Limits.CELL_LENGTH) continue;
            throw origin.fault(
                    row.number(), column, "past the limit of " + Limits.CELL_LENGTH + " characters in a cell");
        }
        return true;
    }

    static BadInputException tooLong(Origin origin, int row) {
        return origin.fault(row, "past the limit of " + Limits.TOKEN_SIZE + " characters in a row");
    }

    static BadInputException tooWide(Origin origin, int row) {
        return origin.fault(row, "past the limit of " + Limits.COLUMNS + " columns");
    }
}
