package org.chancepack.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Every file that a release read still opens, and its flags give the same exit status and JSON. Fields may be added.
 * The folder of a release is written once, by {@code cli/record-release}, and never edited.
 */
class ReleasedAnswersTest {
    private static final Path RELEASES = Path.of("src/test/resources/releases");
    private static final Pattern ARGUMENT = Pattern.compile("\"([^\"]*)\"|(\\S+)");
    private static final ObjectMapper JSON = new ObjectMapper();

    /** A time, and sentences for people: only their types are promised. */
    private static final Set<String> FREE = Set.of("seconds", "notes", "role");

    /** What the special functions compute, whose last digits a more accurate release may change. */
    private static final Set<String> COMPUTED = Set.of(
            "probability",
            "overflowProbability",
            "riskShare",
            "low",
            "high",
            "gamma",
            "left",
            "right",
            "jointProbability",
            "probabilityError",
            "needed",
            "expectedOverrun");

    /** Twice the largest error that core-special states for a value or an inverse. */
    private static final double COMPUTED_ERROR = 1e-12;

    /** An answer that states an error has a chance from a lattice, good to 1e-6. What follows from it gets a digit less. */
    private static final double LATTICE_ERROR = 1e-5;

    @TestFactory
    List<DynamicTest> everyRecordedRun(@TempDir Path scratch) throws IOException {
        List<DynamicTest> tests = new ArrayList<>();
        try (Stream<Path> releases = Files.list(RELEASES)) {
            for (Path release : releases.toList()) {
                for (String run : Files.readString(release.resolve("runs.txt")).split("(?m)^(?=\\$ )")) {
                    String[] parts = run.split("\n", 3);
                    Path folder = scratch.resolve(Integer.toString(tests.size()));
                    tests.add(DynamicTest.dynamicTest(
                            release.getFileName() + " " + parts[0], () -> repeat(parts, release, folder)));
                }
            }
        }
        assertFalse(tests.isEmpty());
        return tests;
    }

    private static void repeat(String[] recorded, Path release, Path folder) throws IOException {
        Files.createDirectories(folder.resolve("scratch"));
        Run run = Run.of(ARGUMENT.matcher(recorded[0].substring(2))
                .results()
                .map(match -> match.group(match.group(1) == null ? 2 : 1))
                .map(word -> word.replace("files/", release.resolve("files") + "/")
                        .replace("scratch/", folder.resolve("scratch") + "/"))
                .toArray());
        assertEquals(recorded[1], "exit " + run.status(), recorded[0] + "\n" + run.err());
        if (!recorded[2].isEmpty()) assertEquals(List.of(), breaks(recorded[2], run.out()), recorded[0]);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {"value":7}              | {"more":1,"value":7.0}        | 0
            {"value":7}              | {"worth":7}                   | 1
            {"value":7}              | {"value":7.000000000000001}   | 1
            {"value":null}           | {"value":0}                   | 1
            {"probability":0.9}      | {"probability":0.90000000001} | 1
            {"probabilityError":1e-7,"probability":0.9} | {"probabilityError":2e-7,"probability":0.900001} | 0
            {"probabilityError":1e-7,"probability":0.9} | {"probabilityError":1e-7,"probability":0.9001}   | 1
            {"seconds":0}            | {"seconds":"0"}               | 1
            {"why":[{"item":"a"}]}   | {"why":[{"item":"b"}]}        | 1
            {"selected":["a"]}       | {"selected":["a","b"]}        | 1
            {"placement":{"a":"k"}}  | {"placement":{"a":"l"}}       | 1
            {} {}                    | {}                            | 1
            """)
    void aChangeIsABreakUnlessItOnlyAddsAField(String released, String now, int count) throws IOException {
        assertEquals(count, breaks(released, now).size());
    }

    private static List<String> breaks(String released, String now) throws IOException {
        List<String> breaks = new ArrayList<>();
        compare("", objects(released), objects(now), false, breaks);
        return breaks;
    }

    private static JsonNode objects(String text) throws IOException {
        return JSON.valueToTree(JSON.readerFor(JsonNode.class).readValues(text).readAll());
    }

    private static void compare(String key, JsonNode released, JsonNode now, boolean inRough, List<String> breaks) {
        boolean rough = inRough || released.path("probabilityError").asDouble() > 0;
        if (!isKept(key, released, now, rough)) {
            breaks.add(key + " was " + released + " and is " + (now.isMissingNode() ? "gone" : now));
        } else if (!FREE.contains(key)) {
            for (Map.Entry<String, JsonNode> field : released.properties()) {
                compare(field.getKey(), field.getValue(), now.path(field.getKey()), rough, breaks);
            }
            for (int i = 0; released.isArray() && i < released.size(); i++) {
                compare(key, released.get(i), now.get(i), rough, breaks);
            }
        }
    }

    private static boolean isKept(String key, JsonNode released, JsonNode now, boolean rough) {
        if (released.getNodeType() != now.getNodeType()) return false;
        if (FREE.contains(key) || released.isObject()) return true;
        if (released.isArray()) return released.size() == now.size();
        if (!released.isNumber()) return released.equals(now);
        double size = Math.abs(released.doubleValue());
        double allowed =
                !COMPUTED.contains(key) ? 0 : rough ? LATTICE_ERROR * Math.max(1, size) : COMPUTED_ERROR * size;
        return Math.abs(released.doubleValue() - now.doubleValue()) <= allowed;
    }
}
