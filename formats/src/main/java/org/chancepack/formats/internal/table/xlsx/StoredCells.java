package org.chancepack.formats.internal.table.xlsx;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.chancepack.formats.internal.table.sheet.Cell;
import org.chancepack.formats.internal.table.sheet.Numeral;
import org.chancepack.formats.internal.table.sheet.Units;
import org.chancepack.formats.internal.table.sheet.Words;
import org.chancepack.solver.internal.numeric.Decimals;
import org.dhatim.fastexcel.reader.CellType;
import org.jspecify.annotations.Nullable;

/** Turns what a workbook stores in a cell into what its user sees there. */
final class StoredCells {
    /** Excel shows no more, so that 0.1 + 0.2 is 0.3 to its user. */
    private static final MathContext SHOWN_DIGITS = new MathContext(15, RoundingMode.HALF_EVEN);

    /** The day 31 December 9999. */
    private static final int LAST_DAY = 2_958_465;

    /** The built-in formats that show a date or a time, those of East Asia among them. */
    private static final int[][] DATE_FORMATS = {{14, 22}, {27, 36}, {45, 47}, {50, 58}};

    /** Excel takes a format of 255 characters at most. */
    private static final int LONGEST_FORMAT = 255;

    /** The parts of a number format that stand for themselves, or choose a colour or a currency. */
    private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|[\\\\_*].|\\[(?![hms]+])[^]]*]|general");

    /** A currency in brackets, as in [$€-407], or a bare sign that is not there just to leave its width blank. */
    private static final Pattern CURRENCY = Pattern.compile("\\[\\$([^]-]*)[^]]*]|_.|(\\p{Sc})");

    private static final Pattern WORDS = Pattern.compile("\"([^\"]*)\"|\\\\(.)|[_*].|\\[[^]]*]");
    private static final Pattern SCALING = Pattern.compile("[0#?],++(?![0#?])");
    private static final Pattern DATE_LETTERS = Pattern.compile("[ymdhs]");
    private static final Pattern DIGIT_PLACES = Pattern.compile("#|(?<![.0])0");
    private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");
    private static final Cell UNCOMPUTED = new Cell("=", Cell.Kind.UNCOMPUTED);

    private StoredCells() {}

    /** A program that leaves its formulas for a spreadsheet to calculate stores 0 for them, or nothing. */
    static Cell of(org.dhatim.fastexcel.reader.@Nullable Cell stored, boolean awaitsCalculation) {
        if (stored == null) return Cell.EMPTY;
        Object value = stored.getValue();
        boolean formula = stored.getFormula() != null;
        if (stored.getType() == CellType.ERROR) return error(stored.getRawValue());
        if (value == null) {
            boolean missing = stored.getType() == CellType.FORMULA && (formula || stored.getRawValue() == null);
            return missing ? UNCOMPUTED : Cell.EMPTY;
        }
        if (value instanceof Boolean truth) return Cell.of(truth ? "TRUE" : "FALSE");
        if (!(value instanceof BigDecimal decimal)) return Cell.of(unescaped(value.toString()));

        double number = decimal.doubleValue();
        if (!Double.isFinite(number)) return error(stored.getRawValue());
        if (formula && number == 0 && awaitsCalculation) return UNCOMPUTED;
        String format = signsOf(stored.getDataFormatString());
        if (isDate(stored.getDataFormatId(), format)) {
            return new Cell(number >= 0 && number <= LAST_DAY ? date(stored.asDate()) : "#####", Cell.Kind.DATE);
        }
        boolean percent = format.contains("%");
        BigDecimal shown = shown(number).scaleByPowerOfTen(percent ? 2 : 0);
        String currency = unitOf(stored);
        return new Cell(
                shown.toPlainString() + (percent ? "%" : currency.isEmpty() ? "" : " " + currency), Cell.Kind.NUMBER);
    }

    /** Returns whether a number is shown divided by a thousand or more, which a comma after its last digit does. */
    static boolean isScaled(org.dhatim.fastexcel.reader.Cell stored) {
        String format = stored.getDataFormatString();
        return format != null
                && format.contains(",")
                && stored.getValue() instanceof BigDecimal
                && SCALING.matcher(signsOf(format)).find();
    }

    /** Returns what a format shows beside the digits: a magnitude that the stored number is in, or else a currency, or else a word. */
    private static String unitOf(org.dhatim.fastexcel.reader.Cell stored) {
        String format = stored.getDataFormatString();
        if (format == null || format.length() > LONGEST_FORMAT) return "";
        StringBuilder words = new StringBuilder();
        for (Matcher found = WORDS.matcher(format.split(";", 2)[0]); found.find(); ) {
            words.append(Objects.requireNonNullElse(found.group(1), Objects.requireNonNullElse(found.group(2), "")));
        }
        String word = isScaled(stored) ? "" : Words.name(words.toString().replaceAll("[^\\p{L}\\p{Sc} ]", ""));
        String currency = Units.isScaled(word) ? "" : currencyOf(format);
        Numeral money = word.isEmpty() ? null : Numeral.of(word + '1');
        return !currency.isEmpty() ? currency : money != null ? money.currency() : Units.key(word);
    }

    private static String currencyOf(String format) {
        for (Matcher found = CURRENCY.matcher(format); found.find(); ) {
            String sign = found.group(1) != null ? found.group(1) : found.group(2);
            Numeral money = sign == null ? null : Numeral.of(sign + '1');
            if (money != null && !money.currency().isEmpty()) return money.currency();
        }
        return "";
    }

    private static Cell error(@Nullable String text) {
        String shown = Words.stripped(Objects.requireNonNullElse(text, ""));
        return new Cell(shown.isEmpty() ? "#" : shown, Cell.Kind.ERROR);
    }

    /** Only a number that then ends early was a short decimal, such as 310.49999999999994. A third stays as it is. */
    private static BigDecimal shown(double number) {
        BigDecimal stored = Decimals.shortest(number);
        BigDecimal rounded = stored.round(SHOWN_DIGITS).stripTrailingZeros();
        return rounded.precision() < SHOWN_DIGITS.getPrecision() && number != Math.rint(number) ? rounded : stored;
    }

    private static String signsOf(@Nullable String format) {
        if (format == null || format.length() > LONGEST_FORMAT) return "";
        return LITERALS.matcher(format.toLowerCase(Locale.ROOT)).replaceAll("");
    }

    /** Letters beside places for digits are a currency, as in 0.00 USD. */
    private static boolean isDate(@Nullable Integer id, String signs) {
        for (int[] range : DATE_FORMATS) {
            if (id != null && signs.isEmpty() && id >= range[0] && id <= range[1]) return true;
        }
        return DATE_LETTERS.matcher(signs).find()
                && !DIGIT_PLACES.matcher(signs).find();
    }

    private static String date(LocalDateTime moment) {
        return moment.toLocalTime().equals(LocalTime.MIDNIGHT)
                ? moment.toLocalDate().toString()
                : moment.toString();
    }

    /** A workbook writes a character that XML does not allow, and a carriage return, as _x000D_. */
    private static String unescaped(String text) {
        if (!text.contains("_x")) return text;
        return ESCAPE.matcher(text).replaceAll(escape -> {
            char c = (char) Integer.parseInt(escape.group(1), 16);
            return Matcher.quoteReplacement(Character.isSurrogate(c) ? escape.group() : String.valueOf(c));
        });
    }
}
