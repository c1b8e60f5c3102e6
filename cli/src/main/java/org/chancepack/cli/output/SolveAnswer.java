package org.chancepack.cli.output;

import org.chancepack.cli.solving.Solution;

/** The answer of solve. */
public record SolveAnswer(Solution solution) implements Answer {
    @Override
    public String text() {
        return SolveText.of(solution);
    }

    @Override
    public String json() {
        return new SolveJson(solution).toString();
    }
}
