package org.chancepack.verification.performance;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.chancepack.formats.ProblemFiles;
import org.chancepack.formats.internal.input.BadInputException;
import org.chancepack.formats.internal.input.FamilySyntax;
import org.chancepack.solver.Item;
import org.chancepack.solver.Problem;
import org.chancepack.solver.Resource;
import org.chancepack.solver.Size;
import org.chancepack.verification.bench.Markdown;
import org.chancepack.verification.bench.Timing;
import org.chancepack.verification.expected.Expectation;
import org.chancepack.verification.peer.Peer;

/** How far the best value after a fixed time is from the published optimum, on Chu and Beasley's larger instances. */
final class Shortfalls {
    private static final List<String> FILES = List.of("mknapcb3", "mknapcb5", "mknapcb6", "mknapcb7");

    /** Each file has ten instances of each tightness. */
    private static final List<Integer> INSTANCES = List.of(1, 8, 15, 22, 29);

    /** A HiGHS that was stopped hands back no selection. */
    private static final List<Peer> PEERS = List.of(Peer.CP_SAT, Peer.SCIP);

    private Shortfalls() {}

    static Markdown measure(Bench bench) throws IOException, BadInputException, InterruptedException {
        List<String> headings = new ArrayList<>(List.of("File", "chancepack", "chancepack, items shuffled"));
        for (Peer peer : PEERS) headings.add(peer.label());
        Markdown text = new Markdown()
                .paragraph("The mean and the worst shortfall from the published optimum after "
                        + Markdown.limit(bench.limits.unproved)
                        + ", on one thread and in `" + Bench.LARGE_HEAP
                        + "`. The sizes are fixed, and the instances are numbers "
                        + INSTANCES.stream().map(String::valueOf).collect(Collectors.joining(", ")) + " of each file.")
                .table(headings);
        List<double[]> all = new ArrayList<>();
        for (String file : FILES) {
            List<double[]> shortfalls = new ArrayList<>();
            for (int instance : INSTANCES) shortfalls.add(shortfalls(bench, file, instance));
            all.addAll(shortfalls);
            text.row(row("`" + file + "`", shortfalls));
        }
        return text.row(row("all", all))
                .paragraph("The files have 5 × 500, 10 × 250, 10 × 500 and 30 × 100 resources and items.");
    }

    /** Returns the shortfall of each column of the table. */
    private static double[] shortfalls(Bench bench, String stem, int instance)
            throws IOException, BadInputException, InterruptedException {
        Path file = bench.convert(stem, instance, FamilySyntax.FIXED);
        Problem problem = ProblemFiles.read(file);
        Expectation known =
                new Expectation(stem, "" + instance, "optimal", optimum(bench, stem + "," + instance + ","));
        List<Timing> ours = bench.ours(
                List.of(file, bench.write(shuffled(problem), "shuffled")), Bench.LARGE_HEAP, 1, bench.limits.unproved);
        List<Double> values = new ArrayList<>();
        for (Timing run : ours) {
            Bench.requireConsistent(known, run);
            values.add(run.value());
        }
        for (Peer peer : PEERS) {
            values.add(bench.peer(peer, problem, bench.limits.unproved, ours.get(0))
                    .value());
        }
        return values.stream()
                .mapToDouble(value -> 1 - Math.max(0, value) / known.value())
                .toArray();
    }

    private static double optimum(Bench bench, String key) throws IOException {
        for (String line : Files.readAllLines(bench.orLibrary.resolve("optima.csv"))) {
            if (line.startsWith(key)) return Double.parseDouble(line.substring(key.length()));
        }
        throw new IOException("optima.csv has no row " + key);
    }

    private static Problem shuffled(Problem problem) {
        Problem.Builder builder = Problem.builder().probability(problem.probability());
        for (Resource resource : problem.resources()) {
            builder.resource(resource.name(), resource.capacity().orElseThrow(), resource.distribution());
        }
        List<Item> items = new ArrayList<>(problem.items());
        Collections.shuffle(items, new Random(1));
        for (Item item : items) {
            builder.item(
                    item.name(),
                    item.value(),
                    IntStream.range(0, problem.resources().size())
                            .mapToObj(r -> Size.mean(item.mean(r)))
                            .toArray(Size[]::new));
        }
        return builder.build();
    }

    private static List<String> row(String label, List<double[]> shortfalls) {
        List<String> cells = new ArrayList<>(List.of(label));
        for (int column = 0; column < shortfalls.get(0).length; column++) {
            int solver = column;
            DoubleSummaryStatistics all =
                    shortfalls.stream().mapToDouble(row -> row[solver]).summaryStatistics();
            cells.add(Bench.percent(all.getAverage()) + ", " + Bench.percent(all.getMax()));
        }
        return cells;
    }
}
