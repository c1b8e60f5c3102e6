package org.chancepack.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.chancepack.formats.internal.input.BadInputException;
import org.chancepack.formats.internal.input.FamilySyntax;
import org.chancepack.formats.internal.orlibrary.OrLibraryFile;
import org.chancepack.formats.internal.orlibrary.OrLibraryInstance;
import org.chancepack.formats.internal.orlibrary.Recipe;
import org.chancepack.solver.Distribution;
import org.chancepack.solver.Problem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The instances here are made up. */
class ConvertCommandTest {
    private static final String COUNTED = """
            2
            3 2 17.5
            10 7.5 4
            5 4 0
            1 2 3
            9 3
            1 1 0
            6 7 8
            """;

    private static final String NAMED = """
            A problem set. This is the TINY.DAT file: 2 3 // an example
            ++++
             problem TINY.DAT
            ++++
            2 3 // resources and items
            10 7.5 4
            9 3
            5 4 0
            1 2 3
            17.5
            ++++
            problem OTHER.DAT
            1 1 6 8 7 6
            """;

    @TempDir
    Path folder;

    private Path input(String text) throws IOException {
        return Files.writeString(folder.resolve("set.txt"), text);
    }

    @Test
    void bothLayoutsGiveTheSameInstance() throws IOException, BadInputException {
        List<Double> values = List.of(10.0, 7.5, 4.0);
        List<List<Double>> sizes = List.of(List.of(5.0, 4.0, 0.0), List.of(1.0, 2.0, 3.0));
        List<Double> capacities = List.of(9.0, 3.0);
        assertEquals(
                new OrLibraryInstance("set-1", 1, values, sizes, capacities, 17.5),
                OrLibraryFile.read(input(COUNTED)).get(0));
        assertEquals(
                new OrLibraryInstance("tiny", 1, values, sizes, capacities, 17.5),
                OrLibraryFile.read(input("\uFEFF" + NAMED.replace("\n", "\r\n")))
                        .get(0));
    }

    @Test
    void writesFilesThatSolveToTheOptimum() throws IOException {
        Path out = folder.resolve("new/folder");
        Run run = Run.of("convert", input(NAMED), "--output", out);

        assertEquals(out.resolve("tiny.json") + "\n" + out.resolve("other.json") + "\n", run.out());
        assertEquals(17.5, Run.of("solve", "--json", out.resolve("tiny.json")).number("value"));
    }

    @Test
    void followsThePapersRecipe() throws IOException, BadInputException {
        OrLibraryInstance instance = OrLibraryFile.read(input(COUNTED)).get(0);
        for (long seed = 0; seed < 50; seed++) {
            Problem gamma = new Recipe(FamilySyntax.GAMMA, seed, 0.9).problem(instance);
            double draw = ((Distribution.Gamma) gamma.resources().get(0).distribution()).scale();
            assertTrue(draw >= 0.05 && draw <= 0.10);
            assertEquals(5, gamma.items().get(0).mean(0));
            assertEquals(0.1, gamma.items().get(2).mean(0));

            Problem binomial = new Recipe(FamilySyntax.BINOMIAL, seed, 0.9).problem(instance);
            assertEquals(
                    Distribution.binomial(draw), binomial.resources().get(0).distribution());
            double mean = binomial.items().get(0).mean(0);
            assertTrue(mean <= 5 && mean > 5 - draw);
        }
    }

    @Test
    void theSeedFixesTheFile() throws IOException {
        Path input = input(NAMED);
        String byName = Run.of("convert", input, "--family=normal", "--seed=7", "--instance=TINY")
                .out();
        assertTrue(byName.contains("varianceToMean"));
        assertEquals(
                byName,
                Run.of("convert", input, "--family=normal", "--seed=7", "--instance=1")
                        .out());
        assertNotEquals(
                byName,
                Run.of("convert", input, "--family=normal", "--seed=8", "--instance=1")
                        .out());
    }

    @Test
    void neverOverwrites() throws IOException {
        Path input = Files.writeString(folder.resolve("other.json"), NAMED);
        Run run = Run.of("convert", input, "--output", folder);

        assertEquals(2, run.status());
        assertEquals(NAMED, Files.readString(input));
        assertFalse(Files.exists(folder.resolve("tiny.json")));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            true  | 6 7 8     | 6 7       | 9:1: expected the capacity of resource 1 of instance 2, but the file ends
            true  | 6 7 8     | 6 7 8 9   | 8:7: the file goes on with "9" after instance 2
            true  | 1 2 3     | 1 2,5 3   | 5:3: expected the size of item 2 in resource 2 of instance 1, but found "2,5"
            true  | 5 4 0     | 5 -4 0    | 4:3: the size of item 2 in resource 1 of instance 1 must not be negative
            true  | 5 4 0     | 5 4e999 0 | 4:3: the size of item 2 in resource 1 of instance 1 must be a number that
            true  | 3 2 17.5  | 3e9 2 0   | 2:1: the number of items of instance 1 must be a whole number
            false | 1 2 3     | 1 2       | 11:1: expected the optimum of TINY, but found "++++"
            false | 1 2 3     | 1 2 3 4   | 10:1: expected "problem NAME.DAT" or the end
            false | OTHER     | tiny      | 12:9: two instances are named "tiny"
            false | OTHER     | ../OTHER  | 12:9: expected NAME.DAT
            false | .DAT      | .TXT      | 1:1: not an OR-Library file
            """)
    void aMalformedFileWritesNothing(boolean counted, String good, String bad, String message) throws IOException {
        Path input = input((counted ? COUNTED : NAMED).replace(good, bad));
        Run run = Run.of("convert", input, "--output", folder.resolve("out"));

        assertEquals(2, run.status());
        assertTrue(run.err().startsWith("chancepack: " + input + ":" + message), run.err());
        assertFalse(Files.exists(folder.resolve("out")));
    }

    @Test
    void severalInstancesNeedAFolder() throws IOException {
        assertTrue(Run.of("convert", input(COUNTED)).err().contains("--output"));
        assertTrue(Run.of("convert", input(NAMED), "--instance", "tinny").err().contains("did you mean \"tiny\"?"));
    }
}
