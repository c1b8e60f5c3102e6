package org.chancepack.formats.internal.table.layout;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.chancepack.formats.internal.input.BadInputException;
import org.chancepack.formats.internal.input.Settings;
import org.chancepack.formats.internal.table.sheet.Cell;
import org.chancepack.formats.internal.table.sheet.Column;
import org.chancepack.formats.internal.table.sheet.Heading;
import org.chancepack.formats.internal.table.sheet.Notes;
import org.chancepack.formats.internal.table.sheet.Row;
import org.chancepack.formats.internal.table.sheet.Words;
import org.chancepack.formats.internal.text.Quoting;
import org.chancepack.formats.internal.text.Spelling;
import org.chancepack.solver.Distribution;

/** Finds the columns that are resources, each with its column of sds and with what the options say about it. */
public final class ResourceColumns {
    private final Layout layout;
    private final Notes notes;
    private final List<Column> candidates;
    private final Map<Column, Column> sds = new HashMap<>();

    private ResourceColumns(Layout layout, Notes notes) {
        this.layout = layout;
        this.notes = notes;
        candidates = layout.otherColumns().stream()
                .filter(column -> !layout.isCounter(column))
                .toList();
    }

    public static List<ResourceColumn> of(Layout layout, Settings settings, Notes notes) throws BadInputException {
        return new ResourceColumns(layout, notes).find(settings);
    }

    private List<ResourceColumn> find(Settings settings) throws BadInputException {
        Map<Column, BigDecimal> capacities = byColumn("--capacity", settings.capacities());
        Map<Column, Distribution> distributions = byColumn("--distribution", settings.distributions());
        List<Column> means = new ArrayList<>();
        for (Column column : candidates) {
            boolean limited = capacities.containsKey(column) || hasCapacity(column);
            if (column.heading().sd() && pairedWithMean(column, limited)) continue;
            if (limited) means.add(column);
        }
        if (means.isEmpty()) throw noResource();

        List<ResourceColumn> resources = new ArrayList<>();
        for (Column column : candidates) {
            Column sd = sds.getOrDefault(column, Column.ABSENT);
            if (means.contains(column)) {
                requireOwnHeading(column);
                resources.add(new ResourceColumn(column, sd, capacities.get(column), distributions.get(column)));
            } else if (distributions.containsKey(column) || hasDistribution(column)) {
                throw layout.origin.fault(
                        layout.header, column, "it has a distribution but no capacity; " + remedy(column));
            } else if (sd.exists()) {
                notes.add("Ignored for want of a capacity, although it has sds", column.title());
            }
        }
        return resources;
    }

    /** An option names a column by its whole heading, or by the heading without its unit. */
    private <T> Map<Column, T> byColumn(String option, Map<String, T> byName) throws BadInputException {
        Map<Column, T> byColumn = new LinkedHashMap<>();
        for (Map.Entry<String, T> given : byName.entrySet()) {
            List<Column> found = named(given.getKey(), candidates);
            if (found.isEmpty()) {
                List<String> known = candidates.stream()
                        .map(Column::name)
                        .filter(name -> !name.isEmpty())
                        .toList();
                throw layout.origin.fault(option + ": " + Spelling.unknown("resource column", given.getKey(), known));
            }
            if (found.size() > 1) throw layout.twice(found.get(0), found.get(1), Quoting.quoted(given.getKey()));
            if (byColumn.put(found.get(0), given.getValue()) != null) {
                throw layout.origin.fault(
                        option + " is given twice for " + found.get(0).title());
            }
        }
        return byColumn;
    }

    public static List<Column> named(String name, List<Column> columns) {
        String key = Words.key(name);
        List<Column> whole = columns.stream()
                .filter(column -> Words.key(column.name()).equals(key))
                .toList();
        if (!whole.isEmpty()) return whole;
        Heading wanted = Heading.of(name);
        boolean bare = !wanted.sd() && wanted.unit().isEmpty();
        return columns.stream()
                .filter(column -> bare && column.heading().is(wanted.stem()))
                .toList();
    }

    /** In a column that has no numbers, text in the capacity row is a remark. */
    private boolean hasCapacity(Column column) {
        if (layout.capacities == null || column.in(layout.capacities).isBlank()) return false;
        return column.in(layout.capacities).isFigure() || hasFigures(column);
    }

    private boolean hasDistribution(Column column) {
        return layout.distributions != null
                && !column.in(layout.distributions).isBlank()
                && !column.heading().sd()
                && hasFigures(column);
    }

    private boolean hasFigures(Column column) {
        return layout.body.stream().anyMatch(row -> column.in(row).isFigure());
    }

    /** Returns whether the column holds the sds of another. If not, it is one such as "std hours". */
    private boolean pairedWithMean(Column sd, boolean limited) throws BadInputException {
        Column mean = meanOf(sd);
        if (!mean.exists()) {
            if (limited || !hasFigures(sd)) return false;
            throw layout.origin.fault(layout.header, sd, withoutMean(sd));
        }
        if (mean.equals(layout.value)) {
            notes.add("Ignored, because values are taken as certain", sd.title());
            return true;
        }
        if (limited && !(layout.capacities != null && sd.in(layout.capacities).isZero())) {
            throw layout.origin.fault(
                    layout.capacities == null ? layout.header : layout.capacities,
                    sd,
                    "a column of sds has no capacity; that belongs to " + mean.title());
        }
        String unit = sd.heading().unit();
        if (!unit.isEmpty()
                && !unit.equals(mean.heading().unit())
                && (unit.contains("%") || !mean.heading().unit().isEmpty())) {
            throw layout.origin.fault(layout.header, sd, "sds must be in the same unit as " + mean.title());
        }
        Column other = sds.put(mean, sd);
        if (other != null) throw layout.twice(other, sd, "the sds of " + Quoting.quoted(mean.name()));
        return true;
    }

    /** A bare "sd" belongs to the column on its left. */
    private Column meanOf(Column sd) throws BadInputException {
        Heading heading = sd.heading();
        List<Column> found = layout.columns.stream()
                .filter(column -> !column.equals(layout.name))
                .filter(column -> heading.stem().isEmpty()
                        ? column.index() == sd.index() - 1 && !column.heading().sd()
                        : column.heading().is(heading.stem()))
                .toList();
        List<Column> sameUnit = found.stream()
                .filter(column -> column.heading().unit().equals(heading.unit()))
                .toList();
        if (!sameUnit.isEmpty()) found = sameUnit;
        if (found.size() > 1) {
            throw layout.twice(found.get(0), found.get(1), "the means of " + Quoting.quoted(sd.name()));
        }
        if (found.isEmpty()) return Column.ABSENT;
        if (heading.stem().isEmpty()) notes.add("Taken as the sds of the column on its left", sd.title());
        return found.get(0);
    }

    private String withoutMean(Column sd) {
        List<String> stems = candidates.stream()
                .filter(column -> !column.heading().sd() && !column.name().isEmpty())
                .map(column -> column.heading().stem())
                .toList();
        String near = Spelling.nearest(sd.heading().stem(), stems);
        return "these are sds, but no column holds their means; "
                + (near == null ? "add one, or rename this" : "did you mean " + Quoting.quoted(near + " sd") + "?");
    }

    private void requireOwnHeading(Column column) throws BadInputException {
        if (column.name().isEmpty()) {
            throw layout.origin.fault(layout.header, column, "the column has a capacity, but no heading");
        }
        for (Column other : candidates) {
            Heading heading = other.heading();
            if (other.equals(column) || heading.sd() != column.heading().sd()) continue;
            if (heading.stem().equals(column.heading().stem())
                    && heading.unit().equals(column.heading().unit())) {
                throw layout.twice(column, other, Quoting.quoted(column.name()));
            }
        }
    }

    private BadInputException noResource() {
        if (layout.body.isEmpty()) return layout.noItem();
        String cause = "no column has a capacity";
        List<Row> mislabelled = layout.capacities == null ? layout.body : List.of();
        for (Row row : mislabelled) {
            Cell label = layout.name.in(row);
            if (Layout.isLabel(label, Layout.CAPACITY) && !layout.value.in(row).isBlank()) {
                return layout.origin.fault(
                        row,
                        layout.value,
                        "the row of capacities must leave this cell empty, but has "
                                + Quoting.quoted(layout.value.in(row).text()));
            }
            if (Spelling.nearest(label.text(), List.of(Layout.CAPACITY)) != null
                    && !Layout.isLabel(label, Layout.CAPACITY)) {
                return layout.origin.fault(
                        row,
                        layout.name,
                        cause + "; did you mean \"capacity\" by " + Quoting.quoted(label.text()) + "?");
            }
        }
        for (Row row : mislabelled) {
            String label = layout.name.in(row).text();
            boolean sized =
                    candidates.stream().anyMatch(column -> column.in(row).isFigure());
            if (!sized || label.isEmpty() || !layout.value.in(row).isEmpty() || Totals.isLabel(label)) continue;
            return layout.origin.fault(
                    row,
                    layout.name,
                    cause + "; if this row holds them, name it \"capacity\" in place of " + Quoting.quoted(label));
        }
        for (Column column : candidates) {
            if (!column.name().isEmpty() && hasFigures(column)) {
                return layout.origin.fault(cause + "; " + remedy(column));
            }
        }
        return layout.origin.fault(cause + ", and none but \"value\" holds numbers; add a column of sizes");
    }

    private static String remedy(Column column) {
        return "give one in a row named \"capacity\", or with --capacity " + Quoting.quoted(column.name() + "=NUMBER");
    }
}
