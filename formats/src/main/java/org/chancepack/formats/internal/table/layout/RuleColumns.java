package org.chancepack.formats.internal.table.layout;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.chancepack.formats.internal.input.BadInputException;
import org.chancepack.formats.internal.table.sheet.Cell;
import org.chancepack.formats.internal.table.sheet.Column;
import org.chancepack.formats.internal.table.sheet.Notes;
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
        try {
            return RulePacking.rules(columns.musts(), columns.needs(), columns.groups(), copies, notes);
        } catch (IllegalArgumentException e) {
            throw layout.origin.fault(String.valueOf(e.getMessage()));
        }
    }

    /** Returns what the cell shows, which is empty for a dash. A merged cell speaks for all its rows. */
    private String text(Row row, Column column) throws BadInputException {
        Row top = rowsByNumber.getOrDefault(layout.sheet.merges().top(row.number(), column.index()), row);
        Cell cell = column.in(top);
        if (cell.isDefective()) throw layout.origin.fault(top, column, cell.defect());
        return cell.isBlank() ? "" : cell.text();
    }

    private List<String> musts() throws BadInputException {
        List<String> musts = new ArrayList<>();
        for (Map.Entry<String, Row> item : items.entrySet()) {
            String text = text(item.getValue(), layout.must);
            String key = Words.key(text);
            if (YES.contains(key)) {
                musts.add(item.getKey());
            } else if (!text.isEmpty() && !NO.contains(key) && !NOTHING.contains(key)) {
                throw layout.origin.fault(
                        item.getValue(), layout.must, "expected yes, no or nothing, but found " + Quoting.quoted(text));
            }
        }
        return musts;
    }

    private List<Rule.Requires> needs() throws BadInputException {
        if (!layout.needs.exists()) return List.of();
        Needs needs = new Needs(items.keySet());
        List<Rule.Requires> rules = new ArrayList<>();
        for (Map.Entry<String, Row> item : items.entrySet()) {
            String text = text(item.getValue(), layout.needs);
            if (NOTHING.contains(Words.key(text)) && !items.containsKey(text)) continue;
            try {
                List<String> needed = needs.in(text);
                if (needed.contains(item.getKey())) {
                    throw layout.origin.fault(
                            item.getValue(), layout.needs, Quoting.quoted(item.getKey()) + " needs itself");
                }
                if (!needed.isEmpty()) rules.add(new Rule.Requires(item.getKey(), needed));
            } catch (IllegalArgumentException e) {
                throw layout.origin.fault(item.getValue(), layout.needs, String.valueOf(e.getMessage()));
            }
        }
        return rules;
    }

    private List<List<String>> groups() throws BadInputException {
        Map<String, List<String>> groups = new LinkedHashMap<>();
        for (Map.Entry<String, Row> item : items.entrySet()) {
            String key = Words.key(text(item.getValue(), layout.group));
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
                    "At most one item of each group is chosen. If the column \"group\" only sorts the items, rename it.");
        }
        return shared;
    }
}
