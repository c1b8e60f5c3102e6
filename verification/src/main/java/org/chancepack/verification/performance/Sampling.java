package org.chancepack.verification.performance;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.chancepack.solver.Problem;
import org.chancepack.solver.Result;
import org.chancepack.solver.Selection;
import org.chancepack.solver.Solver;
import org.chancepack.solver.Status;
import org.chancepack.verification.bench.Markdown;
import org.chancepack.verification.bench.Timing;
import org.chancepack.verification.expected.Expectation;
import org.chancepack.verification.peer.Peer;
import org.chancepack.verification.peer.Sample;
import org.chancepack.verification.peer.SampledResult;
import org.chancepack.verification.peer.SampledSolve;

/** Skewed and correlated sizes, beside the usual way to plan with them: a MILP over a sample of scenarios. */
final class Sampling {
    private static final List<String> PROBLEMS =
            List.of("n12-pert-r30", "n25-pert", "n25-lognormal", "n40-pert-r30", "n60-lognormal", "n100-pert-r30");
    private static final int SCENARIOS = 1000;
    private static final int CHANCE_DECIMALS = 2;

    private final Bench bench;
    private final Solver solver;
    private final List<List<String>> rows = new ArrayList<>();
    private int proved;
    private int peerPlans;
    private int peerProofs;
    private int unsafePlans;

    Sampling(Bench bench) {
        this.bench = bench;
        solver = Solver.standard().withTimeLimit(bench.limits.sampling);
    }

    Markdown measure() throws IOException {
        List<Expectation> known = bench.set("estimates").stream()
                .filter(row -> PROBLEMS.contains(row.name()))
                .toList();
        if (known.size() < PROBLEMS.size()) throw new IOException("benchmarks/estimates lacks one of " + PROBLEMS);
        List<Problem> problems = new ArrayList<>();
        for (Expectation row : known) problems.add(bench.problem(row));
        Timing.warmUp(solver, problems, bench.limits.warmUp);
        for (int i = 0; i < known.size(); i++) compare(known.get(i), problems.get(i));

        Markdown text = new Markdown()
                .paragraph("Without a solver for skewed sizes, the usual way is to draw a sample of scenarios and to"
                        + " solve a MILP with a binary for each, which lets that scenario overflow. Here the sample has "
                        + SCENARIOS + " scenarios, and everyone has " + Markdown.limit(bench.limits.sampling)
                        + " on one thread. chancepack proves " + proved + " of these " + known.size()
                        + " problems. The peers prove their sample's optimum in " + peerProofs + " of "
                        + known.size() * Peer.values().length + " runs, and **" + unsafePlans + " of their " + peerPlans
                        + " plans fit less often than required** under the true distributions.")
                .table(List.of("Problem", "Solver", "Time, s", "Value", "Bound", "True chance", "Required"));
        rows.forEach(text::row);
        return text.paragraph(
                "`r30` is a correlation of 0.3, and `>` marks a run that was stopped. A peer's bound holds"
                        + " only for its sample. Each true chance is computed by chancepack, and is in bold if it falls short."
                        + " The sample has seed 1 and is rounded to hundredths. A scenario's big M is by how much all the items"
                        + " together would overflow in it; the model has no further cuts.");
    }

    private void compare(Expectation known, Problem problem) throws IOException {
        long start = System.nanoTime();
        Result ours = solver.solve(problem);
        double seconds = Timing.secondsSince(start);
        double value = ours.selection().map(Selection::value).orElse(Double.NEGATIVE_INFINITY);
        if (known.contradicts(value, ours.bound())) throw new FailedRunException(ours + " contradicts " + known);
        boolean optimal = ours.status() == Status.OPTIMAL;
        if (optimal) proved++;
        add(problem, "chancepack", optimal, seconds, ours.selection(), ours.bound());

        Sample sample = new Sample(problem, SCENARIOS, 1);
        for (Peer peer : Peer.values()) {
            SampledResult theirs = SampledSolve.run(peer, problem, sample, bench.limits.sampling, bench.scratch);
            add(problem, peer.label(), theirs.proved(), theirs.seconds(), theirs.plan(), theirs.bound());
            if (theirs.proved()) peerProofs++;
            Selection plan = theirs.plan().orElse(null);
            if (plan == null) continue;
            peerPlans++;
            if (!plan.isFeasible()) unsafePlans++;
            if (plan.isFeasible() && plan.value() > ours.bound()) {
                throw new FailedRunException(plan + " beats the bound of " + ours);
            }
        }
    }

    private void add(
            Problem problem, String label, boolean ended, double seconds, Optional<Selection> plan, double bound) {
        List<String> row = List.of(
                problem.name().orElse(""),
                label,
                (ended ? "" : "> ") + Markdown.measured(seconds),
                plan.map(found -> Markdown.value(found.value())).orElse("none"),
                Markdown.value(Math.rint(bound)),
                plan.map(found -> found.isFeasible()
                                ? percent(found.probability())
                                : "**" + percent(found.probability()) + "**")
                        .orElse(""),
                percent(problem.probability()));
        System.out.println("  " + String.join(", ", row));
        rows.add(row);
    }

    /** Rounds down, so that a chance that falls short is never shown as the required one. */
    private static String percent(double chance) {
        return BigDecimal.valueOf(chance).movePointRight(2).setScale(CHANCE_DECIMALS, RoundingMode.FLOOR) + " %";
    }
}
