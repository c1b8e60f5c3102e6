package org.chancepack.verification.distributions;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MainTest {
    private final StringWriter out = new StringWriter();

    @TempDir
    Path folder;

    @Test
    void aFewFreshPointsOfEveryFamilyMeetTheLimits() throws IOException {
        Path page = folder.resolve("page.md");

        assertEquals(0, run("--seed", "2", "--points", "3", "--page", page.toString()), out.toString());

        for (String line : new String[] {"| `studentT` |", "| `negativeBinomialOfMean` |"}) {
            assertTrue(Files.readString(page).contains(line), line);
        }
    }

    @Test
    void aTableIsJudgedRowByRow() throws IOException {
        assertEquals(0, judge("studentT,1,,cdf,1,,0.75"));
        assertEquals(1, judge("studentT,1,,cdf,1,,0.750000000000002"));
        assertTrue(out.toString().contains("MISS 18.01 at studentT(1.0).cdf(1.0)"), out.toString());
        assertEquals(1, judge("poisson,3,,quantile,0.5,,4"));
        assertEquals(2, judge("cauchy,1,,cdf,1,,0.75"));
    }

    private int judge(String row) throws IOException {
        Path table = Files.writeString(folder.resolve("table.csv"), "family,first,second,method,x,y,expected\n" + row);
        return run("--table", table.toString());
    }

    private int run(String... arguments) {
        return Main.run(new PrintWriter(out), arguments);
    }
}
