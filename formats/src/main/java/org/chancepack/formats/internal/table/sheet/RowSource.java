package org.chancepack.formats.internal.table.sheet;

import java.util.ArrayList;
import java.util.List;
import org.chancepack.formats.internal.input.BadInputException;

/** The rows of a CSV file or of one sheet, which can be gone through again and again without being held. */
public interface RowSource {
    /** Takes a row, and returns whether it wants the next. */
    interface Visitor {
        boolean visit(Row row) throws BadInputException;
    }

    /** Looks at the first rows, to choose among the readings of a file. */
    interface Judge extends Visitor {
        /** Returns a score that is 0 or more, or -1 if there was nothing to see. */
        int merit();
    }

    /** What is known of a kind of table before it is held. */
    interface Kind {
        int mostColumns();

        Judge judge();

        /** Refuses a table of this many rows if it is plainly past a limit of its kind. */
        default void check(RowSource source, int rows) throws BadInputException {}
    }

    Origin origin();

    /** Shows the visitor each row that is not empty. */
    void forEach(Visitor visitor) throws BadInputException;

    /** Returns every row that is not empty. A first pass checks the limits, so that passing one takes no memory. */
    default List<Row> rows(Kind kind) throws BadInputException {
        LimitCheck limits = new LimitCheck(origin(), kind.mostColumns());
        forEach(limits);
        kind.check(this, limits.rows());
        List<Row> rows = new ArrayList<>();
        forEach(rows::add);
        return rows;
    }
}
