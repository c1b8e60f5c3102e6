package org.chancepack.formats.internal.table.layout;

import java.math.BigDecimal;
import java.util.Objects;
import org.chancepack.formats.internal.input.BadInputException;
import org.chancepack.formats.internal.input.DistributionText;
import org.chancepack.formats.internal.table.sheet.Column;
import org.chancepack.formats.internal.table.sheet.Notes;
import org.chancepack.formats.internal.table.sheet.Origin;
import org.chancepack.formats.internal.table.sheet.Row;
import org.chancepack.formats.internal.table.sheet.Words;
import org.chancepack.formats.internal.text.Quoting;
import org.chancepack.solver.Distribution;
import org.chancepack.solver.Problem;
import org.chancepack.solver.Size;
import org.chancepack.solver.internal.family.GivenSize;

/** Reads the capacity, the distribution and the sizes of one resource. */
public final class SizeReader {
    private final Layout layout;
    private final NumberReader figures;
    private final Notes notes;
    private final Column mean;
    private final Column sd;
    private final BigDecimal capacity;
    private final Distribution distribution;
    private final boolean fixed;

    public SizeReader(Layout layout, ResourceColumn columns, NumberReader figures, Notes notes)
            throws BadInputException {
        this.layout = layout;
        this.figures = figures;
        this.notes = notes;
        mean = columns.mean();
        capacity = columns.givenCapacity() != null
                ? columns.givenCapacity()
                : amount(Objects.requireNonNull(layout.capacities), mean, "a capacity");
        distribution = columns.givenDistribution() != null ? columns.givenDistribution() : written(columns.sd());
        fixed = !distribution.family().isRandom();
        boolean ownSds = distribution.family().form() == GivenSize.Form.MEAN_AND_VARIANCE;
        sd = ownSds ? columns.sd() : Column.ABSENT;
        if (ownSds && !sd.exists()) {
            throw layout.origin.fault(
                    columns.givenDistribution() == null ? Objects.requireNonNull(layout.distributions) : layout.header,
                    mean,
                    "normal needs a column " + Quoting.quoted(mean.heading().stem() + " sd")
                            + ", or the ratio of variance to mean, as in normal:0.12");
        }
        if (!ownSds && columns.sd().exists()) {
            notes.add(
                    "Ignored, because its resource is given another distribution",
                    columns.sd().title());
        }
    }

    private Distribution written(Column sds) throws BadInputException {
        Row row = layout.distributions;
        if (row == null || mean.in(row).isBlank()) return sds.exists() ? Distribution.normal() : Distribution.fixed();
        DistributionText text = DistributionText.of(Words.key(mean.in(row).text()));
        double parameter = text.parameter().isEmpty() ? Double.NaN : figures.parameter(row, mean, text.parameter());
        try {
            return text.distribution(parameter);
        } catch (IllegalArgumentException e) {
            throw layout.origin.fault(row, mean, String.valueOf(e.getMessage()));
        }
    }

    public Problem.Builder addTo(Problem.Builder builder) throws BadInputException {
        try {
            return builder.resource(mean.name(), capacity, distribution);
        } catch (IllegalArgumentException e) {
            throw layout.origin.fault(layout.header, mean, String.valueOf(e.getMessage()));
        }
    }

    Column mean() {
        return mean;
    }

    /** Returns the column of sds, which is absent unless they are used. */
    Column sd() {
        return sd;
    }

    boolean isFixed() {
        return fixed;
    }

    BigDecimal capacity() {
        return capacity;
    }

    public Size size(Row row) throws BadInputException {
        BigDecimal amount = amount(row, mean, "a size");
        if (mean.in(row).isEmpty()) notes.add("Empty sizes are taken as 0", Origin.place(row.number(), mean.index()));
        if (fixed) return Size.mean(amount);
        if (!sd.exists()) return Size.mean(amount.doubleValue());

        BigDecimal spread = amount(row, sd, "an sd");
        String written = Quoting.quoted(sd.in(row).text());
        if (spread.signum() > 0 && mean.in(row).isEmpty()) {
            throw layout.origin.fault(row, mean, "the mean is empty, although its sd is " + written);
        }
        if (spread.signum() > 0 && figures.isPercent(row, sd) && !figures.isPercent(row, mean)) {
            throw layout.origin.fault(row, sd, "an sd must be in the unit of its mean, but is " + written);
        }
        if (amount.signum() > 0 && sd.in(row).isEmpty()) {
            notes.add("Sizes with an empty sd are taken as certain", Origin.place(row.number(), sd.index()));
        }
        try {
            return Size.meanAndSd(amount.doubleValue(), spread.doubleValue());
        } catch (IllegalArgumentException e) {
            throw layout.origin.fault(row, sd, String.valueOf(e.getMessage()));
        }
    }

    /** Throws the solver's refusal of this row's size, if it has one, with the place of the cell. */
    public void blame(Row row, String item) throws BadInputException {
        try {
            addTo(Problem.builder()).item(item, 0, size(row));
        } catch (IllegalArgumentException e) {
            throw layout.origin.fault(row, mean, String.valueOf(e.getMessage()));
        }
    }

    private BigDecimal amount(Row row, Column column, String what) throws BadInputException {
        BigDecimal amount = figures.number(row, column, mean);
        if (amount.signum() >= 0) return amount;
        throw layout.origin.fault(
                row,
                column,
                what + " must not be negative, but is "
                        + Quoting.quoted(column.in(row).text()));
    }
}
