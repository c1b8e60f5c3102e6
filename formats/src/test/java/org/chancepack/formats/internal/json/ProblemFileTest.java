package org.chancepack.formats.internal.json;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.chancepack.formats.internal.input.BadInputException;
import org.chancepack.formats.internal.input.InputFile;
import org.chancepack.formats.internal.input.Settings;
import org.chancepack.solver.Distribution;
import org.chancepack.solver.Item;
import org.chancepack.solver.Problem;
import org.chancepack.solver.Resource;
import org.chancepack.solver.Rule;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Reads problem files. Other tests start from its sample too. */
public class ProblemFileTest {
    private static final String SMALL = """
            {'probability': 0.9,
            'resources': [{'name': 'cost', 'capacity': 10, 'distribution': 'gamma', 'scale': 0.5}],
            'items': [{'name': 'bridge', 'value': 5, 'sizes': {'cost': 4}},
            {'name': 'tunnel', 'value': 7}],
            'rules': [{'rule': 'count', 'items': ['bridge'], 'max': 1}]}
            """;

    /** Every part of the format, with each key before those that it depends on. */
    public static final String BACKWARDS = """
            {'rules': [
              {'items': ['a'], 'rule': 'include'}, {'items': ['b'], 'rule': 'exclude'},
              {'items': ['a', 'b'], 'rule': 'together'}, {'needs': ['b'], 'item': 'a', 'rule': 'requires'},
              {'min': 1.0, 'items': ['a', 'b'], 'rule': 'count'},
              {'max': 0.30000000000000000001, 'weights': {'a': -0.1}, 'rule': 'linear'}],
             'knapsacks': [{'capacities': {'f': 6, 'b': 5, 'p': 4, 's': 3, 'n': 2, 'g': 1}, 'name': 'hold'}],
             'items': [
              {'sizes': {'g': {'shape': 4}, 'n': 3, 's': {'sd': 2, 'mean': 1}, 'p': 5, 'b': {'trials': 8}, 'f': 0.1},
               'value': -1.5, 'name': 'a'},
              {'sizes': {'s': {'variance': 9, 'mean': 2}, 'b': 1}, 'value': 2, 'name': 'b'}],
             'resources': [
              {'scale': 0.5, 'distribution': 'gamma', 'name': 'g'},
              {'varianceToMean': 2, 'distribution': 'normal', 'name': 'n'},
              {'distribution': 'normal', 'name': 's'}, {'distribution': 'poisson', 'name': 'p'},
              {'successProbability': 0.25, 'distribution': 'binomial', 'name': 'b'},
              {'distribution': 'fixed', 'name': 'f'}],
             'probability': 0.75, 'name': 'backwards'}
            """;

    @TempDir
    Path folder;

    private static Problem parse(String json) throws BadInputException {
        byte[] content = json.replace('\'', '"').getBytes(StandardCharsets.UTF_8);
        return ProblemFile.read(InputFile.holding(Path.of("plan.json"), content), Settings.NONE)
                .problem();
    }

    private static String refusal(String json) {
        return assertThrows(BadInputException.class, () -> parse(json)).getMessage();
    }

    @Test
    void readsTheWholeFormatInAnyOrder() throws BadInputException {
        Problem problem = parse(BACKWARDS);

        assertEquals("backwards", problem.name().orElseThrow());
        assertEquals(0.75, problem.probability());
        assertEquals(
                List.of(
                        Distribution.gamma(0.5),
                        Distribution.proportionalNormal(2),
                        Distribution.normal(),
                        Distribution.poisson(),
                        Distribution.binomial(0.25),
                        Distribution.fixed()),
                problem.resources().stream().map(Resource::distribution).toList());
        Item a = problem.items().get(0);
        Item b = problem.items().get(1);
        assertEquals(-1.5, a.value());
        assertEquals(
                List.of(2.0, 3.0, 1.0, 5.0, 2.0, 0.1),
                IntStream.range(0, 6).mapToObj(a::mean).toList());
        assertEquals(
                List.of(1.0, 6.0, 4.0, 5.0, 1.5, 0.0),
                IntStream.range(0, 6).mapToObj(a::variance).toList());
        assertEquals(
                List.of(0.0, 0.0, 9.0, 0.0, 0.75, 0.0),
                IntStream.range(0, 6).mapToObj(b::variance).toList());
        assertEquals(3, problem.knapsacks().get(0).capacity(2));
        assertEquals(
                List.of(
                        Rule.include("a"),
                        Rule.exclude("b"),
                        Rule.together("a", "b"),
                        Rule.requires("a", "b"),
                        Rule.count(1, Integer.MAX_VALUE, "a", "b"),
                        Rule.linear(Map.of("a", -0.1), null, new BigDecimal("0.30000000000000000001"))),
                problem.rules());
    }

    @Test
    void readsTheExampleInTheManual() throws IOException, BadInputException {
        String example = Files.readString(Path.of("../docs/problem-files.md")).split("```(json)?", -1)[1];
        assertEquals(400, parse(example).items().get(0).variance(0));
    }

    @Test
    void aProblemWithNoNameHasTheFiles() throws BadInputException {
        assertEquals("plan", parse(SMALL).name().orElseThrow());
    }

    @ParameterizedTest
    @CsvSource({
        "0.3, 0.2, true",
        "0.3, 0.20000000000000000001, false",
        "0.29999999999999999999, 0.2, false",
        "0.30000000000000000001, 0.20000000000000000001, true"
    })
    void fixedSizesKeepEveryDigit(String capacity, String size, boolean fits) throws BadInputException {
        Problem problem = parse("""
                {'probability': 0.9, 'resources': [{'name': 'r', 'capacity': %s, 'distribution': 'fixed'}], 'items': [
                {'name': 'a', 'value': 1, 'sizes': {'r': 0.1}}, {'name': 'b', 'value': 1, 'sizes': {'r': %s}}]}
                """.formatted(capacity, size));
        assertEquals(fits, problem.evaluate(List.of("a", "b")).isFeasible());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            0.9             | 1                       | 1:17 | strictly between 0 and 1
            0.9             | '90%'                   | 1:17 | must be a number, but is the text '90%'
            'resources'     | 'resorces'              | 2:1  | did you mean 'resources'?
            'capacity'      | 'Capcaity'              | 2:32 | did you mean 'capacity'?
            'capacity': 10, | ``                      | 2:15 | resource 'cost' has no 'capacity'
            10              | -10                     | 2:15 | must not be negative
            'gamma'         | 'gama'                  | 2:64 | did you mean 'gamma'?
            'gamma'         | 'weibull'               | 2:64 | unknown distribution 'weibull'
            'gamma'         | 'poisson'               | 2:15 | 'scale' does not belong in poisson resource 'cost'
            'gamma', 'scale': 0.5 | 'binomial'        | 2:15 | has no 'successProbability'
            'gamma', 'scale': 0.5 | 'binomial', 'successProbability': 0.3 | 3:11 | whole number of trials
            'cost': 4       | 'cots': 4               | 3:52 | did you mean 'cost'?
            'cost': 4       | 'cost': 4, 'cost': 4    | 3:63 | the key 'cost' appears twice
            'cost': 4       | 'cost': -4              | 3:11 | item 'bridge' in resource 'cost': a size that varies must not be negative
            'cost': 4       | 'cost': NaN             | 3:60 | must be a finite number
            'cost': 4       | 'cost': 1e999           | 3:60 | must be a finite number
            'cost': 4       | 'cost': 1e-999          | 3:60 | too close to 0
            'cost': 4       | 'cost': null            | 3:60 | must be a number, but is null
            'cost': 4       | 'cost': {'mean': 4}     | 3:60 | a size is a bare number
            'cost': 4       | 'cost': {'trials': 4.5} | 3:71 | must be a whole number
            'cost': 4       | 'cost': {'trials': 4}   | 3:11 | trials need a binomial resource
            'tunnel'        | 'bridge'                | 4:1  | two items are named 'bridge'
            'tunnel'        | '\\ud800'               | 4:10 | not valid Unicode
            , 'value': 7    | ``                      | 4:1  | item 'tunnel' has no 'value'
            'value': 7      | 'value': 7, 'value': 8  | 4:32 | the key 'value' appears twice
            'value': 7      | 'value': 7,             | 4:31 | broken JSON
            ['bridge']      | ['brige']               | 5:39 | did you mean 'bridge'?
            ['bridge']      | ['bridge', 'bridge']    | 5:49 | twice
            'count'         | 'include'               | 5:11 | 'max' does not belong in the rule 'include'
            'max': 1        | 'max': 1.5              | 5:11 | must be a whole number
            1}]}            | 1}]} {}                 | 5:62 | goes on after the end
            1}]}            | 1}]                     | 6:1  | ends too early
            """)
    void namesThePlaceAndTheCause(String good, String bad, String place, String cause) {
        String message = refusal(SMALL.replace(good, bad));
        assertTrue(message.startsWith("plan.json:" + place + ": "), message);
        assertTrue(message.contains(cause.replace('\'', '"')), message);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
    void readsEveryUnicodeEncoding(String encoding) throws IOException, BadInputException {
        String name = "Zürich 橋 🚇".repeat(700); // long enough to straddle the reader's buffers
        String json = SMALL.replace("tunnel", name).replace('\'', '"').replace("\n", "\r\n");
        for (String mark : List.of("", "\uFEFF")) {
            Path file = Files.write(folder.resolve("plan.json"), (mark + json).getBytes(Charset.forName(encoding)));
            assertEquals(
                    name,
                    ProblemFile.read(InputFile.at(file), Settings.NONE)
                            .problem()
                            .items()
                            .get(1)
                            .name());
        }
    }

    @Test
    void refusesALegacyEncodingOfAnotherScriptAtItsFirstBadByte() throws IOException {
        String json = SMALL.replace("tunnel", "Тоннель").replace('\'', '"');
        Path file = Files.write(folder.resolve("plan.json"), json.getBytes(Charset.forName("windows-1251")));
        assertEquals(
                file + ":4:11: the text here is not valid UTF-8; save the file as UTF-8",
                assertThrows(
                                BadInputException.class,
                                () -> ProblemFile.read(InputFile.at(file), Settings.NONE)
                                        .problem())
                        .getMessage());
    }

    @Test
    void namesWhereATruncatedFileEnds() {
        assertEquals(
                "plan.json:4:13: broken JSON: the file ends too early",
                refusal(SMALL.substring(0, SMALL.indexOf("nnel"))));
    }

    @Test
    void refusesWhatIsPastALimit() throws IOException {
        assertTrue(refusal("{'items': " + "[".repeat(100)).contains("16 levels of nesting"));
        assertTrue(refusal(SMALL.replace("tunnel", "t".repeat(10_001))).contains("10000 characters"));
        String items = IntStream.rangeClosed(0, 100_000)
                .mapToObj(j -> "{'name': '" + j + "', 'value': 1}")
                .collect(Collectors.joining(",\n"));
        assertEquals(
                "plan.json:100002:1: a problem holds at most 100000 items",
                refusal("{'resources': [], 'items': [\n" + items + ", this is never read"));

        Path huge = folder.resolve("huge.json");
        try (RandomAccessFile sparse = new RandomAccessFile(huge.toFile(), "rw")) {
            sparse.setLength(InputFile.MOST_BYTES + 1L);
        }
        assertTrue(assertThrows(
                        BadInputException.class,
                        () -> ProblemFile.read(InputFile.at(huge), Settings.NONE)
                                .problem())
                .getMessage()
                .contains("1 GiB"));
    }

    @Test
    void aDamagedFileGivesAProblemOrAPlainMessage() {
        Random random = new Random(1);
        String letters = "{}[]',:-.e019 \n\\/ntu+";
        int refused = 0;
        for (int trial = 0; trial < 5000; trial++) {
            StringBuilder json = new StringBuilder(BACKWARDS);
            int at = random.nextInt(json.length());
            json.replace(at, at + random.nextInt(4), "" + letters.charAt(random.nextInt(letters.length())));
            try {
                parse(json.toString());
            } catch (BadInputException e) {
                refused++;
                assertTrue(e.getMessage().matches("(?s)plan.json:\\d+:\\d+: .+"), e.getMessage());
                assertFalse(e.getMessage().matches("(?s).*(Feature|Source|Exception).*"), e.getMessage());
            }
        }
        assertTrue(refused > 2500, "most damage is noticed");
    }
}
