package org.chancepack.cli.output;

import java.util.List;
import java.util.function.DoubleSupplier;
import org.chancepack.cli.input.Input;
import org.chancepack.solver.Conflict;
import org.chancepack.solver.Omission;
import org.chancepack.solver.Ranking;
import org.chancepack.solver.Result;
import org.jspecify.annotations.Nullable;

/** The answer of solve. A part is null if it was not asked for; the conflict, if the problem is not infeasible. */
public record Solution(
        Input input,
        Result result,
        @Nullable Ranking ranking,
        @Nullable Conflict conflict,
        @Nullable Result averages,
        @Nullable List<Omission> omissions,
        DoubleSupplier seconds)
        implements Answer {

    @Override
    public String text() {
        return SolveText.of(this);
    }

    @Override
    public String json() {
        return new SolveJson(this).toString();
    }
}
