package org.chancepack.formats.internal.table.sheet;

import java.util.regex.Pattern;

/** The words in which people give units. Units are compared, and never converted. */
public final class Units {
    private static final String MAGNITUDE = "[kmb]|mm|mn|bn|mio|mrd|tsd|thousands?|[mb]illions?|'?000s?";
    private static final Pattern SCALED =
            Pattern.compile("(?<!\\p{L})(?:" + MAGNITUDE + ")(?:eur|usd|gbp|chf)?(?!\\p{L})");
    private static final Pattern MEASURE =
            Pattern.compile("\\p{Sc}|%|(?<!\\p{L})(?:eur|usd|gbp|chf|h|(?:hour|day|week|month|year)s?)(?!\\p{L})");

    private Units() {}

    /** Returns whether a text speaks of thousands, millions or the like. */
    public static boolean isScaled(String text) {
        return SCALED.matcher(Words.key(text)).find();
    }

    /** Returns whether a text is one word for money, time, a share or a magnitude. */
    public static boolean isMeasure(String text) {
        return !text.contains(" ")
                && (isScaled(text) || MEASURE.matcher(Words.key(text)).find());
    }

    /** Returns the same key for "Week" and "weeks", but not for "m" and "M". */
    public static String key(String unit) {
        return unit.length() <= 3 && !unit.equalsIgnoreCase("day")
                ? unit
                : Words.key(unit).replaceFirst("s$", "");
    }
}
