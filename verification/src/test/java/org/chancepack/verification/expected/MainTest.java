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

        PrintStream console = System.out;
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        System.setOut(new PrintStream(out, true, StandardCharsets.UTF_8));
        try {
            assertEquals(status, Tool.run(new Main(), shared.toString(), "table2", "mknap1"));
        } finally {
            System.setOut(console);
        }
        assertEquals(status == 1, out.toString(StandardCharsets.UTF_8).contains("WRONG"));
    }
}
