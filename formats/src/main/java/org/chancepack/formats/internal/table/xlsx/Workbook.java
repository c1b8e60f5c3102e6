package org.chancepack.formats.internal.table.xlsx;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.chancepack.formats.internal.input.BadInputException;
import org.chancepack.formats.internal.input.Format;
import org.chancepack.formats.internal.input.InputFile;
import org.chancepack.formats.internal.input.Settings;
import org.chancepack.formats.internal.table.layout.ItemTableKind;
import org.chancepack.formats.internal.table.layout.Layout;
import org.chancepack.formats.internal.table.layout.ResourceColumns;
import org.chancepack.formats.internal.table.sheet.Cell;
import org.chancepack.formats.internal.table.sheet.Column;
import org.chancepack.formats.internal.table.sheet.HeaderSearch;
import org.chancepack.formats.internal.table.sheet.Heading;
import org.chancepack.formats.internal.table.sheet.LimitCheck;
import org.chancepack.formats.internal.table.sheet.Notes;
import org.chancepack.formats.internal.table.sheet.Origin;
import org.chancepack.formats.internal.table.sheet.Renames;
import org.chancepack.formats.internal.table.sheet.Row;
import org.chancepack.formats.internal.table.sheet.RowSource;
import org.chancepack.formats.internal.table.sheet.Sheet;
import org.chancepack.formats.internal.table.sheet.TableLimits;
import org.chancepack.formats.internal.table.sheet.Words;
import org.chancepack.formats.internal.text.Spelling;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;

/** Chooses the sheet of an xlsx workbook that holds the table, and reads it. */
public final class Workbook {
    private Workbook() {}

    /** Chooses among the sheets of a workbook. */
    private interface Choice {
        SheetRows among(List<SheetRows> sheets) throws BadInputException;
    }

    /** Returns the sheet that holds the item table. */
    public static Sheet read(InputFile file, Settings settings, Notes notes) throws BadInputException {
        return read(file, new ItemTableKind(settings), notes, sheets -> {
            if (settings.sheet() != null) return named(file, sheets, settings.sheet());
            SheetRows chosen = likeliest(file, sheets, settings);
            if (!chosen.isVisible()) notes.add("The sheet " + Words.listed(List.of(chosen.name())) + " is hidden.");
            if (sheets.size() > 1) {
                List<String> others = new ArrayList<>(names(sheets));
                others.remove(chosen.name());
                notes.add("The table is taken from sheet " + Words.listed(List.of(chosen.name()))
                        + ", and nothing from " + Words.listed(others) + ".");
            }
            return chosen;
        });
    }

    /** Returns the only sheet, and refuses a workbook that has several. */
    public static Sheet readSingle(InputFile file, RowSource.Kind kind, Notes notes) throws BadInputException {
        return read(file, kind, notes, sheets -> {
            if (sheets.size() == 1) return sheets.get(0);
            throw new BadInputException(file.path(), "the workbook has several sheets");
        });
    }

    /** Returns the only sheet, or else the one that is named after a resource. */
    public static Sheet readScenarios(InputFile file, String resource, RowSource.Kind kind, Notes notes)
            throws BadInputException {
        return read(file, kind, notes, sheets -> {
            if (sheets.size() == 1) return sheets.get(0);
            for (SheetRows sheet : sheets) {
                if (Heading.of(sheet.name()).stem().equals(Heading.of(resource).stem())) return sheet;
            }
            throw new BadInputException(
                    file.path(),
                    "of " + Words.listed(names(sheets)) + ", name the sheet of scenarios after its resource, "
                            + Words.listed(List.of(resource)));
        });
    }

    private static Sheet read(InputFile file, RowSource.Kind kind, Notes notes, Choice choice)
            throws BadInputException {
        WorkbookCopy copy = WorkbookCopy.of(file, kind.mostColumns());
        try (ReadableWorkbook workbook =
                new ReadableWorkbook(copy.bytes(), new ReadingOptions(copy.hasStyles(), true))) {
            List<SheetRows> sheets = workbook.getSheets()
                    .map(sheet -> new SheetRows(file.path(), sheet, copy))
                    .toList();
            return choice.among(sheets).sheet(kind, notes);
        } catch (IOException | RuntimeException e) {
            throw damaged(new Origin(file.path(), null));
        }
    }

    /** The libraries report damage with exceptions of many kinds, whose messages are for programmers. */
    static BadInputException damaged(Origin origin) {
        return origin.fault("the workbook is damaged or incomplete; open it in a spreadsheet and " + Format.SAVE_AS);
    }

    private static SheetRows named(InputFile file, List<SheetRows> sheets, String name) throws BadInputException {
        for (SheetRows sheet : sheets) {
            if (Words.name(sheet.name()).equalsIgnoreCase(Words.name(name))) return sheet;
        }
        throw new BadInputException(file.path(), "--sheet: " + Spelling.unknown("sheet", name, names(sheets)));
    }

    private static SheetRows likeliest(InputFile file, List<SheetRows> sheets, Settings settings)
            throws BadInputException {
        if (sheets.size() == 1) return sheets.get(0);
        List<SheetRows> best = new ArrayList<>();
        List<SheetRows> tables = new ArrayList<>();
        int bestRank = 0;
        HeaderSearch wordiest = new HeaderSearch(settings);
        Origin likeliest = new Origin(file.path(), null);
        for (SheetRows sheet : sheets) {
            HeaderSearch search = new HeaderSearch(settings);
            sheet.forEach(search);
            if (search.merit() > wordiest.merit()) {
                wordiest = search;
                likeliest = sheet.origin();
            }
            if (search.seemsTable()) tables.add(sheet);
            Row header = search.header();
            if (header == null) continue;
            // A capacity counts, and of two sheets that are otherwise equal the visible one wins.
            int rank = (isLimited(sheet, header, settings) ? 2 : 0) + (sheet.isVisible() ? 1 : 0);
            if (rank > bestRank) best.clear();
            bestRank = Math.max(rank, bestRank);
            if (rank == bestRank) best.add(sheet);
        }
        if (best.isEmpty()) throw wordiest.failure(likeliest);
        boolean hiddenWins = !best.get(0).isVisible() && tables.stream().anyMatch(SheetRows::isVisible);
        if (best.size() == 1 && !hiddenWins) return best.get(0);
        throw new BadInputException(
                file.path(),
                (hiddenWins
                                ? "only a hidden sheet has a column \"value\" and capacities, and it may be an old one"
                                : "several sheets may hold the table")
                        + "; choose among " + Words.listed(names(hiddenWins ? tables : best)) + " with --sheet");
    }

    private static boolean isLimited(SheetRows sheet, Row header, Settings settings) throws BadInputException {
        Renames renames = new Renames(settings.renames());
        List<Column> columns = new ArrayList<>();
        for (String text : renames.headings(header.texts(), false)) {
            columns.add(new Column(columns.size(), Heading.of(text)));
        }
        if (settings.resources().keySet().stream()
                .anyMatch(name -> !ResourceColumns.named(name, columns).isEmpty())) return true;
        List<Row> found = new ArrayList<>();
        int valueColumn = columns.stream()
                .filter(column -> column.heading().is(HeaderSearch.VALUE))
                .mapToInt(Column::index)
                .findAny()
                .orElse(-1);
        LimitCheck limits = new LimitCheck(sheet.origin(), TableLimits.COLUMNS);
        sheet.forEach(row -> {
            for (int column = 0; column < row.width(); column++) {
                Cell label = Cell.of(Objects.requireNonNullElse(renames.label(row.text(column)), row.text(column)));
                boolean floor = row.number() > header.number()
                        && column == row.firstWords()
                        && Layout.isLabel(label, Layout.MINIMUM)
                        && row.text(valueColumn).isEmpty();
                if (floor || Layout.isLabel(label, Layout.CAPACITY)) found.add(row);
            }
            return found.isEmpty() && limits.visit(row);
        });
        return !found.isEmpty();
    }

    private static List<String> names(List<SheetRows> sheets) {
        return sheets.stream().map(SheetRows::name).toList();
    }
}
