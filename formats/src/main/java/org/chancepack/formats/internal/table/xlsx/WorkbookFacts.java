package org.chancepack.formats.internal.table.xlsx;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** What the parts of a workbook show about the whole, as they are copied. */
final class WorkbookFacts {
    /** The relationships of the part that is being followed, by their ids. */
    final Map<String, Link> links = new LinkedHashMap<>();

    /** The part of each sheet that has cells, in their order. */
    final List<String> sheets = new ArrayList<>();

    /** The columns of a sheet that are copied. */
    final int mostColumns;

    /**
     * A relationship to a part.
     *
     * @param type the last word of its type, such as "styles", which Strict Open XML shares with the usual kind
     * @param part the key of its target
     */
    record Link(String type, String part) {}

    boolean hasStyles;

    /** Whether the workbook asks for all its formulas to be calculated when it is opened. */
    boolean awaitsCalculation;

    /** The length of each shared text. */
    private int[] lengths = new int[1];

    int strings;

    /** The number of sheets, relationships, formats and merged cells, each of which is held in memory. */
    int held;

    WorkbookFacts(int mostColumns) {
        this.mostColumns = mostColumns;
    }

    void addString(int length) {
        if (strings == lengths.length) lengths = Arrays.copyOf(lengths, 2 * strings);
        lengths[strings++] = length;
    }

    /** Returns the length of a shared text, or -1 if there is none at this index. */
    int lengthOf(int string) {
        return string >= 0 && string < strings ? lengths[string] : -1;
    }
}
