package org.chancepack.formats.internal.table.plan;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.chancepack.formats.internal.table.layout.Layout;
import org.chancepack.formats.internal.table.layout.NumberReader;
import org.chancepack.formats.internal.table.sheet.Cell;
import org.chancepack.formats.internal.table.sheet.Column;
import org.chancepack.formats.internal.table.sheet.Numeral;
import org.chancepack.formats.internal.table.sheet.Row;
import org.dhatim.fastexcel.StyleSetter;
import org.dhatim.fastexcel.Worksheet;
import org.jspecify.annotations.Nullable;

/** Writes a plan as a workbook of one sheet, with the chosen rows shaded. It holds numbers, dates and text, and never a formula. */
public final class XlsxPlan {
    /** What XML cannot hold, and text that would be taken for the escape of such a character. */
    private static final Pattern ESCAPED =
            Pattern.compile("[\\x00-\\x08\\x0B-\\x1F\\x{FFFE}\\x{FFFF}]|_(?=x\\p{XDigit}{4}_)");

    /** A number that reads the same in every table, and that a spreadsheet shows as it is written. */
    private static final Pattern PLAIN = Pattern.compile("-?(?:0|[1-9]\\d{0,9})(?:\\.(?:\\d|\\d{3,4})?[1-9])?");

    /** Before this day the calendars of spreadsheets differ. */
    private static final String FIRST_DAY = "1900-03-01";

    private static final int EXACT_DIGITS = 15;
    private static final int NARROWEST = 8;
    private static final int WIDEST = 45;
    private static final int MARGIN = 3;
    private static final String HEADER_FILL = "E7E6E6";
    private static final String CHOSEN_FILL = "E2EFDA";

    private XlsxPlan() {}

    /** Returns the file. The numeric columns are those whose numbers have been read, and so are known. */
    public static byte[] bytes(PlanSheet sheet, List<Column> numeric, NumberReader figures) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        Layout layout = sheet.layout;
        Set<Integer> read =
                numeric.stream().map(column -> sheet.moved(column.index())).collect(Collectors.toSet());
        int[] widths = new int[sheet.width];
        try (org.dhatim.fastexcel.Workbook workbook = new org.dhatim.fastexcel.Workbook(bytes, "chancepack", null)) {
            Worksheet out = workbook.newWorksheet(Objects.requireNonNullElse(layout.origin.sheet(), "plan"));
            for (Row row : sheet.rows) {
                boolean heads = row.number() >= layout.header.number() && row.number() <= layout.headerEnd();
                boolean chosen = sheet.chosenRows.get(row.number());
                for (int column = 0; column < sheet.width; column++) {
                    Cell cell = row.cell(column);
                    boolean known = read.contains(column) && row.number() > layout.headerEnd();
                    BigDecimal number = numberIn(cell, known, figures);
                    String format = put(out, row.number() - 1, column, cell, number);
                    if (row.number() >= layout.header.number()) {
                        widths[column] = Math.max(widths[column], cell.text().length());
                    }
                    boolean right = heads ? read.contains(column) || column == sheet.chosen : number != null;
                    // Text would otherwise touch a number on its left.
                    boolean indented = column > 0 && !right && !cell.isEmpty();
                    if (format.isEmpty() && !heads && !chosen && !indented) continue;
                    StyleSetter style = out.style(row.number() - 1, column);
                    if (!format.isEmpty()) style.format(format);
                    if (heads) style.bold().fillColor(HEADER_FILL);
                    if (heads && right) style.horizontalAlignment("right");
                    if (indented) style.horizontalAlignment("left").indent(1);
                    if (chosen) style.fillColor(CHOSEN_FILL);
                    style.set();
                }
            }
            for (int column = 0; column < widths.length; column++) {
                out.width(column, Math.max(NARROWEST, Math.min(WIDEST, widths[column] + MARGIN)));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    /** Returns the number that a cell becomes, or null if it stays text. */
    private static @Nullable BigDecimal numberIn(Cell cell, boolean known, NumberReader figures) {
        if (cell.kind() == Cell.Kind.NUMBER) return figures.numberOrNull(cell);
        if (!cell.isFigure()) return null;
        BigDecimal number = known
                ? figures.numberOrNull(cell)
                : PLAIN.matcher(cell.text()).matches() ? new BigDecimal(cell.text()) : null;
        return number != null && number.stripTrailingZeros().precision() <= EXACT_DIGITS ? number : null;
    }

    /** Writes a cell, and returns its number format, which is empty for the general one. */
    private static String put(Worksheet out, int row, int column, Cell cell, @Nullable BigDecimal number) {
        String text = cell.text();
        if (number != null) {
            out.value(row, column, number);
            Numeral numeral = Objects.requireNonNull(NumberReader.numeral(cell));
            int places = number.stripTrailingZeros().scale() - (numeral.percent() ? 2 : 0);
            String digits = places <= 0 ? "0" : numeral.percent() ? "0.0#" : "0.00";
            if (numeral.percent()) return digits + '%';
            return numeral.currency().isEmpty() ? "" : "#,##" + digits + " \"" + numeral.currency() + '"';
        }
        if (cell.kind() == Cell.Kind.DATE && text.compareTo(FIRST_DAY) >= 0) {
            boolean timed = text.contains("T");
            out.value(row, column, LocalDateTime.parse(timed ? text : text + "T00:00"));
            return timed ? "yyyy-mm-dd hh:mm" : "yyyy-mm-dd";
        }
        if (!text.isEmpty()) {
            out.value(
                    row,
                    column,
                    ESCAPED.matcher(text)
                            .replaceAll(found -> String.format(
                                    Locale.ROOT, "_x%04X_", (int) found.group().charAt(0))));
        }
        // In a cell of this format, text stays text even when it is edited.
        return text.matches("(?s)[-=+@].+") ? "@" : "";
    }
}
