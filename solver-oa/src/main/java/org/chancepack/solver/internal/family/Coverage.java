package org.chancepack.solver.internal.family;

import org.chancepack.logconcave.Condition36;
import org.jspecify.annotations.Nullable;

/**
 * What the paper proves about one resource in one knapsack.
 *
 * @param logconcave whether the chance of fitting is logconcave for all loads up to the sum of all items
 * @param condition condition 3.6, where it applies
 * @param explanation the theorem, or what the solver does without one, in plain words
 */
public record Coverage(boolean logconcave, @Nullable Condition36 condition, String explanation) {
    static Coverage byTheorem(String sizes, String theorem) {
        return new Coverage(
                true, null, sizes + ". By Theorem " + theorem + " the chance of fitting is logconcave at every load.");
    }
}
