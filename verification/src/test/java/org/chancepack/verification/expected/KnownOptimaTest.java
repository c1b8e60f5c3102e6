package org.chancepack.verification.expected;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import org.chancepack.formats.ProblemFiles;
import org.chancepack.solver.Problem;
import org.chancepack.solver.Result;
import org.chancepack.solver.Selection;
import org.chancepack.solver.Solver;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

/**
 * Problems at the edges of the model, with several knapsacks, or decided by rounding, whose optima other methods have
 * proved.
 */
class KnownOptimaTest {
    @ParameterizedTest(name = "{0}/{1}")
    @CsvFileSource(resources = "/problems/expected.csv", numLinesToSkip = 1)
    void reachesTheKnownOptimum(String set, String name, String status, Double value) throws IOException {
        Problem problem = ProblemFiles.read(Path.of("src/test/resources/problems", set, name + ".json"));

        Result result = Solver.standard().solve(problem);

        assertEquals(status, result.status().name().toLowerCase(Locale.ROOT));
        assertEquals(value, result.selection().map(Selection::value).orElse(null));
        result.selection()
                .ifPresent(best -> assertTrue(best.isFeasible() && best.probability() >= problem.probability()));
    }
}
