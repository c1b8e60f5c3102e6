package org.chancepack.verification.table1;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.chancepack.formats.internal.input.BadInputException;
import org.chancepack.formats.internal.input.FamilySyntax;
import org.chancepack.formats.internal.orlibrary.OrLibraryFile;
import org.chancepack.formats.internal.orlibrary.OrLibraryInstance;
import org.chancepack.formats.internal.orlibrary.Recipe;
import org.chancepack.solver.Problem;
import org.chancepack.solver.Solver;
import org.chancepack.verification.bench.Markdown;
import org.chancepack.verification.bench.Timing;
import org.chancepack.verification.bench.Tool;
import org.chancepack.verification.peer.Peer;
import org.chancepack.verification.peer.PeerResult;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Solves the 60 problems of the paper's Table 1 by our method and by the paper's. Exits with 1 if ours fails. */
@Command(name = "verification/run table1", showDefaultValues = true)
public final class Main implements Callable<Integer> {
    private static final List<FamilySyntax> FAMILIES =
            List.of(FamilySyntax.GAMMA, FamilySyntax.NORMAL, FamilySyntax.POISSON, FamilySyntax.BINOMIAL);
    private static final List<String> TITLES = List.of("Gamma", "Normal", "Poisson", "Binomial");
    private static final Duration WARM_UP = Duration.ofSeconds(3);
    private static final double MILLIS_PER_SECOND = 1000;

    @Parameters(paramLabel = "ORLIB_DIR", description = "Holds OR-Library's mknap1.txt and mknap2.txt.")
    Path folder = Path.of("");

    @Option(names = "--seed", description = "Of the recipe's random parameters.")
    long seed = 1;

    @Option(names = "--peer", description = "The MILP solver of the paper's method: ${COMPLETION-CANDIDATES}.")
    Peer peer = Peer.CP_SAT;

    @Option(names = "--time-limit", paramLabel = "SECONDS", defaultValue = "60", description = "For each solve.")
    Duration timeLimit = Duration.ZERO;

    @Option(names = "--output", description = "The document to write.")
    Path output = Path.of("docs/table1.md");

    /** Runs the tool. */
    public static void main(String[] arguments) {
        System.exit(Tool.run(new Main(), arguments));
    }

    @Override
    public Integer call() throws IOException, BadInputException {
        List<OrLibraryInstance> instances = instances();
        List<List<Problem>> problems = new ArrayList<>();
        for (FamilySyntax family : FAMILIES) {
            Recipe recipe = new Recipe(family, seed, Recipe.PAPER_PROBABILITY);
            List<Problem> column = new ArrayList<>();
            for (OrLibraryInstance instance : instances) column.add(recipe.problem(instance));
            problems.add(column);
        }
        Timing.warmUp(Solver.standard(), problems.stream().flatMap(List::stream).toList(), WARM_UP);
        for (Problem problem : problems.get(0)) peer.solve(problem, timeLimit);

        Markdown text = introduction();
        for (int f = 0; f < FAMILIES.size(); f++) {
            text.paragraph("## " + TITLES.get(f) + " sizes");
            text.table(List.of(
                    "Instance",
                    "n",
                    "m",
                    "Optimum",
                    "chancepack, ms",
                    "Nodes",
                    "Multi-tree, ms",
                    "Rounds",
                    "Paper, ms"));
            for (int i = 0; i < instances.size(); i++) {
                if (!addRow(text, PaperRow.ALL.get(i), f, problems.get(f).get(i))) return 1;
            }
        }
        Files.writeString(output, "# Table 1, reproduced\n" + text);
        System.out.println("wrote " + output);
        return 0;
    }

    private List<OrLibraryInstance> instances() throws IOException, BadInputException {
        List<OrLibraryInstance> mknap1 = OrLibraryFile.read(folder.resolve("mknap1.txt"));
        List<OrLibraryInstance> mknap2 = OrLibraryFile.read(folder.resolve("mknap2.txt"));
        List<OrLibraryInstance> instances = new ArrayList<>();
        for (PaperRow row : PaperRow.ALL) {
            instances.add((row.isFromMknap1() ? mknap1 : mknap2)
                    .stream()
                            .filter(found -> row.instance()
                                    .equalsIgnoreCase(
                                            row.isFromMknap1() ? Integer.toString(found.number()) : found.name()))
                            .filter(found -> found.values().size() == row.items()
                                    && found.capacities().size() == row.resources())
                            .findFirst()
                            .orElseThrow(
                                    () -> new IOException(folder + " has no " + row.label() + " of the paper's size")));
        }
        return instances;
    }

    /** Returns false if we fail to prove the problem, or the peer beats our optimum. */
    private boolean addRow(Markdown text, PaperRow row, int family, Problem problem) {
        Timing ours = Timing.median(Solver.standard().withTimeLimit(timeLimit), problem);
        PeerResult theirs = peer.solve(problem, timeLimit);
        System.out.println(ours.name() + ": " + ours.status() + " " + Markdown.value(ours.value()) + "; " + peer.label()
                + " " + theirs.status() + " " + Markdown.value(theirs.value()));
        String remark = !theirs.finished()
                ? " (stopped)"
                : theirs.value() < ours.value() ? " (wrongly " + Markdown.value(theirs.value()) + ")" : "";
        text.row(List.of(
                row.label(),
                Integer.toString(row.items()),
                Integer.toString(row.resources()),
                Markdown.value(ours.value()),
                Markdown.measured(ours.seconds() * MILLIS_PER_SECOND),
                Long.toString(ours.nodes()),
                Markdown.measured(theirs.seconds() * MILLIS_PER_SECOND) + remark,
                Integer.toString(theirs.rounds()),
                Long.toString(Math.round(row.seconds().get(family) * MILLIS_PER_SECOND))));
        return ours.proved() && theirs.value() <= ours.value();
    }

    private Markdown introduction() throws IOException {
        return new Markdown()
                .paragraph("""
                        Table 1 of Yoda and Prékopa's paper times 15 instances from J. E. Beasley's OR-Library, with n items
                        and m resources, in four families of sizes at probability 0.9. This page is written by
                        `verification/run table1 ORLIB_DIR`, where the folder holds OR-Library's `mknap1.txt` and `mknap2.txt`.
                        """)
                .paragraph("""
                        **The paper's times are not comparable with the others.** It ran DICOPT with CPLEX and CONOPT on an
                        Intel Core i3 at 3.06 GHz. It also printed neither its random parameters nor its optima, so ours
                        differ: they follow its [recipe](command-line.md#convert) with seed
                        """ + seed + ", and our gamma instances are not scaled down.")
                .paragraph("\"Multi-tree\" is the paper's method of outer approximation, here over " + peer.label()
                        + ": each round solves a new MILP. It is run once, warm, and finds the same optimum unless its cell"
                        + " says otherwise. Ours is [a warm time](performance.md#how-times-are-taken). Both run on one thread, on "
                        + Markdown.machine() + ".");
    }
}
