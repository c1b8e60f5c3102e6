package org.chancepack.formats.internal.table.layout;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.chancepack.formats.internal.input.BadInputException;
import org.chancepack.formats.internal.table.sheet.Column;
import org.chancepack.formats.internal.table.sheet.Notes;
import org.chancepack.formats.internal.table.sheet.Row;
import org.chancepack.formats.internal.text.Quoting;
import org.chancepack.solver.Problem;
import org.chancepack.solver.Rule;

/** Reads the column "copies". With a limit it holds sizes instead, and with no number it is ignored. */
public final class CopiesColumn {
    static final String HEADING = "copies";

    private static final String MEANING =
            " says how many of each item may be chosen; if it means something else, rename it";

    public final Column column;

    /** The copies of each item so far that has more than one. */
    public final Map<String, Integer> several = new HashMap<>();

    private final Layout layout;
    private final NumberReader figures;

    public CopiesColumn(Layout layout, List<Column> taken, NumberReader figures, Notes notes) throws BadInputException {
        this.layout = layout;
        this.figures = figures;
        List<Column> found = layout.otherColumns().stream()
                .filter(each -> each.heading().is(HEADING) && layout.hasQuantities(each))
                .filter(each -> !taken.contains(each))
                .toList();
        if (found.size() > 1) throw layout.twice(found.get(0), found.get(1), Quoting.quoted(HEADING));
        column = found.isEmpty() ? Column.ABSENT : found.get(0);
        if (column.exists()) notes.add("The column " + Quoting.quoted(column.name()) + MEANING + ".");
    }

    /** Gives an item that has been added its copies. An empty cell is 1, and with 0 the item is left out. */
    public void addTo(Problem.Builder builder, Row row, String item) throws BadInputException {
        if (column.in(row).isEmpty()) return;
        double copies = figures.number(row, column, column).doubleValue();
        if (copies < 0 || copies != Math.rint(copies) || figures.isPercent(row, column)) {
            throw layout.origin.fault(
                    row,
                    column,
                    "copies must be a whole number, but is "
                            + Quoting.quoted(column.in(row).text()));
        }
        if (copies > 1) several.put(item, (int) copies);
        try {
            if (copies == 0) builder.rule(Rule.exclude(item));
            else builder.copies(item, (int) copies);
        } catch (IllegalArgumentException e) {
            throw layout.origin.fault(row, column, e.getMessage() + ". This column" + MEANING);
        }
    }
}
