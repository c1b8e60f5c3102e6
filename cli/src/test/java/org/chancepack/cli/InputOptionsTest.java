package org.chancepack.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.chancepack.formats.internal.input.BadInputException;
import org.chancepack.formats.internal.input.Input;
import org.chancepack.solver.Distribution;
import org.chancepack.solver.Problem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class InputOptionsTest {
    private static final String ROADMAP = Reading.example("roadmap.csv");
    private static final String TABLE = Reading.example("project-selection.csv");
    private static final String JSON = Reading.example("project-selection.json");
    private static final String WITH_SDS = """
            {"resources": [{"name": "cost", "distribution": "normal"}],
             "items": [{"name": "a", "value": 1, "sizes": {"cost": {"mean": 4, "sd": 3}}}]}
            """;

    @ParameterizedTest
    @CsvSource({
        "project-selection.csv, 90%, 790",
        "roadmap.csv, 50%, 3850",
        "roadmap.csv, 90%, 3420",
        "roadmap.csv, 99%, 3240"
    })
    void theExamplesHaveTheirOptima(String file, String probability, double value) {
        assertEquals(
                value,
                Run.of("solve", "--json", "--probability", probability, "../examples/" + file)
                        .number("value"));
    }

    @Test
    void withNoProbabilityAnywhereItIsNinetyPerCent() throws BadInputException {
        for (String text : List.of(TABLE, JSON.replace("\"probability\": 0.9,", ""))) {
            Input input = Reading.of("plan", text).input();
            assertEquals(0.9, input.problem().probability());
            assertTrue(input.probabilityAssumed());
            assertFalse(Reading.of("plan", text, "--probability=0.9").input().probabilityAssumed());
        }
        assertFalse(Reading.of("plan", JSON).input().probabilityAssumed());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "--probability=0.9",
                "--capacity=r2=300.5",
                "--distribution=r1=gamma:0.5",
                "--distribution=r1=fixed",
                "--distribution=r4=binomial:1%",
                "--distribution=r4=Poisson",
                "--distribution=r3=normal:2"
            })
    void anOptionDoesTheSameToATableAndToItsProblemFile(String option) throws BadInputException {
        String facts = Reading.csv(TABLE, option).facts();
        assertEquals(facts, Reading.of("plan.json", JSON, option).facts());
        assertEquals(
                option.startsWith("--probability"),
                facts.equals(Reading.csv(TABLE).facts()));
    }

    @Test
    void optionsStandInForTheRows() throws BadInputException {
        String bare = ROADMAP.replaceFirst("capacity.*\n", "").replace("cost,cost sd", "Cost (k€),cost sd");
        assertEquals(
                Reading.csv(ROADMAP).facts(),
                Reading.csv(bare, "--capacity", "cost=2400", "--capacity", "WEEKS=130", "--capacity", "racks=12")
                        .facts());
    }

    @Test
    void anotherDistributionSetsTheSdsAsideAndSaysSo() throws BadInputException {
        Reading table = Reading.csv(ROADMAP, "--distribution", "cost=fixed");
        assertEquals(Distribution.fixed(), table.problem().resources().get(0).distribution());
        assertEquals(List.of("cost sd", "notes"), table.input().ignoredColumns());
        table.assertNoted("another distribution: column D ('cost sd')");

        Reading file = Reading.of("plan.json", WITH_SDS, "--distribution", "cost=poisson", "--capacity", "cost=9");
        Problem problem = file.problem();
        assertEquals(4, problem.items().get(0).variance(0));
        assertEquals(9, problem.resources().get(0).capacity().orElseThrow());
        file.assertNoted("The sds and variances in 'cost' are ignored");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            --capacity=r1                    | must be written like cost=2400
            --capacity=r1=2,400              | but found '2,400'
            --capacity=r1=-1                 | 0 or more
            --capacity=r1=1 --capacity=r1=2  | given twice for 'r1'
            --capacity=r11=5                 | did you mean 'r1'?
            --distribution=rr2=fixed         | did you mean 'r2'?
            --distribution=r1=gama:1         | did you mean 'gamma'?
            --distribution=r1=gamma          | --spread
            --distribution=r1=gamma(2)       | follows a colon
            --distribution=r1=poisson:3      | takes no parameter
            --distribution=r1=normal         | as in normal:0.12
            --distribution=r4=binomial:0.3   | whole number of trials
            --decimal=dot                    | point or comma
            """)
    void aBadOptionIsRefusedForEitherKindOfFile(String options, String cause) {
        Reading.csv(TABLE, options.split(" ")).assertRefused(cause);
        Reading.of("plan.json", JSON, options.split(" ")).assertRefused(cause);
    }

    @Test
    void knapsacksTakeNoCapacityOption() {
        String holds = WITH_SDS.replace(
                "\"items\"", "\"knapsacks\": [{\"name\": \"k\", \"capacities\": {\"cost\": 5}}], \"items\"");
        Reading.of("plan.json", holds, "--capacity=cost=9").assertRefused("does not apply to a file with knapsacks");
    }

    @ParameterizedTest
    @ValueSource(strings = {"stdin", "plan.txt", "PLAN.CSV", "plan.json", "plan.xlsx", "plan.xls"})
    void theContentChoosesTheReader(String name) throws BadInputException {
        assertEquals(
                Reading.of(name, TABLE).facts(), Reading.of(name, "\n " + JSON).facts());
    }

    @ParameterizedTest
    @CsvSource({
        "'\320\317\021\340\241\261', xls or an encrypted workbook; save it as",
        "%PDF-1.7, PDF",
        "<html><table>, web page",
        "'', empty"
    })
    void otherKindsOfFileAreNamed(String beginning, String cause) {
        Reading.of("plan.xlsx", beginning.getBytes(StandardCharsets.ISO_8859_1)).assertRefused(cause);
    }

    @ParameterizedTest
    @ValueSource(strings = {"Zürich", "Größe – 5 €", "«\u00a0été\u00a0»", "hääyö"})
    void bothReadersTakeWindows1252AndSaySo(String name) throws BadInputException {
        for (String text : List.of(TABLE, JSON)) {
            Reading reading =
                    Reading.of("plan", text.replace("project 5", name).getBytes(Charset.forName("windows-1252")));
            assertEquals(name.replace('\u00a0', ' '), reading.itemNames().get(4).replace('\u00a0', ' '));
            reading.assertNoted("Windows-1252");
        }
    }

    @Test
    void aFileThatMixesEncodingsIsRefused() {
        String mixed = TABLE.replace("project 1", "Z\303\274rich").replace("project 2", "G\351n\351ral");
        Reading.of("plan.csv", mixed.getBytes(StandardCharsets.ISO_8859_1))
                .assertRefused("plan.csv:5:2: the text here is not valid UTF-8");
    }
}
