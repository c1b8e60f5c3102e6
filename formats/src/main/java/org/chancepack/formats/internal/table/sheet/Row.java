package org.chancepack.formats.internal.table.sheet;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** A row of a sheet. Its cells share one string, which takes a fifth of the memory of a string for each. */
public final class Row {
    private static final Cell.Kind[] KINDS = Cell.Kind.values();

    private final int number;
    private final int written;
    private final boolean hidden;
    private final String text;
    private final int[] ends;
    private final byte[] kinds;

    /** The number counts from 1, as a spreadsheet shows it. */
    public Row(int number, List<Cell> cells, boolean hidden) {
        this.number = number;
        this.hidden = hidden;
        written = cells.size();
        int width = written;
        while (width > 0 && cells.get(width - 1).isEmpty()) width--;
        ends = new int[width];
        kinds = new byte[width];
        StringBuilder joined = new StringBuilder();
        for (int column = 0; column < width; column++) {
            ends[column] = joined.append(cells.get(column).text()).length();
            kinds[column] = codeOf(cells.get(column).kind());
        }
        text = joined.toString();
    }

    @SuppressWarnings("EnumOrdinal") // the code never leaves this class
    private static byte codeOf(Cell.Kind kind) {
        return (byte) kind.ordinal();
    }

    public int number() {
        return number;
    }

    /** Returns the number of columns up to the last that is not empty. */
    public int width() {
        return ends.length;
    }

    /** Returns the number of cells in the file, with the empty ones at the end. */
    public int written() {
        return written;
    }

    public int characters() {
        return text.length();
    }

    public boolean isHidden() {
        return hidden;
    }

    /** Returns the cell in a column, counted from 0. A column that the row does not have is empty. */
    public Cell cell(int column) {
        if (column < 0 || column >= ends.length) return Cell.EMPTY;
        return new Cell(text.substring(column == 0 ? 0 : ends[column - 1], ends[column]), KINDS[kinds[column]]);
    }

    /** Returns this row with another cell in a column. */
    public Row with(int column, Cell cell) {
        List<Cell> cells = new ArrayList<>();
        for (int index = 0; index < Math.max(written, column + 1); index++) {
            cells.add(index == column ? cell : cell(index));
        }
        return new Row(number, cells, hidden);
    }

    /** Returns the first column that holds words and not a number, or -1. */
    public int firstWords() {
        for (int column = 0; column < width(); column++) {
            if (!cell(column).isBlank() && !cell(column).isFigure()) return column;
        }
        return -1;
    }

    public String text(int column) {
        return cell(column).text();
    }

    public List<String> texts() {
        return IntStream.range(0, width()).mapToObj(this::text).toList();
    }
}
