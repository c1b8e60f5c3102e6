package org.chancepack.verification.microbench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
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

/** Runs every benchmark of this package, in about seven minutes, and writes the page. Run it on an idle machine. */
public final class Main {
    static final int WARM_UP = 15;

    /** Hipparchus's derivatives are much code, and take seconds to be compiled in full. */
    static final int LONG_WARM_UP = 45;

    private static final Path PAGE = Path.of("docs/special-speed.md");
    private static final int WARM_UP_MILLISECONDS = 100;

    /** A shared processor can run at half speed for seconds on end, so samples are short, many and far apart. */
    private static final int ROUNDS = 3;

    private static final int ITERATIONS = 30;
    private static final int MILLISECONDS = 20;

    private Main() {}

    public static void main(String[] args) throws IOException, RunnerException {
        if (args.length > 0) {
            System.err.println("usage: verification/run microbench");
            System.exit(2);
        }
        List<RunResult> results = new ArrayList<>(run(""));
        for (int round = 1; round < ROUNDS; round++) results.addAll(run(".*[vV]alue$"));
        String method = method(results.get(0).getParams());
        Files.writeString(
                PAGE, SpeedReport.page(results.stream().map(Main::timing).toList(), method));
        System.out.println("Wrote " + PAGE);
    }

    private static Collection<RunResult> run(String methods) throws RunnerException {
        Options options = new OptionsBuilder()
                .include(Pattern.quote(Main.class.getPackageName()) + methods)
                .mode(Mode.AverageTime)
                .timeUnit(TimeUnit.NANOSECONDS)
                .forks(1)
                .warmupTime(TimeValue.milliseconds(WARM_UP_MILLISECONDS))
                .measurementIterations(ITERATIONS)
                .measurementTime(TimeValue.milliseconds(MILLISECONDS))
                .addProfiler(GCProfiler.class)
                .shouldFailOnError(true)
                .build();
        return new Runner(options).run();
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
                JMH %s, one thread, on a fresh JVM that warms up for %d ms, or %d ms for Hipparchus, and then takes %d
                samples of %d ms. Values and quantiles have %d such JVMs, in turns with the peer's. A figure is the
                fastest sample. %s %s on %s, %d cores.""".formatted(
                        run.getJmhVersion(),
                        WARM_UP * WARM_UP_MILLISECONDS,
                        LONG_WARM_UP * WARM_UP_MILLISECONDS,
                        ITERATIONS,
                        MILLISECONDS,
                        ROUNDS,
                        run.getVmName(),
                        run.getJdkVersion(),
                        Markdown.processor(),
                        Runtime.getRuntime().availableProcessors());
    }
}
