package org.chancepack.verification.performance;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import org.chancepack.formats.internal.input.BadInputException;
import org.chancepack.solver.Distribution;
import org.chancepack.solver.Item;
import org.chancepack.solver.Problem;
import org.chancepack.solver.Size;
import org.chancepack.special.distribution.Distributions;
import org.chancepack.verification.bench.Markdown;
import org.chancepack.verification.bench.Timing;
import org.chancepack.verification.expected.Expectation;

/** The kinds of problem on which a plain tree does badly: those that planners write, and hard ones of one budget. */
final class OneKnapsack {
    private static final int SEEDS = 3;

    private OneKnapsack() {}

    static Markdown shapes(Bench bench) throws IOException, BadInputException, InterruptedException {
        Markdown text = Race.of(bench, "shapes", Bench.LARGE_HEAP, bench.limits.unproved)
                .report(
                        "These have conflicts, dependencies, options, teams, start years, round costs, or values that equal the costs.");
        List<Path> files = new ArrayList<>();
        for (int seed = 1; seed <= SEEDS; seed++) {
            for (Problem problem : Shapes.all(seed)) {
                files.add(bench.write(problem, problem.name().orElseThrow()));
            }
        }
        return text.paragraph("The class `Shapes` generates problems of the same shapes and sizes. With the seeds 1 to "
                + SEEDS + ", " + new Race(bench, files, Bench.LARGE_HEAP, bench.limits.unproved).summary());
    }

    static Markdown oneBudget(Bench bench) throws IOException, BadInputException, InterruptedException {
        Markdown text = Race.of(bench, "one-budget", Bench.LARGE_HEAP, bench.limits.budget)
                .report(
                        "These are hard 0-1 knapsacks of Pisinger (2005), and of Jooken, Leyman and De Causmaecker (2022).")
                .paragraph(
                        "Here the sizes are random, with the same means. They must fit with a chance of about 90 %, in a capacity"
                                + " that leaves the same selections feasible.")
                .table(List.of("Instances", "Sizes", "Proved", "Slowest, s"));
        for (String source : List.of("pisinger", "jooken")) {
            text.row(withRandomSizes(
                    bench, source, "gamma", Distribution.gamma(1), mean -> Distributions.gamma(mean, 1)));
            text.row(withRandomSizes(bench, source, "Poisson", Distribution.poisson(), Distributions::poisson));
        }
        return text;
    }

    /** Takes the family of the sizes, and the distribution of a total with some mean. */
    private static List<String> withRandomSizes(
            Bench bench,
            String source,
            String words,
            Distribution sizes,
            DoubleFunction<org.chancepack.special.distribution.Distribution> totals)
            throws IOException, InterruptedException {
        List<Expectation> set = bench.set("one-budget").stream()
                .filter(row -> row.name().startsWith(source))
                .toList();
        List<Path> files = new ArrayList<>();
        for (Expectation row : set) {
            Problem fixed = bench.problem(row);
            var total = totals.apply(fixed.resources().get(0).capacity().orElseThrow() + 0.5);
            double capacity = total.quantile(0.9);
            Problem.Builder builder =
                    Problem.builder().probability(total.cdf(capacity)).resource("r", capacity, sizes);
            for (Item item : fixed.items()) builder.item(item.name(), item.value(), Size.mean(item.mean(0)));
            files.add(bench.write(builder.build(), row.name()));
        }
        List<Timing> runs = bench.ours(files, Bench.LARGE_HEAP, 1, bench.limits.unproved);
        for (int i = 0; i < runs.size(); i++) Bench.requireConsistent(set.get(i), runs.get(i));
        return List.of(
                "`" + source + "`",
                words,
                runs.stream().filter(Timing::proved).count() + " of " + runs.size(),
                Markdown.measured(
                        runs.stream().mapToDouble(Timing::seconds).max().orElse(0)));
    }
}
