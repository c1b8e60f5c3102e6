package org.chancepack.solver.internal.heuristics;

import java.util.SplittableRandom;
import org.chancepack.solver.internal.model.Evaluation;
import org.chancepack.solver.internal.tree.LpRelaxation;
import org.chancepack.solver.internal.tree.SearchState;
import org.chancepack.solver.internal.tree.Subproblem;
import org.chancepack.solver.internal.tree.ThreadState;
import org.jspecify.annotations.Nullable;

/** A <em>plane</em> holds the selections of one number of items. Its relaxation is tighter, and a search of it much shorter. */
final class Planes {
    private static final int WORK_PER_ITEM = 50;

    private Planes() {}

    /** Returns the part of some fixings on the incumbent's plane or one beside it; all of them if nothing is chosen yet. */
    static Subproblem nearIncumbent(SearchState shared, byte[] states, SplittableRandom random) {
        Subproblem subproblem =
                Subproblem.of(states, shared.instance.resources().size(), Double.POSITIVE_INFINITY);
        Evaluation best = shared.incumbent.best();
        int count = best == null ? 0 : best.items().length;
        if (count == 0) return subproblem;
        if (random.nextBoolean()) count += random.nextBoolean() ? 1 : -1;
        return subproblem.withItems(count, count);
    }

    /** Returns the solved relaxation of a subproblem, or null if that holds no better selection. */
    static @Nullable LpRelaxation solve(ThreadState thread, Subproblem subproblem) {
        SearchState shared = thread.shared;
        thread.work.allow(Double.POSITIVE_INFINITY);
        thread.work.spend(WORK_PER_ITEM * (shared.instance.items() + 1L));
        LpRelaxation relaxation = LpRelaxation.of(shared.instance, subproblem, thread.work);
        return relaxation != null && relaxation.simplex.solve(relaxation.root, shared.incumbent.cutoff())
                ? relaxation
                : null;
    }
}
