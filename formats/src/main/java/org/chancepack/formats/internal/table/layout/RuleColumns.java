package org.chancepack.formats.internal.table.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.chancepack.formats.internal.input.BadInputException;
import org.chancepack.formats.internal.table.sheet.Cell;
import org.chancepack.formats.internal.table.sheet.Column;
import org.chancepack.formats.internal.table.sheet.Notes;
import org.chancepack.formats.internal.table.sheet.Origin;
import org.chancepack.formats.internal.table.sheet.Row;
import org.chancepack.formats.internal.table.sheet.Words;
import org.chancepack.formats.internal.text.Quoting;
import org.chancepack.solver.Rule;

/** Reads the columns "must", "needs" and "group". */
public final class RuleColumns {
    private static final Set<String> YES = Set.of(
            "yes",
            "y",
            "true",
            "x",
            "1",
            "1.0",
            "must",
            "✓",
            "✔",
            "ja",
            "wahr",
            "oui",
            "vrai",
            "sí",
            "si",
            "verdadero");
    private static final Set<String> NO =
            Set.of("no", "n", "false", "0", "0.0", "nein", "falsch", "non", "faux", "falso");
    private static final Set<String> NOTHING = Set.of("none", "n/a");

    private final Layout layout;
    private final Notes notes;
    private final Map<String, Row> items;
    private final Map<Integer, Row> rowsByNumber = new HashMap<>();

    private RuleColumns(Layout layout, Map<String, Row> items, Notes notes) {
        this.layout = layout;
        this.items = items;
        this.notes = notes;
        for (Row row : layout.body) rowsByNumber.put(row.number(), row);
    }

    public static List<Rule> rules(Layout layout, Map<String, Row> items, Map<String, Integer> copies, Notes notes)
            throws BadInputException {
        RuleColumns columns = new RuleColumns(layout, items, notes);
        List<Rule> rules = new ArrayList<>();
        for (Column column : layout.rules) columns.refuseLimits(column);
        for (Column column : layout.headed(Layout.MUST)) rules.addAll(columns.musts(column));
        rules.addAll(columns.needs(layout.headed(Layout.NEEDS)));
        for (Column column : layout.headed(Layout.GROUP)) {
            for (List<String> group : columns.groups(column)) {
                rules.add(new Rule.Count(group, 0, 1));
                if (group.stream().anyMatch(copies::containsKey)) {
                    notes.add("A group allows one copy in all, even of an item that has more.");
                }
            }
        }
        return rules;
    }

    /** Returns whether a row's cell in one of these columns is empty, or says "no" or "none". */
    static boolean saysNothing(Column column, Row row) {
        String key = Words.key(column.in(row).text());
        return column.in(row).isBlank() || NOTHING.contains(key) || NO.contains(key);
    }

    static boolean saysYes(Cell cell) {
        return YES.contains(Words.key(cell.text()));
    }

    /** A group allows one item, so that is all that its capacity may say. */
    private void refuseLimits(Column column) throws BadInputException {
        for (Row row : Arrays.asList(layout.capacities, layout.minimums)) {
            if (row == null || saysNothing(column, row)) continue;
            boolean restates = row.equals(layout.capacities)
                    && column.heading().is(Layout.GROUP)
                    && column.in(row).text().equals("1");
            if (column.in(row).isQuantity() && !restates) {
                throw layout.origin.fault(
                        row,
                        column,
                        "a column of rules takes no limit; to count items, use a column of 0 and 1, and if this is one, give "
                                + layout.renaming(column, "NAME"));
            }
            notes.add("Passed over, since only a resource has a capacity", Origin.place(row.number(), column.index()));
        }
    }

    /** Returns what the cell shows, which is empty for a dash. A merged cell speaks for all its rows. */
    private String text(Row row, Column column) throws BadInputException {
        Row top = rowsByNumber.getOrDefault(layout.sheet.merges().top(row.number(), column.index()), row);
        Cell cell = column.in(top);
        if (cell.isDefective()) throw layout.origin.fault(top, column, cell.defect());
        return cell.isBlank() ? "" : cell.text();
    }

    private List<Rule> musts(Column column) throws BadInputException {
        List<Rule> musts = new ArrayList<>();
        for (Map.Entry<String, Row> item : items.entrySet()) {
            String text = text(item.getValue(), column);
            String key = Words.key(text);
            if (YES.contains(key)) {
                musts.add(Rule.include(item.getKey()));
            } else if (!text.isEmpty() && !NO.contains(key) && !NOTHING.contains(key)) {
                throw layout.origin.fault(
                        item.getValue(), column, "expected yes, no or nothing, but found " + Quoting.quoted(text));
            }
        }
        return musts;
    }

    private List<Rule> needs(List<Column> columns) throws BadInputException {
        if (columns.isEmpty()) return List.of();
        Needs needs = new Needs(items.keySet());
        List<Rule> rules = new ArrayList<>();
        for (Map.Entry<String, Row> item : items.entrySet()) {
            Set<String> needed = new LinkedHashSet<>();
            for (Column column : columns) {
                String text = text(item.getValue(), column);
                if (NOTHING.contains(Words.key(text)) && !items.containsKey(text)) continue;
                try {
                    needed.addAll(needs.in(text));
                } catch (IllegalArgumentException e) {
                    throw layout.origin.fault(item.getValue(), column, String.valueOf(e.getMessage()));
                }
                if (needed.contains(item.getKey())) {
                    throw layout.origin.fault(item.getValue(), column, Quoting.quoted(item.getKey()) + " needs itself");
                }
            }
            if (!needed.isEmpty()) rules.add(new Rule.Requires(item.getKey(), List.copyOf(needed)));
        }
        return rules;
    }

    private List<List<String>> groups(Column column) throws BadInputException {
        Map<String, List<String>> groups = new LinkedHashMap<>();
        for (Map.Entry<String, Row> item : items.entrySet()) {
            String key = Words.key(text(item.getValue(), column));
            if (key.isEmpty() || NOTHING.contains(key)) continue;
            groups.computeIfAbsent(key, absent -> new ArrayList<>()).add(item.getKey());
        }
        List<List<String>> shared = new ArrayList<>();
        groups.forEach((key, members) -> {
            if (members.size() > 1) shared.add(members);
            else notes.add("A group of one item rules nothing out, so check its spelling", Quoting.quoted(key));
            if (key.contains(",") || key.contains(";")) {
                notes.add("Taken as one group, not several", Quoting.quoted(key));
            }
            if (NO.contains(key)) notes.add("Taken as a group, although it may mean none", Quoting.quoted(key));
        });
        // A column of departments or categories would be read as a rule that nobody meant.
        if (2 * shared.stream().mapToInt(List::size).sum() > items.size()) {
            notes.add(
                    "At most one item of each group is chosen. If the column \"group\" only sorts the items, pass it over with "
                            + layout.renaming(column, "") + ".");
        }
        return shared;
    }
}
