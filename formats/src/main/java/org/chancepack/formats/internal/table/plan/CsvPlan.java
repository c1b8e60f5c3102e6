package org.chancepack.formats.internal.table.plan;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.chancepack.formats.internal.table.sheet.Cell;
import org.chancepack.formats.internal.table.sheet.Row;
import org.chancepack.formats.internal.table.sheet.Sheet;
import org.jspecify.annotations.Nullable;

/**
 * Writes a plan as CSV. Text that a spreadsheet would take for a formula gets an apostrophe in front, which is taken off
 * again when a table with the column "chosen" is read.
 */
public final class CsvPlan {
    private static final Pattern FORMULA = Pattern.compile("(?s)'*[-=+@＝＋－＠].*");
    private static final Pattern HARMLESS = Pattern.compile("[-+]?[\\d.,' \\p{Sc}]*(?:[eE][-+]?\\d+)?%?|-+");
    private static final String USUAL_DELIMITERS = ",;\t|";

    private CsvPlan() {}

    /** Returns the file, in UTF-8. It has the table's own delimiter, and a byte-order mark if Excel needs one. */
    public static byte[] bytes(PlanSheet sheet, boolean decimalComma) {
        char own = sheet.layout.sheet.delimiter();
        char delimiter = own != Sheet.NO_DELIMITER ? own : decimalComma ? ';' : ',';
        StringBuilder text = new StringBuilder();
        int written = 0;
        if (USUAL_DELIMITERS.indexOf(delimiter) < 0) {
            text.append("sep=").append(delimiter).append("\r\n");
            written++;
        }
        try (CSVPrinter out =
                CSVFormat.DEFAULT.builder().setDelimiter(delimiter).get().print(text)) {
            for (Row row : sheet.rows) {
                while (++written < row.number()) out.println();
                for (int column = 0; column < sheet.width; column++) out.print(text(row.cell(column), decimalComma));
                out.println();
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        if (text.chars().anyMatch(c -> c > Byte.MAX_VALUE)) text.insert(0, '\uFEFF');
        return text.toString().getBytes(StandardCharsets.UTF_8);
    }

    private static @Nullable String text(Cell cell, boolean decimalComma) {
        if (cell.isEmpty()) return null;
        if (cell.kind() != Cell.Kind.NUMBER) return isFormula(cell.text()) ? "'" + cell.text() : cell.text();
        String number = cell.text().split(" ", 2)[0];
        return decimalComma ? number.replace('.', ',') : number;
    }

    private static boolean isFormula(String text) {
        return FORMULA.matcher(text).matches()
                && (text.startsWith("'") || !HARMLESS.matcher(text).matches());
    }

    /** Returns a sheet without the apostrophes that were put in, if it is a plan. */
    public static Sheet unguarded(Sheet sheet) {
        if (!PlanSheet.isPlan(sheet)) return sheet;
        List<Row> rows = new ArrayList<>();
        for (Row row : sheet.rows()) {
            List<Cell> cells = new ArrayList<>();
            for (int column = 0; column < row.written(); column++) {
                String text = row.text(column);
                cells.add(Cell.of(text.startsWith("'") && isFormula(text.substring(1)) ? text.substring(1) : text));
            }
            rows.add(new Row(row.number(), cells, false));
        }
        return new Sheet(sheet.origin(), sheet.delimiter(), rows, sheet.merges());
    }
}
