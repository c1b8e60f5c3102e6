package org.chancepack.formats.internal.table.layout;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.chancepack.formats.internal.input.BadInputException;
import org.chancepack.formats.internal.input.Correlations;
import org.chancepack.formats.internal.input.Figure;
import org.chancepack.formats.internal.input.InputFile;
import org.chancepack.formats.internal.input.RelativeSpread;
import org.chancepack.formats.internal.input.StatedDistribution;
import org.chancepack.formats.internal.table.sheet.Column;
import org.chancepack.formats.internal.table.sheet.Notes;
import org.chancepack.formats.internal.table.sheet.Origin;
import org.chancepack.formats.internal.table.sheet.Row;
import org.chancepack.formats.internal.table.sheet.TableLimits;
import org.chancepack.formats.internal.table.sheet.Units;
import org.chancepack.formats.internal.table.sheet.Words;
import org.chancepack.formats.internal.text.Quoting;
import org.chancepack.solver.Distribution;
import org.chancepack.solver.Problem;
import org.chancepack.solver.Size;
import org.jspecify.annotations.Nullable;

/** Reads the sizes of one resource. */
public final class SizeReader {
    /** A capacity of this many times all the sizes together is no limit that anyone would state. */
    private static final int FAR_APART = 10;

    private final Layout layout;
    private final NumberReader figures;
    private final Notes notes;
    private final ResourceColumn resource;
    private final SizeForm form;
    private final BigDecimal capacity;
    private final Distribution distribution;
    private final @Nullable Double probability;

    /** The figure that is the size if the others are left empty. */
    private final Figure central;

    public SizeReader(
            Layout layout, ResourceColumn resource, NumberReader figures, Correlations correlations, Notes notes)
            throws BadInputException {
        this.layout = layout;
        this.figures = figures;
        this.notes = notes;
        this.resource = resource;
        ResourceRows rows = new ResourceRows(layout, resource, figures);
        capacity = rows.capacity();
        probability = rows.probability();
        StatedDistribution written = rows.distribution();
        form = SizeForm.of(layout, resource, written, notes);
        distribution = rows.correlated(form.stated().distribution(), correlations);
        central = List.of(Figure.MEAN, Figure.LIKELY, Figure.P50).stream()
                .filter(form.figures()::containsKey)
                .findFirst()
                .orElse(Figure.HIGH);
        if (written != null && !written.equals(form.stated())) {
            notes.add("An option replaces the table's " + written.word() + " in " + Quoting.quoted(name()) + " by "
                    + form.stated().word() + ".");
        }
        for (Column column : unused()) notes.add(whyUnused(), column.title());
        if (columns().size() > 1) requireOneUnit();
        if (layout.units != null) requireOneUnitIn(layout.units);
    }

    private String whyUnused() {
        if (scenarios() != null) return "Ignored, because --scenarios gives its resource's sizes";
        if (resource.options.spread() != null) return "Ignored, because --spread gives its resource's spread";
        return form.stated().hasOwnSpreads()
                ? "Ignored, because its resource is read as " + form.stated().word() + " from other columns"
                : "Ignored, because its resource is given another distribution";
    }

    private void requireOneUnit() throws BadInputException {
        Column first = Column.ABSENT;
        for (Column column : columns()) {
            String unit = resource.columns.unitOf(column);
            if (unit.isEmpty() || column.heading().sd()) continue;
            if (!first.exists()) first = unit.contains("%") ? mean() : column;
            if (unit.equals(resource.columns.unitOf(first))) continue;
            throw layout.origin.fault(layout.header, column, "this must be in the same unit as " + first.title());
        }
    }

    private void requireOneUnitIn(Row units) throws BadInputException {
        for (Column column : columns()) {
            String unit = Words.key(column.in(units).text());
            String own = Words.key(mean().in(units).text());
            if (unit.equals(own) || !Units.isMeasure(unit) || !(Units.isMeasure(own) || unit.contains("%"))) continue;
            throw layout.origin.fault(units, column, "this must be in the same unit as " + mean().title());
        }
    }

    /** Refuses sizes that can never reach the capacity because they are written in another way than it is. */
    public void doubt(List<Row> items) throws BadInputException {
        double least = 0;
        double most = 0;
        for (Row row : items) {
            double size = figures.numberOrNaN(mean().in(row));
            least = Math.min(least, size);
            most = Math.max(most, size);
        }
        if (least < 0 && most == 0 && !layout.limits(layout.minimums, mean())) {
            throw layout.origin.fault(
                    layout.header,
                    mean(),
                    "no size is positive, so nothing would use the capacity; write what an item takes with no minus, and what it gives back with one");
        }
        if (least < 0) notes.add("Negative sizes give some of the capacity back", mean().title());
        doubtPercentages(items);
    }

    /** Sizes such as 35% under a capacity of 100 would all fit, as fractions. */
    private void doubtPercentages(List<Row> items) throws BadInputException {
        double total = 0;
        for (Row row : items) {
            if (!mean().in(row).isBlank() && !figures.isPercent(row, mean())) return;
            total += figures.numberOrNaN(mean().in(row));
        }
        if (total <= 0 || capacity.doubleValue() < FAR_APART * total || capacity.doubleValue() >= 100 * total) return;
        throw layout.origin.fault(
                layout.header,
                mean(),
                "the sizes are percentages, and the capacity is not; give --capacity "
                        + Quoting.quoted(name() + '=' + capacity.toPlainString() + '%') + " if it is one too");
    }

    /** Returns the name of the distribution. */
    String word() {
        return form.stated().word();
    }

    /** Returns what one of the {@link #columns} holds. */
    String meaningOf(Column column) {
        String figure = "size";
        for (Map.Entry<Figure, Column> entry : form.figures().entrySet()) {
            if (entry.getValue().equals(column) && form.figures().size() > 1) {
                figure = entry.getKey().key();
            }
        }
        return figure + " in resource " + Quoting.quoted(name()) + " (" + word() + ')';
    }

    public String name() {
        return resource.columns.heading().text();
    }

    /** Returns the table of scenarios that gives the sizes, or null if this table does. */
    public @Nullable InputFile scenarios() {
        return resource.options.scenarios();
    }

    public Problem.Builder addTo(Problem.Builder builder) throws BadInputException {
        if (name().length() > InputFile.LONGEST_NAME) {
            throw layout.origin.fault(layout.header.number(), mean().index(), TableLimits.LONG_NAME);
        }
        try {
            builder.resource(name(), capacity, distribution);
            return probability == null ? builder : builder.probability(name(), probability);
        } catch (IllegalArgumentException e) {
            String cause = String.valueOf(e.getMessage());
            throw mean().exists() ? layout.origin.fault(layout.header, mean(), cause) : layout.origin.fault(cause);
        }
    }

    /** Returns the column of a typical size, which is absent if the sizes are scenarios. */
    Column mean() {
        return form.figures().getOrDefault(central, Column.ABSENT);
    }

    /** Returns the columns that the sizes are read from. */
    public List<Column> columns() {
        return List.copyOf(form.figures().values());
    }

    /** Returns the resource's other columns. */
    List<Column> unused() {
        List<Column> unused = new ArrayList<>(resource.columns.all());
        unused.removeAll(columns());
        return unused;
    }

    SizeColumns group() {
        return resource.columns;
    }

    /** Returns whether columns or options say how each size varies. */
    boolean hasOwnSpreads() {
        return form.stated().hasOwnSpreads();
    }

    boolean isFixed() {
        return !distribution.family().isRandom();
    }

    BigDecimal capacity() {
        return capacity;
    }

    public Size size(Row row) throws BadInputException {
        Column measure = resource.columns.main();
        BigDecimal amount = isFixed()
                ? figures.number(row, mean(), measure)
                : figures.amount(row, mean(), measure, "a size that varies");
        boolean single = form.figures().size() == 1;
        if (mean().in(row).isEmpty()) {
            notes.add("Empty sizes are taken as 0", Origin.place(row.number(), mean().index()));
        }
        try {
            RelativeSpread spread = resource.options.spread();
            if (spread != null) return spread.size(amount, form.stated());
            if (single) return isFixed() ? Size.mean(amount) : Size.mean(amount.doubleValue());
            return central == Figure.MEAN ? withSd(row, amount) : ranged(row, amount);
        } catch (IllegalArgumentException e) {
            throw layout.origin.fault(
                    row, form.figures().getOrDefault(Figure.SD, mean()), String.valueOf(e.getMessage()));
        }
    }

    private Size withSd(Row row, BigDecimal amount) throws BadInputException {
        Column sd = column(Figure.SD);
        BigDecimal spread = beside(row, sd, "an sd", "mean");
        if (amount.signum() > 0 && sd.in(row).isEmpty()) {
            notes.add("Sizes with an empty sd are taken as certain", Origin.place(row.number(), sd.index()));
        }
        if (spread.signum() == 0 && form.stated().law() != null) return Size.mean(amount);
        return form.stated().size(Map.of(Figure.MEAN, amount.doubleValue(), Figure.SD, spread.doubleValue()));
    }

    /** Returns the size of a row of points. Where only the central one is given, it does not vary. */
    private Size ranged(Row row, BigDecimal amount) throws BadInputException {
        if (isCentralAlone(row)) {
            if (amount.signum() > 0) notes.add("Sizes with a single figure are taken as not varying", row);
            return Size.mean(amount);
        }
        Map<Figure, Double> points = new EnumMap<>(Figure.class);
        Figure before = null;
        double least = 0;
        boolean varies = false;
        for (Figure figure : form.figures().keySet()) {
            Column column = column(figure);
            if (figure == Figure.P10 && column.in(row).isBlank()) continue;
            if (column.in(row).isEmpty()) {
                throw layout.origin.fault(row, column, "the cell is empty, although the size has other figures");
            }
            BigDecimal point = figure == central ? amount : beside(row, column, "a figure", "central figure");
            if (before != null && point.doubleValue() < least) throw outOfOrder(row, before, figure);
            varies |= point.compareTo(amount) != 0;
            least = point.doubleValue();
            before = figure;
            points.put(figure, least);
        }
        return varies ? form.stated().size(points) : Size.mean(amount);
    }

    /** The high end of a uniform size is no typical figure, and a dash under the low end is a 0 that was meant. */
    private boolean isCentralAlone(Row row) {
        if (central == Figure.HIGH && !mean().in(row).isBlank()) return false;
        return columns().stream()
                .allMatch(column -> column.equals(mean()) || column.in(row).isBlank());
    }

    private BadInputException outOfOrder(Row row, Figure lower, Figure higher) {
        boolean blameLower = higher == central;
        Column blamed = column(blameLower ? lower : higher);
        Column other = column(blameLower ? higher : lower);
        return layout.origin.fault(
                row,
                blamed,
                "the " + (blameLower ? lower : higher).key() + " figure "
                        + Quoting.quoted(blamed.in(row).text()) + " is " + (blameLower ? "above" : "below") + " the "
                        + (blameLower ? higher : lower).key() + " one, "
                        + Quoting.quoted(other.in(row).text()) + " in " + other.title());
    }

    /** Returns a figure that goes with the central one. */
    private BigDecimal beside(Row row, Column column, String what, String centralName) throws BadInputException {
        BigDecimal amount = figures.amount(row, column, resource.columns.main(), what);
        String written = Quoting.quoted(column.in(row).text());
        if (amount.signum() > 0 && mean().in(row).isEmpty()) {
            String other = column.heading().sd() ? "its sd" : column.title();
            throw layout.origin.fault(
                    row, mean(), "the " + centralName + " is empty, although " + other + " is " + written);
        }
        if (amount.signum() > 0 && figures.isPercent(row, column) && !figures.isPercent(row, mean())) {
            throw layout.origin.fault(
                    row, column, what + " must be in the unit of its " + centralName + ", but is " + written);
        }
        return amount;
    }

    private Column column(Figure figure) {
        return Objects.requireNonNull(form.figures().get(figure));
    }

    /** Throws the solver's refusal of this row's size, if it has one, with the place of the cell. */
    public void blame(Row row, String item) throws BadInputException {
        if (scenarios() != null) return;
        try {
            addTo(Problem.builder()).item(item, 0, size(row));
        } catch (IllegalArgumentException e) {
            throw layout.origin.fault(row, mean(), String.valueOf(e.getMessage()));
        }
    }
}
