package org.chancepack.cli.solving;

import org.chancepack.formats.internal.input.Input;
import org.chancepack.solver.Finding;
import org.chancepack.solver.Selection;
import org.chancepack.solver.Simulation;
import org.jspecify.annotations.Nullable;

/**
 * What evaluate has found.
 *
 * @param placing the search for the safest placement, if the plan left that open
 */
public record Appraisal(
        Input input,
        Selection plan,
        @Nullable Finding placing,
        @Nullable Simulation simulation,
        @Nullable CorrelationTrial trial,
        long seed) {}
