package org.chancepack.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.chancepack.formats.internal.input.FamilySyntax;
import org.chancepack.formats.internal.json.ProblemWriter;
import org.chancepack.formats.internal.orlibrary.OrLibraryInstance;
import org.chancepack.formats.internal.orlibrary.Recipe;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** What only a process of its own can show. */
@DisabledOnOs(OS.WINDOWS)
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class ProcessTest {
    @TempDir
    Path folder;

    private static Process start(String javaOption, String... arguments) throws IOException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                javaOption,
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName()));
        Collections.addAll(command, arguments);
        ProcessBuilder builder = new ProcessBuilder(command);
        builder.environment().put("LC_ALL", "C");
        return builder.start();
    }

    private static Run finish(Process process) throws IOException, InterruptedException {
        String out = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        String err = new String(process.getErrorStream().readAllBytes(), StandardCharsets.UTF_8);
        return new Run(process.waitFor(), out, err);
    }

    /** Nobody proves such a problem with 30 resources and hundreds of items. */
    private Path randomProblem(int items, int resources) throws Exception {
        Random random = new Random(1);
        List<List<Double>> rows = Stream.generate(() ->
                        random.ints(items, 500, 1000).asDoubleStream().boxed().toList())
                .limit(resources + 1)
                .toList();
        OrLibraryInstance instance = new OrLibraryInstance(
                "hard",
                1,
                rows.get(resources),
                rows.subList(0, resources),
                Collections.nCopies(resources, 250.0 * items),
                0);
        return Files.writeString(
                folder.resolve("hard.json"),
                ProblemWriter.text(new Recipe(FamilySyntax.POISSON, 1, 0.9).problem(instance)));
    }

    /** Ctrl-C and the termination signal reach the JVM's shutdown hooks alike. */
    @Test
    void aSignalPrintsTheBestSoFar() throws Exception {
        Process process = start(
                "-Dchancepack.terminal=true", "solve", randomProblem(500, 30).toString());
        try {
            String progress = new String(process.getErrorStream().readNBytes(200), StandardCharsets.UTF_8);
            assertTrue(progress.matches("(?s)\r\\d+\\.\\d s +best \\S+ +bound \\S+ +gap .*"), progress);
            process.toHandle().destroy();

            Run run = finish(process);
            assertEquals(0, run.status(), run.toString());
            assertTrue(run.out().startsWith("hard-poisson: feasible") && run.printed("Bound"), run.out());
        } finally {
            process.destroyForcibly();
        }
    }

    @Test
    void readsAPipeInTwoPassesAndWritesUtf8InTheCLocale() throws IOException, InterruptedException {
        Process process = start("-Xmx64m", "solve", "/dev/stdin");
        try (OutputStream in = process.getOutputStream()) {
            in.write("{'items': [{'name': '橋', 'value': 1}], 'resources': [], 'probability': 0.5}"
                    .replace('\'', '"')
                    .getBytes(StandardCharsets.UTF_8));
        }
        Run run = finish(process);
        assertTrue(run.printed("橋"), run.toString());
        assertEquals("", run.err());
    }

    @Test
    void runningOutOfMemoryIsExplainedAndStopsNoOtherFile() throws Exception {
        Run run = finish(
                start("-Xmx10m", "solve", "--json", randomProblem(50_000, 10).toString(), Run.TABLE_2.toString()));

        assertEquals(2, run.status());
        assertTrue(run.err().matches("chancepack: .*hard.json: out of memory .*JAVA_OPTS=-Xmx\\d+m\n"), run.err());
        assertEquals(790, run.number("value"));
    }
}
