package org.chancepack.examples;

import static org.chancepack.solver.Size.mean;
import static org.chancepack.solver.Size.shape;
import static org.chancepack.solver.Size.trials;

import org.chancepack.solver.Distribution;
import org.chancepack.solver.Problem;
import org.chancepack.solver.Result;
import org.chancepack.solver.Selection;
import org.chancepack.solver.Solver;

/** Table 2 of Yoda and Prékopa's paper: five projects compete for four resources, one of each family. */
public final class ProjectSelection {
    private ProjectSelection() {}

    /** Prints the best selection. */
    public static void main(String[] arguments) {
        Problem problem = Problem.builder()
                .probability(0.9)
                .resource("r1", 150, Distribution.gamma(0.09))
                .resource("r2", 203, Distribution.proportionalNormal(0.12))
                .resource("r3", 78, Distribution.poisson())
                .resource("r4", 10, Distribution.binomial(0.02))
                .item("project 1", 560, shape(210), mean(86), mean(24), trials(50))
                .item("project 2", 500, shape(490), mean(153), mean(41), trials(100))
                .item("project 3", 170, shape(350), mean(112), mean(37), trials(210))
                .item("project 4", 230, shape(140), mean(91), mean(31), trials(160))
                .item("project 5", 140, shape(270), mean(98), mean(53), trials(152))
                .build();

        Result result = Solver.standard().solve(problem);
        Selection best = result.selection().orElseThrow();
        System.out.println(result.status() + ": " + best.items() + ", value " + best.value());
        System.out.println("fits with probability " + best.probability());
    }
}
