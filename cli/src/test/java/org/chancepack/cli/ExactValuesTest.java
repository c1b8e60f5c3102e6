package org.chancepack.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Values are shown with all their digits, and a tolerance is never used in silence. */
class ExactValuesTest {
    @TempDir
    Path folder;

    @Test
    void theCentsBesideAGiantAreShown() throws IOException {
        Path table = Files.writeString(
                folder.resolve("plan.csv"), "name,value,r\ncapacity,,10\ngiant,1e20,1\nb,7.25,6\nc,5.26,5\nd,5.25,4\n");
        Path report = folder.resolve("plan.html");

        Run json = Run.of("solve", table, "--json", "--best", 2, "--why", "b");
        Run text = Run.of("solve", table, "--best", 2, "--why", "b", "--report", report);

        assertTrue(json.printed("'value':100000000000000000010.51,'bound':100000000000000000010.51,"), json.out());
        assertTrue(
                json.printed("'loss':3.26,") && json.printed("'alternativesComplete':true,'moreTies':false"),
                json.out());
        assertEquals(0, json.number("valueTolerance"));
        assertTrue(text.printed("is worth 100000000000000000007.25, which is 3.26 less"), text.out());
        assertTrue(Files.readString(report).contains("100,000,000,000,000,000,010.51"));
        assertFalse(text.printed("last digits"));
    }

    @Test
    void aToleranceIsStatedEverywhere() throws IOException {
        StringBuilder rows = new StringBuilder("name,value,r\ncapacity,,4001\n");
        for (int j = 1; j <= 100; j++) rows.append("i" + j + "," + 2 * j / 3.0 + "," + (2 * j + 1e-9 * j * j) + "\n");
        Path table = Files.writeString(folder.resolve("plan.csv"), rows);
        Path report = folder.resolve("plan.html");

        Run json = Run.of("solve", table, "--json");
        Run text = Run.of("solve", table, "--report", report);

        assertTrue(json.printed("'status':'optimal'") && json.number("valueTolerance") > 0, json.out());
        assertTrue(json.number("bound") > json.number("value"));
        assertTrue(text.printed("proved optimal to within a tolerance") && text.printed("last digits"), text.out());
        assertTrue(Files.readString(report).contains("may be beaten by at most 1.4e-9"));
    }
}
