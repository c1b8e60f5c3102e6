package org.chancepack.cli;

import static org.chancepack.cli.Run.TABLE_2;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The planner's questions, as the command asks and prints them. Brute force checks the solver's answers elsewhere. */
class QuestionCommandsTest {
    private static final Path ROADMAP = Path.of("../examples/roadmap.csv");

    /** Two holds, of which only aft takes the larger crate; with it there, everything fits with probability Φ(2). */
    private static final String HOLDS = """
            {'probability': 0.9, 'resources': [{'name': 'r', 'distribution': 'normal'}],
             'knapsacks': [{'name': 'fore', 'capacities': {'r': 2}}, {'name': 'aft, low', 'capacities': {'r': 5}}],
             'items': [{'name': 'a=b', 'value': 1, 'sizes': {'r': 2}},
                       {'name': 'c, d', 'value': 2, 'sizes': {'r': {'mean': 3, 'sd': 1}}},
                       {'name': 'c', 'value': 1, 'sizes': {'r': 9}}]}
            """;

    private static final String TWINS = """
            {'probability': 0.9, 'resources': [{'name': 'r', 'capacity': 2, 'distribution': 'fixed'}],
             'items': [{'name': 'a', 'value': 5, 'sizes': {'r': 2}}, {'name': 'b', 'value': 5, 'sizes': {'r': 2}},
                       {'name': 'c', 'value': 5, 'sizes': {'r': 2}}], 'rules': [RULES]}
            """;

    @TempDir
    Path folder;

    private Path twins(String rules) throws IOException {
        return Run.file(folder, "twins.json", TWINS.replace("RULES", rules));
    }

    private static List<String> values(Run run) {
        return Pattern.compile("\"value\":([^,]+)")
                .matcher(run.out())
                .results()
                .map(value -> value.group(1))
                .toList();
    }

    private static void assertPrints(String expected, Run run) {
        assertTrue(run.printed(expected), run.toString());
    }

    @Test
    void theFrontierSpansTheRangeThatIsAskedFor() {
        Run run = Run.of("frontier", ROADMAP, "--json", "--from", "90%", "--to", "0.99");
        assertEquals(List.of("3420", "3260", "3240"), values(run));
        assertPrints("'from':0.9,'to':0.99,'complete':true,'points':[{'value':3420,'probability':0.957", run);
        assertEquals(List.of("3900"), values(Run.of("frontier", ROADMAP, "--json", "--to", "40%")));
    }

    @Test
    void theDefaultRangeHoldsTheProblemsOwnProbability() {
        assertPrints("'from':0.5,'to':0.999,", Run.of("frontier", TABLE_2, "--json"));
        assertPrints("'from':0.2,'to':0.999,", Run.of("frontier", TABLE_2, "--json", "--probability", "0.2"));
        assertPrints("'from':0.9999,'to':0.9999,", Run.of("frontier", TABLE_2, "--json", "--from", "0.9999"));
        assertPrints("0            certain  drops project 1\n", Run.of("frontier", TABLE_2, "--to", "100%"));
    }

    @Test
    void aStoppedFrontierSaysSo() {
        Run run = Run.of("frontier", ROADMAP, "--time-limit", "0");
        assertEquals(1, run.status());
        assertPrints("steps may be missing", run);
    }

    @Test
    void tiesEachTakeAPlaceAmongTheBest() throws IOException {
        Run two = Run.of("solve", twins(""), "--json", "--best", "2");
        assertEquals(List.of("5", "5", "5"), values(two));
        assertPrints("'alternativesComplete':true,'moreTies':true", two);

        Run all = Run.of("solve", twins(""), "--json", "--best", "1e12");
        assertEquals(List.of("5", "5", "5", "5", "0"), values(all));
        assertPrints("'alternativesComplete':true,'moreTies':false", all);
    }

    @Test
    void averagesPromiseMoreThanFits() {
        Run run = Run.of("solve", ROADMAP, "--json", "--averages");
        assertPrints("'averages':{'status':'optimal','value':3930,'bound':3930,'probability':0.3", run);
        assertPrints("chance of fitting is 30.7 %.", Run.of("solve", ROADMAP, "--averages"));
        assertPrints("'requiredProbability':0.9,'probabilityAssumed':true,'ignoredColumns':['notes']", run);
    }

    @Test
    void anItemLeftOutHasItsCostOrItsConflict() throws IOException {
        Run run = Run.of("solve", twins("{'rule': 'exclude', 'items': ['c']}"), "--json", "--why", "a,b", "--why", "c");
        String chosen = run.printed("'selected':['a'],'resources'") ? "a" : "b";
        assertPrints("'selected':['" + chosen + "'],'loss':0,'displaced':[],'brought':[]", run);
        assertPrints("'loss':0,'displaced':['" + chosen + "'],'brought':[],'added':{'probability':0,", run);
        assertPrints("'conflict':{'rules':[{'rule':'exclude','items':['c']}],'capacities':[],'minimal':true}", run);
    }

    @Test
    void anInfeasibleProblemNamesItsConflict() throws IOException {
        Path file = twins("""
                {'rule': 'requires', 'item': 'a', 'needs': ['b']}, {'rule': 'count', 'items': ['b', 'c'], 'max': 1},
                {'rule': 'linear', 'weights': {'a': 0.5}, 'min': 0.1}""");
        for (String command : List.of("solve", "frontier")) {
            Run run = Run.of(command, file, "--json");
            assertEquals(1, run.status());
            assertPrints(
                    "'conflict':{'rules':[{'rule':'requires','item':'a','needs':['b']},"
                            + "{'rule':'linear','weights':{'a':0.5},'min':0.1}],'capacities':['r'],'minimal':true}",
                    run);
            assertPrints("- 'r' must stay within its capacity of 2\n", Run.of(command, file));
        }
    }

    @Test
    void aPlanIsEvaluatedAndSimulated() {
        Run run = Run.of("evaluate", TABLE_2, "--json", "--items", "project 4, project 1", "--simulate", "20000");
        assertEquals(790, run.number("value"));
        assertEquals(0.994973025945994, run.number("probability"), 1e-15);
        assertTrue(run.number("low") < 0.994973 && run.number("high") > 0.994974 && run.number("low") > 0.99);
        assertPrints("'feasible':true,'brokenRules':[]", run);
        assertPrints("'runs':20000,'seed':1}", run);
        assertPrints("'value':0,'probability':1,'selected':[]", Run.of("evaluate", TABLE_2, "--json", "--items", ""));
    }

    @Test
    void aCapacityJustUnderAWholeCountIsNotRoundedUp() throws IOException {
        Path file = Run.file(folder, "coin.json", """
                {'resources': [{'name': 'r', 'capacity': 0.99999999999999999999, 'distribution': 'binomial',
                 'successProbability': 0.5}], 'items': [{'name': 'a', 'value': 3, 'sizes': {'r': 0.5}}]}
                """);
        Run run = Run.of("evaluate", file, "--items", "a", "--simulate", "1000");
        assertFalse(run.printed("none") || run.printed("1000 of 1000 runs fit") || run.printed("outside"), run.out());
        assertPrints("1000 of 1000 runs fit", Run.of("evaluate", file, "--items", "", "--simulate", "1000"));
    }

    @Test
    void aFrontierReachesDownToTheLeastProbabilities() throws IOException {
        // The chances are Φ(-38) = 2.9e-316 and Φ(-37.7) = 2.5e-311.
        Path file = Run.file(folder, "tail.json", """
                {'resources': [{'name': 'r', 'capacity': 100, 'distribution': 'normal'}],
                 'items': [{'name': 'a', 'value': 3, 'sizes': {'r': {'mean': 138, 'sd': 1}}},
                           {'name': 'b', 'value': 2, 'sizes': {'r': {'mean': 137.7, 'sd': 1}}}]}
                """);
        assertEquals(List.of("3", "2", "0"), values(Run.of("frontier", file, "--json", "--from", "1e-320")));
    }

    @Test
    void aPlanThatBreaksRulesIsStillAnAnswer() {
        Run run = Run.of("evaluate", ROADMAP, "--items", "Fraud scoring");
        assertEquals(0, run.status());
        assertPrints("roadmap: this plan breaks 2 rules\n", run);
        assertPrints("- 'Audit fixes' must be chosen\n", run);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            a=b,c, d                       | 0.9772498680518208 | true
            "c, d", a=b                    | 0.9772498680518208 | true
            a=b=fore,c, d=aft, low         | 0.9772498680518208 | false
            a=b=aft, low,c, d = aft, low   | 0.5                | false
            c                              | 0                  | true
            """)
    void aPlanIsPlacedAsGivenOrAsSafelyAsItCanBe(String items, double probability, boolean found) throws IOException {
        Run run = Run.of("evaluate", Run.file(folder, "holds.json", HOLDS), "--json", "--items", items);
        assertEquals(probability, run.number("probability"), 1e-15);
        assertEquals(found, run.printed("'placementProved':true"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            evaluate;--items;c,c              | "c" is named twice
            evaluate;--items;a=b=fore,c       | "c" has no knapsack
            evaluate;--items;c=fort           | did you mean "fore"?
            evaluate;--items;C                | did you mean "c"?
            evaluate                          | --items
            evaluate;--items;c;--simulate;0   | --simulate must be a whole number, 1 or more
            solve;--why;e                     | in --why, unknown item "e"
            solve;--best;1.5                  | --best must be a whole number, 1 or more
            solve;other.json;--report;r.html  | --report takes one problem
            frontier;--from;0.9;--to;0.8      | --to must be at least --from
            frontier;--from;1                 | --from must be strictly between 0 and 1
            frontier;--to;99                  | --to must be over 0 and at most 1
            """)
    void misuseIsExplained(String arguments, String message) throws IOException {
        Run run = Run.of((Object[]) (arguments + ";" + Run.file(folder, "holds.json", HOLDS)).split(";"));
        assertEquals(2, run.status());
        assertEquals("", run.out());
        assertTrue(run.err().contains(message), run.err());
    }

    @Test
    void namesStayTextInEveryAnswer() throws IOException {
        String rules = "{'rule': 'requires', 'item': 'b', 'needs': ['a']}, {'rule': 'exclude', 'items': ['c']}";
        String named = TWINS.replace("RULES", rules).replaceAll("'([abr])'", "'$1\\\\u001b[2J'");
        Path file = Run.file(folder, "twins.json", named);
        for (Run run : List.of(
                Run.of("solve", file, "--best", "3", "--averages", "--why", "a\u001b[2J,b\u001b[2J,c"),
                Run.of("frontier", file),
                Run.of("evaluate", file, "--items", "b\u001b[2J"))) {
            assertTrue(run.out().contains("\\u001b[2J"), run.toString());
            assertFalse(run.out().contains("\u001b"));
        }
    }

    @Test
    void aReportIsWrittenBesideTheAnswerButNeverOverTheInput() throws IOException {
        Path page = folder.resolve("page.html");
        assertEquals(3420, Run.of("solve", ROADMAP, "--json", "--report", page).number("value"));
        assertTrue(Files.readString(page).contains("Mobile app"));

        Path input = twins("");
        String before = Files.readString(input);
        assertEquals(2, Run.of("solve", input, "--report", input).status());
        assertEquals(before, Files.readString(input));
    }
}
