package org.chancepack.verification.performance;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.chancepack.formats.ProblemFiles;
import org.chancepack.formats.internal.input.BadInputException;
import org.chancepack.formats.internal.input.FamilySyntax;
import org.chancepack.solver.Problem;
import org.chancepack.verification.bench.Markdown;
import org.chancepack.verification.bench.Timing;
import org.chancepack.verification.peer.Peer;
import org.chancepack.verification.peer.PeerResult;

/** The best value that each solver finds in a fixed time. */
final class Unproved {
    private static final Generated MANY_ITEMS = new Generated(50_000, 5, 0, 0);
    private static final String HEAP = "-Xmx1g";

    /** A peer that overruns its limit by more than this factor has its time shown. */
    private static final double LATE = 1.1;

    private Unproved() {}

    static Markdown measure(Bench bench) throws IOException, BadInputException, InterruptedException {
        Duration limit = bench.limits.unproved;
        List<String> names = List.of(
                "30 × 100, gamma (first of `mknapcb7`)",
                "10 × 500, normal (first of `mknapcb6`)",
                MANY_ITEMS.describe());
        List<Path> files = List.of(
                bench.convert("mknapcb7", 1, FamilySyntax.GAMMA),
                bench.convert("mknapcb6", 1, FamilySyntax.NORMAL),
                bench.generate(MANY_ITEMS));
        List<Timing> runs = bench.ours(files, HEAP, 1, limit);

        List<String> headings = new ArrayList<>(List.of("Problem", "Our bound", "Our value"));
        for (Peer peer : Peer.values()) headings.add(peer.label());
        Markdown text = new Markdown()
                .paragraph("The best value after " + Markdown.limit(limit) + " on one thread; more is better.")
                .table(headings);
        for (int i = 0; i < files.size(); i++) {
            Timing ours = runs.get(i);
            String proof = ours.proved() ? " (proved in " + Markdown.measured(ours.seconds()) + " s)" : "";
            List<String> cells = new ArrayList<>(
                    List.of(names.get(i), Markdown.value(ours.bound()), Markdown.value(ours.value()) + proof));
            Problem problem = ProblemFiles.read(files.get(i));
            for (Peer peer : Peer.values()) cells.add(cell(bench.peer(peer, problem, limit, ours), ours, limit));
            text.row(cells);
        }
        return text.paragraph("The OR-Library instances are converted with seed 1. Our JVM has `" + HEAP
                + "`. A peer's value is that"
                + " of its best selection that the true functions accept, after dropping up to three items if need be."
                + " OR-Tools hands back no selection from HiGHS when that is stopped.");
    }

    private static String cell(PeerResult result, Timing ours, Duration limit) {
        boolean late = result.seconds() > LATE * Timing.seconds(limit);
        return Markdown.value(result.value())
                + (Bench.isFalseProof(result, ours.value()) ? " (a false proof)" : "")
                + (late ? " (took " + Markdown.measured(result.seconds()) + " s)" : "");
    }
}
