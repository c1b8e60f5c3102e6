package org.chancepack.formats.internal.table.sheet;

import java.text.Normalizer;
import java.util.Collection;
import java.util.Locale;
import java.util.stream.Collectors;
import org.chancepack.formats.internal.text.Quoting;

/** Text as people type it, with the differences that they cannot see or do not mean taken out. */
public final class Words {
    private static final int MOST_LISTED = 8;

    private Words() {}

    static boolean isSpace(char c) {
        return c <= ' ' || Character.isSpaceChar(c) || isInvisible(c);
    }

    /** The zero-width space, marks of direction, the word joiner and the byte-order mark come with pasted text. */
    private static boolean isInvisible(char c) {
        return c == 0x200B || c == 0x200E || c == 0x200F || c == 0x2060 || c == 0xFEFF;
    }

    public static String stripped(String text) {
        int start = 0;
        int end = text.length();
        while (start < end && isSpace(text.charAt(start))) start++;
        while (start < end && isSpace(text.charAt(end - 1))) end--;
        return text.substring(start, end);
    }

    /** Returns the text as a name: on one line, with single plain spaces and composed accents. */
    public static String name(String text) {
        StringBuilder name = new StringBuilder(text.length());
        for (char c : stripped(text).toCharArray()) {
            if (!isSpace(c)) {
                name.append(c);
            } else if (!isInvisible(c) && name.charAt(name.length() - 1) != ' ') {
                name.append(' ');
            }
        }
        return normalized(name, Normalizer.Form.NFC);
    }

    /** Returns the same key for texts that differ in case, spacing, the width of letters or a final stop or colon. */
    public static String key(String text) {
        String key = name(normalized(text, Normalizer.Form.NFKC)).toLowerCase(Locale.ROOT);
        return key.endsWith(".") || key.endsWith(":") ? stripped(key.substring(0, key.length() - 1)) : key;
    }

    /** Returns the first few of the names, in quotation marks. */
    public static String listed(Collection<String> names) {
        String first = names.stream().limit(MOST_LISTED).map(Quoting::quoted).collect(Collectors.joining(", "));
        return names.size() > MOST_LISTED ? first + " and " + (names.size() - MOST_LISTED) + " more" : first;
    }

    /** ASCII is normal in every form, and loading Unicode's tables would slow a short run. */
    private static String normalized(CharSequence text, Normalizer.Form form) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) >= 0x80) return Normalizer.normalize(text, form);
        }
        return text.toString();
    }
}
