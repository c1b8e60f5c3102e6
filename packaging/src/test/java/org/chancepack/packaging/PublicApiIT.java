package org.chancepack.packaging;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * Holds the libraries' API against the lists in {@code src/test/resources/api}. The list of a release is never edited.
 * What has been added since goes into {@code unreleased.txt}, so that nothing is exported by accident.
 */
class PublicApiIT {
    private static final Path LISTS = Path.of("src/test/resources/api");
    private static final List<String> LIBRARIES = List.of("core-special", "core-logconcave", "solver-oa", "formats");

    private static Set<String> current() throws Exception {
        return Signatures.of(LIBRARIES.stream()
                .map(library -> Install.PROJECT.resolve(library).resolve("target/classes"))
                .toList());
    }

    private static Set<String> listed() throws IOException {
        List<String> facts = new ArrayList<>();
        try (Stream<Path> lists = Files.list(LISTS)) {
            for (Path list : lists.toList()) facts.addAll(Files.readAllLines(list));
        }
        return new TreeSet<>(facts);
    }

    private static String onlyIn(Set<String> some, Set<String> others) {
        return String.join(
                "\n", some.stream().filter(fact -> !others.contains(fact)).toList());
    }

    @Test
    void allThatIsListedStillHolds() throws Exception {
        assertEquals("", onlyIn(listed(), current()), "programs may rely on these");
    }

    @Test
    void allThatIsExportedIsListed() throws Exception {
        assertEquals("", onlyIn(current(), listed()), "hide these, or add them to " + LISTS + "/unreleased.txt");
    }

    /** A type that users may implement. */
    public interface Sample {
        List<String> names(int count) throws IOException;
    }

    @Test
    void theFactsTellGenericTypesExceptionsAndWhatUsersMustImplement() throws Exception {
        String facts = String.join("\n", Signatures.of(Sample.class));

        assertTrue(facts.contains("java.util.List<String> names(int) throws java.io.IOException"), facts);
        assertTrue(facts.contains("can be extended by implementing [names]"), facts);
    }
}
