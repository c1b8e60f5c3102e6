package org.chancepack.packaging;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Every problem file of the examples is in the archive, and has the optimum that enumeration with SciPy finds. */
@DisabledOnOs(OS.WINDOWS)
class ExampleFilesIT {
    /** By the file's name without its extension, since a problem may come in several forms. */
    private static final Map<String, Optimum> OPTIMA = Map.of(
            "project-selection", new Optimum(790, 0.994973025945994),
            "roadmap", new Optimum(3420, 0.957357822700982),
            "renovation", new Optimum(2620, 0.92540385307129),
            "cargo", new Optimum(27300, 0.954987993628707));

    /** SciPy's incomplete gamma function is not good to the last digits. */
    private static final double REFERENCE_ERROR = 1e-13;

    private static final Pattern PROVED = Pattern.compile(
            "\"status\":\"optimal\",\"value\":([^,]+),.*?\"probability\":([^,]+),.*?\"probabilityError\":([^,]+),");

    private record Optimum(double value, double probability) {}

    static Stream<String> files() {
        return Stream.of(Install.PROJECT.resolve("examples").toFile().listFiles(File::isFile))
                .map(File::getName)
                .filter(name -> !name.matches("pom\\.xml|\\..*|.*\\.iml"));
    }

    @ParameterizedTest
    @MethodSource("files")
    void isSolved(String file) throws Exception {
        Optimum optimum = OPTIMA.get(file.replaceFirst("\\.\\w+$", ""));
        assertNotNull(optimum, "no optimum is listed for " + file);

        String output =
                Install.shared().run("chancepack solve --json examples/" + file).output();
        Matcher proved = PROVED.matcher(output);
        assertTrue(proved.find(), output);
        assertEquals(optimum.value(), Double.parseDouble(proved.group(1)));
        assertEquals(
                optimum.probability(),
                Double.parseDouble(proved.group(2)),
                REFERENCE_ERROR + Double.parseDouble(proved.group(3)));
    }
}
