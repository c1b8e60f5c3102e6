package org.chancepack.formats.internal.table.layout;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.chancepack.formats.internal.input.BadInputException;
import org.chancepack.formats.internal.table.sheet.Column;
import org.chancepack.formats.internal.table.sheet.PointHeading;
import org.chancepack.formats.internal.table.sheet.Row;
import org.chancepack.solver.Rule;

/** Reads the row "minimum". Each entry is a rule on the chosen items together, whatever knapsacks they are in. */
public final class MinimumRow {
    /** Those that have a minimum. */
    public final List<Column> columns;

    private final Layout layout;
    private final Map<Column, BigDecimal> minimums = new LinkedHashMap<>();

    public MinimumRow(Layout layout) {
        this.layout = layout;
        columns = layout.otherColumns().stream()
                .filter(column -> !layout.isCounter(column) && layout.limits(layout.minimums, column))
                .toList();
    }

    /** Reads the minimums themselves, which only fixed sizes may have. */
    public void read(List<SizeReader> resources, NumberReader figures) throws BadInputException {
        Row row = layout.minimums;
        if (row == null) return;
        if (columns.isEmpty() && resources.isEmpty()) {
            throw layout.origin.fault(row.number(), "no column has a minimum or a capacity");
        }
        for (Column column : columns) {
            SizeReader resource = resources.stream()
                    .filter(each -> each.group().all().contains(column))
                    .findAny()
                    .orElse(null);
            if (resource == null
                    ? hasSpread(column)
                    : !resource.isFixed() || !resource.mean().equals(column)) {
                throw layout.origin.fault(
                        row, column, "only a column of fixed sizes can have a minimum, but these vary");
            }
            minimums.put(column, figures.limit(row, column, column));
        }
    }

    private boolean hasSpread(Column column) {
        PointHeading own = PointHeading.of(column.heading());
        String stem = (own == null ? column.heading() : own.rest()).stem();
        for (Column other : layout.otherColumns()) {
            PointHeading point = PointHeading.of(other.heading());
            if (other.equals(column) || (point == null && !other.heading().sd()) || !layout.hasFigures(other)) continue;
            String of = (point == null ? other.heading() : point.rest()).stem();
            if (of.equals(stem) || (of.isEmpty() && other.index() == column.index() + 1)) return true;
        }
        return column.heading().sd();
    }

    /** Returns a count for a column of 0 and 1, and a linear rule for any other. */
    public List<Rule> rules(Map<String, Row> items, NumberReader figures) throws BadInputException {
        List<Rule> rules = new ArrayList<>();
        for (Map.Entry<Column, BigDecimal> minimum : minimums.entrySet()) {
            Column column = minimum.getKey();
            Map<String, BigDecimal> weights = new LinkedHashMap<>();
            for (Map.Entry<String, Row> item : items.entrySet()) {
                BigDecimal weight = figures.number(item.getValue(), column, column);
                if (weight.signum() != 0) weights.put(item.getKey(), weight);
            }
            int least = minimum.getValue().intValue();
            boolean counts = least >= 0
                    && minimum.getValue().compareTo(BigDecimal.valueOf(least)) == 0
                    && weights.values().stream().allMatch(weight -> weight.compareTo(BigDecimal.ONE) == 0);
            rules.add(
                    counts
                            ? new Rule.Count(List.copyOf(weights.keySet()), least, Integer.MAX_VALUE)
                            : new Rule.Linear(weights, minimum.getValue(), null));
        }
        return rules;
    }
}
