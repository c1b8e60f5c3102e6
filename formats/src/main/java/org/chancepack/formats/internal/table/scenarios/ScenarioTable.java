package org.chancepack.formats.internal.table.scenarios;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.chancepack.formats.internal.input.BadInputException;
import org.chancepack.formats.internal.input.Format;
import org.chancepack.formats.internal.input.InputFile;
import org.chancepack.formats.internal.input.ScenarioCount;
import org.chancepack.formats.internal.input.Settings;
import org.chancepack.formats.internal.table.csv.CsvFile;
import org.chancepack.formats.internal.table.layout.NumberReader;
import org.chancepack.formats.internal.table.layout.Totals;
import org.chancepack.formats.internal.table.sheet.Cell;
import org.chancepack.formats.internal.table.sheet.Column;
import org.chancepack.formats.internal.table.sheet.Heading;
import org.chancepack.formats.internal.table.sheet.LimitCheck;
import org.chancepack.formats.internal.table.sheet.Notes;
import org.chancepack.formats.internal.table.sheet.Origin;
import org.chancepack.formats.internal.table.sheet.PointHeading;
import org.chancepack.formats.internal.table.sheet.Row;
import org.chancepack.formats.internal.table.sheet.Sheet;
import org.chancepack.formats.internal.table.xlsx.Workbook;
import org.chancepack.formats.internal.text.Quoting;
import org.chancepack.formats.internal.text.Spelling;
import org.chancepack.solver.Size;

/** Every item's size in one resource, from a table with the items' names along its header or down its first column. */
public final class ScenarioTable {
    private static final Pattern WEIGHTS = Pattern.compile("prob(ability|abilities)?|chance|likelihood|weights?");

    /** What an item table has beside its sizes. */
    private static final List<String> NO_SIZES = List.of("value", "capacity", "needs", "group", "must", "id", "count");

    private final Sheet sheet;
    private final Origin origin;
    private final Grid grid;
    private final Notes notes;

    /** The line of each item, in the table's order. */
    private final Map<String, Integer> lines = new LinkedHashMap<>();

    /** The lines that may label the scenarios: those before the first item. */
    private int labelLines;

    private final List<Integer> slots = new ArrayList<>();
    private final Map<String, Size> sizes = new HashMap<>();

    private ScenarioTable(Sheet sheet, NameSearch names, Notes notes) throws BadInputException {
        this.sheet = sheet;
        this.notes = notes;
        origin = sheet.origin();
        grid = Grid.of(sheet, names);
    }

    /** Reads the sizes of these items in a resource, and counts them among the problem's scenarios. */
    public static ScenarioTable read(
            InputFile file, String resource, List<String> items, Settings settings, ScenarioCount count)
            throws BadInputException {
        Format format = Format.of(file);
        if (format == Format.JSON) throw new BadInputException(file.path(), "--scenarios takes a table, not JSON");
        LimitCheck.requireSmall(file);
        Notes notes = new Notes();
        NameSearch names = new NameSearch(items);
        Sheet sheet = format == Format.XLSX
                ? Workbook.readScenarios(file, resource, names, notes)
                : CsvFile.read(file, notes, names);
        file.notes().forEach(notes::add);
        ScenarioTable table = new ScenarioTable(sheet, names, notes);
        table.findLines(names, items);
        table.findSlots();
        try {
            count.add(resource, table.slots.size(), table.lines.size());
        } catch (IllegalArgumentException e) {
            throw table.origin.fault(String.valueOf(e.getMessage()));
        }
        table.readSizes(resource, settings);
        return table;
    }

    /** Returns each item's size by its name. */
    public Map<String, Size> sizes() {
        return sizes;
    }

    /** Returns how the table was read. */
    public List<String> notes() {
        String file = String.valueOf(origin.file().getFileName());
        return notes.sentences().stream().map(note -> file + ": " + note).toList();
    }

    private void findLines(NameSearch names, List<String> items) throws BadInputException {
        List<String> others = new ArrayList<>();
        for (int line = 0; line < grid.lines(); line++) {
            String item = names.item(grid.name(line));
            if (item == null) {
                passOver(line);
                others.add(grid.name(line));
                continue;
            }
            if (lines.isEmpty()) labelLines = line;
            Integer earlier = lines.putIfAbsent(item, line);
            if (earlier != null) {
                throw grid.fault(origin, line, grid.firstSlot() - 1, grid.lineTitle(earlier) + " names this item too");
            }
        }
        for (String item : items) {
            if (lines.containsKey(item)) continue;
            String near = Spelling.nearest(item, others);
            throw origin.fault("there are no scenarios for item " + Quoting.quoted(item)
                    + (near == null ? "; give it zeros if it uses nothing" : "; is it " + Quoting.quoted(near) + "?"));
        }
    }

    /** A delimiter that is not in quotation marks, as in 1,200, moves the rest of its row into a line with no name. */
    private void passOver(int line) throws BadInputException {
        if (WEIGHTS.matcher(Heading.of(grid.name(line)).stem()).matches()) {
            throw grid.fault(
                    origin,
                    line,
                    grid.firstSlot() - 1,
                    "scenarios are equally likely, and take no " + Quoting.quoted(grid.name(line))
                            + "; remove it, and repeat a scenario to give it more weight");
        }
        for (int slot = grid.firstSlot(); slot < grid.slots(); slot++) {
            if (grid.text(line, slot).isEmpty()) continue;
            if (grid.name(line).isEmpty() && !lines.isEmpty() && sheet.delimiter() != Sheet.NO_DELIMITER) {
                throw grid.fault(origin, line, slot, Quoting.quoted(grid.text(line, slot)) + " belongs to no name");
            }
            notes.add("Not used, since it names no item", grid.lineTitle(line));
            return;
        }
    }

    private void findSlots() throws BadInputException {
        List<Integer> wordy = new ArrayList<>();
        for (int slot = grid.firstSlot(); slot < grid.slots(); slot++) {
            boolean filled = false;
            boolean numeric = false;
            for (int line : lines.values()) {
                filled = filled || !grid.text(line, slot).isEmpty();
                numeric = numeric || holdsNumber(grid.cell(line, slot));
            }
            String label = summaryLabel(slot);
            if (numeric && label.isEmpty()) {
                // Text between two scenarios stands for one, and is refused when it is read.
                if (!slots.isEmpty()) slots.addAll(wordy);
                wordy.clear();
                slots.add(slot);
            } else if (filled) {
                if (label.isEmpty()) wordy.add(slot);
                notes.add(
                        label.isEmpty() ? "Passed over, with no number" : "Passed over, as no scenario",
                        grid.slotTitle(slot) + (label.isEmpty() ? "" : " (" + Quoting.quoted(label) + ")"));
            }
        }
        if (slots.isEmpty()) throw origin.fault("there is no scenario beside the names of the items");
    }

    /** Returns whether a cell was meant as a number. An error may have been one, and a dash may be a unit or a rule. */
    private static boolean holdsNumber(Cell cell) {
        return !cell.isBlank()
                && (cell.isFigure()
                        || cell.isDefective()
                        || Character.isDigit(cell.text().charAt(0)));
    }

    /** Returns the label that shows a slot to hold a total, a statistic or a fact about the item; empty if none does. */
    private String summaryLabel(int slot) {
        for (int line = 0; line < labelLines; line++) {
            String label = grid.text(line, slot);
            if (label.isEmpty() || grid.cell(line, slot).isFigure()) continue;
            Heading heading = Heading.of(label);
            PointHeading point = PointHeading.of(heading);
            boolean statistic = point != null && point.isBare() && point.word().matches("m(in|ax)(imum)?|median");
            if (statistic || heading.sd() || Totals.isLabel(label) || NO_SIZES.contains(heading.stem())) return label;
        }
        return "";
    }

    private void readSizes(String resource, Settings settings) throws BadInputException {
        int anyLine = lines.values().iterator().next();
        List<Row> rows = grid.rows(lines.values(), slots);
        List<Column> columns = grid.columns(lines.values(), slots);
        NumberReader numbers = new NumberReader(sheet, rows, columns, settings.decimalMark(), notes);
        Column measure = grid.column(anyLine, slots.get(0));
        for (Map.Entry<String, Integer> item : lines.entrySet()) {
            int line = item.getValue();
            List<BigDecimal> scenarios = new ArrayList<>(slots.size());
            for (int slot : slots) {
                if (grid.text(line, slot).isEmpty()) {
                    throw grid.fault(
                            origin,
                            line,
                            slot,
                            Quoting.quoted(item.getKey()) + " has no size in this scenario, although other items do");
                }
                scenarios.add(numbers.amount(grid.row(line, slot), grid.column(line, slot), measure, "a size"));
            }
            try {
                sizes.put(item.getKey(), Size.scenarios(scenarios));
            } catch (IllegalArgumentException e) {
                throw origin.fault(grid.lineTitle(line) + ": " + e.getMessage());
            }
        }
        notes.add(Quoting.quoted(resource) + " has " + slots.size() + (slots.size() == 1 ? " scenario" : " scenarios")
                + ", from " + grid.slotTitle(slots.get(0)) + " to "
                + grid.slotTitle(slots.get(slots.size() - 1)) + ".");
    }
}
