package org.chancepack.formats.internal.table.layout;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.chancepack.formats.internal.input.BadInputException;
import org.chancepack.formats.internal.input.Settings;
import org.chancepack.formats.internal.input.SourceTable;
import org.chancepack.formats.internal.table.sheet.Column;
import org.chancepack.formats.internal.table.sheet.Notes;
import org.chancepack.formats.internal.table.sheet.Origin;
import org.chancepack.formats.internal.table.sheet.Renames;
import org.chancepack.formats.internal.table.sheet.Row;

/** What each column of a table is taken for. One that has no role is ignored, unless {@link ColumnDoubts} refuses that. */
public final class ColumnRoles {
    private static final int MOST_NAMED = 4;

    private final Layout layout;
    private final List<SizeReader> resources;
    private final List<Column> floors;
    private final Map<Integer, String> roles = new HashMap<>();
    private final List<String> ignored = new ArrayList<>();
    private final List<String> spreads = new ArrayList<>();

    /** Gives the roles that every table has, and those of its resources and of the columns that have a minimum. */
    public ColumnRoles(Layout layout, List<SizeReader> resources, List<Column> floors) {
        this.layout = layout;
        this.resources = resources;
        this.floors = floors;
        add(layout.name, "names");
        add(layout.value, "value");
        for (Column column : layout.rules) {
            add(column, "rule: " + column.heading().stem());
        }
        for (SizeReader resource : resources) {
            for (Column column : resource.columns()) add(column, resource.meaningOf(column));
        }
        for (Column column : floors) add(column, "adds up to a minimum");
    }

    public void add(Column column, String role) {
        if (column.exists()) roles.merge(column.index(), role, (one, other) -> one + "; " + other);
    }

    /** Ignores the columns that have no role by now. */
    public void ignoreOthers(Map<String, Row> items, NumberReader figures, Notes notes) throws BadInputException {
        List<Column> doubted = new ArrayList<>(layout.otherColumns());
        doubted.removeIf(column -> roles.containsKey(column.index()));
        for (SizeReader resource : resources) {
            doubted.removeAll(resource.unused());
            if (!resource.hasOwnSpreads()) resource.unused().forEach(column -> spreads.add(column.name()));
        }
        new ColumnDoubts(layout, resources, doubted, items, figures).raise();
        new RemarkDoubts(layout, doubted, items).raise();
        for (Column column : doubted) {
            if (column.name().isEmpty() && layout.isFilled(column)) {
                notes.add("Ignored, with no heading", column.title());
            }
            if (isTicked(column, items.values())) {
                notes.add(
                        "Ignored, although it ticks some items; a column of those that must be chosen is headed \"must\"",
                        column.title());
            }
            if (Set.of("quantity", "qty").contains(column.heading().stem())) {
                notes.add("Nothing in " + column.title()
                        + " is used; if it says how many of each item may be chosen, give "
                        + layout.renaming(column, CopiesColumn.HEADING) + ".");
            }
        }
        List<String> headings = layout.writtenHeadings();
        for (int index = 0; index < headings.size(); index++) {
            if (!roles.containsKey(index) && !headings.get(index).isEmpty()) ignored.add(headings.get(index));
        }
        if (!ignored.isEmpty()
                && spreads.isEmpty()
                && !resources.isEmpty()
                && resources.stream().allMatch(SizeReader::isFixed)) {
            notes.add("Every size is taken as certain, since no resource has a column of sds or a distribution.");
        }
    }

    private static boolean isTicked(Column column, Collection<Row> rows) {
        return rows.stream()
                        .allMatch(row -> RuleColumns.saysNothing(column, row) || RuleColumns.saysYes(column.in(row)))
                && rows.stream().map(column::in).anyMatch(cell -> RuleColumns.saysYes(cell) && !cell.isFigure());
    }

    /** Returns the headings of the columns that are ignored. */
    public List<String> ignored() {
        return List.copyOf(ignored);
    }

    /** Returns those that say how a size varies, and that a named distribution has set aside. */
    public List<String> spreads() {
        return List.copyOf(spreads);
    }

    public List<SourceTable.Role> all() {
        List<SourceTable.Role> all = new ArrayList<>();
        List<String> headings = layout.writtenHeadings();
        for (int index = 0; index < headings.size(); index++) {
            boolean empty =
                    headings.get(index).isEmpty() && !layout.isFilled(new Column(index, Column.ABSENT.heading()));
            if (roles.containsKey(index) || !empty) {
                all.add(new SourceTable.Role(
                        Origin.letters(index), headings.get(index), roles.getOrDefault(index, "ignored")));
            }
        }
        return all;
    }

    /** Returns, for instance: Read 12 items, to maximize value within cost (normal). Rules: needs. 1 column is ignored. */
    public String summary(int items, Settings settings) {
        List<String> written = layout.writtenHeadings();
        Function<Column, String> heading = column -> Renames.handle(column.index(), written.get(column.index()));
        List<String> rules = Stream.concat(
                        layout.rules.stream().map(heading),
                        floors.stream().map(column -> "a minimum of " + heading.apply(column)))
                .distinct()
                .toList();
        return "Read " + items + (items == 1 ? " item" : " items") + ", to "
                + (settings.valuesOptional()
                        ? "place"
                        : (settings.minimize() ? "minimize " : "maximize ") + heading.apply(layout.value))
                + listed(
                        " within ",
                        resources.stream()
                                .map(each -> each.name() + " (" + each.word() + ')')
                                .toList())
                + listed(". Rules: ", rules)
                + (ignored.isEmpty()
                        ? "."
                        : ". " + ignored.size()
                                + (ignored.size() == 1 ? " column is ignored." : " columns are ignored."));
    }

    private static String listed(String lead, List<String> parts) {
        if (parts.isEmpty()) return "";
        int named = parts.size() > MOST_NAMED + 1 ? MOST_NAMED : parts.size();
        return lead
                + String.join(", ", parts.subList(0, named))
                + (named < parts.size() ? " and " + (parts.size() - named) + " more" : "");
    }
}
