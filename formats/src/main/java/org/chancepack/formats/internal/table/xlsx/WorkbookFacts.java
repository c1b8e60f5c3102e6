package org.chancepack.formats.internal.table.xlsx;

import java.util.HashMap;
import java.util.Map;

/** What the parts of a workbook show about the whole, as they are copied. */
final class WorkbookFacts {
    /** The name of each part that the workbook refers to, by its id. */
    final Map<String, String> targets = new HashMap<>();

    /** The columns of a sheet that are copied. */
    final int mostColumns;

    boolean hasStyles;

    /** Whether the workbook asks for all its formulas to be calculated when it is opened. */
    boolean awaitsCalculation;

    int strings;
    int lastStringUsed = -1;

    /** The number of sheets, relationships, formats and merged cells, each of which is held in memory. */
    int held;

    WorkbookFacts(int mostColumns) {
        this.mostColumns = mostColumns;
    }
}
