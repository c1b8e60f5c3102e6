package org.chancepack.formats.internal.table.layout;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.chancepack.formats.internal.input.BadInputException;
import org.chancepack.formats.internal.input.Settings;
import org.chancepack.formats.internal.table.sheet.Cell;
import org.chancepack.formats.internal.table.sheet.Column;
import org.chancepack.formats.internal.table.sheet.HeaderSearch;
import org.chancepack.formats.internal.table.sheet.Heading;
import org.chancepack.formats.internal.table.sheet.Notes;
import org.chancepack.formats.internal.table.sheet.Origin;
import org.chancepack.formats.internal.table.sheet.Renames;
import org.chancepack.formats.internal.table.sheet.Row;
import org.chancepack.formats.internal.table.sheet.Sheet;
import org.chancepack.formats.internal.table.sheet.Words;
import org.chancepack.formats.internal.text.Quoting;
import org.jspecify.annotations.Nullable;

/** Where things stand in a sheet: the header, the columns with a set meaning, and the labelled rows. */
public final class Layout {
    public static final String CAPACITY = "capacity";
    public static final String MINIMUM = "minimum";
    static final String DISTRIBUTION = "distribution";
    static final String CORRELATION = "correlation";
    static final String PROBABILITY = "probability";
    static final String NAME = "name";
    static final String NEEDS = "needs";
    static final String GROUP = "group";
    static final String MUST = "must";
    static final List<String> RULE_HEADINGS = List.of(NEEDS, GROUP, MUST);

    private static final Set<String> NAME_HEADINGS = Set.of(NAME, "item", "project");
    private static final Set<String> COUNTER_HEADINGS = Set.of("", "#", "id", "no", "nr", "index");
    private static final Pattern REMARKS = Pattern.compile("(note|comment|remark|description|summary|title|source)s?");

    public final Sheet sheet;
    public final Origin origin;
    public final Row header;
    public final Column name;
    public final Column value;
    public final @Nullable Row capacities;
    public final @Nullable Row minimums;
    final @Nullable Row distributions;
    final @Nullable Row correlations;
    final @Nullable Row probabilities;

    /** All but those that --rename passes over. */
    final List<Column> columns = new ArrayList<>();

    /** The columns "needs", "group" and "must", of each of which there may be several. */
    public final List<Column> rules;

    /** The rows under the header, but for the labelled ones. */
    final List<Row> body = new ArrayList<>();

    /** The rows that have been passed over so far, other than totals. */
    final List<Row> passed = new ArrayList<>();

    /** The row under the header that gives the units, once the body is read. */
    @Nullable
    Row units;

    private final Header headerRows;
    private final boolean valueless;
    private final List<Row> above = new ArrayList<>();

    /** The numbers of the rows that --rename has named. */
    private final BitSet renamed = new BitSet();

    public Layout(Sheet sheet, Settings settings, Notes notes) throws BadInputException {
        this.sheet = sheet;
        origin = sheet.origin();
        Renames renames = new Renames(settings.renames());
        headerRows = new Header(sheet, settings, renames);
        header = headerRows.main;
        for (int index = 0; index < headerRows.headings.size(); index++) {
            String heading = headerRows.headings.get(index);
            if (!heading.equals(Renames.DISMISSED)) columns.add(new Column(index, Heading.of(heading)));
        }
        List<Column> values = headed(HeaderSearch.VALUE);
        if (values.size() > 1) throw twice(values.get(0), values.get(1), Quoting.quoted(HeaderSearch.VALUE));
        if (values.isEmpty() && !settings.valuesOptional()) {
            throw origin.fault(header.number(), "no column is left that is headed \"value\"");
        }
        value = values.isEmpty() ? Column.ABSENT : values.get(0);
        rules = columns.stream()
                .filter(column -> RULE_HEADINGS.stream().anyMatch(column.heading()::is))
                .toList();

        Set<String> labels = new HashSet<>();
        for (Row row : sheet.rows()) {
            if (!headerRows.rows.contains(row)) {
                (row.number() < header.number() ? above : body).add(relabelled(row, renames, labels));
            }
        }
        name = renames.gives(NAME) ? givenNames() : nameColumn(notes);
        for (List<Row> rows : List.of(above, body)) rename(rows, renames, labels, notes);
        if (!settings.renames().isEmpty()) renames.requireUsed(origin, labels, texts());

        capacities = labelled(CAPACITY, List.of(above, body));
        minimums = labelled(MINIMUM, List.of(above, body));
        distributions = labelled(DISTRIBUTION, List.of(above, body));
        correlations = labelled(CORRELATION, List.of(above, body));
        // Above the header a probability is more likely a remark on the whole sheet.
        probabilities = labelled(PROBABILITY, List.of(body));
        for (Row row : above) notes.add("Passed over above the header", row);
        passed.addAll(above);
        valueless = !isFilled(value);
    }

    List<Column> headed(String word) {
        return columns.stream().filter(column -> column.heading().is(word)).toList();
    }

    /** Returns each column's heading as the file has it. */
    public List<String> writtenHeadings() {
        return headerRows.written.stream().map(Words::name).toList();
    }

    int headedWidth() {
        return headerRows.rows.stream().mapToInt(Row::written).max().orElseThrow();
    }

    /** Returns the number of the header's last row. */
    public int headerEnd() {
        return headerRows.rows.get(headerRows.rows.size() - 1).number();
    }

    /** Returns the option that reads a column as another, or that passes it over if the other is empty. */
    String renaming(Column column, String text) {
        return Renames.option(Renames.handle(column.index(), headerRows.written.get(column.index())), text);
    }

    /** Returns the option that reads a row's label as another, or that passes the row over. */
    public String renaming(Row row, String text) {
        return Renames.option(
                name.in(row).isEmpty() && (text.isEmpty() || row.firstWords() < 0)
                        ? "row " + row.number()
                        : labelOf(row),
                text);
    }

    /** Returns a row's name, or its first words if it has none. */
    String labelOf(Row row) {
        return name.in(row).isEmpty()
                ? row.text(row.firstWords())
                : name.in(row).text();
    }

    /** Returns whether the user has said that a row is what its name says. */
    boolean isAffirmed(Row row) {
        return renamed.get(row.number());
    }

    private List<String> texts() {
        return Stream.concat(headerRows.written.stream(), body.stream().map(this::labelOf))
                .filter(text -> !text.isEmpty())
                .distinct()
                .toList();
    }

    /** A label such as "capacity" comes first, since it shows which column holds the names. */
    private static Row relabelled(Row row, Renames renames, Set<String> labels) {
        int column = renames.givesLabel() ? row.firstWords() : -1;
        String label = column < 0 ? null : renames.label(row.text(column));
        if (label == null || !Renames.isLabel(label)) return row;
        labels.add(Words.key(row.text(column)));
        return row.with(column, Cell.of(label));
    }

    private void rename(List<Row> rows, Renames renames, Set<String> labels, Notes notes) {
        List<Row> kept = new ArrayList<>();
        for (Row row : rows) {
            String old = renames.label("row " + row.number()) == null ? labelOf(row) : "row " + row.number();
            String label = renames.label(old);
            if (label != null) labels.add(Words.key(old));
            if (label != null) renamed.set(row.number());
            if ("".equals(label)) {
                notes.add("Passed over, as --rename says", row);
            } else if (name.in(row).isEmpty() && isLabel(old)) {
                kept.add(row.with(row.firstWords(), Cell.EMPTY).with(name.index(), Cell.of(old)));
            } else {
                kept.add(label == null ? row : row.with(name.index(), Cell.of(label)));
            }
        }
        rows.clear();
        rows.addAll(kept);
    }

    /** Returns whether no row has a value. */
    public boolean lacksValues() {
        return valueless;
    }

    public BadInputException noItem() {
        return origin.fault(header.number(), "there is no item under the header");
    }

    BadInputException twice(Column first, Column second, String meaning) {
        boolean same = Words.key(headerRows.written.get(first.index()))
                .equals(Words.key(headerRows.written.get(second.index())));
        return origin.fault(
                header,
                second,
                "both this and " + first.title() + " stand for " + meaning + "; rename one"
                        + (same ? "" : ", or pass this over with " + renaming(second, "")));
    }

    private Column givenNames() throws BadInputException {
        List<Column> found = new ArrayList<>(headed(NAME));
        if (found.size() > 1) {
            found.removeIf(
                    column -> Heading.of(headerRows.written.get(column.index())).is(NAME));
        }
        if (found.size() > 1) throw twice(found.get(0), found.get(1), Quoting.quoted(NAME));
        return found.isEmpty() ? firstColumn() : found.get(0);
    }

    /** A column with no heading is a margin, unless it is mostly filled. */
    private Column firstColumn() throws BadInputException {
        for (Column column : columns) {
            if (!column.name().isEmpty() || 2 * filled(column).count() > body.size()) return column;
        }
        throw noItem();
    }

    /** The names are in the first column, unless the labelled rows or its own heading show that they cannot be. */
    private Column nameColumn(Notes notes) throws BadInputException {
        Column first = firstColumn();
        List<Column> free =
                columns.stream().filter(column -> !hasSetMeaning(column)).toList();
        Column found = holdingLabel(free);
        if (found.exists() ? found.equals(first) : !hasSetMeaning(first)) return first;
        for (Column column : free) {
            if (!found.exists() && NAME_HEADINGS.contains(column.heading().stem())) found = column;
        }
        if (!found.exists()) {
            throw origin.fault(header, first, "the first column must hold the names of the items" + otherNames(first));
        }
        notes.add("The names are taken from " + found.title() + ".");
        return found;
    }

    /** Returns the end of a message that points to a column that could hold the names in place of this one, if any could. */
    public String otherNames(Column unfit) {
        for (Column column : columns) {
            List<Cell> cells = body.stream()
                    .filter(row -> value.in(row).isFigure())
                    .map(column::in)
                    .toList();
            boolean apt = cells.stream().noneMatch(cell -> cell.isEmpty() || cell.isFigure())
                    && Set.copyOf(cells).size() == cells.size();
            if (apt && !cells.isEmpty() && !column.equals(unfit) && !hasSetMeaning(column)) {
                return "; if the names are in " + column.title() + ", give " + renaming(column, NAME);
            }
        }
        return "";
    }

    private Column holdingLabel(List<Column> candidates) {
        for (List<Row> rows : List.of(above, body)) {
            for (Row row : rows) {
                if (!value.in(row).isBlank()) continue;
                for (Column column : candidates) {
                    if (isLabel(column.in(row), CAPACITY)
                            && row.texts().stream()
                                    .anyMatch(text -> Cell.of(text).isQuantity())) {
                        return column;
                    }
                }
            }
        }
        return Column.ABSENT;
    }

    private boolean hasSetMeaning(Column column) {
        return column.equals(value) || rules.contains(column);
    }

    static boolean hasSetMeaning(String text) {
        Heading heading = Heading.of(text);
        return heading.is(HeaderSearch.VALUE) || RULE_HEADINGS.stream().anyMatch(heading::is);
    }

    /** Returns whether the column numbers the rows, the labelled ones among them. */
    boolean isCounter(Column column) {
        return column.index() < name.index()
                && COUNTER_HEADINGS.contains(column.heading().stem());
    }

    static boolean holdsRemarks(Column column) {
        return REMARKS.matcher(column.heading().stem()).matches();
    }

    /** Returns the cells of the body that are not empty. */
    Stream<Cell> filled(Column column) {
        return body.stream().map(column::in).filter(cell -> !cell.isEmpty());
    }

    boolean isFilled(Column column) {
        return filled(column).findAny().isPresent();
    }

    boolean hasFigures(Column column) {
        return filled(column).anyMatch(Cell::isFigure);
    }

    /** Returns whether a column was meant to hold numbers, whether or not they can be read. */
    boolean hasQuantities(Column column) {
        return hasFigures(column)
                || (!holdsRemarks(column)
                        && 2 * filled(column).filter(Cell::isQuantity).count()
                                > filled(column).count());
    }

    /** Returns whether a row states a limit for a column. Only words that stand over words are a remark. */
    boolean limits(@Nullable Row row, Column column) {
        if (row == null || column.in(row).isBlank()) return false;
        return column.in(row).isFigure()
                || (column.in(row).isQuantity() && !holdsRemarks(column))
                || hasQuantities(column);
    }

    /** Returns the columns that may be resources or their sds. */
    List<Column> otherColumns() {
        return columns.stream()
                .filter(column -> !column.equals(name) && !hasSetMeaning(column))
                .toList();
    }

    /** Takes a row out of those that it stands among. A row with a value is an item, whatever its name. */
    private @Nullable Row labelled(String label, List<List<Row>> places) throws BadInputException {
        Row found = null;
        for (List<Row> rows : places) {
            for (Row row : rows) {
                if (!value.in(row).isBlank() || !isLabel(name.in(row), label) || isAlone(row)) continue;
                if (found != null) {
                    throw origin.fault(
                            row, name, "row " + found.number() + " is named " + Quoting.quoted(label) + " too");
                }
                found = row;
            }
            rows.remove(found);
        }
        return found;
    }

    /** With nothing beside it, "Distribution" heads a section. */
    private boolean isAlone(Row row) {
        return row.characters() == name.in(row).text().length();
    }

    static boolean isLabel(String text) {
        return Renames.LABELS.stream().anyMatch(label -> isLabel(Cell.of(text), label));
    }

    public static boolean isLabel(Cell cell, String label) {
        String key = Words.key(cell.text()).replace("capacities", CAPACITY).replace("probabilities", PROBABILITY);
        return key.startsWith(label)
                && (Heading.of(key).is(label) || Heading.of(key).is(label + "s"));
    }
}
