package org.chancepack.solver.mutation;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.junit.platform.engine.UniqueId;
import org.pitest.boot.HotSwapAgent;
import org.pitest.mutationtest.engine.MutationDetails;

/**
 * Puts each mutant to the tests that reach it, likeliest killer first. {@code solver-oa/mutate} starts one of these for each
 * core, and they share out the classes.
 *
 * <p>PIT's own runner starts a new JVM after each endless loop, and its JUnit plugin then runs whole test classes just to
 * list them. Hundreds of these mutants never end, so here a loop is stopped in place.
 */
public final class MutationRun {
    /** A test of up to this many seconds is run whole. A longer one gets that long, since most fail early or not at all. */
    private static final double SLICE = 0.3;

    /** The seconds that it takes to start any test. */
    private static final double OVERHEAD = 0.005;

    private final Mutants mutants = new Mutants(Path.of("target/classes"));
    private final Suite suite = new Suite();
    private final KillRates rates = new KillRates();
    private final Map<String, List<Integer>> byClass = new TreeMap<>();
    private final List<Suite.Test> tests;

    private MutationRun() throws IOException, ClassNotFoundException {
        for (int number = 0; number < mutants.all.size(); number++) {
            String name = mutants.all.get(number).getClassName().asJavaName();
            byClass.computeIfAbsent(name, absent -> new ArrayList<>()).add(number);
        }
        for (String name : byClass.keySet()) swap(name, Probes.forCoverage(mutants.original(name), name, mutants.all));
        tests = suite.runAll();
        for (String name : byClass.keySet()) load(name, mutants.original(name));
    }

    /** Takes the folder for the results, a pattern for the classes, and the seconds that a mutant must last to survive. */
    public static void main(String[] arguments) throws Exception {
        MutationRun run = new MutationRun();
        for (String name : run.byClass.keySet()) {
            Path results = Path.of(arguments[0], name + ".tsv");
            if (!Pattern.compile(arguments[1]).matcher(name).find()
                    || !results.toFile().createNewFile()) continue;
            Files.write(results, run.test(name, Double.parseDouble(arguments[2])));
        }
    }

    private static void swap(String name, byte[] bytes) throws ClassNotFoundException {
        if (!HotSwapAgent.hotSwap(Class.forName(name), bytes)) throw new IllegalStateException("cannot swap " + name);
    }

    private void load(String name, byte[] version) throws IOException, ClassNotFoundException {
        swap(name, Probes.stoppable(mutants.original(name), version));
    }

    /** What became of a mutant, and the test that killed it, or null. */
    private record Fate(String word, Suite.Test killer) {}

    /** Returns a line for each mutant of a class: its fate, where it is, what it changes, and the test that killed it. */
    private List<String> test(String name, double seconds) throws Exception {
        Map<Integer, Fate> fates = new TreeMap<>();
        for (int number : byClass.get(name)) fates.put(number, fate(number, seconds));
        load(name, mutants.original(name));
        // A kill counts only if the same test, within the same time, passes once the mutant is gone.
        Map<Suite.Test, Boolean> passes = new HashMap<>();
        List<String> lines = new ArrayList<>();
        for (int number : fates.keySet()) {
            Fate fate = fates.get(number);
            Suite.Test killer = fate.killer;
            if (killer != null && !passes.containsKey(killer)) {
                Suite.Ending ending = run(killer).ending();
                passes.put(
                        killer,
                        killer.seconds() > SLICE ? ending != Suite.Ending.FAILED : ending == Suite.Ending.PASSED);
            }
            MutationDetails mutant = mutants.all.get(number);
            lines.add(String.join(
                    "\t",
                    killer == null || passes.get(killer) ? fate.word : "survived",
                    name + "#" + mutant.getMethod() + ":" + mutant.getLineNumber(),
                    mutant.getDescription(),
                    killer == null ? "" : killer.id().toString()));
        }
        return lines;
    }

    private Suite.Run run(Suite.Test test) throws InterruptedException {
        return suite.run(test.id(), test.seconds() > SLICE ? SLICE : 1 + 3 * test.seconds());
    }

    private Fate fate(int number, double seconds) throws Exception {
        MutationDetails mutant = mutants.all.get(number);
        List<Suite.Test> reaching =
                tests.stream().filter(test -> test.reached().get(number)).toList();
        if (reaching.isEmpty()) return new Fate("unreached", null);
        load(mutant.getClassName().asJavaName(), mutants.mutated(mutant));
        Map<UniqueId, Double> promise = new HashMap<>();
        for (Suite.Test test : reaching) {
            promise.put(test.id(), rates.rate(test.id(), mutant) / (Math.min(SLICE, test.seconds()) + OVERHEAD));
        }
        double left = seconds;
        for (Suite.Test test : reaching.stream()
                .sorted(Comparator.comparing(each -> -promise.get(each.id())))
                .toList()) {
            if (left < 0) break;
            Suite.Run run = run(test);
            boolean endless = test.seconds() <= SLICE && run.ending() == Suite.Ending.STOPPED;
            rates.record(test.id(), mutant, endless || run.ending() == Suite.Ending.FAILED);
            if (run.ending() == Suite.Ending.FAILED) return new Fate("killed", test);
            if (endless) return new Fate("timed out", test);
            left -= run.seconds();
        }
        return new Fate("survived", null);
    }
}
