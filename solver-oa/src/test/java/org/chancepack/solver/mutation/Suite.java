package org.chancepack.solver.mutation;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.engine.UniqueId;
import org.junit.platform.engine.discovery.ClassNameFilter;
import org.junit.platform.engine.discovery.DiscoverySelectors;
import org.junit.platform.launcher.EngineFilter;
import org.junit.platform.launcher.Launcher;
import org.junit.platform.launcher.TestExecutionListener;
import org.junit.platform.launcher.TestIdentifier;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;

/** Runs the solver's tests, all together or one at a time. Times are processor time, so a busy machine kills no mutant. */
final class Suite {
    enum Ending {
        PASSED,
        FAILED,
        STOPPED
    }

    /** A test as it runs with no mutant: its seconds, and the numbers of the mutants that it reaches. */
    record Test(UniqueId id, double seconds, BitSet reached) {}

    /** A test that waits for ever uses no processor, so it is stopped by the clock, at this many times its limit. */
    private static final int PATIENCE = 10;

    private static final ThreadMXBean THREADS = ManagementFactory.getThreadMXBean();

    private final Launcher launcher = LauncherFactory.openSession().getLauncher();

    static double seconds(Thread thread) {
        return THREADS.getThreadCpuTime(thread.getId()) / 1e9;
    }

    /** Runs every test that runs the solver, and requires that it passes. */
    List<Test> runAll() {
        List<Test> tests = new ArrayList<>();
        List<String> failures = new ArrayList<>();
        var request = LauncherDiscoveryRequestBuilder.request()
                .selectors(DiscoverySelectors.selectPackage("org.chancepack.solver"))
                .filters(
                        ClassNameFilter.includeClassNamePatterns(".*(Test|Properties)"),
                        ClassNameFilter.excludeClassNamePatterns(".*ArchitectureTest"));
        launcher.execute(request.build(), new TestExecutionListener() {
            private double start;

            /** By class or method: what was reached before one of its tests began, as in making their arguments. */
            private final Map<String, BitSet> before = new HashMap<>();

            @Override
            public void executionStarted(TestIdentifier test) {
                if (test.isTest()) before(test).or(Probes.takeReached());
                start = seconds(Thread.currentThread());
            }

            @Override
            public void executionFinished(TestIdentifier test, TestExecutionResult result) {
                if (result.getStatus() == TestExecutionResult.Status.FAILED) failures.add(test + ": " + result);
                if (!test.isTest()) return;
                double seconds = seconds(Thread.currentThread()) - start;
                BitSet reached = Probes.takeReached();
                reached.or(before(test));
                tests.add(new Test(test.getUniqueIdObject(), seconds, reached));
            }

            private BitSet before(TestIdentifier test) {
                return before.computeIfAbsent(test.getParentId().orElseThrow(), parent -> new BitSet());
            }
        });
        if (!failures.isEmpty()) throw new IllegalStateException("these fail with no mutant: " + failures);
        return tests;
    }

    /** How a test has ended, and the seconds that it took. */
    record Run(Ending ending, double seconds) {}

    /** Runs one test, and stops it after some seconds. */
    Run run(UniqueId test, double limit) throws InterruptedException {
        var request = LauncherDiscoveryRequestBuilder.request()
                .selectors(DiscoverySelectors.selectUniqueId(test))
                .filters(EngineFilter.includeEngines(test.getEngineId().orElseThrow()));
        AtomicBoolean failed = new AtomicBoolean();
        double[] seconds = {limit};
        Thread thread = new Thread(() -> {
            launcher.execute(request.build(), new TestExecutionListener() {
                @Override
                public void executionFinished(TestIdentifier each, TestExecutionResult result) {
                    if (result.getStatus() == TestExecutionResult.Status.FAILED) failed.set(true);
                }
            });
            seconds[0] = seconds(Thread.currentThread());
        });
        thread.setDaemon(true);
        // JUnit lets an OutOfMemoryError through.
        thread.setUncaughtExceptionHandler((ended, error) -> failed.set(true));
        long deadline = System.nanoTime() + (long) (1e9 * PATIENCE * limit);
        thread.start();
        while (thread.isAlive() && seconds(thread) < limit && System.nanoTime() < deadline) thread.join(5);
        if (!thread.isAlive()) return new Run(failed.get() ? Ending.FAILED : Ending.PASSED, seconds[0]);
        Probes.stopping = true;
        thread.interrupt();
        thread.join(1000L * PATIENCE);
        Probes.stopping = false;
        return new Run(Ending.STOPPED, limit);
    }
}
