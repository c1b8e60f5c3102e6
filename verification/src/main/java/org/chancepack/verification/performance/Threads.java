package org.chancepack.verification.performance;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.chancepack.formats.internal.input.BadInputException;
import org.chancepack.formats.internal.input.FamilySyntax;
import org.chancepack.verification.bench.Markdown;
import org.chancepack.verification.bench.Timing;

/** One thread against two, on long searches that are picked by their time on one thread alone. */
final class Threads {
    private static final List<String> FILES = List.of("mknapcb4", "mknapcb2", "mknapcb3");
    private static final int INSTANCES_A_FILE = 10;
    private static final double SHORTEST_SECONDS = 1;

    private Threads() {}

    static Markdown measure(Bench bench) throws IOException, BadInputException, InterruptedException {
        List<Path> candidates = new ArrayList<>();
        for (String file : FILES) {
            for (int number = 1; number <= INSTANCES_A_FILE; number++) {
                candidates.add(bench.convert(file, number, FamilySyntax.GAMMA));
            }
        }
        List<Timing> all = bench.ours(candidates, Bench.USUAL_HEAP, 1, bench.limits.threads);
        List<Timing> alone = all.stream()
                .filter(run -> run.proved() && run.seconds() > SHORTEST_SECONDS)
                .toList();
        if (alone.isEmpty()) throw new FailedRunException("no search took between a second and --threads-limit");
        List<Path> files =
                alone.stream().map(run -> candidates.get(all.indexOf(run))).toList();
        List<Timing> paired = bench.ours(files, Bench.USUAL_HEAP, 2, bench.limits.ours);

        double logSum = 0;
        double logRates = 0;
        List<List<String>> rows = new ArrayList<>();
        for (int i = 0; i < alone.size(); i++) {
            Timing one = alone.get(i);
            Timing two = paired.get(i);
            if (!two.proved() || two.value() != one.value()) throw new FailedRunException(two + " differs from " + one);
            logSum += Math.log(one.seconds() / two.seconds());
            double rate = (two.nodes() / two.seconds()) / (one.nodes() / one.seconds());
            logRates += Math.log(rate);
            rows.add(List.of(
                    one.name(),
                    Markdown.value(one.value()),
                    Markdown.measured(one.seconds()),
                    Markdown.measured(two.seconds()),
                    Markdown.ratio(one.seconds() / two.seconds()),
                    Markdown.ratio(rate)));
        }
        Markdown text = new Markdown()
                .paragraph("Two threads are **" + Markdown.ratio(Math.exp(logSum / alone.size()))
                        + " times** as fast as one in the geometric mean, and prove the same values. They search "
                        + Markdown.ratio(Math.exp(logRates / alone.size()))
                        + " times as many nodes a second; the rest is chance in how soon a good selection turns up.")
                .table(List.of(
                        "Problem", "Value", "One thread, s", "Two threads, s", "Ratio", "Ratio of nodes a second"));
        rows.forEach(text::row);
        return text.paragraph("These are all that one thread proves in 1 s to " + Markdown.limit(bench.limits.threads)
                + " among the first " + INSTANCES_A_FILE + " instances of each of " + String.join(", ", FILES)
                + ", with gamma sizes and seed 1.");
    }
}
