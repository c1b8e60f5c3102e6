package org.chancepack.formats.internal.table.sheet;

import java.math.BigDecimal;
import java.util.Currency;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.chancepack.formats.internal.input.Settings.DecimalMark;
import org.jspecify.annotations.Nullable;

/**
 * A number as people write it, read under each decimal mark. At least one of the readings is not null.
 *
 * @param currency empty if there is none
 */
public record Numeral(
        @Nullable BigDecimal withPoint, @Nullable BigDecimal withComma, String currency, boolean percent) {
    static final char MINUS = '−';

    /** Far more than a double holds, and few enough that no pattern takes long. */
    private static final int LONGEST = 200;

    private static final int FULL_WIDTH_OFFSET = '０' - '0';

    /** Most cells hold a whole number, or one whose point cannot be parting thousands. */
    private static final Pattern PLAIN = Pattern.compile("\\d+(?:\\.(?:\\d\\d?|\\d{4,}))?");

    private static final Pattern PARTS = Pattern.compile("(?<before>\\D*?)(?<digits>[.,]?\\d(?:[\\d.,' ]*\\d)?)"
            + "(?:[.,]-{0,2}(?!\\d))?(?<exponent>[eE][-+]?\\d{1,3})?(?<after>\\D*)");

    /** What may stand around the digits, shown as 0, once a currency and a percent sign are taken away. */
    private static final Set<String> POSITIVE = Set.of("0", "+0");

    private static final Set<String> NEGATIVE = Set.of("-0", "0-", "(0)");

    /** The letters beside a dollar sign are a country, unless they may be a magnitude, as in M$ and $BN. */
    private static final Pattern CURRENCY = Pattern.compile(
            "\\$(?:MX|(?![KMBGTL])[A-Z]{2})(?![A-Z])|(?:MX|(?![KMBGTL])[A-Z]{1,2})?\\$|\\p{Sc}|\\p{L}+\\.?");

    private static final Set<String> SHORT_CURRENCIES = Set.of("kr", "zł", "kč", "ft", "fr", "rs", "lei", "円", "元");
    private static final Map<String, String> SIGNS = Map.of("EUR", "€", "USD", "$", "US$", "$", "GBP", "£");

    private static final Pattern POINT_DIGITS = digits("\\.", ",");
    private static final Pattern COMMA_DIGITS = digits(",", ".");

    /** Thousands come in threes, or in India in twos before the last three. */
    private static Pattern digits(String mark, String separator) {
        return Pattern.compile("(?:\\d*|[1-9]\\d{0,2}([" + separator + "' ])\\d{3}(?:\\1\\d{3})*"
                + "|[1-9]\\d?(?:,\\d\\d)+,\\d{3})(?:" + mark + "\\d+)?");
    }

    /** Returns null if the text is no number. A dash beside a currency is 0. */
    public static @Nullable Numeral of(String text) {
        if (text.length() > LONGEST) return null;
        if (PLAIN.matcher(text).matches()) {
            BigDecimal number = new BigDecimal(text);
            return new Numeral(number, number.scale() == 0 ? number : null, "", false);
        }
        String plain = plain(text);
        Matcher parts = PARTS.matcher(plain);
        if (!parts.matches()) return nothing(plain);
        String frame = (parts.group("before") + '0' + parts.group("after")).replace(" ", "");
        boolean percent = frame.contains("0%");
        String currency = currencyIn(frame);
        frame = without(frame, percent ? "%" : currency);
        boolean negative = NEGATIVE.contains(frame);
        if (!negative && !POSITIVE.contains(frame)) return null;

        String digits = parts.group("digits");
        String exponent = parts.group("exponent");
        BigDecimal factor = new BigDecimal((negative ? "-1" : "1") + (exponent == null ? "" : exponent))
                .scaleByPowerOfTen(percent ? -2 : 0);
        BigDecimal withPoint = reading(digits, POINT_DIGITS, '.', exponent != null, factor);
        BigDecimal withComma = reading(digits, COMMA_DIGITS, ',', exponent != null, factor);
        if (withPoint == null && withComma == null) return null;
        return new Numeral(withPoint, withComma, SIGNS.getOrDefault(currency, currency), percent);
    }

    private static @Nullable Numeral nothing(String plain) {
        String currency = currencyIn(plain);
        boolean dash = without(plain, currency).strip().equals("-");
        return dash ? new Numeral(BigDecimal.ZERO, BigDecimal.ZERO, "", false) : null;
    }

    private static @Nullable BigDecimal reading(
            String digits, Pattern form, char mark, boolean scientific, BigDecimal factor) {
        if (!form.matcher(digits).matches() || digits.indexOf(mark) != digits.lastIndexOf(mark)) return null;
        StringBuilder bare = new StringBuilder();
        for (int i = 0; i < digits.length(); i++) {
            char c = digits.charAt(i);
            if (c == mark) {
                bare.append('.');
            } else if (c >= '0' && c <= '9') {
                bare.append(c);
            } else if (scientific) {
                return null;
            }
        }
        return new BigDecimal(bare.toString()).multiply(factor);
    }

    /** Unicode's own folding is of no use here: it would take the mark of a footnote, as in 120¹, for a digit. */
    private static String plain(String text) {
        StringBuilder plain = new StringBuilder(text.length());
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c >= '！' && c <= '～') {
                plain.append((char) (c - FULL_WIDTH_OFFSET));
            } else if (c == MINUS || Character.getType(c) == Character.DASH_PUNCTUATION) {
                plain.append('-');
            } else if (c == '’') {
                plain.append('\'');
            } else {
                plain.append(Character.isSpaceChar(c) ? ' ' : c);
            }
        }
        return plain.toString();
    }

    private static String currencyIn(String frame) {
        Matcher found = CURRENCY.matcher(frame);
        if (!found.find()) return "";
        String word = found.group();
        boolean known = word.startsWith("$")
                || Character.getType(word.charAt(word.length() - 1)) == Character.CURRENCY_SYMBOL
                || SHORT_CURRENCIES.contains(word.replace(".", "").toLowerCase(Locale.ROOT))
                || (Character.isUpperCase(word.charAt(word.length() - 1)) && Codes.ALL.contains(word));
        return known ? word : "";
    }

    private static String without(String text, String part) {
        int at = text.indexOf(part);
        return text.substring(0, at) + text.substring(at + part.length());
    }

    @Nullable
    public BigDecimal with(DecimalMark mark) {
        return mark == DecimalMark.POINT ? withPoint : withComma;
    }

    /** Returns the only decimal mark under which this is a number, or null if it is one under both. */
    @Nullable
    public DecimalMark evidence() {
        if (withComma == null) return DecimalMark.POINT;
        return withPoint == null ? DecimalMark.COMMA : null;
    }

    /** Returns whether the two decimal marks make different numbers of this, as they do of 1.234. */
    public boolean isAmbiguous() {
        return withPoint != null && withComma != null && withPoint.compareTo(withComma) != 0;
    }

    /** The codes of ISO 4217, which are loaded only if a cell has letters beside its digits. */
    private static final class Codes {
        static final Set<String> ALL = Currency.getAvailableCurrencies().stream()
                .map(Currency::getCurrencyCode)
                .collect(Collectors.toUnmodifiableSet());
    }
}
