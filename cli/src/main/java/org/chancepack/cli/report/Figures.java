package org.chancepack.cli.report;

import java.math.BigDecimal;
import java.util.regex.Pattern;
import org.chancepack.cli.text.Numbers;
import org.chancepack.cli.text.Text;
import org.chancepack.formats.internal.text.NumberText;
import org.chancepack.solver.Selection;

/** Numbers as a page sets them: with a true minus sign, with long ones in groups, and never broken across lines. */
final class Figures {
    /** Nobody needs more of a computed deviation. */
    static final int SD_DIGITS = 3;

    private static final char NO_BREAK_SPACE = '\u00a0';

    /** Four digits read well without a comma. */
    private static final Pattern LONG_WHOLE_PART = Pattern.compile("(?<![.\\d])\\d{5,}");

    private static final Pattern BEFORE_THREE_DIGITS = Pattern.compile("\\B(?=(\\d{3})+$)");

    private Figures() {}

    static String exact(double number) {
        return set(Numbers.exact(number));
    }

    /** Returns a mean with so many digits of its deviation, if it has one. */
    static String amount(double mean, double sd, int digits) {
        if (sd == 0) return exact(mean);
        return set(Numbers.rounded(mean) + " ±" + NO_BREAK_SPACE + Numbers.significant(sd, digits));
    }

    /** Returns a probability that was asked for, with all its digits. */
    static String level(double probability) {
        return set(Numbers.exactPercent(probability));
    }

    static String exact(BigDecimal number) {
        return set(NumberText.exact(number));
    }

    static String value(Selection selection) {
        return exact(selection.exactValue());
    }

    /** Returns by how much a selection is worth more than another. */
    static BigDecimal difference(Selection selection, Selection base) {
        return selection.exactValue().subtract(base.exactValue());
    }

    /** Returns how far a selection's value lies above or below another's, with its sign. */
    static String change(Selection selection, Selection base) {
        BigDecimal difference = difference(selection, base);
        return difference.signum() == 0 ? "same" : (difference.signum() > 0 ? "+" : "") + exact(difference);
    }

    /** Returns a number with its noun, which takes an s unless there is one. */
    static String count(int number, String noun) {
        return set(Text.counted(number, noun));
    }

    static String set(String text) {
        String grouped = LONG_WHOLE_PART
                .matcher(text)
                .replaceAll(whole -> BEFORE_THREE_DIGITS.matcher(whole.group()).replaceAll(","));
        return grouped.replace(" %", NO_BREAK_SPACE + "%")
                .replaceFirst("^([<>]) ", "$1" + NO_BREAK_SPACE)
                .replaceFirst("^-", "−");
    }
}
