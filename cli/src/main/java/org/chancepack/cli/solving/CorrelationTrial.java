package org.chancepack.cli.solving;

import org.chancepack.formats.internal.input.Input;
import org.chancepack.solver.Problem;
import org.chancepack.solver.Resource;
import org.chancepack.solver.ResourceUse;
import org.chancepack.solver.Selection;
import org.jspecify.annotations.Nullable;

/**
 * What a plan's chance would be if the sizes of a table that states no correlation had a moderate one.
 *
 * @param plan the same plan with that correlation; null if that would pass a limit of size or of time
 */
public record CorrelationTrial(@Nullable Selection plan) {
    public static final double CORRELATION = 0.3;

    /** A computed chance cannot be stopped, and for more items than this it takes seconds. */
    private static final int MOST_ITEMS_IN_HASTE = 300;

    /** Returns null if there is nothing to try: a correlation is stated, or it would change nothing. */
    static @Nullable CorrelationTrial of(Input input, Selection plan, boolean timeLimited) {
        if (!input.independenceAssumed()) return null;
        OwnPlan same = OwnPlan.of(plan);
        int items = same.items().size();
        if (items < 2) return null;
        boolean atRisk = false;
        for (ResourceUse use : plan.resources()) atRisk |= !use.total().isSettledBy(use.capacity());
        if (!atRisk) return null;
        try {
            Problem correlated = input.problem().withCorrelation(CORRELATION);
            boolean computed = false;
            for (Resource resource : correlated.resources()) {
                computed |= resource.distribution().family().isComputed();
            }
            if (timeLimited && computed && items > MOST_ITEMS_IN_HASTE) return new CorrelationTrial(null);
            return new CorrelationTrial(same.in(correlated));
        } catch (IllegalArgumentException e) {
            return new CorrelationTrial(null);
        }
    }
}
