package org.chancepack.verification.performance;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.chancepack.formats.ProblemFiles;
import org.chancepack.formats.internal.input.BadInputException;
import org.chancepack.solver.Problem;
import org.chancepack.verification.bench.Markdown;
import org.chancepack.verification.bench.Timing;
import org.chancepack.verification.expected.Expectation;
import org.chancepack.verification.peer.Peer;
import org.chancepack.verification.peer.PeerResult;

/** Our time against the fastest peer's, problem by problem. */
final class Race {
    private final String heap;
    private final Duration peerLimit;
    private final List<Heat> heats = new ArrayList<>();

    /** One problem. The fastest peer's time is a lower bound unless it finished. */
    private record Heat(Timing ours, List<String> peerCells, double fastestPeer, boolean peerFinished) {
        double ratio() {
            return fastestPeer / ours.seconds();
        }
    }

    /** Runs a race on problems whose answers are not known. */
    Race(Bench bench, List<Path> files, String heap, Duration peerLimit)
            throws IOException, BadInputException, InterruptedException {
        this.heap = heap;
        this.peerLimit = peerLimit;
        for (Timing ours : bench.ours(files, heap, 1, bench.limits.ours)) {
            heats.add(heat(bench, ProblemFiles.read(files.get(heats.size())), ours));
        }
    }

    /** Runs a race on a set, and fails if one of our answers contradicts what is known. */
    static Race of(Bench bench, String setName, String heap, Duration peerLimit)
            throws IOException, BadInputException, InterruptedException {
        List<Expectation> set = bench.set(setName);
        Race race = new Race(bench, bench.files(set), heap, peerLimit);
        for (int i = 0; i < set.size(); i++) {
            Bench.requireConsistent(set.get(i), race.heats.get(i).ours());
        }
        return race;
    }

    private Heat heat(Bench bench, Problem problem, Timing ours) throws IOException, BadInputException {
        List<String> cells = new ArrayList<>();
        double fastest = Timing.seconds(peerLimit);
        boolean finished = false;
        for (Peer peer : Peer.values()) {
            PeerResult result = bench.peer(peer, problem, Timing.duration(fastest), ours);
            if (result.finished()) {
                cells.add(Markdown.measured(result.seconds())
                        + (Bench.isFalseProof(result, ours.value()) ? " wrong" : ""));
                fastest = Math.min(fastest, result.seconds());
                finished = true;
            } else {
                cells.add("> " + Markdown.measured(Math.min(fastest, result.seconds())));
            }
        }
        return new Heat(ours, cells, fastest, finished);
    }

    /** Returns the summary after a description of the problems, and a table of every time. */
    Markdown report(String description) {
        List<String> headings = new ArrayList<>(List.of("Problem", "Value", "Nodes", "chancepack, s"));
        for (Peer peer : Peer.values()) headings.add(peer.label() + ", s");
        headings.add("Ratio");
        Markdown text = new Markdown().paragraph(description + " " + summary()).table(headings);
        for (Heat heat : heats) text.row(row(heat));
        return text.paragraph("Our JVM has `" + heap + "`, and the first peer has " + Markdown.limit(peerLimit) + ".");
    }

    String summary() {
        long proved = heats.stream().filter(heat -> heat.ours().proved()).count();
        if (proved < heats.size()) {
            return "chancepack proves only " + proved + " of the " + heats.size()
                    + " in its time, so no mean is given.";
        }
        double logMean = heats.stream()
                .mapToDouble(heat -> Math.log(heat.ratio()))
                .average()
                .orElseThrow();
        double slowest =
                heats.stream().mapToDouble(heat -> heat.ours().seconds()).max().orElseThrow();
        Heat worst = Collections.min(heats, Comparator.comparingDouble(Heat::ratio));
        return "chancepack proves all " + proved + ", the slowest in " + Markdown.measured(slowest)
                + " s. In the geometric"
                + " mean it is **" + (heats.stream().allMatch(Heat::peerFinished) ? "" : "at least ")
                + Markdown.ratio(Math.exp(logMean))
                + " times** as fast as the fastest peer on each problem. The least ratio is "
                + ratio(worst) + ", on `" + worst.ours().name() + "`, and a peer is faster on "
                + heats.stream()
                        .filter(heat -> heat.peerFinished() && heat.ratio() < 1)
                        .count() + ".";
    }

    private static String ratio(Heat heat) {
        return (heat.peerFinished() ? "" : "> ") + Markdown.ratio(heat.ratio());
    }

    private static List<String> row(Heat heat) {
        Timing ours = heat.ours();
        List<String> cells = new ArrayList<>(List.of(
                ours.name(),
                Markdown.value(ours.value()),
                Long.toString(ours.nodes()),
                (ours.proved() ? "" : "> ") + Markdown.measured(ours.seconds())));
        cells.addAll(heat.peerCells());
        cells.add(ours.proved() ? ratio(heat) : "unproved");
        return cells;
    }
}
