package org.chancepack.verification.performance;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.chancepack.formats.internal.input.BadInputException;
import org.chancepack.solver.Problem;
import org.chancepack.verification.bench.Markdown;
import org.chancepack.verification.bench.Timing;
import org.chancepack.verification.expected.Expectation;
import org.chancepack.verification.peer.Peer;
import org.chancepack.verification.peer.PeerResult;

/** Our time against the fastest peer's, problem by problem. */
final class Race {
    private Race() {}

    /** One problem. The fastest peer's time is a lower bound unless it finished. */
    private record Heat(Timing ours, List<String> peerCells, double fastestPeer, boolean peerFinished) {
        double ratio() {
            return fastestPeer / ours.seconds();
        }
    }

    static Markdown measure(Bench bench, String setName, Duration peerLimit, String description)
            throws IOException, BadInputException, InterruptedException {
        List<Expectation> set = bench.set(setName);
        List<Timing> ours = bench.ours(set, Bench.USUAL_HEAP);
        List<Heat> heats = new ArrayList<>();
        for (int i = 0; i < set.size(); i++) heats.add(heat(bench, set.get(i), ours.get(i), peerLimit));

        List<String> headings = new ArrayList<>(List.of("Problem", "Value", "Nodes", "chancepack, s"));
        for (Peer peer : Peer.values()) headings.add(peer.label() + ", s");
        headings.add("Ratio");
        Markdown text =
                new Markdown().paragraph(description + " " + summary(heats)).table(headings);
        for (Heat heat : heats) text.row(row(heat));
        return text.paragraph("Our JVM has `" + Bench.USUAL_HEAP + "`. The peers"
                + " run once each, from left to right. The first has " + Markdown.limit(peerLimit)
                + ", and each later one"
                + " has the best time so far, since it cannot be the fastest after that; `>` marks a peer that was stopped."
                + " Where all were stopped their limit counts as their time, so that ratio and the mean are lower bounds."
                + " A peer's false proof is marked `wrong`, and its time still counts.");
    }

    private static Heat heat(Bench bench, Expectation row, Timing ours, Duration peerLimit)
            throws IOException, BadInputException {
        Problem problem = bench.problem(row);
        List<String> cells = new ArrayList<>();
        double fastest = Timing.seconds(peerLimit);
        boolean finished = false;
        for (Peer peer : Peer.values()) {
            PeerResult result = bench.peer(peer, problem, Timing.duration(fastest), ours);
            if (result.finished()) {
                cells.add(Markdown.measured(result.seconds())
                        + (Bench.isFalseProof(result, row.value()) ? " wrong" : ""));
                fastest = Math.min(fastest, result.seconds());
                finished = true;
            } else {
                cells.add("> " + Markdown.measured(Math.min(fastest, result.seconds())));
            }
        }
        return new Heat(ours, cells, fastest, finished);
    }

    private static String summary(List<Heat> heats) {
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
        return "chancepack proves all " + proved + ", the slowest in " + Markdown.measured(slowest)
                + " s. In the geometric"
                + " mean it is **" + (heats.stream().allMatch(Heat::peerFinished) ? "" : "at least ")
                + Markdown.ratio(Math.exp(logMean)) + " times** as fast as the fastest peer on each problem.";
    }

    private static List<String> row(Heat heat) {
        Timing ours = heat.ours();
        List<String> cells = new ArrayList<>(List.of(
                ours.name(),
                Markdown.value(ours.value()),
                Long.toString(ours.nodes()),
                (ours.proved() ? "" : "> ") + Markdown.measured(ours.seconds())));
        cells.addAll(heat.peerCells());
        cells.add(ours.proved() ? (heat.peerFinished() ? "" : "> ") + Markdown.ratio(heat.ratio()) : "unproved");
        return cells;
    }
}
