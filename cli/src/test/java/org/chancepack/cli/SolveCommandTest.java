package org.chancepack.cli;

import static org.chancepack.cli.Run.TABLE_2;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SolveCommandTest {
    private static final String ONE_ITEM = """
            {'probability': 0.9, 'resources': [{'name': 'r', 'capacity': 1000, 'distribution': 'poisson'}],
             'items': [{'name': 'a', 'value': 1, 'sizes': {'r': 1}}], 'rules': [{'rule': 'include', 'items': ['a']}]}
            """;

    @TempDir
    Path folder;

    @Test
    void solvesTable2ForAProgram() {
        Run run = Run.of("solve", TABLE_2, "--json");

        assertEquals(0, run.status());
        assertEquals("", run.err());
        assertEquals(1, run.out().lines().count());
        assertTrue(run.printed("{'name':'project-selection','status':'optimal','value':790,'bound':790,"), run.out());
        assertTrue(run.printed(
                "'selected':['project 1','project 4'],'resources':[{'name':'r1','capacity':150,'mean':31.5,"));
        assertEquals(0.994973025945994, run.number("probability"), 1e-15);
        assertEquals(Math.sqrt(350) * 0.09, run.number("sd"), 1e-15);
        assertTrue(run.number("seconds") > 0);
    }

    @ParameterizedTest
    @CsvSource({"0.99, 790", "99.5%, 560", "99.49 %, 790"})
    void theProbabilityOptionWins(String probability, double value) {
        assertEquals(
                value,
                Run.of("solve", "--json", "--probability", probability, TABLE_2).number("value"));
    }

    @Test
    void theProbabilityOptionStandsInForAMissingOne() throws IOException {
        Path file = Run.file(folder, "p.json", ONE_ITEM.replace("'probability': 0.9,", ""));
        assertEquals(0, Run.of("solve", file).status());
        assertEquals(0, Run.of("solve", file, "--probability=0.5").status());
    }

    @Test
    void placesItemsInKnapsacks() throws IOException {
        Path file = Run.file(folder, "holds.json", """
                {'probability': 0.9, 'resources': [{'name': 'r', 'distribution': 'fixed'}],
                 'knapsacks': [{'name': 'fore', 'capacities': {'r': 2}}, {'name': 'aft', 'capacities': {'r': 3}}],
                 'items': [{'name': 'a, b', 'value': 1, 'sizes': {'r': 3}}, {'name': 'c', 'value': 1, 'sizes': {'r': 2}}]}
                """);
        Run run = Run.of("solve", "--json", file);
        assertTrue(run.printed("'placement':{'a, b':'aft','c':'fore'}"), run.out());
        assertTrue(run.printed("{'name':'r','knapsack':'aft','capacity':3,'mean':3,'sd':0,'overflowProbability':0,"));

        Run table = Run.of("solve", file);
        assertTrue(
                table.printed("aft: 'a, b' (100 % full)\n") && table.printed("Probability  100 % that"), table.out());
        assertTrue(table.printed("  none  "), table.out());
    }

    @Test
    void aChanceThatUnderflowsIsNotCalledCertain() throws IOException {
        Run run = Run.of("solve", Run.file(folder, "p.json", ONE_ITEM));
        assertTrue(run.printed("> 99.9999 % that") && run.printed("< 0.0001 %"), run.out());
    }

    @Test
    void anInfeasibleProblemHasNoAnswer() throws IOException {
        Path file = Run.file(folder, "p.json", ONE_ITEM.replace("1000", "0"));
        Run run = Run.of("solve", "--json", file, TABLE_2);
        assertEquals(1, run.status());
        assertTrue(run.printed("'status':'infeasible','value':null,'bound':null,'probability':null,'selected':[]"));
        assertTrue(Run.of("solve", file).out().startsWith("p: infeasible"));
    }

    @Test
    void aStoppedSolveGivesATrueBound() {
        Run run = Run.of("solve", "--json", "--time-limit", "0", "--gap", "1%", "--threads", "2", TABLE_2);
        assertTrue(run.number("bound") >= 790, run.out());
    }

    @Test
    void aBadFileDoesNotStopTheOthers() throws IOException {
        Path missing = folder.resolve("missing.json");
        Run run = Run.of("solve", "--json", missing, folder, Run.file(folder, "empty.json", ""), TABLE_2);

        assertEquals(2, run.status());
        assertEquals(790, run.number("value"));
        assertEquals(3, run.err().lines().count());
        assertTrue(run.err().startsWith("chancepack: " + missing + ": no such file\n"), run.err());
    }

    @Test
    void anInterruptionLeavesLaterFilesUnread() {
        Interruption interruption = new Interruption();
        interruption.request();
        Run run = Run.interruptible(interruption, "solve", TABLE_2);
        assertEquals(1, run.status());
        assertTrue(run.err().contains("interrupted before " + TABLE_2), run.err());
    }

    @Test
    void namesStayText() throws IOException {
        String name = "Zürich\\u001b[2J\\n\\u009b\\u202e";
        Path good = Run.file(
                folder, "good.json", ONE_ITEM.replace("'a'", "'" + name + "'").replace("'r'", "'" + name + "'"));
        Path bad = Run.file(folder, "bad.json", ONE_ITEM.replace("['a']", "['" + name + "']"));
        for (Run run : new Run[] {Run.of("solve", good), Run.of("check", good), Run.of("solve", bad)}) {
            String shown = run.out() + run.err();
            assertTrue(shown.contains("Zürich\\u001b[2J\\u000a\\u009b\\u202e"), shown);
            assertFalse(shown.contains("\u001b"));
        }
        assertTrue(Run.of("solve", "--json", good).out().strip().matches("[ -~]+"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            solve                         | FILE
            slove x                       | did you mean "solve"?
            solve x --jsno                | did you mean "--json"?
            solve x --probability 90      | such as 0.9 or 90%
            solve x --probability 100%    | strictly between
            solve x --probability NaN     | strictly between
            solve x --time-limit -1       | --time-limit must be
            solve x --gap much            | --gap must be
            solve x --threads 0           | from 1 to 256
            solve x --threads 4294967297  | from 1 to 256
            --json                        | unknown option
            """)
    void misuseIsExplained(String arguments, String message) {
        Run run = Run.of((Object[]) arguments.split(" "));
        assertEquals(2, run.status());
        assertEquals("", run.out());
        assertTrue(run.err().contains(message), run.err());
    }

    @Test
    void helpAndVersionAreAnswers() {
        assertTrue(Run.of("--help").printed("convert"));
        assertTrue(Run.of("solve", "--help").printed("90%,"));
        assertTrue(Run.of("--version").out().startsWith("chancepack "));
        assertEquals(0, Run.of("convert", "-h").status());
        assertEquals(2, Run.of().status());
    }

    @Test
    void anAnswerThatCannotBeWrittenIsAnError() throws IOException {
        OutputStream closed = OutputStream.nullOutputStream();
        closed.close();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        Main main = new Main(new Terminal(closed, err, false), new Interruption());
        assertEquals(Exit.BAD_INPUT, main.run("solve", TABLE_2.toString()));
        assertTrue(err.toString(StandardCharsets.UTF_8).contains("cannot write to standard output"));
    }
}
