package org.chancepack.formats.internal.input;

/** The line and column, from 1, of the next character of a text. A line ends with LF, CR or both. */
public final class TextPosition {
    private int line = 1;
    private int column = 1;
    private boolean afterReturn;

    void pass(char c) {
        boolean endsLine = c == '\r' || c == '\n';
        if (endsLine && !(afterReturn && c == '\n')) line++;
        column = endsLine ? 1 : column + 1;
        afterReturn = c == '\r';
    }

    public int line() {
        return line;
    }

    public int column() {
        return column;
    }
}
