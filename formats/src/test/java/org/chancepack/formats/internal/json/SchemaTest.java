package org.chancepack.formats.internal.json;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.chancepack.formats.Reading;
import org.chancepack.formats.internal.input.BadInputException;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The schema refuses nothing that the reader takes, and takes nothing that it refuses but for what no schema can say.
 */
class SchemaTest {
    private static final ObjectMapper MAPPER = new ObjectMapper();
    private static final int TRIALS = Integer.getInteger("fuzz.trials", 1000);

    /** The reader's words for the faults that lie between two parts of a file, or in the range of a double. */
    private static final Pattern READER_ALONE = Pattern.compile("two \\w+ are named|unknown (item|resource) "
            + "|needs? a (gamma|binomial|normal) resource|there is no capacity for|is greater than its max"
            + "|whole number of trials|too large|a size that varies must not be|cannot be negative with several"
            + "|a size of \\w+ is |a size is a bare number|needs a resource that is|the number of scenarios"
            + "|must add up to 1|must not be above|must all differ|cannot have an sd|p[15]0 must be");

    private static final String WHOLE = ProblemFileTest.BACKWARDS.replace('\'', '"');
    private static final List<String> KEYS = List.of(
            "$schema",
            "name",
            "probability",
            "rules",
            "knapsacks",
            "capacity",
            "capacities",
            "scale",
            "varianceToMean",
            "successProbability",
            "sizes",
            "shape",
            "trials",
            "mean",
            "sd",
            "variance",
            "correlation",
            "distribution",
            "low",
            "likely",
            "high",
            "p10",
            "p50",
            "outcomes",
            "scenarios",
            "item",
            "items",
            "needs",
            "weights",
            "min",
            "max",
            "other");
    private static final String VALUES = """
            [0, 1, -1, 0.5, 2.0, 1e17, null, true, "", " ", "a", "gamma", "normal", "fixed", "binomial", "count", "linear",
             "pert", "uniform", "discrete", "scenarios", [1], "requires", "include", [], {}, ["a"], ["a", "a"]]
            """;

    private static Schema schema;

    @BeforeAll
    static void loadSchema() throws IOException {
        schema = SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
                .getSchema(Files.readString(Path.of("../docs/problem.schema.json")));
    }

    /** Returns whether the reader takes the file, having checked that the schema agrees. */
    private static boolean agreedValid(JsonNode file) {
        List<?> errors = schema.validate(file);
        try {
            Reading.of("plan.json", file.toString()).input();
            assertEquals(List.of(), errors, file.toString());
            return true;
        } catch (BadInputException e) {
            assertTrue(
                    !errors.isEmpty() || READER_ALONE.matcher(e.getMessage()).find(), e.getMessage() + " in " + file);
            return false;
        }
    }

    @Test
    void bothTakeTheExamples() throws IOException {
        try (Stream<Path> files = Files.list(Path.of("../examples"))) {
            for (Path file :
                    files.filter(path -> path.toString().endsWith(".json")).toList()) {
                assertTrue(agreedValid(MAPPER.readTree(file.toFile())), file.toString());
            }
        }
        assertTrue(agreedValid(MAPPER.readTree(EstimateFilesTest.EVERY_FORM)));
        assertTrue(agreedValid(((ObjectNode) MAPPER.readTree(WHOLE)).put("$schema", "problem.schema.json")));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0.75            | 1                          | true
            "scale": 0.5,   |                            | false
            "name": "g"     | "name": "g", "capacity": 1 | true
            "sd": 2         | "sd": 2, "variance": 4     | true
            "trials": 8     | "trials": 8.5              | true
            "min": 1.0      | "min": 1.5                 | true
            "value": 2      | "value": 2, "cost": 1      | true
            "name": "hold"  | "name": " "                | true
            "name": "p"     | "name": "n"                | false
            "needs": ["b"]  | "needs": ["c"]             | false
            "n": 3          | "n": {"shape": 3}          | false
            "f": 6,         |                            | false
            "min": 1.0      | "min": 2, "max": 1         | false
            "b": 1}         | "b": 1.1}                  | false
            """)
    void theReaderRefusesAndTheSchemaDoesWhereItCan(String good, String bad, boolean bySchema) throws IOException {
        JsonNode file = MAPPER.readTree(WHOLE.replace(good, bad == null ? "" : bad));
        assertFalse(agreedValid(file));
        assertEquals(bySchema, !schema.validate(file).isEmpty());
    }

    @Test
    void theyAgreeOnMutations() throws IOException {
        Random random = new Random(Long.getLong("fuzz.seed", 1));
        List<JsonNode> seeds = List.of(
                MAPPER.readTree(WHOLE),
                MAPPER.readTree(EstimateFilesTest.EVERY_FORM),
                MAPPER.readTree(Path.of("../examples/project-selection.json").toFile()));
        JsonNode values = MAPPER.readTree(VALUES);
        int valid = 0;
        for (int trial = 0; trial < TRIALS; trial++) {
            JsonNode file = seeds.get(trial % seeds.size()).deepCopy();
            for (int edits = 1 + random.nextInt(2); edits > 0; edits--) mutate(file, values, random);
            if (agreedValid(file)) valid++;
        }
        assertTrue(valid > TRIALS / 50 && valid < TRIALS / 2, "both outcomes are tried: " + valid);
    }

    private static void mutate(JsonNode file, JsonNode values, Random random) {
        List<JsonNode> nodes = new ArrayList<>(List.of(file));
        for (int i = 0; i < nodes.size(); i++) nodes.get(i).forEach(nodes::add);
        JsonNode value = random.nextInt(4) == 0
                ? nodes.get(random.nextInt(nodes.size()))
                : values.get(random.nextInt(values.size()));
        nodes.removeIf(JsonNode::isEmpty);
        JsonNode parent = nodes.get(random.nextInt(nodes.size()));
        int at = random.nextInt(parent.size());
        boolean remove = random.nextInt(4) == 0;
        if (parent instanceof ArrayNode list) {
            list.remove(at);
            if (!remove) list.insert(at, value.<JsonNode>deepCopy());
        } else if (parent instanceof ObjectNode object) {
            String key = List.copyOf(object.properties()).get(at).getKey();
            if (remove) {
                object.remove(key);
            } else {
                object.set(random.nextInt(3) == 0 ? KEYS.get(random.nextInt(KEYS.size())) : key, value.deepCopy());
            }
        }
    }
}
