package org.chancepack.formats.internal.table.layout;

import java.util.List;
import org.chancepack.formats.internal.input.BadInputException;
import org.chancepack.formats.internal.table.sheet.Column;
import org.chancepack.formats.internal.table.sheet.Row;
import org.chancepack.formats.internal.text.Quoting;
import org.chancepack.solver.Problem;
import org.chancepack.solver.Rule;

/** Reads the column "copies". With a capacity it is a resource instead, and with no number it is ignored. */
public final class CopiesColumn {
    static final String HEADING = "copies";

    public final Column column;
    private final Layout layout;
    private final NumberReader figures;

    public CopiesColumn(Layout layout, List<SizeReader> resources, NumberReader figures) throws BadInputException {
        this.layout = layout;
        this.figures = figures;
        List<Column> found = layout.otherColumns().stream()
                .filter(each -> each.heading().is(HEADING) && layout.hasFigures(each))
                .filter(each -> resources.stream()
                        .noneMatch(resource -> resource.group().all().contains(each)))
                .toList();
        if (found.size() > 1) throw layout.twice(found.get(0), found.get(1), Quoting.quoted(HEADING));
        column = found.isEmpty() ? Column.ABSENT : found.get(0);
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
        try {
            if (copies == 0) builder.rule(Rule.exclude(item));
            else builder.copies(item, (int) copies);
        } catch (IllegalArgumentException e) {
            throw layout.origin.fault(row, column, String.valueOf(e.getMessage()));
        }
    }
}
