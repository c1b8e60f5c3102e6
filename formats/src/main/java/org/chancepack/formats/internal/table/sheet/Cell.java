package org.chancepack.formats.internal.table.sheet;

import java.util.Objects;
import java.util.regex.Pattern;
import org.chancepack.formats.internal.text.Quoting;

/**
 * What one cell holds.
 *
 * @param text with no space at either end; for a number, its plain decimal form, with a percent sign, or a space and a
 *     currency or a unit, if it shows one
 */
public record Cell(String text, Kind kind) {
    public static final Cell EMPTY = new Cell("", Kind.TEXT);

    /** An error as a spreadsheet writes it into a CSV file. */
    private static final Pattern ERROR = Pattern.compile("#(N/A|(REF|VALUE|DIV/0|NUM|NULL|SPILL)!|NAME\\?)");

    /** A number with a few characters of anything around it, such as "18 weeks", "~12" or "max 90". */
    private static final Pattern QUANTITY = Pattern.compile(
            "(?i:(?:ca|approx|about|max|min|up to|at least|at most)\\.? ?)?(?:[A-Z]{3}|[A-Za-z]{1,2}\\p{Sc})?[^\\p{L}\\d#]{0,3}\\d.{0,30}");

    /** A CSV file holds nothing but text. */
    public enum Kind {
        TEXT,
        NUMBER,
        DATE,
        ERROR,
        /** A formula whose result the workbook does not store. */
        UNCOMPUTED
    }

    public static Cell of(String text) {
        return new Cell(Words.stripped(text), Kind.TEXT);
    }

    public boolean isEmpty() {
        return text.isEmpty();
    }

    /** Returns whether the cell is empty, or holds the dash with which accountants write nothing. */
    public boolean isBlank() {
        return text.chars().allMatch(c -> Character.getType(c) == Character.DASH_PUNCTUATION || c == Numeral.MINUS);
    }

    /** Returns whether the cell holds just 0, in whatever form. */
    public boolean isZero() {
        if (kind == Kind.NUMBER) return text.matches("0(\\.0*)?([ %].*)?");
        Numeral numeral = kind == Kind.TEXT && !isBlank() ? Numeral.of(text) : null;
        return numeral != null
                && Objects.requireNonNullElse(numeral.withPoint(), numeral.withComma())
                                .signum()
                        == 0;
    }

    /** Returns whether the cell shows a failure of the spreadsheet, in place of content. */
    public boolean isDefective() {
        return kind == Kind.ERROR
                || kind == Kind.UNCOMPUTED
                || ERROR.matcher(text).matches();
    }

    public String defect() {
        return kind == Kind.UNCOMPUTED
                ? "the workbook stores no result for this formula; open it in a spreadsheet, recalculate and save it"
                : "the cell holds the error " + Quoting.quoted(text);
    }

    /** Returns whether the cell holds a number under either decimal mark. */
    public boolean isFigure() {
        return kind == Kind.NUMBER || (kind == Kind.TEXT && !isBlank() && Numeral.of(text) != null);
    }

    /** Returns whether the cell was probably meant as a number, whether or not it can be read as one. */
    public boolean isQuantity() {
        return kind != Kind.TEXT || isDefective() || QUANTITY.matcher(text).matches() || isFigure();
    }
}
