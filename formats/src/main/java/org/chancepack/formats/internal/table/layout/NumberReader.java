package org.chancepack.formats.internal.table.layout;

import java.math.BigDecimal;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.chancepack.formats.internal.input.BadInputException;
import org.chancepack.formats.internal.input.Settings.DecimalMark;
import org.chancepack.formats.internal.table.sheet.Cell;
import org.chancepack.formats.internal.table.sheet.Column;
import org.chancepack.formats.internal.table.sheet.Heading;
import org.chancepack.formats.internal.table.sheet.Notes;
import org.chancepack.formats.internal.table.sheet.Numeral;
import org.chancepack.formats.internal.table.sheet.Origin;
import org.chancepack.formats.internal.table.sheet.Row;
import org.chancepack.formats.internal.table.sheet.Sheet;
import org.chancepack.formats.internal.table.sheet.Units;
import org.chancepack.formats.internal.text.Quoting;
import org.jspecify.annotations.Nullable;

/**
 * Reads the numbers of a table, all under one decimal mark.
 *
 * <p>The mark is the one that an option gives, or else the one that the numbers show, as 12,5 and 1,234.50 do. If none
 * shows it, the delimiter may: commas go with a decimal point, and semicolons with a decimal comma.
 */
public final class NumberReader {
    /** A number, and the unit that follows it. */
    private static final Pattern WITH_UNIT = Pattern.compile("(.{0,60}\\d)\\h?(\\p{L}[\\p{L}\\p{Sc} /.-]{0,20})");

    private final Origin origin;
    private final char delimiter;
    private final Notes notes;
    private final Map<Integer, String> currencies = new HashMap<>();

    /** By measure: the first cell that has shown which unit its numbers carry. */
    private final Map<Integer, Cell> units = new HashMap<>();

    private final @Nullable DecimalMark mark;

    public NumberReader(Sheet sheet, List<Row> rows, List<Column> columns, @Nullable DecimalMark given, Notes notes)
            throws BadInputException {
        origin = sheet.origin();
        delimiter = sheet.delimiter();
        this.notes = notes;
        mark = given != null ? given : markShown(rows, columns);
    }

    private @Nullable DecimalMark markShown(List<Row> rows, List<Column> columns) throws BadInputException {
        Map<DecimalMark, String> witnesses = new EnumMap<>(DecimalMark.class);
        for (Row row : rows) {
            for (Column column : columns) {
                Cell cell = column.in(row);
                Numeral numeral = cell.kind() == Cell.Kind.TEXT && !cell.isEmpty() ? numeral(cell) : null;
                DecimalMark shown = numeral == null ? null : numeral.evidence();
                if (shown == null || witnesses.containsKey(shown)) continue;
                if (!witnesses.isEmpty()) {
                    throw origin.fault(
                            row,
                            column,
                            Quoting.quoted(cell.text()) + " has another decimal mark than "
                                    + witnesses.values().iterator().next() + "; write all numbers alike");
                }
                witnesses.put(shown, Quoting.quoted(cell.text()) + " in " + Origin.place(row.number(), column.index()));
            }
        }
        return witnesses.keySet().stream().findAny().orElse(null);
    }

    /**
     * Returns the number in a cell, which is 0 if the cell is blank.
     *
     * @param measure the column whose currency this cell must share
     */
    public BigDecimal number(Row row, Column column, Column measure) throws BadInputException {
        return number(row, column, measure, false);
    }

    /** As {@link #number}, for a capacity or a minimum. It must be read before the sizes, which then need any unit that it has. */
    BigDecimal limit(Row row, Column column, Column measure) throws BadInputException {
        return number(row, column, measure, true);
    }

    private BigDecimal number(Row row, Column column, Column measure, boolean isLimit) throws BadInputException {
        Cell cell = column.in(row);
        if (cell.isBlank()) return BigDecimal.ZERO;
        Numeral numeral = numeral(cell);
        if (numeral == null) throw origin.fault(row, column, notANumber(cell));
        if (numeral.percent() && measure.exists()) {
            notes.add("Percentages are read as fractions in " + measure.title() + ": 50% is 0.5.");
        }
        String currency = numeral.currency();
        String earlier = currency.isEmpty() ? null : currencies.putIfAbsent(measure.index(), currency);
        if (earlier != null && !earlier.equals(currency)) {
            throw origin.fault(
                    row,
                    column,
                    Quoting.quoted(cell.text()) + " is not in " + earlier + ", as the numbers before it are");
        }
        BigDecimal number = resolved(row, column, cell.text(), numeral);
        if (number.signum() != 0) requireOneUnit(row, column, measure, isLimit);
        return number;
    }

    /**
     * A unit that is typed into a cell is understood if the heading names it, or if the limit and every size have it. One that a
     * workbook's format shows must only be the same down the column.
     */
    private void requireOneUnit(Row row, Column column, Column measure, boolean isLimit) throws BadInputException {
        Cell cell = column.in(row);
        String unit = unitIn(cell, measure);
        Cell earlier = units.get(measure.index());
        boolean shown = cell.kind() == Cell.Kind.NUMBER;
        if (earlier == null) {
            if (!unit.isEmpty() && !shown && !(isLimit && measure.exists())) {
                throw origin.fault(row, column, notANumber(cell));
            }
            if (!isLimit || !unit.isEmpty()) units.put(measure.index(), cell);
            return;
        }
        boolean unformatted = shown && earlier.kind() == Cell.Kind.NUMBER && unit.isEmpty() && !column.equals(measure);
        if (unformatted || unit.equals(unitIn(earlier, measure))) return;
        throw origin.fault(
                row,
                column,
                Quoting.quoted(cell.text()) + " is not in the unit of " + Quoting.quoted(earlier.text())
                        + "; a unit belongs in the heading, in brackets, and none is converted");
    }

    /** Returns the key of the unit in a cell that holds a number, or nothing if it has none but its heading's. */
    private static String unitIn(Cell cell, Column measure) {
        String unit = "";
        if (cell.kind() == Cell.Kind.NUMBER) {
            String shown = cell.text().substring(cell.text().indexOf(' ') + 1);
            if (shown.length() < cell.text().length() && Units.isScaled(shown)) unit = shown;
        } else if (!Character.isDigit(cell.text().charAt(cell.text().length() - 1)) && !cell.isFigure()) {
            unit = WITH_UNIT.matcher(cell.text()).replaceFirst("$2");
        }
        if (unit.isEmpty()) return unit;
        Heading heading = measure.heading();
        String named = Units.key(heading.unit().isEmpty() ? heading.stem() : heading.unit());
        return Units.key(unit).equalsIgnoreCase(named) ? "" : Units.key(unit);
    }

    /** As {@link #number}, for something that must not be negative. */
    public BigDecimal amount(Row row, Column column, Column measure, String what) throws BadInputException {
        return notNegative(number(row, column, measure), row, column, what);
    }

    BigDecimal notNegative(BigDecimal amount, Row row, Column column, String what) throws BadInputException {
        if (amount.signum() >= 0) return amount;
        throw origin.fault(
                row,
                column,
                what + " must not be negative, but is "
                        + Quoting.quoted(column.in(row).text()));
    }

    /** Returns the number in a cell, or NaN if it does not hold one beyond doubt. */
    double numberOrNaN(Cell cell) {
        BigDecimal number = numberOrNull(cell);
        return number == null ? Double.NaN : number.doubleValue();
    }

    public @Nullable BigDecimal numberOrNull(Cell cell) {
        if (cell.isBlank()) return BigDecimal.ZERO;
        Numeral numeral = numeral(cell);
        return numeral == null ? null : numeral.with(markFor(numeral));
    }

    /** Returns whether the table's text has a decimal comma. */
    public boolean hasDecimalComma() {
        return mark == null ? delimiter == ';' : mark == DecimalMark.COMMA;
    }

    /** A spreadsheet leaves gamma:0.09 as it was typed, so a parameter may have either mark. */
    double parameter(Row row, Column column, String text) throws BadInputException {
        Numeral numeral = Numeral.of(text);
        if (numeral == null) throw origin.fault(row, column, notANumber(Cell.of(text)));
        DecimalMark own = numeral.evidence();
        BigDecimal number = own == null ? null : numeral.with(own);
        if (number != null) return number.doubleValue();
        if (numeral.isAmbiguous() && mark == DecimalMark.COMMA && text.contains(".")) {
            throw origin.fault(row, column, ambiguous(text, numeral) + "write it with a comma, or with no mark");
        }
        return resolved(row, column, text, numeral).doubleValue();
    }

    boolean isPercent(Row row, Column column) {
        Numeral numeral = numeral(column.in(row));
        return numeral != null && numeral.percent();
    }

    /** Returns the number in a cell without any unit, or null. */
    public static @Nullable Numeral numeral(Cell cell) {
        if (cell.kind() == Cell.Kind.TEXT) {
            Numeral whole = Numeral.of(cell.text());
            if (whole != null) return whole;
            Matcher parts = WITH_UNIT.matcher(cell.text());
            return parts.matches() ? Numeral.of(parts.group(1)) : null;
        }
        if (cell.kind() != Cell.Kind.NUMBER) return null;
        boolean percent = cell.text().endsWith("%");
        String[] parts = cell.text().replace("%", "").split(" ", 2);
        BigDecimal number = new BigDecimal(parts[0]).scaleByPowerOfTen(percent ? -2 : 0);
        return new Numeral(number, number, parts.length > 1 ? parts[1] : "", percent);
    }

    private DecimalMark markFor(Numeral numeral) {
        if (mark != null) return mark;
        return delimiter == ';' && numeral.withComma() != null ? DecimalMark.COMMA : DecimalMark.POINT;
    }

    private BigDecimal resolved(Row row, Column column, String text, Numeral numeral) throws BadInputException {
        if (mark == null && numeral.isAmbiguous()) {
            boolean comma = text.contains(",") || text.contains("，");
            boolean asDecimal = comma ? delimiter == ';' : delimiter == ',';
            boolean asThousands = comma && delimiter == ',';
            // Money seldom has three decimals, so 120.000 € is too likely to be thousands.
            if (!asThousands && !(asDecimal && numeral.currency().isEmpty())) {
                throw origin.fault(
                        row, column, ambiguous(text, numeral) + "say which with --decimal point or --decimal comma");
            }
            notes.add(
                    (comma ? "Commas" : "Points") + " in numbers are taken "
                            + (asThousands ? "to part the thousands" : "as decimal marks") + " (--decimal "
                            + (delimiter == ',' ? "comma" : "point") + " says otherwise)",
                    Quoting.quoted(text));
        }
        BigDecimal number = numeral.with(markFor(numeral));
        if (number == null) {
            throw origin.fault(
                    row, column, Quoting.quoted(text) + " does not have the decimal mark that --decimal gives");
        }
        double nearest = number.doubleValue();
        if (Double.isInfinite(nearest) || (nearest == 0 && number.signum() != 0)) {
            throw origin.fault(row, column, Quoting.quoted(text) + " is too large or too close to 0 to compute with");
        }
        return number;
    }

    private static String ambiguous(String text, Numeral numeral) {
        return Quoting.quoted(text) + " is " + numeral.withPoint() + " with a decimal point, but " + numeral.withComma()
                + " with a decimal comma; ";
    }

    private static String notANumber(Cell cell) {
        String text = Quoting.quoted(cell.text());
        if (cell.kind() == Cell.Kind.DATE) {
            return "the cell holds a date or a time, " + text
                    + ", and not a number; a duration times 24, formatted as a number, gives its hours";
        }
        if (cell.isDefective()) return cell.defect();
        boolean withUnit = !cell.isFigure() && numeral(cell) != null;
        return text + " is not a number" + (withUnit ? "; a unit belongs in the heading, in brackets" : "");
    }
}
