package org.chancepack.formats.internal.table.sheet;

import java.util.ArrayList;
import java.util.List;
import org.chancepack.formats.internal.input.BadInputException;
import org.chancepack.formats.internal.text.Quoting;
import org.chancepack.formats.internal.text.Spelling;
import org.jspecify.annotations.Nullable;

/** Finds the header: the last row with a cell "value" that comes before the first number under such a cell. */
public final class HeaderSearch implements RowSource.Judge {
    public static final String VALUE = "value";

    private @Nullable Row header;
    private final List<Integer> valueColumns = new ArrayList<>();
    private @Nullable Row likeliest;
    private int likeliestWords = -1;
    private int rows;

    @Override
    public boolean visit(Row row) {
        if (valueColumns.stream().anyMatch(column -> row.cell(column).isFigure())) return false;
        List<Integer> found = new ArrayList<>();
        int words = 0;
        for (int column = 0; column < Math.min(row.width(), TableLimits.COLUMNS); column++) {
            Cell cell = row.cell(column);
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
        }
        return ++rows < TableLimits.HEADER_ROWS;
    }

    @Nullable
    public Row header() {
        return header;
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
        for (int column = 0; column < Math.min(likeliest.width(), TableLimits.COLUMNS); column++) {
            Heading heading = Heading.of(likeliest.text(column));
            if (Spelling.nearest(heading.stem(), List.of(VALUE)) != null && !heading.is(VALUE)) {
                return origin.fault(
                        likeliest.number(),
                        column,
                        missing + "; did you mean \"value\" by " + Quoting.quoted(heading.text()) + "?");
            }
            if (!heading.text().isEmpty()) headings.add(heading.text());
        }
        return origin.fault(
                likeliest.number(),
                missing + " among " + Words.listed(headings)
                        + "; a table needs a header, with the names first and that heading over what is to be maximised");
    }
}
