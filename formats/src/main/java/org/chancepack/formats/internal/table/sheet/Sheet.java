package org.chancepack.formats.internal.table.sheet;

import java.util.List;

/**
 * The cells of a CSV file or of one sheet of a workbook.
 *
 * @param delimiter {@link #NO_DELIMITER} for a workbook
 * @param rows those that are not empty
 */
public record Sheet(Origin origin, char delimiter, List<Row> rows, Merges merges) {
    public static final char NO_DELIMITER = 0;
}
