package org.chancepack.formats.internal.table.sheet;

import java.util.HashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/** The cells of a sheet that are merged across rows. A workbook stores the content of each in its top row alone. */
public final class Merges {
    private final Map<Integer, NavigableMap<Integer, Integer>> lastRows = new HashMap<>();

    public void add(int column, int firstRow, int lastRow) {
        lastRows.computeIfAbsent(column, absent -> new TreeMap<>()).put(firstRow, lastRow);
    }

    /** Returns the number of the row that stores what this cell shows. */
    public int top(int row, int column) {
        NavigableMap<Integer, Integer> merges = lastRows.get(column);
        Map.Entry<Integer, Integer> above = merges == null ? null : merges.floorEntry(row);
        return above != null && above.getValue() >= row ? above.getKey() : row;
    }
}
