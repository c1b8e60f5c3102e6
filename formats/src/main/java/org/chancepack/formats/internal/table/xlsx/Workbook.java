package org.chancepack.formats.internal.table.xlsx;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.chancepack.formats.internal.input.BadInputException;
import org.chancepack.formats.internal.input.Format;
import org.chancepack.formats.internal.input.InputFile;
import org.chancepack.formats.internal.input.Settings;
import org.chancepack.formats.internal.table.layout.Layout;
import org.chancepack.formats.internal.table.layout.ResourceColumns;
import org.chancepack.formats.internal.table.sheet.Cell;
import org.chancepack.formats.internal.table.sheet.Column;
import org.chancepack.formats.internal.table.sheet.HeaderSearch;
import org.chancepack.formats.internal.table.sheet.Heading;
import org.chancepack.formats.internal.table.sheet.LimitCheck;
import org.chancepack.formats.internal.table.sheet.Notes;
import org.chancepack.formats.internal.table.sheet.Origin;
import org.chancepack.formats.internal.table.sheet.Row;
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
        return read(file, TableLimits.COLUMNS, sheets -> {
            if (settings.sheet() != null) return named(file, sheets, settings.sheet());
            SheetRows chosen = likeliest(file, sheets, settings.resources().keySet());
            if (sheets.size() > 1) {
                List<String> others = new ArrayList<>(names(sheets));
                others.remove(chosen.name());
                notes.add("The table is taken from sheet " + Words.listed(List.of(chosen.name()))
                        + ", and nothing from " + Words.listed(others) + ".");
            }
            return chosen;
        });
    }

    /** Returns the only sheet, or else the one that is named after a resource. */
    public static Sheet readScenarios(InputFile file, String resource) throws BadInputException {
        return read(file, TableLimits.SCENARIO_COLUMNS, sheets -> {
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

    private static Sheet read(InputFile file, int mostColumns, Choice choice) throws BadInputException {
        WorkbookCopy copy = WorkbookCopy.of(file, mostColumns);
        try (ReadableWorkbook workbook =
                new ReadableWorkbook(copy.bytes(), new ReadingOptions(copy.hasStyles(), true))) {
            List<SheetRows> sheets = workbook.getSheets()
                    .map(sheet -> new SheetRows(file.path(), sheet, copy))
                    .toList();
            return choice.among(sheets).sheet();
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

    private static SheetRows likeliest(InputFile file, List<SheetRows> sheets, Set<String> resources)
            throws BadInputException {
        if (sheets.size() == 1) return sheets.get(0);
        List<SheetRows> best = new ArrayList<>();
        int bestRank = 0;
        for (SheetRows sheet : sheets) {
            int rank = rank(sheet, resources);
            if (rank > bestRank) best.clear();
            bestRank = Math.max(rank, bestRank);
            if (rank == bestRank) best.add(sheet);
        }
        if (best.size() == 1) return best.get(0);
        if (best.isEmpty()) throw damaged(new Origin(file.path(), null));
        throw new BadInputException(
                file.path(),
                bestRank == 0
                        ? "no sheet has a column headed \"value\"; put that heading over what is to be maximised"
                        : "several sheets may hold the table; choose among " + Words.listed(names(best))
                                + " with --sheet");
    }

    /** A header counts, a capacity counts for more, and of two sheets that are otherwise equal the visible one wins. */
    private static int rank(SheetRows sheet, Set<String> resources) throws BadInputException {
        HeaderSearch search = new HeaderSearch();
        sheet.forEach(search);
        Row header = search.header();
        if (header == null) return 0;
        List<Column> columns = new ArrayList<>();
        for (String text : header.texts()) columns.add(new Column(columns.size(), Heading.of(text)));
        boolean limited = resources.stream()
                        .anyMatch(name -> !ResourceColumns.named(name, columns).isEmpty())
                || hasCapacities(sheet);
        return (limited ? 3 : 1) + (sheet.isVisible() ? 1 : 0);
    }

    private static boolean hasCapacities(SheetRows sheet) throws BadInputException {
        List<Row> found = new ArrayList<>();
        LimitCheck limits = new LimitCheck(sheet.origin(), TableLimits.COLUMNS);
        sheet.forEach(row -> {
            if (row.texts().stream().anyMatch(text -> Layout.isLabel(Cell.of(text), Layout.CAPACITY))) found.add(row);
            return found.isEmpty() && limits.visit(row);
        });
        return !found.isEmpty();
    }

    private static List<String> names(List<SheetRows> sheets) {
        return sheets.stream().map(SheetRows::name).toList();
    }
}
