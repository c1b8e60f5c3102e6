package org.chancepack.verification.performance;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.chancepack.formats.ProblemFiles;
import org.chancepack.formats.internal.input.BadInputException;
import org.chancepack.formats.internal.input.FamilySyntax;
import org.chancepack.solver.Problem;
import org.chancepack.solver.Solver;
import org.chancepack.verification.bench.Markdown;
import org.chancepack.verification.bench.Timing;

/** How reading, set-up, stopping and memory respond to the size of a problem and the length of a search. */
final class Scale {
    private static final int GROWTH = 10;
    private static final int READS = 3;
    private static final double MEGABYTE = 1e6;

    /** Any selection of positive value is within this gap, so the solve ends once set-up has yielded one. */
    private static final double ANY_GAP = 1e12;

    /** When the stop is signalled, as fractions of the longest solve: in set-up, in the first LP and in the search. */
    private static final List<Double> STOP_TIMES = List.of(0.0, 0.01, 0.03, 0.1, 0.3);

    private final Bench bench;
    private final Duration limit;
    private final Markdown text = new Markdown();

    Scale(Bench bench) {
        this.bench = bench;
        limit = bench.limits.scale;
    }

    Markdown measure() throws IOException, BadInputException {
        int items = bench.limits.scaleItems;
        text.table(List.of("Problem", "File, MB", "Reading, s", "Set-up, s", "First answer, s", "Slowest stop, s"));
        for (int divisor : List.of(GROWTH, 1)) addSize(new Generated(items / divisor, 100, 0, 0));
        for (int divisor : List.of(GROWTH, 1)) addSize(new Generated(items / divisor, 10, 1000 / divisor, 50));
        text.paragraph("Reading is the fastest of " + READS
                + " reads. \"Set-up\" is a whole solve with a time limit"
                + " of 0, and \"First answer\" one that accepts any gap, so that it ends at a selection of positive value."
                + " \"Slowest stop\" is the longest time from a stop"
                + " signal to the return of the result, over signals after "
                + String.join(
                        ", ",
                        STOP_TIMES.stream()
                                .map(this::stopTime)
                                .map(Markdown::limit)
                                .toList()) + ".");

        Problem hard = ProblemFiles.read(bench.convert("mknapcb6", 1, FamilySyntax.GAMMA));
        text.table(List.of("Search", "Nodes", "Peak live heap, MB"));
        addHeap(hard, limit.dividedBy(GROWTH));
        addHeap(hard, limit);
        return text.paragraph(
                "The search is that of the first instance of `mknapcb6` (10 × 500) with gamma sizes. The live"
                        + " heap is that of the whole benchmark's JVM, after a full collection at each progress report.");
    }

    private void addSize(Generated shape) throws IOException, BadInputException {
        System.out.println("  " + shape.describe());
        Path file = bench.generate(shape);
        Problem problem = ProblemFiles.read(file);
        double reading = Double.POSITIVE_INFINITY;
        for (int i = 0; i < READS; i++) {
            long start = System.nanoTime();
            problem = ProblemFiles.read(file);
            reading = Math.min(reading, Timing.secondsSince(start));
        }
        double slowestStop = 0;
        for (double fraction : STOP_TIMES) slowestStop = Math.max(slowestStop, stopDelay(problem, stopTime(fraction)));
        Timing setUp = Timing.median(Solver.standard().withTimeLimit(Duration.ZERO), problem);
        Timing first = Timing.median(Solver.standard().withGap(ANY_GAP).withTimeLimit(limit), problem);
        text.row(List.of(
                shape.describe(),
                Markdown.measured((double) Files.size(file) / MEGABYTE),
                Markdown.measured(reading),
                Markdown.measured(setUp.seconds()),
                (first.seconds() < Timing.seconds(limit) ? "" : "> ") + Markdown.measured(first.seconds()),
                Markdown.measured(slowestStop)));
    }

    private Duration stopTime(double fraction) {
        return Timing.duration(fraction * Timing.seconds(limit));
    }

    private static double stopDelay(Problem problem, Duration after) {
        long signal = System.nanoTime() + after.toNanos();
        Solver.standard().withStopSignal(() -> System.nanoTime() - signal >= 0).solve(problem);
        return Timing.secondsSince(signal);
    }

    private void addHeap(Problem problem, Duration time) {
        AtomicLong peak = new AtomicLong();
        Solver watched = Solver.standard().withTimeLimit(time).withListener(progress -> {
            System.gc();
            peak.accumulateAndGet(
                    ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed(), Math::max);
        });
        Timing run = Timing.of(watched, problem);
        text.row(List.of(
                Markdown.measured(run.seconds()) + " s",
                Long.toString(run.nodes()),
                peak.get() == 0 ? "not sampled" : Markdown.measured((double) peak.get() / MEGABYTE)));
    }
}
