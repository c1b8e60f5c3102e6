package org.chancepack.verification.performance;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.chancepack.formats.internal.input.BadInputException;
import org.chancepack.verification.bench.Markdown;
import org.chancepack.verification.bench.Timing;
import org.chancepack.verification.expected.Expectation;
import org.chancepack.verification.peer.Peer;
import org.chancepack.verification.peer.PeerResult;

/** The total time for the paper's problems: ours warm, ours as one cold process, and each peer's. */
final class WarmAndCold {
    private static final String HEAP = "-Xmx128m";
    private static final int COLD_RUNS_A_ROUND = 3;

    private final Bench bench;
    private final List<Expectation> set;
    private final List<Double> warm = new ArrayList<>();
    private final List<Double> cold = new ArrayList<>();
    private final Map<Peer, Tally> peers = new EnumMap<>(Peer.class);

    /** A peer's total time in each round, and the problems that it ever failed on. */
    private record Tally(List<Double> totals, Set<String> unfinished, Set<String> wrong) {}

    WarmAndCold(Bench bench) throws IOException {
        this.bench = bench;
        set = bench.set("table1");
    }

    Markdown measure() throws IOException, BadInputException, InterruptedException {
        launch(); // lets the launcher build what it needs
        for (int round = 0; round < Math.max(1, bench.limits.rounds); round++) {
            List<Timing> ours = bench.ours(set, HEAP);
            if (!ours.stream().allMatch(Timing::proved)) throw new FailedRunException("a problem was not proved");
            warm.add(ours.stream().mapToDouble(Timing::seconds).sum());
            for (int run = 0; run < COLD_RUNS_A_ROUND; run++) cold.add(launch());
            for (Peer peer : Peer.values()) runPeer(peer, ours);
        }
        return report();
    }

    private double launch() throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of("./chancepack", "solve", "--json"));
        for (Path file : bench.files(set)) command.add(file.toString());
        ProcessBuilder launcher = new ProcessBuilder(command);
        launcher.environment().put("JAVA_OPTS", HEAP);
        launcher.environment().put("JAVA_HOME", System.getProperty("java.home"));
        List<String> lines = new ArrayList<>();
        long start = System.nanoTime();
        Bench.execute(launcher, lines::add);
        double seconds = Timing.secondsSince(start);
        for (int i = 0; i < set.size(); i++) {
            String wanted = "\"status\":\"optimal\",\"value\":"
                    + Markdown.value(set.get(i).value()) + ",";
            if (i >= lines.size() || !lines.get(i).contains(wanted)) {
                throw new FailedRunException("the command did not prove " + set.get(i));
            }
        }
        System.out.println("  one cold process: " + Markdown.measured(seconds) + " s");
        return seconds;
    }

    private void runPeer(Peer peer, List<Timing> ours) throws IOException, BadInputException {
        Tally tally = peers.computeIfAbsent(peer, p -> new Tally(new ArrayList<>(), new HashSet<>(), new HashSet<>()));
        double total = 0;
        for (int i = 0; i < set.size(); i++) {
            Expectation row = set.get(i);
            PeerResult result = bench.peer(peer, bench.problem(row), bench.limits.table1, ours.get(i));
            total += Math.min(result.seconds(), Timing.seconds(bench.limits.table1));
            if (!result.finished()) tally.unfinished().add(row.name());
            if (Bench.isFalseProof(result, row.value())) tally.wrong().add(row.name());
        }
        tally.totals().add(total);
    }

    private Markdown report() {
        Map.Entry<Peer, Tally> fastest = peers.entrySet().stream()
                .min(Comparator.comparingDouble(
                        peer -> Bench.median(peer.getValue().totals())))
                .orElseThrow();
        double toBeat = Bench.median(fastest.getValue().totals());
        Markdown text = new Markdown()
                .paragraph("On the " + set.size() + " problems of `table1`, the paper's instances in four families,"
                        + " chancepack is **" + Markdown.ratio(toBeat / Bench.median(warm)) + " times** as fast as "
                        + fastest.getKey().label()
                        + ", the fastest peer, when both are warm. As one cold process it is **"
                        + Markdown.ratio(toBeat / Bench.median(cold)) + " times** as fast as that same warm time.")
                .table(List.of("Solver", "Total, s", "Range, s", "Proved", "False proofs"))
                .row(row("chancepack, warm", warm, 0, 0))
                .row(row("chancepack, one cold process", cold, 0, 0));
        peers.forEach((peer, tally) -> text.row(row(
                peer.label() + ", warm",
                tally.totals(),
                tally.unfinished().size(),
                tally.wrong().size())));
        return text.paragraph(
                "Totals are medians over " + warm.size() + " rounds in which the solvers take turns, each on"
                        + " one thread. Our JVM has `" + HEAP
                        + "`. The cold time, taken "
                        + cold.size() + " times, is all of `JAVA_OPTS=" + HEAP
                        + " ./chancepack solve --json FILE...`: the launcher,"
                        + " the JVM's start, reading, solving and printing. Its compiler threads may use another core. A peer's"
                        + " time leaves out starting, loading its native code and reading, and counts at most "
                        + Markdown.limit(bench.limits.table1) + " a problem.");
    }

    private List<String> row(String solver, List<Double> totals, int unfinished, int wrong) {
        return List.of(
                solver,
                Markdown.measured(Bench.median(totals)),
                Bench.range(totals),
                Integer.toString(set.size() - unfinished - wrong),
                Integer.toString(wrong));
    }
}
