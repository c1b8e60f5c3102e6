package org.chancepack.cli.report;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.regex.Pattern;
import org.chancepack.cli.text.Numbers;
import org.chancepack.cli.text.Precision;
import org.chancepack.cli.text.Text;
import org.chancepack.formats.internal.text.NumberText;
import org.chancepack.solver.ResourceUse;

/** Numbers as a page sets them: with a true minus sign, with long ones in groups, and never broken across lines. */
final class Figures {
    /** Of a size that does not vary, unless it has more before the point. */
    private static final int FIXED_DIGITS = 4;

    private static final char NO_BREAK_SPACE = '\u00a0';

    /** Four digits read well without a comma. */
    private static final Pattern LONG_WHOLE_PART = Pattern.compile("(?<![.\\d])\\d{5,}");

    private static final Pattern BEFORE_THREE_DIGITS = Pattern.compile("\\B(?=(\\d{3})+$)");

    private Figures() {}

    static String exact(double number) {
        return set(Numbers.exact(number));
    }

    /** Returns a mean with its deviation, if it has one. */
    static String amount(double mean, double sd) {
        if (sd == 0) return exact(fixed(mean));
        Precision precision = Precision.of(mean, sd);
        return set(precision.nearest(mean) + " ±" + NO_BREAK_SPACE + precision.nearest(sd));
    }

    /** Returns the same for a use. One that does not vary is never rounded onto, or across, its capacity. */
    static String amount(ResourceUse use) {
        boolean misleads = use.sd() == 0
                && fixed(use.mean()).compareTo(Numbers.decimal(use.capacity()))
                        != Double.compare(use.mean(), use.capacity());
        return misleads ? exact(use.mean()) : amount(use.mean(), use.sd());
    }

    private static BigDecimal fixed(double size) {
        BigDecimal decimal = Numbers.decimal(size);
        return decimal.setScale(Math.max(0, Numbers.places(decimal, FIXED_DIGITS)), RoundingMode.HALF_UP);
    }

    /** Returns a probability that was asked for, with all its digits. */
    static String level(double probability) {
        return set(Numbers.exactPercent(probability));
    }

    static String exact(BigDecimal number) {
        return set(NumberText.exact(number));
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
