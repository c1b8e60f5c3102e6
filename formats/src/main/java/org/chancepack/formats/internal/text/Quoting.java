package org.chancepack.formats.internal.text;

/** Users' text as a message quotes it. */
public final class Quoting {
    private static final int LONGEST_QUOTED = 80;

    private Quoting() {}

    /** Returns the text in quotation marks, cut short if it would swamp a message. */
    public static String quoted(String text) {
        return '"' + shortened(text, LONGEST_QUOTED, "...") + '"';
    }

    /** Returns the text, or its first so many characters and an ellipsis. */
    public static String shortened(String text, int most, String ellipsis) {
        if (text.codePointCount(0, text.length()) <= most) return text;
        return text.substring(0, text.offsetByCodePoints(0, most)) + ellipsis;
    }
}
