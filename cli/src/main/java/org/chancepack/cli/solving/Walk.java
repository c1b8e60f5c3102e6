package org.chancepack.cli.solving;

import org.chancepack.formats.internal.input.Input;
import org.chancepack.solver.Conflict;
import org.chancepack.solver.Frontier;
import org.jspecify.annotations.Nullable;

/**
 * What frontier has found. If the problem is infeasible even at the start of the range, the input has that probability,
 * and there may be a conflict.
 */
public record Walk(
        Input input,
        ChanceRange range,
        Frontier frontier,
        @Nullable Conflict conflict,
        double seconds) {}
