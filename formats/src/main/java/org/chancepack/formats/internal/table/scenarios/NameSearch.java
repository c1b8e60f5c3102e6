package org.chancepack.formats.internal.table.scenarios;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.chancepack.formats.internal.table.sheet.Row;
import org.chancepack.formats.internal.table.sheet.RowSource;
import org.chancepack.formats.internal.table.sheet.TableLimits;
import org.chancepack.formats.internal.table.sheet.Words;
import org.jspecify.annotations.Nullable;

/** Knows the items by their names, in any case and spacing where that leaves no doubt. */
final class NameSearch implements RowSource.Kind {
    private final Map<String, String> exact = new HashMap<>();
    private final Map<String, String> loose = new HashMap<>();

    NameSearch(List<String> items) {
        Set<String> shared = new HashSet<>();
        for (String item : items) {
            exact.put(Words.name(item), item);
            if (loose.put(Words.key(item), item) != null) shared.add(Words.key(item));
        }
        loose.keySet().removeAll(shared);
    }

    int size() {
        return exact.size();
    }

    /** Returns the item that a cell names, or null. */
    @Nullable
    String item(String text) {
        String item = exact.get(Words.name(text));
        return item != null ? item : loose.get(Words.key(text));
    }

    /** Returns how many different items some cells name. */
    int count(List<String> texts) {
        Set<String> found = new HashSet<>();
        for (String text : texts) {
            String item = item(text);
            if (item != null) found.add(item);
        }
        return found.size();
    }

    @Override
    public int mostColumns() {
        return TableLimits.SCENARIO_COLUMNS;
    }

    /** Returns a judge of delimiters: the right one sets the most names apart in the first rows. */
    @Override
    public RowSource.Judge judge() {
        return new RowSource.Judge() {
            private int rows;
            private int names;

            @Override
            public boolean visit(Row row) {
                if (row.width() <= TableLimits.SCENARIO_COLUMNS) names += count(row.texts());
                return ++rows < TableLimits.HEADER_ROWS;
            }

            @Override
            public int merit() {
                return names;
            }
        };
    }
}
