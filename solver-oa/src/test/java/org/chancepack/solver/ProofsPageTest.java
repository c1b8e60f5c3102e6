package org.chancepack.solver;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.lang.reflect.Field;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.chancepack.solver.internal.numeric.Margins;
import org.junit.jupiter.api.Test;

/** The list of rules and margins must name code that exists, and leave no margin out. */
class ProofsPageTest {
    private static String page() throws IOException {
        return Files.readString(Path.of("../docs/proofs.md"));
    }

    @Test
    void everyMethodThatItNamesExists() throws IOException {
        Map<String, Path> sources = new HashMap<>();
        try (Stream<Path> files = Files.walk(Path.of("src/main/java"))) {
            files.forEach(file -> sources.put(file.getFileName().toString(), file));
        }
        List<MatchResult> named =
                Pattern.compile("`(\\w+)#(\\w+)`").matcher(page()).results().toList();

        assertFalse(named.isEmpty());
        for (MatchResult method : named) {
            Path source = sources.get(method.group(1) + ".java");
            assertTrue(
                    source != null && Files.readString(source).contains(" " + method.group(2) + "("), method.group());
        }
    }

    @Test
    void everyMarginIsDerived() throws IOException {
        for (Field margin : Margins.class.getFields()) {
            String name = margin.getName();
            assertTrue(name.equals("EPSILON") || page().contains("\n| `" + name + "` |"), name);
        }
    }
}
