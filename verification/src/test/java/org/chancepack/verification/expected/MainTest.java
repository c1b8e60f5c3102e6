package org.chancepack.verification.expected;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.chancepack.verification.bench.Tool;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MainTest {
    @ParameterizedTest
    @CsvSource({
        "optimal, 790, 6, 0",
        "optimal, 789, 6, 1",
        "optimal, 791, 6, 1",
        "open, 789, 6, 0",
        "open, 791, 6, 1",
        "infeasible, '', 6, 1",
        "optimal, 790, 7, 1"
    })
    void failsOnAnyDifference(String kind, String value, int published, int status, @TempDir Path shared)
            throws IOException {
        Path set = Files.createDirectories(shared.resolve("problems/table2"));
        Files.copy(Path.of("../examples/project-selection.json"), set.resolve("p.json"));
        Files.writeString(
                shared.resolve("problems/expected.csv"),
                "set,name,status,value\ntable2,p," + kind + "," + value + "\n");
        Files.writeString(
                Files.createDirectory(shared.resolve("orlib")).resolve("mknap1.txt"),
                "1  1 1 " + published + "  6 7 8");
        assertEnds(status, shared.toString(), "table2", "mknap1");
    }

    /** Two of the three scenarios fit. */
    @ParameterizedTest
    @CsvSource({
        "optimal, 7, 0.6666667, 0",
        "optimal, 7, 0.6666669, 1",
        "open, 8, 0.6666667, 1",
        "optimal, 6, 0.6666667, 1"
    })
    void failsOnAnUntrueValueOrChance(String kind, int value, String chance, int status, @TempDir Path shared)
            throws IOException {
        Files.writeString(
                Files.createDirectory(shared.resolve("problems")).resolve("expected.csv"), "set,name,status,value");
        Path set = Files.createDirectories(shared.resolve("benchmarks/scenarios"));
        Files.writeString(set.resolve("p.json"), """
                {"probability": 0.5, "resources": [{"name": "r", "capacity": 2, "distribution": "scenarios"}],
                 "items": [{"name": "a", "value": 7, "sizes": {"r": {"scenarios": [1, 2, 3]}}}]}""");
        Files.writeString(
                shared.resolve("benchmarks/expected.csv"),
                "set,name,status,value,probability,selected\nscenarios,p," + kind + "," + value + "," + chance
                        + ",a\n");
        assertEnds(status, shared.toString(), "scenarios", "--brief-limit=600");
    }

    @ParameterizedTest
    @CsvSource({
        "7, 0, true",
        "7.0|refused:x, 0, true",
        "8, 0, false",
        "refused:pert, 0, false",
        "refused:pert, 2, true",
        "noted:pert, 0, true"
    })
    void aSheetMustHaveOneOfItsOutcomes(String right, int status, boolean met) {
        String output = "{\"status\":\"optimal\",\"value\":7,\"notes\":[\"pert\"]}";
        assertEquals(met, new SheetCase("plan.csv", "", right).isMetBy(new SheetCase.Outcome(status, output)));
    }

    private static void assertEnds(int status, String... arguments) {
        PrintStream console = System.out;
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        System.setOut(new PrintStream(out, true, StandardCharsets.UTF_8));
        try {
            assertEquals(status, Tool.run(new Main(), arguments));
        } finally {
            System.setOut(console);
        }
        assertEquals(status == 1, out.toString(StandardCharsets.UTF_8).contains("WRONG"));
    }
}
