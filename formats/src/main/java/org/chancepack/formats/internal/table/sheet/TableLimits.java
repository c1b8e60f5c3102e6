package org.chancepack.formats.internal.table.sheet;

import org.chancepack.formats.internal.input.InputFile;

/** The most that a table may hold. Each is checked on a stream, before the table is held in memory. */
public final class TableLimits {
    public static final int MEBIBYTE = 1 << 20;

    /** The bytes of a file, and the characters in the cells of a sheet. */
    public static final int FILE_SIZE = 64 * MEBIBYTE;

    /** The bytes of a workbook's XML, which are several times those of the same table in CSV. */
    public static final int UNPACKED_SIZE = 256 * MEBIBYTE;

    /** Rows that are not empty: twice the items of a problem, to leave room for headings and subtotals. */
    public static final int ROWS = 200_000;

    /** The last row of a sheet in Excel, which bounds the empty rows too. */
    public static final int LAST_ROW = 1 << 20;

    /** Ten times the resources of a problem. */
    public static final int COLUMNS = 1000;

    /** The columns of Excel. A table of scenarios may have one for each scenario, or for each item. */
    public static final int SCENARIO_COLUMNS = 1 << 14;

    /** The characters in a cell of Excel. */
    public static final int CELL_LENGTH = 32_767;

    /** What a parser may take in before it hands anything over: a row of CSV, or a tag or text of XML. */
    public static final int TOKEN_SIZE = MEBIBYTE;

    /** A sheet nests seven deep, and the extensions of some writers a few levels more. */
    public static final int NESTING = 64;

    /** The rows that are not empty, among which the header must be. */
    public static final int HEADER_ROWS = 100;

    public static final String LONG_NAME = "past the limit of " + InputFile.LONGEST_NAME + " characters in a name";

    private TableLimits() {}
}
