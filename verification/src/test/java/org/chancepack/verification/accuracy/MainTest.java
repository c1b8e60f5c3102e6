package org.chancepack.verification.accuracy;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.chancepack.verification.oracle.Family;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MainTest {
    private final StringWriter out = new StringWriter();
    private final StringWriter err = new StringWriter();

    @TempDir
    Path folder;

    @Test
    void theReportHasEveryRegionAndItsPictures() throws Exception {
        run(new CoreSpecial(), "--points", "1");
        String page = Files.readString(folder.resolve("docs/accuracy.md"));
        assertFalse(page.contains("{"), "a place in the page was not filled");
        for (Region region : Region.all()) {
            String tables = Files.readString(folder.resolve("docs/accuracy/" + region.family() + ".md"));
            assertTrue(tables.contains("| " + region.name() + " | 1 |") && !tables.contains("{"), region.id());
        }
        for (Family family : Family.values()) {
            String link = "accuracy/" + family + ".svg";
            assertTrue(page.contains("(" + link + ")"), link);
            var picture = DocumentBuilderFactory.newInstance()
                    .newDocumentBuilder()
                    .parse(folder.resolve("docs").resolve(link).toFile());
            assertEquals(3, picture.getElementsByTagName("g").getLength(), "a panel for each library");
        }
    }

    /** Commons Numbers rounds z/√2 before it squares it, which is costly in the tail. */
    @Test
    void theExitStatusSaysWhetherATargetWasMissed() {
        assertEquals(1, run(new CommonsNumbers(), "--points", "5", "--region", "left-tail"));
        assertTrue(out.toString().startsWith("MISS normal-left-tail"), out.toString());
        assertEquals(0, run(new CoreSpecial(), "--points", "5", "--region", "left-tail"));
        assertFalse(Files.exists(folder.resolve("docs")));
    }

    @Test
    void theWorstInputsAreListedOnRequest() {
        run(new CoreSpecial(), "--points", "5", "--region", "normal-centre", "--worst", "2");
        assertEquals(
                2,
                out.toString()
                        .lines()
                        .filter(line -> line.contains("normal-centre 0/5 ") && line.contains(" cdf("))
                        .count());
    }

    @ParameterizedTest
    @CsvSource({"--points, 0", "--worst, -1", "--region, nowhere", "--region, (", "--seed, x"})
    void badUsageNamesTheOption(String option, String value) {
        assertEquals(2, run(new CoreSpecial(), option, value));
        assertTrue(err.toString().lines().findFirst().orElseThrow().contains(option), err.toString());
    }

    @Test
    void anUnusableCacheIsNamed() throws IOException {
        Path file = Files.createFile(folder.resolve("cache"));
        assertEquals(2, run(new CoreSpecial(), "--points", "1", "--region", "normal-centre"));
        assertTrue(err.toString().contains(file.toString()), err.toString());
    }

    private int run(Library library, String... arguments) {
        Stream<String> folders = Stream.of(
                "--cache=" + folder.resolve("cache"), "--docs=" + folder.resolve("docs"), "--fresh=3", "--steps=3");
        String[] all = Stream.concat(folders, Stream.of(arguments)).toArray(String[]::new);
        return Main.run(library, new PrintWriter(out, true), new PrintWriter(err, true), all);
    }
}
