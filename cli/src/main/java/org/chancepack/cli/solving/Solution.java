package org.chancepack.cli.solving;

import java.util.List;
import org.chancepack.formats.internal.input.Input;
import org.chancepack.solver.Conflict;
import org.chancepack.solver.Omission;
import org.chancepack.solver.Ranking;
import org.chancepack.solver.Result;
import org.jspecify.annotations.Nullable;

/** What solve has found. A part is null if it was not asked for; the conflict, if the problem is not infeasible. */
public record Solution(
        Input input,
        Result result,
        @Nullable Ranking ranking,
        @Nullable Conflict conflict,
        @Nullable Result averages,
        @Nullable List<Omission> omissions,
        @Nullable Background background,
        @Nullable CorrelationTrial trial,
        double seconds) {

    /** Returns the greatest tolerance on values that any of the solves has used. */
    public double tolerance() {
        double tolerance = Math.max(result.tolerance(), ranking == null ? 0 : ranking.tolerance());
        tolerance = Math.max(tolerance, Background.tolerance(averages, omissions == null ? List.of() : omissions));
        return background == null ? tolerance : Math.max(tolerance, background.tolerance());
    }
}
