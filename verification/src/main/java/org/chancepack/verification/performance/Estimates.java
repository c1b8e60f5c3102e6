package org.chancepack.verification.performance;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.chancepack.verification.bench.Markdown;
import org.chancepack.verification.bench.Timing;
import org.chancepack.verification.expected.Expectation;

/** Our time on the larger problems with skewed sizes, correlations or scenarios. */
final class Estimates {
    private static final String HEAP = "-Xmx512m";
    private static final int FEWEST_ITEMS_LISTED = 50;

    private Estimates() {}

    static Markdown measure(Bench bench) throws IOException, InterruptedException {
        List<Expectation> known = new ArrayList<>(bench.set("estimates"));
        known.addAll(bench.set("scenarios"));
        List<Timing> runs = bench.ours(bench.files(known), HEAP, 1, bench.limits.unproved);
        List<List<String>> rows = new ArrayList<>();
        double slowestSmall = 0;
        for (int i = 0; i < runs.size(); i++) {
            Timing run = runs.get(i);
            Bench.requireConsistent(known.get(i), run);
            if (run.proved() && bench.problem(known.get(i)).items().size() < FEWEST_ITEMS_LISTED) {
                slowestSmall = Math.max(slowestSmall, run.seconds());
                continue;
            }
            rows.add(List.of(
                    known.get(i).set() + "/" + known.get(i).name(),
                    Markdown.value(known.get(i).value()),
                    Markdown.value(run.value()),
                    Markdown.value(run.bound()),
                    (run.proved() ? "" : "> ") + Markdown.measured(run.seconds())));
        }
        Markdown text = new Markdown()
                .paragraph("Within " + Markdown.limit(bench.limits.unproved) + " each, and with `" + HEAP
                        + "`, chancepack proves **"
                        + runs.stream().filter(Timing::proved).count() + " of the " + runs.size()
                        + "** problems of `estimates` and `scenarios`. Those that are not listed have under "
                        + FEWEST_ITEMS_LISTED
                        + " items, and the slowest of them is proved in " + Markdown.measured(slowestSmall) + " s.")
                .table(List.of("Problem", "Best known value", "Value", "Bound", "Time, s"));
        rows.forEach(text::row);
        return text.paragraph(
                "A name gives the number of items, and `r30` is a correlation of 0.3. `>` marks a run that was stopped. The"
                        + " `song` problems are from Jiang and Xie's data, after Song, Luedtke and Küçükyavuz (2014).");
    }
}
