package org.chancepack.cli.text;

import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;

/** Users' text as a terminal may be given it. */
public final class Text {

    private static final int LINE_WIDTH = 100;

    /** First and last code point of the blocks that take two columns: Hangul, CJK, full-width forms and emoji. */
    private static final int[][] WIDE = {
        {0x1100, 0x115F}, {0x2E80, 0xA4CF}, {0xAC00, 0xD7A3}, {0xF900, 0xFAFF}, {0xFF01, 0xFF60}, {0x1F300, 0x3FFFD}
    };

    private Text() {}

    /** Returns the text with an escape for each character that would move the cursor, or turn the line around. */
    public static String inert(String text) {
        StringBuilder shown = new StringBuilder(text.length());
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (steersTerminal(c)) shown.append("\\u").append(HexFormat.of().toHexDigits(c));
            else shown.append(c);
        }
        return shown.toString();
    }

    private static boolean steersTerminal(char c) {
        boolean separatorOrOverride = c >= 0x2028 && c <= 0x202E;
        boolean isolate = c >= 0x2066 && c <= 0x2069;
        return Character.isISOControl(c) || separatorOrOverride || isolate;
    }

    /** Returns the number of columns that a terminal gives to the text. */
    public static int width(String text) {
        int width = 0;
        for (int i = 0; i < text.length(); i += Character.charCount(text.codePointAt(i))) {
            width += width(text.codePointAt(i));
        }
        return width;
    }

    private static int width(int codePoint) {
        int type = Character.getType(codePoint);
        if (type == Character.NON_SPACING_MARK || type == Character.FORMAT) return 0;
        for (int[] block : WIDE) {
            if (codePoint >= block[0] && codePoint <= block[1]) return 2;
        }
        return 1;
    }

    /** Returns, for instance, "1 item" or "5 items". */
    public static String counted(int count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }

    /**
     * Returns a sentence after the label, in lines that keep the label's indent. A percent sign stays with its number.
     */
    public static String paragraph(String label, String sentence) {
        List<String> words = new ArrayList<>();
        int start = 0;
        for (int at = sentence.indexOf(' '); at >= 0; at = sentence.indexOf(' ', at + 1)) {
            if (sentence.startsWith("%", at + 1)) continue;
            words.add(sentence.substring(start, at));
            start = at + 1;
        }
        words.add(sentence.substring(start));
        return wrapped(label, words);
    }

    /** Returns the pieces after the label, parted by spaces and by line breaks that keep the label's indent. */
    public static String wrapped(String label, List<String> pieces) {
        StringBuilder lines = new StringBuilder(label);
        int indent = width(label);
        int column = indent;
        for (String piece : pieces) {
            String shown = inert(piece);
            if (column > indent && column + 1 + width(shown) > LINE_WIDTH) {
                lines.append('\n').append(" ".repeat(indent));
                column = indent;
            } else if (column > indent) {
                lines.append(' ');
                column++;
            }
            lines.append(shown);
            column += width(shown);
        }
        return lines.append('\n').toString();
    }
}
