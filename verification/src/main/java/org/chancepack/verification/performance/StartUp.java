package org.chancepack.verification.performance;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.chancepack.formats.internal.input.BadInputException;
import org.chancepack.formats.internal.input.FamilySyntax;
import org.chancepack.verification.bench.Markdown;
import org.chancepack.verification.bench.Timing;

/** The launcher beside an empty JVM on a short solve, and beside plain {@code java -jar} on a long one. */
final class StartUp {
    private static final String JAR = "cli/target/chancepack.jar";
    private static final String TABLE_2 = "examples/project-selection";
    private static final String TABLE_2_VALUE = "790";
    private static final String LONG_FILE = "mknapcb3";
    private static final int LONG_INSTANCE = 10;
    private static final String LONG_VALUE = "120500";

    /** A command, the value that it must prove unless that is empty, and its time in each round. */
    private record Entrant(List<String> command, String value, List<Double> seconds) {
        Entrant(List<String> program, String value, String... arguments) {
            this(Stream.concat(program.stream(), Stream.of(arguments)).toList(), value, new ArrayList<>());
        }

        double median() {
            return Bench.median(seconds);
        }
    }

    private StartUp() {}

    static Markdown measure(Bench bench) throws IOException, BadInputException, InterruptedException {
        List<String> launcher = List.of("./chancepack", "solve");
        List<String> plain = List.of(Bench.JAVA, "-jar", JAR, "solve");
        Entrant empty =
                new Entrant(List.of(Bench.JAVA), "", "-cp", "verification/target/classes", Empty.class.getName());
        Entrant json = new Entrant(launcher, TABLE_2_VALUE, TABLE_2 + ".json");
        Entrant csv = new Entrant(launcher, TABLE_2_VALUE, TABLE_2 + ".csv");
        Entrant plainJson = new Entrant(plain, TABLE_2_VALUE, TABLE_2 + ".json");
        run(json); // lets the launcher build what it needs
        race(bench.limits.startRounds, empty, json, csv, plainJson);

        Path hard = bench.convert(LONG_FILE, LONG_INSTANCE, FamilySyntax.GAMMA);
        Entrant launched = new Entrant(launcher, LONG_VALUE, hard.toString());
        Entrant plainLong = new Entrant(plain, LONG_VALUE, hard.toString());
        race(bench.limits.longRounds, launched, plainLong);

        return new Markdown()
                .paragraph("Through the launcher, the paper's Table 2 takes **" + ratio(json, empty)
                        + " times** as long as an empty JVM's start, and " + ratio(csv, empty) + " times from CSV."
                        + " A long solve takes " + ratio(launched, plainLong) + " times as long with the launcher's"
                        + " options as without them.")
                .table(List.of("Short run", "Median, s", "Range, s", "Ratio"))
                .row(row("an empty `main`, default options", empty, empty))
                .row(row("`./chancepack solve " + TABLE_2 + ".json`", json, empty))
                .row(row("`./chancepack solve " + TABLE_2 + ".csv`", csv, empty))
                .row(row("`java -jar " + JAR + " solve " + TABLE_2 + ".json`", plainJson, empty))
                .table(List.of("Long solve", "Median, s", "Range, s", "Ratio"))
                .row(row("`java -jar " + JAR + " solve`", plainLong, plainLong))
                .row(row("`./chancepack solve`", launched, plainLong))
                .paragraph("Times are of the whole process, over " + empty.seconds.size()
                        + " rounds of the short runs and " + launched.seconds.size() + " of the long, each round in a"
                        + " shuffled order. The launcher has already built its class archive. The long solve proves"
                        + " instance " + LONG_INSTANCE + " of `" + LONG_FILE + "` with gamma sizes and seed 1.");
    }

    private static void race(int rounds, Entrant... entrants) throws IOException, InterruptedException {
        List<Entrant> order = new ArrayList<>(List.of(entrants));
        Random random = new Random(1);
        for (int round = 0; round < Math.max(1, rounds); round++) {
            Collections.shuffle(order, random);
            for (Entrant entrant : order) entrant.seconds.add(run(entrant));
        }
    }

    private static double run(Entrant entrant) throws IOException, InterruptedException {
        ProcessBuilder process = new ProcessBuilder(entrant.command);
        process.environment().remove("JAVA_OPTS");
        process.environment().put("JAVA_HOME", System.getProperty("java.home"));
        List<String> lines = new ArrayList<>();
        long start = System.nanoTime();
        Bench.execute(process, lines::add);
        double seconds = Timing.secondsSince(start);
        String printed = String.join(" ", lines) + " ";
        if (!entrant.value.isEmpty()
                && !(printed.contains("proved optimal") && printed.contains(" " + entrant.value + " "))) {
            throw new FailedRunException(entrant.command + " did not prove " + entrant.value);
        }
        return seconds;
    }

    private static List<String> row(String label, Entrant entrant, Entrant peer) {
        return List.of(label, Markdown.measured(entrant.median()), Bench.range(entrant.seconds), ratio(entrant, peer));
    }

    private static String ratio(Entrant entrant, Entrant peer) {
        return Markdown.measured(entrant.median() / peer.median());
    }
}
