package org.chancepack.formats.internal.table.xlsx;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.chancepack.formats.internal.input.BadInputException;
import org.chancepack.formats.internal.table.sheet.Cell;
import org.chancepack.formats.internal.table.sheet.LimitCheck;
import org.chancepack.formats.internal.table.sheet.Notes;
import org.chancepack.formats.internal.table.sheet.Origin;
import org.chancepack.formats.internal.table.sheet.Row;
import org.chancepack.formats.internal.table.sheet.RowSource;
import org.chancepack.formats.internal.table.sheet.Sheet;
import org.chancepack.formats.internal.table.sheet.TableLimits;
import org.dhatim.fastexcel.reader.SheetVisibility;

/** The rows of one sheet of a workbook. */
final class SheetRows implements RowSource {
    private final Path file;
    private final org.dhatim.fastexcel.reader.Sheet sheet;
    private final WorkbookCopy copy;

    /** The columns in which a format scales what is shown. */
    private final BitSet scaled = new BitSet();

    SheetRows(Path file, org.dhatim.fastexcel.reader.Sheet sheet, WorkbookCopy copy) {
        this.file = file;
        this.sheet = sheet;
        this.copy = copy;
    }

    String name() {
        return Objects.requireNonNullElse(sheet.getName(), "");
    }

    boolean isVisible() {
        return sheet.getVisibility() == SheetVisibility.VISIBLE;
    }

    Sheet sheet(Kind kind, Notes notes) throws BadInputException {
        PartCopy part = copy.sheet(sheet.getId());
        if (part.firstWideRow() > 0) throw LimitCheck.tooWide(origin(), part.firstWideRow(), copy.mostColumns());
        List<Row> rows = rows(kind);
        scaled.stream()
                .forEach(column -> notes.add(
                        "Read as stored, and not in the thousands or millions that the format shows",
                        "column " + Origin.letters(column)));
        return new Sheet(origin(), Sheet.NO_DELIMITER, rows, part.merges());
    }

    @Override
    public Origin origin() {
        return new Origin(file, name());
    }

    @Override
    public void forEach(Visitor visitor) throws BadInputException {
        try (Stream<org.dhatim.fastexcel.reader.Row> stream = sheet.openStream()) {
            for (Iterator<org.dhatim.fastexcel.reader.Row> rows = stream.iterator(); rows.hasNext(); ) {
                org.dhatim.fastexcel.reader.Row stored = rows.next();
                List<Cell> cells = new ArrayList<>(stored.getCellCount());
                stored.forEach(cell -> {
                    if (cell != null && StoredCells.isScaled(cell)) scaled.set(cells.size());
                    cells.add(StoredCells.of(cell, copy.awaitsCalculation()));
                });
                // Many cells may share one long text, which a row would copy for each.
                if (cells.stream().mapToLong(cell -> cell.text().length()).sum() > TableLimits.TOKEN_SIZE) {
                    throw LimitCheck.tooLong(origin(), stored.getRowNum());
                }
                Row row = new Row(stored.getRowNum(), cells, stored.isHidden());
                if (row.width() > 0 && !visitor.visit(row)) return;
            }
        } catch (IOException e) {
            throw Workbook.damaged(origin());
        }
    }
}
