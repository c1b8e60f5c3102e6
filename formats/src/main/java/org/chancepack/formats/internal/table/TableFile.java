package org.chancepack.formats.internal.table;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.chancepack.formats.internal.input.BadInputException;
import org.chancepack.formats.internal.input.Correlations;
import org.chancepack.formats.internal.input.Format;
import org.chancepack.formats.internal.input.Input;
import org.chancepack.formats.internal.input.InputFile;
import org.chancepack.formats.internal.input.ScenarioCount;
import org.chancepack.formats.internal.input.Settings;
import org.chancepack.formats.internal.table.csv.CsvFile;
import org.chancepack.formats.internal.table.layout.Body;
import org.chancepack.formats.internal.table.layout.CopiesColumn;
import org.chancepack.formats.internal.table.layout.IgnoredColumns;
import org.chancepack.formats.internal.table.layout.Layout;
import org.chancepack.formats.internal.table.layout.NumberReader;
import org.chancepack.formats.internal.table.layout.ResourceColumn;
import org.chancepack.formats.internal.table.layout.ResourceColumns;
import org.chancepack.formats.internal.table.layout.RuleColumns;
import org.chancepack.formats.internal.table.layout.SizeReader;
import org.chancepack.formats.internal.table.layout.Totals;
import org.chancepack.formats.internal.table.scenarios.ScenarioTable;
import org.chancepack.formats.internal.table.sheet.Cell;
import org.chancepack.formats.internal.table.sheet.Column;
import org.chancepack.formats.internal.table.sheet.HeaderSearch;
import org.chancepack.formats.internal.table.sheet.LimitCheck;
import org.chancepack.formats.internal.table.sheet.Notes;
import org.chancepack.formats.internal.table.sheet.Row;
import org.chancepack.formats.internal.table.sheet.Sheet;
import org.chancepack.formats.internal.table.sheet.TableLimits;
import org.chancepack.formats.internal.table.sheet.Words;
import org.chancepack.formats.internal.table.xlsx.Workbook;
import org.chancepack.formats.internal.text.Quoting;
import org.chancepack.formats.internal.text.Spelling;
import org.chancepack.solver.Problem;
import org.chancepack.solver.Rule;
import org.chancepack.solver.Size;

/**
 * Reads an item table.
 *
 * <p>A {@link Sheet} of cells comes from a {@link CsvFile} or a {@link Workbook}. {@link Layout} and
 * {@link ResourceColumns} give its columns their meaning, {@link Body} and {@link Totals} pick the rows that are items,
 * and {@link NumberReader} reads the numbers. Whatever any of them passes over goes into the {@link Notes}.
 */
public final class TableFile {
    private final Layout layout;
    private final Settings settings;
    private final Correlations correlations;
    private final Notes notes;
    private final NumberReader figures;
    private final List<Column> numeric = new ArrayList<>();
    private final List<SizeReader> resources = new ArrayList<>();
    private final Map<SizeReader, Map<String, Size>> scenarios = new HashMap<>();
    private final CopiesColumn copies;
    private final List<Row> rows;
    private final Map<String, Row> items = new LinkedHashMap<>();
    private final Problem.Builder builder = Problem.builder();

    private TableFile(Sheet sheet, Settings settings, Notes notes) throws BadInputException {
        this.notes = notes;
        this.settings = settings;
        correlations = new Correlations(settings);
        layout = new Layout(sheet, notes);
        List<ResourceColumn> columns = ResourceColumns.of(layout, settings, notes);
        List<Column> sizes = ResourceColumns.withFigures(columns);
        List<Column> withValue = new ArrayList<>(sizes);
        withValue.add(0, layout.value);
        // An item whose sizes are in a table of scenarios has only its value here.
        boolean sizesElsewhere = settings.resources().values().stream().anyMatch(given -> given.scenarios() != null);
        List<Row> figureRows = Body.figureRows(layout, sizesElsewhere ? withValue : sizes, notes);

        List<Row> withNumbers = new ArrayList<>(figureRows);
        if (layout.capacities != null) withNumbers.add(0, layout.capacities);
        figures = new NumberReader(sheet, withNumbers, withValue, settings.decimalMark(), notes);
        numeric.add(layout.value);
        for (ResourceColumn resource : columns) {
            SizeReader reader = new SizeReader(layout, resource, figures, correlations, notes);
            reader.addTo(builder);
            resources.add(reader);
            numeric.addAll(reader.columns());
        }
        copies = new CopiesColumn(layout, resources, figures, notes);
        if (copies.column.exists()) numeric.add(copies.column);
        rows = Totals.items(figureRows, layout, resources, figures, notes);
    }

    public static Input read(InputFile file, Format format, Settings settings) throws BadInputException {
        LimitCheck.requireSmall(file);
        Notes notes = new Notes();
        Sheet sheet = format == Format.XLSX
                ? Workbook.read(file, settings, notes)
                : CsvFile.read(file, notes, HeaderSearch::new, TableLimits.COLUMNS);
        file.notes().forEach(notes::add);
        TableFile table = new TableFile(sheet, settings, notes);
        table.correlations.requireUsed(file);
        Problem problem = table.problem(file.stem(), settings.probability().orElse(Settings.USUAL_PROBABILITY));
        IgnoredColumns ignored = new IgnoredColumns(table.layout, table.resources, table.copies.column, notes);
        return new Input(
                file.path(),
                problem,
                settings.probability().isEmpty(),
                table.correlations.areUnstated(),
                ignored.names(),
                ignored.spreads(),
                notes.sentences());
    }

    private Problem problem(String name, double probability) throws BadInputException {
        if (rows.isEmpty()) throw layout.noItem();
        readScenarios();
        for (Row row : rows) addItem(row);
        List<Rule> rules = RuleColumns.rules(layout, items, copies.several, notes);
        try {
            rules.forEach(builder::rule);
            return builder.name(name).probability(probability).build();
        } catch (IllegalArgumentException e) {
            throw layout.origin.fault(String.valueOf(e.getMessage()));
        }
    }

    private void readScenarios() throws BadInputException {
        ScenarioCount count = new ScenarioCount();
        for (SizeReader resource : resources) {
            InputFile file = resource.scenarios();
            if (file == null) continue;
            List<String> names = rows.stream()
                    .filter(row -> !layout.value.in(row).isEmpty())
                    .map(row -> Words.name(layout.name.in(row).text()))
                    .filter(name -> !name.isEmpty())
                    .toList();
            ScenarioTable table = ScenarioTable.read(file, resource.name(), names, settings, count);
            table.notes().forEach(notes::add);
            scenarios.put(resource, table.sizes());
        }
    }

    private void addItem(Row row) throws BadInputException {
        for (Column column : numeric) {
            int top = layout.sheet.merges().top(row.number(), column.index());
            if (top == row.number()) continue;
            throw layout.origin.fault(
                    row, column, "the cell is merged with row " + top + "; give each item its own number");
        }
        String name = nameIn(row);
        if (layout.value.in(row).isEmpty()) throw layout.origin.fault(row, layout.value, withoutValue(name));
        BigDecimal value = figures.number(row, layout.value, layout.value);
        Size[] sizes = new Size[resources.size()];
        for (int r = 0; r < sizes.length; r++) {
            Map<String, Size> elsewhere = scenarios.get(resources.get(r));
            sizes[r] = elsewhere == null ? resources.get(r).size(row) : Objects.requireNonNull(elsewhere.get(name));
        }
        try {
            builder.item(name, value, sizes);
        } catch (IllegalArgumentException e) {
            for (SizeReader resource : resources) resource.blame(row, name);
            throw layout.origin.fault(row.number(), String.valueOf(e.getMessage()));
        }
        copies.addTo(builder, row, name);
        if (row.isHidden()) notes.add("Read as items, although hidden", row);
    }

    private String nameIn(Row row) throws BadInputException {
        Cell cell = layout.name.in(row);
        if (cell.isDefective()) throw layout.origin.fault(row, layout.name, cell.defect());
        if (cell.isEmpty()) {
            throw layout.origin.fault(row, layout.name, "the row has no name, and is not the total of other rows");
        }
        String name = Words.name(cell.text());
        Row other = items.putIfAbsent(name, row);
        if (other == null) return name;
        throw layout.origin.fault(
                row, layout.name, "row " + other.number() + " is named " + Quoting.quoted(name) + " too");
    }

    private static String withoutValue(String name) {
        String label = Spelling.nearest(name, Layout.LABELS);
        return Quoting.quoted(name) + " has no value; "
                + (label == null
                        ? "give an item one, even 0, and name a row of capacities \"capacity\""
                        : "did you mean " + Quoting.quoted(label) + "?");
    }
}
