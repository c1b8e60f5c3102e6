package org.chancepack.formats.internal.input;

import org.chancepack.formats.internal.text.Quoting;
import org.chancepack.solver.internal.problem.ProblemLimits;

/** Holds all the sizes of one problem to the same number of scenarios, and to the limits, before they take memory. */
public final class ScenarioCount {
    private String firstResource = "";
    private int scenarios;
    private long cells;

    /**
     * Counts some sizes of a resource.
     *
     * @throws IllegalArgumentException with the cause
     */
    public void add(String resource, int scenariosOfEach, int sizes) {
        if (scenariosOfEach > ProblemLimits.SCENARIOS) {
            throw new IllegalArgumentException("past the limit of " + ProblemLimits.SCENARIOS + " scenarios");
        }
        if (scenarios == 0) {
            firstResource = resource;
            scenarios = scenariosOfEach;
        }
        if (scenariosOfEach != scenarios) {
            throw new IllegalArgumentException("the number of scenarios is " + scenariosOfEach + " here, but was "
                    + scenarios + " in " + Quoting.quoted(firstResource) + "; all sizes need the same number");
        }
        cells += (long) scenariosOfEach * sizes;
        if (cells > ProblemLimits.SCENARIO_CELLS) {
            throw new IllegalArgumentException(
                    "past the limit of " + ProblemLimits.SCENARIO_CELLS + " numbers in all scenarios together");
        }
    }
}
