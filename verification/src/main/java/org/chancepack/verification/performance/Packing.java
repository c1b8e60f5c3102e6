package org.chancepack.verification.performance;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.BiFunction;
import org.chancepack.formats.ProblemFiles;
import org.chancepack.formats.internal.input.BadInputException;
import org.chancepack.solver.Distribution;
import org.chancepack.solver.Item;
import org.chancepack.solver.Knapsack;
import org.chancepack.solver.Problem;
import org.chancepack.solver.Size;
import org.chancepack.special.Normal;
import org.chancepack.verification.bench.Markdown;
import org.chancepack.verification.bench.Timing;
import org.chancepack.verification.expected.Expectation;
import org.chancepack.verification.peer.Peer;
import org.chancepack.verification.peer.PeerResult;

/** Many knapsacks that each hold few items, and the fewest knapsacks that hold all. */
final class Packing {
    private static final String HEAP = Bench.LARGE_HEAP;
    private static final Duration BRIEF = Duration.ofSeconds(1);
    private static final int JOBS = 1_000;
    private static final int HOST = 72;
    private static final double HOST_PROBABILITY = 0.95;

    private final Bench bench;
    private final Duration limit;

    Packing(Bench bench) {
        this.bench = bench;
        limit = bench.limits.unproved;
    }

    /** Returns the sets of known optima, each beside the peers. */
    Markdown besidePeers() throws IOException, BadInputException, InterruptedException {
        Markdown text = new Markdown()
                .paragraph("Everyone has one thread, and our JVM has `" + HEAP
                        + "`. A shortfall is counted from the published optimum,"
                        + " among the problems on which the solver has a plan.")
                .table(List.of(
                        "Set",
                        "Solver",
                        "Limit",
                        "Settled",
                        "Slowest of those, s",
                        "At the optimum",
                        "No plan",
                        "Worst shortfall"));
        for (String name : List.of("many-knapsacks", "cutting", "fewest-knapsacks")) {
            List<Expectation> set = bench.set(name);
            List<Timing> ours = bench.ours(bench.files(set), HEAP, 1, limit);
            text.row(row(set, "chancepack", limit, ours, true));
            if (ours.stream().anyMatch(run -> run.seconds() > 1)) {
                text.row(row(set, "chancepack", BRIEF, bench.ours(bench.files(set), HEAP, 1, BRIEF), true));
            }
            for (Peer peer : Peer.values()) {
                List<Timing> runs = new ArrayList<>();
                for (Timing own : ours) {
                    PeerResult result =
                            bench.peer(peer, ProblemFiles.read(bench.files(set).get(runs.size())), limit, own);
                    runs.add(new Timing(
                            own.name(),
                            result.status(),
                            result.value(),
                            Double.POSITIVE_INFINITY,
                            0,
                            result.seconds()));
                }
                text.row(row(set, peer.label(), limit, runs, false));
            }
        }
        return text.paragraph(
                "`many-knapsacks` has one instance of each class of Dell'Amico, Delorme, Iori and Martello (2019), and"
                        + " `cutting` has 45 pieces of three lengths. The peers get a binary for each item and knapsack. `fewest-knapsacks` has"
                        + " the 100 normal jobs of Xu, D'Ambrosio, Haddad-Vanier and Traversi (2023). There the peers add a polymatroid cut"
                        + " to every knapsack for each one that overflows, and solve again. Until no knapsack overflows they have no plan, and OR-Tools hands back none from a HiGHS that was stopped.");
    }

    private static List<String> row(
            List<Expectation> set, String solver, Duration limit, List<Timing> runs, boolean checked) {
        int settled = 0;
        int optimal = 0;
        int without = 0;
        double slowest = 0;
        double worst = 0;
        for (int i = 0; i < runs.size(); i++) {
            Timing run = runs.get(i);
            double known = set.get(i).value();
            if (checked) Bench.requireConsistent(set.get(i), run);
            if (set.get(i).isMetBy(run.status(), run.value())) {
                settled++;
                slowest = Math.max(slowest, run.seconds());
            }
            if (known == Double.NEGATIVE_INFINITY) continue;
            if (run.value() == known) optimal++;
            if (run.value() == Double.NEGATIVE_INFINITY) without++;
            else worst = Math.max(worst, (known - run.value()) / Math.abs(known));
        }
        return List.of(
                "`" + set.get(0).set() + "`",
                solver,
                Markdown.limit(limit),
                settled + " of " + runs.size(),
                settled == 0 ? "" : Markdown.measured(slowest),
                "" + optimal,
                "" + without,
                without < runs.size() ? Bench.percent(worst) : "");
    }

    /** Returns the problems whose optima nobody has published. */
    Markdown withRandomSizes() throws IOException, InterruptedException {
        Markdown text = new Markdown()
                .paragraph(
                        "These are the instances of `many-knapsacks` with random sizes of the same means, and 90 % for all knapsacks"
                                + " together. Each has " + Markdown.limit(limit) + " on one thread, in `" + HEAP + "`.")
                .table(List.of("Sizes", "Proved", "Median gap of the rest", "Worst gap"));
        text.row(gaps("gamma, with scale 0.1", Distribution.gamma(0.1), (mean, random) -> Size.mean(mean)));
        text.row(gaps(
                "normal, with an sd of up to a fifth of the mean",
                Distribution.normal(),
                (mean, random) -> Size.meanAndSd(mean, mean * random.nextInt(21) / 100)));
        Problem jobs = jobs();
        Timing run =
                bench.ours(List.of(bench.write(jobs, "jobs")), HEAP, 1, limit).get(0);
        return text.paragraph(JOBS
                + " generated jobs with normal sizes, each host of which must fit with a chance of 95 %, are placed on **"
                + Markdown.value(-run.value()) + " hosts** in " + Markdown.measured(run.seconds())
                + " s, with a proof that "
                + Markdown.value(-run.bound()) + " are needed. First fit decreasing takes " + firstFitDecreasing(jobs)
                + ".");
    }

    private List<String> gaps(String words, Distribution sizes, BiFunction<Double, Random, Size> size)
            throws IOException, InterruptedException {
        List<Path> files = new ArrayList<>();
        for (Path file : bench.files(bench.set("many-knapsacks"))) {
            Problem fixed = ProblemFiles.read(file);
            Random random = new Random(1);
            Problem.Builder builder = Problem.builder().probability(0.9).resource("r", sizes);
            for (Knapsack knapsack : fixed.knapsacks()) {
                builder.knapsack(knapsack.name(), Map.of("r", knapsack.capacity(0)));
            }
            for (Item item : fixed.items()) builder.item(item.name(), item.value(), size.apply(item.mean(0), random));
            files.add(bench.write(builder.build(), fixed.name().orElseThrow()));
        }
        List<Double> gaps = bench.ours(files, HEAP, 1, limit).stream()
                .filter(run -> !run.proved())
                .map(run -> (run.bound() - run.value()) / run.value())
                .toList();
        String proved = (files.size() - gaps.size()) + " of " + files.size();
        return gaps.isEmpty()
                ? List.of(words, proved, "", "")
                : List.of(words, proved, Bench.percent(Bench.median(gaps)), Bench.percent(Collections.max(gaps)));
    }

    /** Means run from ½ to 16, evenly in their logarithm, and an sd from a tenth of its mean to all of it. */
    private static Problem jobs() {
        Random random = new Random(1);
        Problem.Builder builder =
                Problem.builder().resource("cpu", HOST, Distribution.normal()).probability("cpu", HOST_PROBABILITY);
        for (int j = 0; j < JOBS; j++) {
            double mean = Math.pow(2, random.nextDouble(-1, 4));
            builder.item("job " + j, 0, Size.meanAndSd(mean, mean * random.nextDouble(0.1, 1)));
        }
        return builder.build().onFewestKnapsacks();
    }

    private static int firstFitDecreasing(Problem jobs) {
        double score = Normal.quantile(HOST_PROBABILITY);
        double[] means = new double[JOBS];
        double[] variances = new double[JOBS];
        int hosts = 0;
        for (Item job : jobs.items().stream()
                .sorted(Comparator.comparingDouble(item -> -item.mean(0)))
                .toList()) {
            int host = 0;
            while (means[host] + job.mean(0) + score * Math.sqrt(variances[host] + job.variance(0)) > HOST) host++;
            means[host] += job.mean(0);
            variances[host] += job.variance(0);
            hosts = Math.max(hosts, host + 1);
        }
        return hosts;
    }
}
