package org.chancepack.logconcave;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** Keeps docs/theory.md true to the code. */
class TheoryPageTest {
    private static final Pattern TEST_NAME = Pattern.compile("`(\\w+(?:Properties|Test))(?:#(\\w+))?`");

    @Test
    void everyTestThatItNamesExists() throws IOException, ClassNotFoundException {
        List<MatchResult> names = TEST_NAME
                .matcher(Files.readString(Path.of("../docs/theory.md")))
                .results()
                .toList();
        assertFalse(names.isEmpty());
        for (MatchResult name : names) {
            Class<?> type = Class.forName(getClass().getPackageName() + "." + name.group(1));
            String method = name.group(2);
            assertTrue(
                    method == null
                            || Arrays.stream(type.getDeclaredMethods())
                                    .anyMatch(m -> m.getName().equals(method)),
                    name.group());
        }
    }

    @Test
    void itsExampleGivesTheFiguresInItsComments() {
        RiskCurve curve = RiskCurve.normal(203, 0.12);
        assertEquals(196.77, curve.loadAt(-Math.log(0.9)), 0.005);
        assertEquals(686004.8, curve.convexLimit(), 0.05);
    }
}
