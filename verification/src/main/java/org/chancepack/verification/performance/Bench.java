package org.chancepack.verification.performance;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.chancepack.formats.ProblemFiles;
import org.chancepack.formats.internal.input.BadInputException;
import org.chancepack.formats.internal.input.FamilySyntax;
import org.chancepack.formats.internal.json.ProblemWriter;
import org.chancepack.formats.internal.orlibrary.OrLibraryFile;
import org.chancepack.formats.internal.orlibrary.OrLibraryInstance;
import org.chancepack.formats.internal.orlibrary.Recipe;
import org.chancepack.solver.Problem;
import org.chancepack.verification.bench.Markdown;
import org.chancepack.verification.bench.Timing;
import org.chancepack.verification.expected.Expectation;
import org.chancepack.verification.peer.Peer;
import org.chancepack.verification.peer.PeerResult;

/** What the sections share: the problems, a scratch folder, and checked runs of our solver and of the peers. */
final class Bench implements AutoCloseable {
    static final String USUAL_HEAP = "-Xmx256m";
    static final String LARGE_HEAP = "-Xmx512m";
    static final String JAVA =
            Path.of(System.getProperty("java.home"), "bin", "java").toString();

    final Limits limits;
    final Path scratch;
    private final Map<Expectation, Path> files = new LinkedHashMap<>();
    final Path orLibrary;
    private boolean peersAreWarm;

    Bench(Path shared, Limits limits) throws IOException {
        this.limits = limits;
        orLibrary = shared.resolve("orlib");
        for (Path folder : List.of(shared.resolve("problems"), shared.resolve("benchmarks"))) {
            if (!Files.isDirectory(folder)) continue;
            for (Expectation row : Expectation.read(folder)) files.put(row, row.file(folder));
        }
        scratch = Files.createTempDirectory("chancepack");
    }

    List<Expectation> set(String name) throws IOException {
        List<Expectation> set =
                files.keySet().stream().filter(row -> row.set().equals(name)).toList();
        if (set.isEmpty()) throw new IOException("expected.csv has no set " + name);
        return set;
    }

    List<Path> files(List<Expectation> set) {
        return set.stream().map(row -> Objects.requireNonNull(files.get(row))).toList();
    }

    Problem problem(Expectation row) throws IOException {
        return ProblemFiles.read(files(List.of(row)).get(0));
    }

    /** Returns a problem file made by the recipe, with seed 1, from the instance at a position of an OR-Library file. */
    Path convert(String stem, int number, FamilySyntax family) throws IOException, BadInputException {
        OrLibraryInstance instance =
                OrLibraryFile.read(orLibrary.resolve(stem + ".txt")).get(number - 1);
        Path file = scratch.resolve(instance.name() + "-" + family.word() + ".json");
        try (Writer out = Files.newBufferedWriter(file)) {
            ProblemWriter.write(new Recipe(family, 1, Recipe.PAPER_PROBABILITY).problem(instance), out);
        }
        return file;
    }

    Path write(Problem problem, String name) throws IOException {
        Path file = scratch.resolve(name + ".json");
        ProblemFiles.write(problem, file);
        return file;
    }

    Path generate(Generated shape) throws IOException {
        Path file = scratch.resolve("generated-" + shape.items() + ".json");
        try (Writer out = Files.newBufferedWriter(file)) {
            shape.write(out);
        }
        return file;
    }

    /** Times our solver on one thread, and fails if an answer contradicts what is known. */
    List<Timing> ours(List<Expectation> set, String heap) throws IOException, InterruptedException {
        List<Timing> runs = ours(files(set), heap, 1, limits.ours);
        for (int i = 0; i < runs.size(); i++) requireConsistent(set.get(i), runs.get(i));
        return runs;
    }

    static void requireConsistent(Expectation known, Timing run) {
        if (known.contradicts(run.value(), run.bound())) throw new FailedRunException(run + " contradicts " + known);
    }

    List<Timing> ours(List<Path> problems, String heap, int threads, Duration limit)
            throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(
                JAVA,
                heap,
                "-XX:+UseSerialGC",
                "-cp",
                System.getProperty("java.class.path"),
                Worker.class.getName(),
                Integer.toString(threads),
                limit.toString(),
                limits.warmUp.toString()));
        for (Path file : problems) command.add(file.toString());
        List<Timing> runs = new ArrayList<>();
        execute(new ProcessBuilder(command), line -> {
            Timing run = Worker.parse(line);
            runs.add(run);
            progress(run.name(), "chancepack", run.status() + " " + Markdown.value(run.value()), run.seconds());
        });
        return runs;
    }

    static void execute(ProcessBuilder command, Consumer<String> eachLine) throws IOException, InterruptedException {
        Process process = command.redirectError(ProcessBuilder.Redirect.INHERIT).start();
        try (BufferedReader lines = process.inputReader(StandardCharsets.UTF_8)) {
            lines.lines().forEach(eachLine);
        }
        if (process.waitFor() != 0) throw new FailedRunException("our process exited with " + process.exitValue());
    }

    /** Runs a peer, and fails if it finds a selection that is worth more than our bound. */
    PeerResult peer(Peer peer, Problem problem, Duration limit, Timing ours) throws IOException, BadInputException {
        if (!peersAreWarm) warmPeers();
        PeerResult result =
                problem.compiled().hasOwnProbabilities() ? peer.packFewest(problem, limit) : peer.solve(problem, limit);
        progress(ours.name(), peer.label(), result.status() + " " + Markdown.value(result.value()), result.seconds());
        if (result.value() > ours.bound()) {
            throw new FailedRunException(peer.label() + " found " + result.value() + " against " + ours);
        }
        return result;
    }

    private void warmPeers() throws IOException, BadInputException {
        for (Expectation row : set("table1")) {
            if (!row.name().startsWith("weish")) continue;
            for (Peer peer : Peer.values()) peer.solve(problem(row), limits.table1);
        }
        peersAreWarm = true;
    }

    /** Returns whether a peer claims a proof although a better selection is known. */
    static boolean isFalseProof(PeerResult result, double bestKnown) {
        return result.finished() && result.value() < bestKnown;
    }

    static double median(List<Double> times) {
        List<Double> sorted = times.stream().sorted().toList();
        return (sorted.get(sorted.size() / 2) + sorted.get((sorted.size() - 1) / 2)) / 2;
    }

    static String range(List<Double> times) {
        return Markdown.measured(Collections.min(times)) + " to " + Markdown.measured(Collections.max(times));
    }

    static String percent(double fraction) {
        return (fraction == 0 ? "0" : Markdown.measured(100 * fraction)) + " %";
    }

    private static void progress(String problem, String solver, String outcome, double seconds) {
        System.out.println(
                "  " + problem + ", " + solver + ": " + outcome + " in " + Markdown.measured(seconds) + " s");
    }

    @Override
    public void close() throws IOException {
        try (DirectoryStream<Path> written = Files.newDirectoryStream(scratch)) {
            for (Path file : written) Files.delete(file);
        }
        Files.delete(scratch);
    }
}
