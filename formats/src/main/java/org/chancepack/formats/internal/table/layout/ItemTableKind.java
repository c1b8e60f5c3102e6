package org.chancepack.formats.internal.table.layout;

import org.chancepack.formats.internal.input.BadInputException;
import org.chancepack.formats.internal.input.Settings;
import org.chancepack.formats.internal.table.sheet.Cell;
import org.chancepack.formats.internal.table.sheet.HeaderSearch;
import org.chancepack.formats.internal.table.sheet.RowSource;
import org.chancepack.formats.internal.table.sheet.TableLimits;
import org.chancepack.solver.internal.problem.ProblemLimits;

/** What is known of an item table as its rows stream past, before any is held. */
public record ItemTableKind(Settings settings) implements RowSource.Kind {
    @Override
    public int mostColumns() {
        return TableLimits.COLUMNS;
    }

    @Override
    public HeaderSearch judge() {
        return new HeaderSearch(settings);
    }

    /** Counts the rows that are plainly items: they have a name and a value, and no word of a total. */
    @Override
    public void check(RowSource source, int rows) throws BadInputException {
        if (rows <= ProblemLimits.ITEMS) return;
        HeaderSearch search = judge();
        source.forEach(search);
        int[] items = {-settings.renames().size()};
        source.forEach(row -> {
            Cell value = search.valueIn(row);
            int words = row.firstWords();
            boolean named = words < 0 ? !row.cell(0).isEmpty() : !Totals.isSuspect(row.text(words));
            if (!named || !value.isFigure() || (words < 0 && value.isZero()) || ++items[0] <= ProblemLimits.ITEMS) {
                return true;
            }
            throw source.origin().fault(row.number(), "a problem holds at most " + ProblemLimits.ITEMS + " items");
        });
    }
}
