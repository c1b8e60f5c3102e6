package org.chancepack.packaging;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Every snippet of the manual does what the manual shows. With chancepack.refresh, stale outputs are rewritten. */
@DisabledOnOs(OS.WINDOWS)
class ManualIT {
    static List<Path> pages() throws IOException {
        try (Stream<Path> docs = Files.list(Install.PROJECT.resolve("docs"))) {
            return Stream.concat(Stream.of(Install.PROJECT.resolve("README.md")), docs.sorted())
                    .filter(file -> file.toString().endsWith(".md"))
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("pages")
    @Execution(ExecutionMode.CONCURRENT)
    void snippetsHold(Path page) throws IOException, InterruptedException {
        Proofreader reader = Proofreader.read(page);
        if (Boolean.getBoolean("chancepack.refresh")) reader.refresh();
        assertTrue(reader.faults().isEmpty(), "\n" + String.join("\n\n", reader.faults()) + "\n");
    }
}
