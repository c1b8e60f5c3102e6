package org.chancepack.formats.internal.table.layout;

import java.math.BigDecimal;
import java.util.Objects;
import org.chancepack.formats.internal.input.BadInputException;
import org.chancepack.formats.internal.input.Correlations;
import org.chancepack.formats.internal.input.DistributionText;
import org.chancepack.formats.internal.input.StatedDistribution;
import org.chancepack.formats.internal.table.sheet.Cell;
import org.chancepack.formats.internal.table.sheet.Column;
import org.chancepack.formats.internal.table.sheet.Row;
import org.chancepack.formats.internal.table.sheet.Words;
import org.chancepack.formats.internal.text.Quoting;
import org.chancepack.solver.Distribution;
import org.jspecify.annotations.Nullable;

/** Reads what the labelled rows say about one resource. Each may say it under any of the resource's columns. */
final class ResourceRows {
    private final Layout layout;
    private final ResourceColumn resource;
    private final NumberReader figures;

    ResourceRows(Layout layout, ResourceColumn resource, NumberReader figures) {
        this.layout = layout;
        this.resource = resource;
        this.figures = figures;
    }

    BigDecimal capacity() throws BadInputException {
        BigDecimal given = resource.options.capacity();
        if (given != null) return given;
        Row row = Objects.requireNonNull(layout.capacities);
        return figures.notNegative(
                figures.limit(row, resource.limited, resource.columns.main()), row, resource.limited, "a capacity");
    }

    /** Returns null if the table names none, or an option does. */
    @Nullable
    StatedDistribution distribution() throws BadInputException {
        Row row = layout.distributions;
        if (row == null || resource.options.distribution() != null) return null;
        Column column = filledIn(row);
        if (!column.exists()) return null;
        DistributionText text = DistributionText.of(Words.key(column.in(row).text()));
        double parameter = text.parameter().isEmpty() ? Double.NaN : figures.parameter(row, column, text.parameter());
        try {
            return text.distribution(parameter);
        } catch (IllegalArgumentException e) {
            throw layout.origin.fault(row, column, String.valueOf(e.getMessage()));
        }
    }

    /** Returns the distribution with the correlation that an option or the table gives it. */
    Distribution correlated(Distribution distribution, Correlations correlations) throws BadInputException {
        Row row = layout.correlations;
        Column column = row == null ? Column.ABSENT : filledIn(row);
        Double written = row == null || !column.exists() ? null : correlation(row, column, distribution);
        try {
            return correlations.apply(distribution, resource.options, written);
        } catch (IllegalArgumentException e) {
            throw layout.origin.fault(Quoting.quoted(resource.columns.heading().text()) + ": " + e.getMessage());
        }
    }

    /** Returns the probability of its own that an option or the table gives the resource, or null. */
    @Nullable
    Double probability() throws BadInputException {
        Row row = layout.probabilities;
        Column column = row == null ? Column.ABSENT : filledIn(row);
        if (resource.options.probability() != null || row == null || !column.exists()) {
            return resource.options.probability();
        }
        double probability = fraction(row, column);
        if (probability > 0 && probability < 1) return probability;
        throw layout.origin.fault(
                row,
                column,
                "a probability must lie strictly between 0 and 1, such as 0.8 or 80%, but is "
                        + Quoting.quoted(column.in(row).text()));
    }

    private double fraction(Row row, Column column) throws BadInputException {
        Cell cell = column.in(row);
        return cell.kind() == Cell.Kind.TEXT && !cell.isDefective()
                ? figures.parameter(row, column, cell.text())
                : figures.number(row, column, Column.ABSENT).doubleValue();
    }

    private double correlation(Row row, Column column, Distribution distribution) throws BadInputException {
        Cell cell = column.in(row);
        double correlation = fraction(row, column);
        if (correlation < 0 || correlation > 1) {
            throw layout.origin.fault(
                    row, column, "a correlation must be from 0 to 1, but is " + Quoting.quoted(cell.text()));
        }
        boolean replaced = resource.options.distribution() != null || resource.options.scenarios() != null;
        if (correlation > 0 && !replaced && !distribution.family().isCorrelatable()) {
            throw layout.origin.fault(row, column, Correlations.refusal(distribution));
        }
        return correlation;
    }

    /** Returns the column in which a row has its entry. Under a column of sds, text is a remark such as "sd". */
    private Column filledIn(Row row) throws BadInputException {
        Column found = Column.ABSENT;
        for (Column column : resource.columns.all()) {
            Cell cell = column.in(row);
            if (cell.isBlank() || (column.heading().sd() && isRemark(row, cell))) continue;
            if (!found.exists()) {
                found = column;
            } else if (!Words.key(found.in(row).text()).equals(Words.key(cell.text()))) {
                throw layout.origin.fault(
                        row,
                        column,
                        Quoting.quoted(cell.text()) + " differs from "
                                + Quoting.quoted(found.in(row).text()) + " in " + found.title()
                                + ", which is of the same resource");
            }
        }
        return found;
    }

    private boolean isRemark(Row row, Cell cell) {
        return row.equals(layout.distributions)
                && !StatedDistribution.WORDS.contains(
                        DistributionText.of(cell.text()).family());
    }
}
