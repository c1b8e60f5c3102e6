package org.chancepack.formats.internal.table.layout;

import java.util.regex.Pattern;
import org.chancepack.formats.internal.table.sheet.Heading;
import org.chancepack.formats.internal.table.sheet.Words;

/** The words with which people label a limit. */
final class LimitWords {
    private static final String FLOOR = "min|minimum|at least|≥|>=";
    private static final String WANTED = "required|requirement|demand|target|needed";
    private static final String CEILING =
            "max|maximum|at most|up to|limit|cap|capacity|ceiling|budget|available|availability|supply|constraint|exceed|no more than|envelope|kapazität|capacité|capacidad|≤|<=";
    private static final Pattern FLOORS = word(FLOOR);
    private static final Pattern NEEDS = word(FLOOR + '|' + WANTED);
    private static final Pattern ANY = word(FLOOR + '|' + WANTED + '|' + CEILING);
    private static final Pattern JUST = Pattern.compile("(?:(?:total|" + FLOOR + '|' + CEILING + ")\\.? ?)+");

    /** A number that is no year, and no part of a word such as "FY27". */
    private static final String AMOUNT = "(?!(?:19|20)\\d\\d(?!\\d))\\d";

    private static final String APART = "(?<![\\p{L}\\d])";
    private static final Pattern AMOUNTS = Pattern.compile(APART + AMOUNT);
    private static final Pattern STATED = Pattern.compile(
            "(?<!\\p{L})(?:" + FLOOR + '|' + CEILING + ")[ .:=]*\\p{Sc}?" + AMOUNT + "|[(\\[/:,] ?\\p{Sc}?" + AMOUNT
                    + "[\\d.,]*[ \\p{L}\\p{Sc}]{0,8} (?:max|maximum|available|limit|cap|at most|at least)(?!\\p{L})");

    private LimitWords() {}

    private static Pattern word(String words) {
        return Pattern.compile("(?<!\\p{L})(?:" + words + ")(?!\\p{L})");
    }

    static boolean areIn(String text) {
        return ANY.matcher(Words.key(text)).find();
    }

    static boolean areAllOf(String text) {
        return JUST.matcher(Heading.of(text).stem()).matches();
    }

    static boolean hasAmount(String text) {
        return AMOUNTS.matcher(text).find();
    }

    static boolean nameFloor(String text) {
        return FLOORS.matcher(Words.key(text)).find();
    }

    /** Returns whether a text gives the limit itself, as "weeks (max 90)" does and "budget 2027" does not. */
    static boolean stateLimit(String text) {
        return STATED.matcher(Words.key(text)).find();
    }

    /** Returns the label that a row of limits with this text should have. */
    static String labelFor(String text) {
        return NEEDS.matcher(Words.key(text)).find() ? Layout.MINIMUM : Layout.CAPACITY;
    }
}
