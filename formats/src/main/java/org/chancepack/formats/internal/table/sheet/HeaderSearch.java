package org.chancepack.formats.internal.table.sheet;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.regex.Pattern;
import org.chancepack.formats.internal.input.BadInputException;
import org.chancepack.formats.internal.input.Settings;
import org.chancepack.formats.internal.text.Quoting;
import org.chancepack.formats.internal.text.Spelling;
import org.jspecify.annotations.Nullable;

/** Finds the header: the last row with a cell "value" that comes before the first number under such a cell. */
public final class HeaderSearch implements RowSource.Judge {
    public static final String VALUE = "value";

    private static final Pattern GAINS = Pattern.compile(
            "value|npv|benefit|profit|worth|return|revenue|gain|utility|score|impact|wert|nutzen|valeur|valor");
    private static final Pattern COSTS = Pattern.compile("cost|price|kosten|preis|coût|prix|precio");

    private final Settings settings;
    private final Renames renames;
    private @Nullable Row header;
    private final List<Integer> valueColumns = new ArrayList<>();

    /** The first row with the most words, and the columns that have a number under it. */
    private @Nullable Row likeliest;

    private final BitSet numeric = new BitSet();

    /** The cells under that row that were meant as numbers, whether or not they can be read. */
    private int quantities;

    private int likeliestWords = -1;
    private int rows;

    public HeaderSearch(Settings settings) {
        this.settings = settings;
        renames = new Renames(settings.renames());
    }

    @Override
    public boolean visit(Row row) {
        if (valueColumns.stream().anyMatch(column -> row.cell(column).isFigure())) return false;
        List<String> texts =
                renames.headings(row.texts().subList(0, Math.min(row.width(), TableLimits.COLUMNS)), false);
        List<Integer> found = new ArrayList<>();
        int words = 0;
        for (int column = 0; column < texts.size(); column++) {
            Cell cell = Cell.of(texts.get(column));
            if (cell.isFigure()) numeric.set(column);
            if (!cell.isEmpty() && cell.isQuantity()) quantities++;
            if (cell.isEmpty() || cell.isFigure()) continue;
            words++;
            if (Heading.of(cell.text()).is(VALUE)) found.add(column);
        }
        if (!found.isEmpty() && row.width() > 1) {
            header = row;
            valueColumns.clear();
            valueColumns.addAll(found);
        }
        if (words > likeliestWords) {
            likeliest = row;
            likeliestWords = words;
            numeric.clear();
            quantities = 0;
        }
        return ++rows < TableLimits.HEADER_ROWS;
    }

    /** Where the values play no part and none are found, the header is the row with the most words. */
    public @Nullable Row header() {
        return header == null && settings.valuesOptional() ? likeliest : header;
    }

    /** Returns whether the rows have a header, or at least several headings over numbers. */
    public boolean seemsTable() {
        return header != null || (likeliestWords > 2 && quantities > 2);
    }

    /** Returns the cell of a row that stands under "value". */
    public Cell valueIn(Row row) {
        return valueColumns.isEmpty() ? Cell.EMPTY : row.cell(valueColumns.get(0));
    }

    /** Readings with a header come first, and then the widest. */
    @Override
    public int merit() {
        return header == null ? likeliestWords : TableLimits.COLUMNS + header.width();
    }

    public BadInputException failure(Origin origin) {
        if (likeliest == null) return origin.fault("there is no table: every cell is empty");
        String missing = "no column is headed \"value\"";
        List<String> headings = new ArrayList<>();
        String meant = "";
        Pattern apt = settings.minimize() ? COSTS : GAINS;
        for (int column = 0; column < Math.min(likeliest.width(), TableLimits.COLUMNS); column++) {
            Heading heading = Heading.of(likeliest.text(column));
            if (Spelling.nearest(heading.stem(), List.of(VALUE)) != null && !heading.is(VALUE) && !heading.sd()) {
                return origin.fault(
                        likeliest.number(),
                        column,
                        missing + "; did you mean \"value\" by " + Quoting.quoted(heading.text()) + "? Then give "
                                + Renames.option(heading.text(), VALUE));
            }
            if (heading.text().isEmpty()) continue;
            headings.add(heading.text());
            boolean better = meant.isEmpty()
                    || (apt.matcher(Words.key(heading.text())).find()
                            && !apt.matcher(Words.key(meant)).find());
            if (better && column > 0 && numeric.get(column)) meant = heading.text();
        }
        return origin.fault(
                likeliest.number(),
                missing + " among " + Words.listed(headings)
                        + (meant.isEmpty()
                                ? "; a table needs a header, with the names first and that heading over what each item is worth"
                                : "; name the one that says what each item "
                                        + (settings.minimize() ? "costs" : "is worth") + ", as with "
                                        + Renames.option(meant, VALUE)
                                        + (apt.matcher(Words.key(meant)).find()
                                                ? ""
                                                : "; only --fewest-knapsacks needs none"))
                        + (rows < TableLimits.HEADER_ROWS
                                ? ""
                                : ". The header must be among the first " + TableLimits.HEADER_ROWS
                                        + " rows that are not empty"));
    }
}
