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
import org.chancepack.formats.internal.input.SourceTable;
import org.chancepack.formats.internal.json.ProblemWriter;
import org.chancepack.formats.internal.table.csv.CsvFile;
import org.chancepack.formats.internal.table.layout.Body;
import org.chancepack.formats.internal.table.layout.ColumnRoles;
import org.chancepack.formats.internal.table.layout.CopiesColumn;
import org.chancepack.formats.internal.table.layout.ItemTableKind;
import org.chancepack.formats.internal.table.layout.Layout;
import org.chancepack.formats.internal.table.layout.MinimumRow;
import org.chancepack.formats.internal.table.layout.NumberReader;
import org.chancepack.formats.internal.table.layout.PlanColumns;
import org.chancepack.formats.internal.table.layout.ResourceColumn;
import org.chancepack.formats.internal.table.layout.ResourceColumns;
import org.chancepack.formats.internal.table.layout.RuleColumns;
import org.chancepack.formats.internal.table.layout.SizeReader;
import org.chancepack.formats.internal.table.layout.Totals;
import org.chancepack.formats.internal.table.plan.CsvPlan;
import org.chancepack.formats.internal.table.plan.PlanSheet;
import org.chancepack.formats.internal.table.plan.XlsxPlan;
import org.chancepack.formats.internal.table.scenarios.ScenarioTable;
import org.chancepack.formats.internal.table.sheet.Cell;
import org.chancepack.formats.internal.table.sheet.Column;
import org.chancepack.formats.internal.table.sheet.Heading;
import org.chancepack.formats.internal.table.sheet.LimitCheck;
import org.chancepack.formats.internal.table.sheet.Notes;
import org.chancepack.formats.internal.table.sheet.Row;
import org.chancepack.formats.internal.table.sheet.Sheet;
import org.chancepack.formats.internal.table.sheet.TableLimits;
import org.chancepack.formats.internal.table.sheet.Words;
import org.chancepack.formats.internal.table.xlsx.Workbook;
import org.chancepack.formats.internal.text.Quoting;
import org.chancepack.solver.Problem;
import org.chancepack.solver.Rule;
import org.chancepack.solver.Selection;
import org.chancepack.solver.Size;

/**
 * Reads an item table.
 *
 * <p>A {@link Sheet} of cells comes from a {@link CsvFile} or a {@link Workbook}. {@link Layout} and
 * {@link ResourceColumns} give its columns their meaning, {@link Body} and {@link Totals} pick the rows that are items,
 * and {@link NumberReader} reads the numbers. Whatever any of them passes over goes into the {@link Notes}.
 */
public final class TableFile implements SourceTable {
    private final InputFile file;
    private final Layout layout;
    private final Settings settings;
    private final Correlations correlations;
    private final Notes notes;
    private final NumberReader figures;
    private final List<Column> numeric = new ArrayList<>();
    private final List<SizeReader> resources = new ArrayList<>();
    private final Map<SizeReader, Map<String, Size>> scenarios = new HashMap<>();
    private final CopiesColumn copies;
    private final MinimumRow minimums;
    private final PlanColumns plan;
    private final ColumnRoles roles;
    private final List<Row> rows;
    private final Map<String, Row> items = new LinkedHashMap<>();
    private final Problem.Builder builder = Problem.builder();

    private TableFile(InputFile file, Sheet sheet, Settings settings, Notes notes) throws BadInputException {
        this.file = file;
        this.notes = notes;
        this.settings = settings;
        correlations = new Correlations(settings);
        layout = new Layout(sheet, settings, notes);
        List<ResourceColumn> columns = ResourceColumns.of(layout, settings, notes);
        minimums = new MinimumRow(layout);
        List<Column> sizes = new ArrayList<>(ResourceColumns.withFigures(columns));
        sizes.addAll(minimums.columns);
        List<Column> withValue = new ArrayList<>(sizes);
        withValue.add(0, layout.value);
        // An item whose sizes are in a table of scenarios has only its value here.
        boolean sizesElsewhere = settings.resources().values().stream().anyMatch(given -> given.scenarios() != null);
        List<Row> figureRows = Body.figureRows(layout, sizesElsewhere ? withValue : sizes, notes);

        List<Row> withNumbers = new ArrayList<>(figureRows);
        if (layout.capacities != null) withNumbers.add(0, layout.capacities);
        if (layout.minimums != null) withNumbers.add(0, layout.minimums);
        figures = new NumberReader(sheet, withNumbers, withValue, settings.decimalMark(), notes);
        numeric.add(layout.value);
        for (ResourceColumn resource : columns) {
            SizeReader reader = new SizeReader(layout, resource, figures, correlations, notes);
            reader.addTo(builder);
            resources.add(reader);
            numeric.addAll(reader.columns());
        }
        minimums.read(resources, figures);
        numeric.addAll(minimums.columns);
        List<Column> taken = new ArrayList<>(ResourceColumns.all(columns));
        taken.addAll(minimums.columns);
        copies = new CopiesColumn(layout, taken, figures, notes);
        if (copies.column.exists()) numeric.add(copies.column);
        plan = new PlanColumns(layout, taken);
        rows = Totals.items(figureRows, layout, resources, minimums.columns, figures, notes);
        roles = new ColumnRoles(layout, resources, minimums.columns);
        roles.add(copies.column, "copies");
        roles.add(plan.chosen, "a plan, which only evaluate reads");
        roles.add(plan.knapsack, "the knapsacks of that plan");
    }

    public static Input read(InputFile file, Format format, Settings settings) throws BadInputException {
        LimitCheck.requireSmall(file);
        Notes notes = new Notes();
        Sheet sheet = format == Format.XLSX
                ? Workbook.read(file, settings, notes)
                : CsvPlan.unguarded(CsvFile.read(file, notes, new ItemTableKind(settings)));
        file.notes().forEach(notes::add);
        TableFile table = new TableFile(file, sheet, settings, notes);
        table.correlations.requireUsed(file);
        Problem problem = table.problem();
        table.roles.ignoreOthers(table.items, table.figures, notes);
        return new Input(
                file.path(),
                problem,
                settings.probability().isEmpty(),
                table.correlations.areUnstated(),
                table.roles.ignored(),
                table.roles.spreads(),
                notes.sentences(),
                table);
    }

    @Override
    public String reading() {
        return roles.summary(items.size(), settings);
    }

    @Override
    public String valueUnit() {
        if (!layout.value.exists()) return "";
        String renamed = layout.value.heading().writtenUnit();
        return renamed.isEmpty()
                ? Heading.of(layout.writtenHeadings().get(layout.value.index())).writtenUnit()
                : renamed;
    }

    @Override
    public List<Role> roles() {
        return roles.all();
    }

    @Override
    public Map<String, Map<String, Integer>> plan(List<String> knapsacks) throws BadInputException {
        return plan.read(items, copies.several, knapsacks);
    }

    @Override
    public byte[] withPlan(Selection selection, Format format) throws BadInputException {
        PlanSheet sheet = new PlanSheet(layout, plan, items, selection);
        byte[] bytes = format == Format.XLSX
                ? XlsxPlan.bytes(sheet, numeric, figures)
                : CsvPlan.bytes(sheet, figures.hasDecimalComma());
        String cause = "it would mean another problem";
        try {
            Problem again = read(InputFile.holding(file.path(), bytes), format, settings)
                    .problem();
            if (ProblemWriter.text(again).equals(ProblemWriter.text(builder.build()))) return bytes;
        } catch (BadInputException e) {
            cause = String.valueOf(e.getMessage());
        }
        throw layout.origin.fault("no plan is written, since it would not read back as this table does: " + cause);
    }

    private Problem problem() throws BadInputException {
        if (rows.isEmpty()) throw layout.noItem();
        readScenarios();
        for (Row row : rows) addItem(row);
        for (SizeReader resource : resources) resource.doubt(rows);
        List<Rule> rules = RuleColumns.rules(layout, items, copies.several, notes);
        rules.addAll(minimums.rules(items, figures));
        try {
            rules.forEach(builder::rule);
            return builder.name(file.stem())
                    .probability(settings.probability().orElse(Settings.USUAL_PROBABILITY))
                    .minimize(settings.minimize())
                    .build();
        } catch (IllegalArgumentException e) {
            throw layout.origin.fault(String.valueOf(e.getMessage()));
        }
    }

    private void readScenarios() throws BadInputException {
        ScenarioCount count = new ScenarioCount();
        for (SizeReader resource : resources) {
            InputFile source = resource.scenarios();
            if (source == null) continue;
            List<String> names = rows.stream()
                    .filter(row ->
                            settings.valuesOptional() || !layout.value.in(row).isEmpty())
                    .map(row -> Words.name(layout.name.in(row).text()))
                    .filter(name -> !name.isEmpty())
                    .toList();
            ScenarioTable table = ScenarioTable.read(source, resource.name(), names, settings, count);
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
        if (layout.value.in(row).isEmpty() && !(settings.valuesOptional() && layout.lacksValues())) {
            throw Body.unlabelled(
                    layout, row, Quoting.quoted(name) + " has no value, which an item needs even if it is 0");
        }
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
            throw layout.origin.fault(
                    row,
                    layout.name,
                    "the row has no name, and is not the total of other rows; to pass it over give "
                            + layout.renaming(row, ""));
        }
        String name = Words.name(cell.text());
        if (name.length() > InputFile.LONGEST_NAME) throw layout.origin.fault(row, layout.name, TableLimits.LONG_NAME);
        Row other = items.putIfAbsent(name, row);
        if (other == null) return name;
        throw layout.origin.fault(
                row,
                layout.name,
                "row " + other.number() + " is named " + Quoting.quoted(name) + " too"
                        + layout.otherNames(layout.name));
    }
}
