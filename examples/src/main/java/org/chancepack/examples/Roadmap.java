package org.chancepack.examples;

import static org.chancepack.solver.Size.mean;
import static org.chancepack.solver.Size.meanAndSd;

import java.util.Locale;
import org.chancepack.solver.Distribution;
import org.chancepack.solver.Finding;
import org.chancepack.solver.Omission;
import org.chancepack.solver.Problem;
import org.chancepack.solver.Rule;
import org.chancepack.solver.Selection;
import org.chancepack.solver.Simulation;
import org.chancepack.solver.Solver;

/** A planner's questions about the made-up roadmap of roadmap.csv: twelve projects of uncertain cost and length. */
public final class Roadmap {
    private Roadmap() {}

    /** Prints the best plan, and the answers. */
    public static void main(String[] arguments) {
        Problem roadmap = roadmap();
        Solver solver = Solver.standard();

        Selection plan = solver.solve(roadmap).selection().orElseThrow();
        System.out.println("The best plan " + describe(plan) + ": " + plan.items());

        Simulation check = solver.simulate(plan, 100_000, 1);
        System.out.printf(Locale.ROOT, "Simulation puts that between %.3f and %.3f%n", check.low(), check.high());

        Selection byAverages = solver.solveByAverages(roadmap).selection().orElseThrow();
        System.out.println("The plan by averages " + describe(byAverages));

        System.out.println("What does safety cost?");
        for (Finding step : solver.frontier(roadmap, 0.5, 0.99).points()) {
            System.out.println("  a plan that " + describe(step.selection()));
        }

        System.out.println("What else is nearly as good?");
        for (Finding alternative : solver.rank(roadmap, 3).alternatives()) {
            System.out.println("  a plan that " + describe(alternative.selection()));
        }

        Omission omission = solver.whyOut(plan, "Fraud scoring");
        System.out.println(
                "Why is Fraud scoring out? It would lose " + omission.loss().orElseThrow());
        System.out.println("  in place of " + omission.displaced() + ", with " + omission.brought());

        Problem overfull = roadmap.toBuilder()
                .rule(Rule.include("Billing rewrite", "Billing upgrade"))
                .build();
        System.out.println("Why not both billing projects? "
                + solver.conflict(overfull).orElseThrow().rules());
    }

    private static String describe(Selection plan) {
        return String.format(
                Locale.ROOT, "is worth %.0f and fits with probability %.4f", plan.value(), plan.probability());
    }

    private static Problem roadmap() {
        return Problem.builder()
                .probability(0.9)
                .resource("cost", 2400, Distribution.normal())
                .resource("weeks", 130, Distribution.normal())
                .resource("racks", 12, Distribution.fixed())
                .item("Data platform", -120, meanAndSd(310.5, 60), meanAndSd(18, 4), mean(3))
                .item("Fraud scoring", 940, meanAndSd(420, 130), meanAndSd(22, 7), mean(2))
                .item("Churn model", 510, meanAndSd(180.25, 45), meanAndSd(12, 3.5), mean(1))
                .item("Mobile app", 1250, meanAndSd(760, 210), meanAndSd(36, 9), mean(0))
                .item("Billing rewrite", 880, meanAndSd(690, 260), meanAndSd(40, 14), mean(2))
                .item("Billing upgrade", 520, meanAndSd(240, 30), meanAndSd(14, 2), mean(1))
                .item("Audit fixes", 60, meanAndSd(150, 15), meanAndSd(8, 1), mean(0))
                .item("Self-service portal", 700, meanAndSd(380, 95), meanAndSd(20, 5), mean(1))
                .item("Second region", 640, meanAndSd(540, 70), meanAndSd(16, 3), mean(6))
                .item("Search", 430, meanAndSd(210, 80), meanAndSd(15, 6), mean(2))
                .item("Partner API", 590, meanAndSd(330, 55), meanAndSd(19, 4), mean(1))
                .item("Office move", 300, meanAndSd(120, 10), meanAndSd(2, 0.5), mean(0))
                .rule(Rule.requires("Fraud scoring", "Data platform"))
                .rule(Rule.requires("Churn model", "Data platform"))
                .rule(Rule.count(0, 1, "Billing rewrite", "Billing upgrade"))
                .rule(Rule.include("Audit fixes"))
                .build();
    }
}
