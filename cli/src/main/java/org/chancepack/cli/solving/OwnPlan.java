package org.chancepack.cli.solving;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.chancepack.solver.Problem;
import org.chancepack.solver.Selection;

/**
 * A plan that a user states.
 *
 * @param contents by knapsack, or under {@link #ANYWHERE} if none is given: the number of each item
 */
public record OwnPlan(Map<String, Map<String, Integer>> contents) {
    /** The knapsack of an item for which none is given. No knapsack has a blank name. */
    public static final String ANYWHERE = "";

    static OwnPlan of(Selection selection) {
        return new OwnPlan(
                selection.contents().isEmpty() && !selection.items().isEmpty()
                        ? Map.of(ANYWHERE, selection.copies())
                        : selection.contents());
    }

    /** Returns whether it is left open where the items go. */
    boolean isUnplaced(Problem problem) {
        return problem.knapsacks().size() > 1 && contents.containsKey(ANYWHERE);
    }

    /** Returns each item once for each copy. */
    List<String> items() {
        List<String> items = new ArrayList<>();
        for (Map<String, Integer> numbers : contents.values()) {
            for (Map.Entry<String, Integer> number : numbers.entrySet()) {
                items.addAll(Collections.nCopies(number.getValue(), number.getKey()));
            }
        }
        return items;
    }

    /** Evaluates a plan that is placed, or needs no placement. */
    Selection in(Problem problem) {
        return problem.knapsacks().size() > 1 ? problem.evaluateContents(contents) : problem.evaluate(items());
    }
}
