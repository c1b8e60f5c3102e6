package org.chancepack.formats.internal.table.csv;

import java.io.FilterReader;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVException;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.chancepack.formats.internal.input.BadInputException;
import org.chancepack.formats.internal.input.InputFile;
import org.chancepack.formats.internal.table.sheet.Cell;
import org.chancepack.formats.internal.table.sheet.LimitCheck;
import org.chancepack.formats.internal.table.sheet.Merges;
import org.chancepack.formats.internal.table.sheet.Notes;
import org.chancepack.formats.internal.table.sheet.Origin;
import org.chancepack.formats.internal.table.sheet.Ration;
import org.chancepack.formats.internal.table.sheet.Row;
import org.chancepack.formats.internal.table.sheet.RowSource;
import org.chancepack.formats.internal.table.sheet.Sheet;
import org.chancepack.formats.internal.table.sheet.TableLimits;

/** The rows of a text whose cells are parted by commas, semicolons, tabs or bars. */
public final class CsvFile implements RowSource {
    private static final List<Character> DELIMITERS = List.of(',', ';', '\t', '|');

    /** The first line with which a file tells Excel its delimiter. Excel pads it when it saves the file again. */
    private static final Pattern SEP_LINE =
            Pattern.compile("\"?sep=([^\"\\r\\n])\"?[,;\\t| ]*[\\r\\n]", Pattern.CASE_INSENSITIVE);

    private final InputFile file;
    private final char delimiter;
    private final boolean declared;
    private final BitSet swallowing = new BitSet();

    private CsvFile(InputFile file, char delimiter, boolean declared) {
        this.file = file;
        this.delimiter = delimiter;
        this.declared = declared;
    }

    public static Sheet read(InputFile file, Notes notes, Kind kind) throws BadInputException {
        CsvFile csv = withDelimiter(file, kind);
        List<Row> rows = csv.rows(kind);
        for (Row row : rows) {
            if (csv.swallowing.get(row.number())) {
                notes.add("Check the quotation marks, since one cell holds what looks like further rows", row);
            }
        }
        return new Sheet(csv.origin(), csv.delimiter, rows, new Merges());
    }

    /** Returns what a judge makes of a file under its best delimiter. */
    public static int merit(InputFile file, Kind kind) throws BadInputException {
        return withDelimiter(file, kind).merit(kind.judge());
    }

    /** The delimiter is the one that the file declares, or else the one that a judge finds best. */
    private static CsvFile withDelimiter(InputFile file, Kind kind) throws BadInputException {
        Matcher declaration = SEP_LINE.matcher(beginning(file));
        if (declaration.lookingAt()) {
            return new CsvFile(file, declaration.group(1).charAt(0), true);
        }
        CsvFile best = new CsvFile(file, ',', false);
        int bestMerit = -1;
        for (char delimiter : DELIMITERS) {
            CsvFile csv = new CsvFile(file, delimiter, false);
            int merit = csv.merit(kind.judge());
            if (merit > bestMerit) {
                best = csv;
                bestMerit = merit;
            }
        }
        return best;
    }

    private static String beginning(InputFile file) throws BadInputException {
        char[] buffer = new char[TableLimits.COLUMNS];
        try (Reader text = file.text()) {
            return new String(buffer, 0, Math.max(0, text.read(buffer)));
        } catch (IOException e) {
            throw new BadInputException(file.path(), e);
        }
    }

    /** A fault ends the search, and is reported later if this delimiter is the best nonetheless. */
    private int merit(Judge search) {
        try {
            forEach(search);
            return search.merit();
        } catch (BadInputException e) {
            return search.merit();
        }
    }

    /** Two stray quotation marks make one cell of all that lies between them. */
    private boolean maySwallowRows(CSVRecord record) {
        for (String text : record) {
            if (text.indexOf('\n') < 0 && text.indexOf('\r') < 0) continue;
            if (text.chars().filter(c -> c == delimiter).count() >= record.size() - 1) return true;
        }
        return false;
    }

    @Override
    public Origin origin() {
        return new Origin(file.path(), null);
    }

    @Override
    public void forEach(Visitor visitor) throws BadInputException {
        CSVFormat format = CSVFormat.DEFAULT
                .builder()
                .setDelimiter(delimiter)
                .setIgnoreEmptyLines(false)
                .setIgnoreSurroundingSpaces(true)
                .get();
        int number = 1;
        try (Rationed text = new Rationed(file.text());
                CSVParser parser = format.parse(text)) {
            for (CSVRecord record : parser) {
                if (number > TableLimits.LAST_ROW) {
                    throw origin().fault(
                                    number, "past the limit of " + TableLimits.LAST_ROW + " rows, with the empty ones");
                }
                if (record.size() > 1 || !record.get(0).isEmpty()) {
                    if (maySwallowRows(record)) swallowing.set(number);
                    Row row = new Row(number, record.stream().map(Cell::of).toList(), false);
                    if (row.width() > 0 && !(declared && number == 1) && !visitor.visit(row)) return;
                }
                text.ration.renew();
                number++;
            }
        } catch (UncheckedIOException e) {
            throw explained(Objects.requireNonNull(e.getCause()), number);
        } catch (IOException e) {
            throw explained(e, number);
        }
    }

    private BadInputException explained(IOException failure, int row) {
        if (failure instanceof Ration.SpentException) {
            return LimitCheck.tooLong(origin(), row);
        }
        if (!(failure instanceof CSVException)) return new BadInputException(file.path(), failure);
        return origin().fault(
                        row,
                        "a cell that begins with a quotation mark must end with one, and double any that it holds");
    }

    private static final class Rationed extends FilterReader {
        final Ration ration = new Ration();

        Rationed(Reader text) {
            super(text);
        }

        @Override
        public int read(char[] target, int offset, int length) throws IOException {
            return ration.spend(super.read(target, offset, length));
        }
    }
}
