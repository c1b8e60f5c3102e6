package org.chancepack.cli.report;

import java.util.List;
import org.chancepack.cli.solving.Background;
import org.chancepack.cli.text.Names;
import org.chancepack.cli.text.Odds;
import org.chancepack.cli.text.Sense;
import org.chancepack.solver.Item;
import org.chancepack.solver.Problem;
import org.chancepack.solver.Selection;

/**
 * The selection that the page recommends, which every section measures against.
 *
 * @param proved whether it is proved best
 */
record Plan(Problem problem, Selection selection, boolean proved, Odds odds, Values values) {
    /** As many names as a cell of a table holds. */
    static final int MOST_NAMES = 6;

    /** Returns a positive number if another selection is better than this plan, and a negative one if it is worse. */
    int compare(Selection other) {
        return sense().lead(other, selection).signum();
    }

    Sense sense() {
        return values.sense();
    }

    /** Returns the chosen items, the most valuable first. */
    List<Item> chosen() {
        return Background.byValue(problem, selection, true);
    }

    /** Returns the other items, the most valuable first. */
    List<Item> leftOut() {
        return Background.byValue(problem, selection, false);
    }

    /** Returns the mark of this plan in a table of several. */
    static Html mark() {
        return Html.of(" <span class=\"mark plan\">this plan</span>");
    }

    /** Returns what another selection adds to this one, and what it drops. */
    Html changesTo(Selection other) {
        Html changes =
                changes("Adds", Names.beyond(other, selection)).add(changes("Drops", Names.beyond(selection, other)));
        if (!changes.isEmpty()) return changes;
        return Html.of(other.contents().equals(selection.contents()) ? "None" : "The same items, placed otherwise");
    }

    /** Returns a line that lists some items after a verb, or nothing if there are none. */
    static Html changes(String verb, List<String> items) {
        return items.isEmpty() ? new Html() : new Html().say("<b>{}</b> {}.", verb, Html.names(items, MOST_NAMES));
    }
}
