package org.chancepack.cli.solving;

import org.chancepack.formats.internal.input.Input;
import org.chancepack.solver.Problem;
import org.chancepack.solver.ResourceUse;
import org.chancepack.solver.Selection;
import org.jspecify.annotations.Nullable;

/**
 * What a plan's chance would be if the sizes of a table that states no correlation had a moderate one.
 *
 * @param plan the same plan with that correlation; null if the problem would then pass a limit
 */
public record CorrelationTrial(@Nullable Selection plan) {
    public static final double CORRELATION = 0.3;

    /** Returns null if there is nothing to try: a correlation is stated, or it would change nothing. */
    public static @Nullable CorrelationTrial of(Input input, Selection plan) {
        if (!input.independenceAssumed() || plan.items().size() < 2) return null;
        boolean atRisk = false;
        for (ResourceUse use : plan.resources()) atRisk |= !use.total().isSettledBy(use.capacity());
        if (!atRisk) return null;
        try {
            Problem correlated = input.problem().withCorrelation(CORRELATION);
            return new CorrelationTrial(correlated.evaluate(plan.items()));
        } catch (IllegalArgumentException e) {
            return new CorrelationTrial(null);
        }
    }
}
