package org.chancepack.formats.internal.table.layout;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.chancepack.formats.internal.input.BadInputException;
import org.chancepack.formats.internal.input.DistributionText;
import org.chancepack.formats.internal.input.Figure;
import org.chancepack.formats.internal.input.LawSyntax;
import org.chancepack.formats.internal.input.ResourceOptions;
import org.chancepack.formats.internal.input.Settings;
import org.chancepack.formats.internal.input.StatedDistribution;
import org.chancepack.formats.internal.table.sheet.Column;
import org.chancepack.formats.internal.table.sheet.HeaderSearch;
import org.chancepack.formats.internal.table.sheet.Heading;
import org.chancepack.formats.internal.table.sheet.Notes;
import org.chancepack.formats.internal.table.sheet.PointHeading;
import org.chancepack.formats.internal.table.sheet.Renames;
import org.chancepack.formats.internal.table.sheet.Row;
import org.chancepack.formats.internal.table.sheet.Words;
import org.chancepack.formats.internal.text.Quoting;
import org.chancepack.formats.internal.text.Spelling;
import org.jspecify.annotations.Nullable;

/** Finds the resources of a table, each with its columns and with what the options say about it. */
public final class ResourceColumns {
    private final Layout layout;
    private final Notes notes;
    private final List<Column> candidates;
    private final Map<Column, Column> sds = new HashMap<>();
    private final Map<Column, ResourceOptions> options = new HashMap<>();
    private final List<ResourceColumn> resources = new ArrayList<>();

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

    /** Returns every column of some resources. */
    public static List<Column> all(List<ResourceColumn> resources) {
        return resources.stream()
                .flatMap(resource -> resource.columns.all().stream())
                .toList();
    }

    /** Returns the columns of some resources that hold figures, which those that scenarios replace need not. */
    public static List<Column> withFigures(List<ResourceColumn> resources) {
        return resources.stream()
                .filter(resource -> resource.options.scenarios() == null)
                .flatMap(resource -> resource.columns.all().stream())
                .toList();
    }

    private List<ResourceColumn> find(Settings settings) throws BadInputException {
        List<ResourceColumn> withoutColumns = placeOptions(settings);
        List<Column> sizes = new ArrayList<>();
        for (Column column : candidates) {
            if (!column.heading().sd() || !pairedWithMean(column, isLimited(column))) sizes.add(column);
        }
        if (withoutColumns.isEmpty()
                && layout.minimums == null
                && sizes.stream().noneMatch(this::isLimited)) throw noResource();
        for (SizeColumns group : new ColumnGrouping(layout, sizes, this::isLimited).groups(sds)) add(group);
        resources.sort(Comparator.comparingInt(resource -> resource.limited.index()));
        resources.addAll(withoutColumns);
        return resources;
    }

    /** Gives each option to the column that it names, and returns the resources that only their scenarios bring. */
    private List<ResourceColumn> placeOptions(Settings settings) throws BadInputException {
        List<ResourceColumn> withoutColumns = new ArrayList<>();
        for (Map.Entry<String, ResourceOptions> given : settings.resources().entrySet()) {
            String name = given.getKey();
            ResourceOptions own = given.getValue();
            List<Column> found = named(name, candidates);
            if (found.size() > 1) throw layout.twice(found.get(0), found.get(1), Quoting.quoted(name));
            if (!found.isEmpty()) {
                Column column = found.get(0);
                options.put(column, merged(options.getOrDefault(column, ResourceOptions.NONE), own, column));
            } else if (own.scenarios() == null) {
                List<String> known = candidates.stream()
                        .map(Column::name)
                        .filter(heading -> !heading.isEmpty())
                        .toList();
                throw layout.origin.fault(own.option() + ": " + Spelling.unknown("resource column", name, known));
            } else if (own.capacity() == null) {
                throw layout.origin.fault("--scenarios: " + Quoting.quoted(name) + " has no column, so give it"
                        + " --capacity " + Quoting.quoted(name + "=NUMBER"));
            } else {
                SizeColumns none = new SizeColumns(Heading.of(name), Column.ABSENT, Map.of(), List.of());
                withoutColumns.add(new ResourceColumn(none, Column.ABSENT, own));
            }
        }
        return withoutColumns;
    }

    private ResourceOptions merged(ResourceOptions one, ResourceOptions other, Column column) throws BadInputException {
        try {
            return one.and(other);
        } catch (IllegalArgumentException e) {
            throw layout.origin.fault(e.getMessage() + " for " + column.title());
        }
    }

    /** An option names a column by its whole heading, by the heading without its unit, or without its word for a point. */
    public static List<Column> named(String name, List<Column> columns) {
        String key = Words.key(name);
        List<Column> whole = columns.stream()
                .filter(column -> Words.key(column.name()).equals(key))
                .toList();
        if (!whole.isEmpty()) return whole;
        Heading wanted = Heading.of(name);
        boolean bare = !wanted.sd() && wanted.unit().isEmpty();
        Map<Figure, Column> points = new EnumMap<>(Figure.class);
        for (Column column : columns) {
            PointHeading point = PointHeading.of(column.heading());
            if (point == null || point.figure() == null || !point.rest().is(wanted.stem())) continue;
            if (bare || point.rest().unit().equals(wanted.unit())) points.putIfAbsent(point.figure(), column);
        }
        List<Column> plain = columns.stream()
                .filter(column -> bare && column.heading().is(wanted.stem()))
                .filter(column -> points.size() < 2 || !points.containsValue(column))
                .toList();
        if (!plain.isEmpty() || points.size() < 2) return plain;
        return List.of(new SizeColumns(wanted, Column.ABSENT, points, List.of()).main());
    }

    /** Makes a resource of some columns, or several if they have capacities of their own. */
    private void add(SizeColumns group) throws BadInputException {
        List<Column> sizes = group.all().stream()
                .filter(column -> !sds.containsValue(column))
                .toList();
        List<Column> limited = sizes.stream().filter(this::isLimited).toList();
        if (limited.isEmpty()) {
            passOver(group);
            return;
        }
        boolean complete = SizeForm.implied(group, limited.get(0)) != null;
        if (limited.size() == 1 && standsAlone(limited.get(0), group, complete)) {
            notes.add(
                    "Taken as a resource by itself, and not as a point of a range",
                    limited.get(0).title());
            addAlone(limited.get(0));
            return;
        }
        if (limited.size() == 1 || ((complete || statesLaw(group)) && sharesCapacity(group, limited))) {
            addResource(group, limited.contains(group.main()) ? group.main() : limited.get(0));
            return;
        }
        if (limited.size() < sizes.size()) {
            throw layout.origin.fault(
                    layout.capacities == null ? layout.header : layout.capacities,
                    limited.get(1),
                    "this and " + limited.get(0).title() + " are figures of one size, and each has a capacity; give"
                            + " the size one capacity, or rename a column that is a resource of its own");
        }
        for (Column column : limited) {
            if (complete) notes.add("Taken as a resource of its own, since it has its own capacity", column.title());
            addAlone(column);
        }
    }

    /**
     * Returns whether a column such as "cpu max" is a resource beside "cpu": it has a distribution that takes a single
     * figure, or it is the high end of a range that states none, by which it is safe to plan.
     */
    private boolean standsAlone(Column column, SizeColumns group, boolean complete) {
        if (column.equals(group.central())) return false;
        StatedDistribution given = optionsOf(column).distribution();
        if (given != null) return !given.hasOwnSpreads();
        if (group.all().stream()
                .anyMatch(other -> !other.equals(column) && !statedAbout(other).isEmpty())) return false;
        if (statedAbout(column).isEmpty()) return !complete && column.equals(group.of(Figure.HIGH));
        return writtenDistribution(column).takesSingleFigures();
    }

    private DistributionText writtenDistribution(Column column) {
        Row row = layout.distributions;
        return DistributionText.of(row == null ? "" : Words.key(column.in(row).text()));
    }

    private void addAlone(Column column) throws BadInputException {
        addResource(SizeColumns.single(column, sds.getOrDefault(column, Column.ABSENT)), column);
    }

    private boolean statesLaw(SizeColumns group) {
        for (Column column : group.all()) {
            StatedDistribution given = optionsOf(column).distribution();
            String written = writtenDistribution(column).family();
            if (given == null ? LawSyntax.WORDS.contains(written) : given.law() != null) return true;
        }
        return false;
    }

    /** An option for the size itself replaces the capacity that stands under any of its columns. */
    private boolean sharesCapacity(SizeColumns group, List<Column> limited) {
        Set<String> written = new HashSet<>();
        for (Column column : limited) {
            if (optionsOf(column).capacity() != null && !column.equals(group.main())) return false;
            if (layout.capacities != null && hasCapacity(column)) {
                written.add(column.in(layout.capacities).text());
            }
        }
        return written.size() <= 1;
    }

    private void addResource(SizeColumns group, Column limited) throws BadInputException {
        requireOwnHeading(limited);
        ResourceOptions all = ResourceOptions.NONE;
        for (Column column : group.all()) all = merged(all, optionsOf(column), group.main());
        resources.add(new ResourceColumn(group, limited, all));
    }

    /** Columns with no capacity are no resource, so nothing else may speak of them as one. */
    private void passOver(SizeColumns group) throws BadInputException {
        for (Column column : group.all()) {
            String stated = statedAbout(column);
            if (stated.isEmpty()) continue;
            throw layout.origin.fault(
                    layout.header, column, "it has " + stated + " but no capacity; " + remedy(column));
        }
        if (group.of(Figure.SD).exists()) {
            notes.add(
                    "Ignored for want of a capacity, although it has sds",
                    group.main().title());
        } else if (group.all().size() > 1 && !group.heading().is(HeaderSearch.VALUE)) {
            notes.add(
                    "Ignored for want of a capacity, although it has a range",
                    group.main().title());
        }
    }

    private String statedAbout(Column column) {
        ResourceOptions own = optionsOf(column);
        if (own.distribution() != null || (!column.heading().sd() && hasEntry(layout.distributions, column))) {
            return "a distribution";
        }
        if (own.correlation() != null || hasEntry(layout.correlations, column)) return "a correlation";
        if (own.probability() != null || (layout.hasFigures(column) && hasEntry(layout.probabilities, column))) {
            return "a probability";
        }
        return own.spread() != null ? "a spread" : own.scenarios() != null ? "scenarios" : "";
    }

    private ResourceOptions optionsOf(Column column) {
        return options.getOrDefault(column, ResourceOptions.NONE);
    }

    private boolean isLimited(Column column) {
        return optionsOf(column).capacity() != null || hasCapacity(column);
    }

    private boolean hasCapacity(Column column) {
        return layout.limits(layout.capacities, column);
    }

    private boolean hasEntry(@Nullable Row row, Column column) {
        if (row == null || column.in(row).isBlank()) return false;
        return column.in(row).isFigure() ? !row.equals(layout.distributions) : layout.hasFigures(column);
    }

    /** Returns whether the column holds the sds of another. If not, it is one such as "std hours". */
    private boolean pairedWithMean(Column sd, boolean limited) throws BadInputException {
        Column mean = meanOf(sd);
        if (!mean.exists()) {
            if (limited || !layout.hasFigures(sd)) return false;
            throw layout.origin.fault(layout.header, sd, withoutMean(sd));
        }
        if (mean.equals(layout.value)) {
            notes.add("Ignored, because values are taken as given", sd.title());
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
                + (near == null ? "" : "did you mean " + Quoting.quoted(near + " sd") + "? ")
                + (near == null ? "name" : "Name") + " their resource with "
                + layout.renaming(sd, (near == null ? "RESOURCE" : near) + " sd") + ", or pass them over with "
                + layout.renaming(sd, "");
    }

    private void requireOwnHeading(Column column) throws BadInputException {
        if (column.name().isEmpty()) {
            throw layout.origin.fault(
                    layout.header,
                    column,
                    "the column has a capacity, but no heading; give it one with " + layout.renaming(column, "NAME"));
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
            if (Layout.isLabel(layout.name.in(row), Layout.CAPACITY)
                    && !layout.value.in(row).isBlank()) return Body.valued(layout, row, Layout.CAPACITY);
        }
        Row likeliest = null;
        for (Row row : layout.capacities == null
                ? Stream.concat(layout.body.stream(), layout.passed.stream()).toList()
                : mislabelled) {
            String label = layout.labelOf(row);
            boolean sized =
                    candidates.stream().anyMatch(column -> column.in(row).isQuantity());
            if (!sized || label.isEmpty() || layout.value.in(row).isFigure() || Totals.isLabel(label)) continue;
            boolean apt = LimitWords.areIn(label) || Spelling.nearest(label, Renames.LABELS) != null;
            if (apt) return Body.unlabelled(layout, row, cause);
            if (likeliest == null && layout.value.exists() && row.number() > layout.header.number()) likeliest = row;
        }
        if (likeliest != null) return Body.unlabelled(layout, likeliest, cause);
        for (Column column : candidates) {
            if (!column.name().isEmpty() && layout.hasQuantities(column)) {
                return layout.origin.fault(cause + "; " + remedy(column));
            }
        }
        return layout.origin.fault(
                cause + ", and none but \"value\" holds numbers; add a column of sizes, or give --scenarios");
    }

    private static String remedy(Column column) {
        return "give one in a row named \"capacity\", or with --capacity " + Quoting.quoted(column.name() + "=NUMBER");
    }
}
