package org.chancepack.verification.microbench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import org.chancepack.verification.bench.Markdown;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.infra.BenchmarkParams;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.Options;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;

/** Runs every benchmark of this package, in about five minutes, and writes the page. Run it on an idle machine. */
public final class Main {
    static final int WARM_UP = 10;

    /** Hipparchus's derivatives are much code, and take seconds to be compiled in full. */
    static final int LONG_WARM_UP = 15;

    private static final Path PAGE = Path.of("docs/special-speed.md");
    private static final int ITERATIONS = 4;
    private static final int MILLISECONDS = 300;

    private Main() {}

    public static void main(String[] args) throws IOException, RunnerException {
        if (args.length > 0) {
            System.err.println("usage: verification/run microbench");
            System.exit(2);
        }
        Options options = new OptionsBuilder()
                .include(Pattern.quote(Main.class.getPackageName()))
                .mode(Mode.AverageTime)
                .timeUnit(TimeUnit.NANOSECONDS)
                .forks(1)
                .warmupTime(TimeValue.milliseconds(MILLISECONDS))
                .measurementIterations(ITERATIONS)
                .measurementTime(TimeValue.milliseconds(MILLISECONDS))
                .addProfiler(GCProfiler.class)
                .shouldFailOnError(true)
                .build();
        Collection<RunResult> results = new Runner(options).run();
        String method = method(results.iterator().next().getParams());
        Files.writeString(
                PAGE, SpeedReport.page(results.stream().map(Main::timing).toList(), method));
        System.out.println("Wrote " + PAGE);
    }

    private static Timing timing(RunResult result) {
        String[] name = result.getParams().getBenchmark().split("\\.", -1);
        String shapes = result.getParams().getParam("shapes");
        String named = result.getParams().getParam("named");
        return new Timing(
                named != null ? named : name[name.length - 2].replace("Benchmark", ""),
                name[name.length - 1],
                shapes == null ? Shapes.ORDINARY : Shapes.valueOf(shapes),
                result.getPrimaryResult().getStatistics().getMin(),
                Objects.requireNonNull(result.getSecondaryResults().get("gc.alloc.rate.norm"))
                        .getScore());
    }

    private static String method(BenchmarkParams run) throws IOException {
        return """
                JMH %s, one thread, and a fresh JVM for each figure: the fastest of %d iterations of %d ms, after %d
                to warm up, or %d for Hipparchus. %s %s on %s, %d cores.""".formatted(
                        run.getJmhVersion(),
                        ITERATIONS,
                        MILLISECONDS,
                        WARM_UP,
                        LONG_WARM_UP,
                        run.getVmName(),
                        run.getJdkVersion(),
                        Markdown.processor(),
                        Runtime.getRuntime().availableProcessors());
    }
}
