package org.chancepack.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.chancepack.formats.ProblemFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Costs, copies and probabilities of their own, through tables, files and options. */
class KnapsackCommandsTest {
    private static final String BOARDS = "piece,value,length,copies\ncapacity,,96,\nlong,80,80,2\nshort,7,7,5\n";

    /** Each of the two has a score of 1 by itself, and they do not fit together. */
    private static final String JOBS = "job,value,cpu,cpu sd,copies\ncapacity,,10\nprobability,,80%\nweb,3,8,2,2\n";

    private static final String VANS = """
            {'resources': [{'name': 'kg', 'distribution': 'normal', 'probability': 0.8}],
             'knapsacks': [{'name': 'van', 'capacities': {'kg': 10}, 'cost': 2.5, 'copies': 3}],
             'items': [{'name': 'box', 'value': 3, 'copies': 2, 'sizes': {'kg': {'mean': 8, 'sd': 2}}}]}""";

    @TempDir
    Path folder;

    private Path table(String text) throws IOException {
        return Files.writeString(folder.resolve("plan.csv"), text);
    }

    private static void assertPrinted(Run run, String... parts) {
        String out = run.out().replaceAll("\\s+", " ");
        for (String part : parts) assertTrue(out.contains(part.replace('\'', '"')), part + " in " + run);
    }

    @Test
    void copiesAreCountedAndNamedOnce() throws IOException {
        Run run = Run.of("solve", table(BOARDS), "--json");
        assertPrinted(
                run, "'value':94,", "'selected':['long','short'],'copies':{'long':1,'short':2}", "'ignoredColumns':[]");
        assertFalse(run.printed("contents"));
        assertPrinted(
                Run.of("solve", table(BOARDS), "--best", "2"),
                "with 3 of their 7 copies long, short ×2",
                "87 certain drops short");
    }

    @Test
    void theFewestKnapsacksHoldEveryItem() throws IOException {
        assertEquals(
                -3,
                Run.of("solve", table(BOARDS), "--json", "--fewest-knapsacks").number("value"));
        assertPrinted(
                Run.of("solve", table(BOARDS), "--fewest-knapsacks"),
                "3 of 7 used, at a cost of 3",
                "The values and costs are set aside");
        assertPrinted(Run.of("solve", table(BOARDS), "--knapsacks", "2"), "knapsack 1: long, short ×2 (98 % full)");
        Run tooFew = Run.of("solve", table(BOARDS), "--fewest-knapsacks", "--knapsacks", "2");
        assertEquals(1, tooFew.status());
        assertPrinted(tooFew, "'length' must stay within its capacity in every knapsack");
    }

    @Test
    void aProbabilityOfItsOwnHoldsInEachKnapsack() throws IOException {
        Run run = Run.of("solve", table(JOBS), "--json", "--knapsacks", "2");
        assertEquals(0.8413447460685429 * 0.8413447460685429, run.number("probability"), 1e-15);
        assertPrinted(
                run,
                "'jointProbability':1,",
                "'contents':{'knapsack 1':{'web':1},'knapsack 2':{'web':1}}",
                "'requiredProbability':0.8}");
        assertPrinted(Run.of("solve", table(JOBS), "--knapsacks", "2"), "Required 80 % for 'cpu' in each knapsack");
        assertEquals(
                0,
                Run.of("solve", table(JOBS), "--json", "--probability", "cpu=85%", "--probability", "0.1")
                        .number("value"));
        assertPrinted(Run.of("frontier", table(JOBS)), "so there is one step");
    }

    @Test
    void aFileHasCostsAndCopiesAndIsWrittenBack() throws IOException {
        Path file = Run.file(folder, "vans.json", VANS);
        Path copy = folder.resolve("copy.json");
        ProblemFiles.write(ProblemFiles.read(file), copy);
        for (Path each : new Path[] {file, copy}) {
            assertPrinted(Run.of("solve", each, "--json"), "'value':1,", "'copies':{'box':2}", "'van 2':{'box':1}");
        }
    }

    @Test
    void aPlanOfOnesOwnHasNumbersAndKnapsacks() throws IOException {
        Path file = Run.file(folder, "vans.json", VANS);
        assertPrinted(Run.of("evaluate", file, "--json", "--items", "box*2=van 3"), "'value':3.5,", "'feasible':false");
        assertPrinted(
                Run.of("evaluate", file, "--json", "--items", "box=van 1,box=van 3"), "'value':1,", "'feasible':true");
        assertPrinted(Run.of("evaluate", file, "--items", "box ×2"), "is feasible", "proved the cheapest");
        assertTrue(Run.of("evaluate", file, "--items", "box*2,box")
                .err()
                .contains("more often than the 2 that there are"));
    }

    @Test
    void theReportShowsWhatGoesWhereAndWhatWasAsked() throws IOException {
        Path page = folder.resolve("vans.html");
        assertEquals(
                0,
                Run.of("solve", Run.file(folder, "vans.json", VANS), "--report", page)
                        .status());
        String html = Files.readString(page).replace('\u00a0', ' ');
        for (String part : new String[] {
            "The plan uses 2 of 3 knapsacks.", "They cost 5.0,", ">80 %<", "80 % for &quot;kg&quot; in each knapsack"
        }) {
            assertTrue(html.contains(part), part);
        }
        assertFalse(html.contains("van 3") || html.contains("90 %"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"1|1", "|1", "0|0", "3|3"})
    void anEmptyCellIsOneCopyAndZeroIsNone(String copies, int value) throws IOException {
        Path file = table("n,value,r,copies\ncapacity,,9\na,1,1," + (copies == null ? "" : copies) + "\nb,0,1,2\n");
        assertEquals(value, Run.of("solve", file, "--json").number("value"));
    }

    @Test
    void aColumnOfCopiesWithACapacityIsAResource() throws IOException {
        assertPrinted(
                Run.of("solve", table("n,value,copies\ncapacity,,4\na,1,3\nb,2,3\n"), "--json"),
                "'value':2,",
                "'name':'copies'");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "n,value,r,copies;capacity,,9;a,1,1,2.5|--json|column D (\"copies\"): copies must be a whole number",
                "n,value,r,copies;capacity,,9;a,1,1,1e9|--json|at most 100000 items",
                "n,value,r;capacity,,9;probability,,80;a,1,1|--json|strictly between 0 and 1",
                "n,value,r,s;capacity,,9;probability,,,0.8;a,1,1,1|--json|it has a probability but no capacity",
                "n,value,r;capacity,,9;a,1,1|--probability=s=0.5|unknown resource column",
                "n,value,r;capacity,,9;a,1,1|--probability=r=1|--probability for \"r\": must be strictly between",
                "n,value,r;capacity,,9;a,1,1|--knapsacks=1001|at most 1000",
                "n,value,r;capacity,,9;a,1,1|--knapsacks=0|1 or more"
            })
    void badInputNamesItsCause(String rows, String option, String cause) throws IOException {
        Run run = Run.of("solve", table(rows.replace(';', '\n')), option);
        assertEquals(2, run.status());
        assertTrue(run.err().contains(cause), run.err());
    }

    @Test
    void needsThatAreMergedStillAllowEveryCopy() throws IOException {
        StringBuilder rows = new StringBuilder("n,value,r,copies,needs\ncapacity,,9999\nbase,0,1\n");
        for (int j = 0; j < 2100; j++) rows.append("i").append(j).append(",1,1,3,base\n");
        assertEquals(6300, Run.of("solve", table(rows.toString()), "--json").number("value"));
    }

    @Test
    void theFewestKnapsacksLeaveOutAnItemOfNoCopiesAndNameTheirLimit() throws IOException {
        assertEquals(
                -2,
                Run.of("solve", table(BOARDS.replace(",5", ",0")), "--json", "--fewest-knapsacks")
                        .number("value"));
        assertPrinted(
                Run.of("solve", table(BOARDS.replace(",2", ",1001")), "--fewest-knapsacks"),
                "infeasible",
                "There are 1000 knapsacks to choose from");
    }

    @Test
    void aGroupOfItemsWithCopiesIsNoted() throws IOException {
        Path file = table("n,value,r,copies,group\ncapacity,,9\na,2,1,5,g\nb,1,1,5,g\n");
        assertPrinted(
                Run.of("solve", file, "--json"),
                "'value':2,",
                "A group allows one copy in all",
                "says how many of each item");
    }

    @Test
    void aPlacementThatOnlyMeetsItsOwnProbabilityIsNotCalledTheSafest() throws IOException {
        assertPrinted(
                Run.of("evaluate", table(JOBS), "--knapsacks", "3", "--items", "web*2"),
                "Placement proved safe enough");
    }

    @Test
    void aResourceThatJustMeetsItsOwnProbabilityIsNotBlamed() throws IOException {
        Path file = Run.file(folder, "p.json", """
                {'resources': [{'name': 's', 'capacity': 5, 'distribution': 'scenarios', 'probability': 0.9},
                               {'name': 'n', 'capacity': 5, 'distribution': 'fixed'}],
                 'items': [{'name': 'a', 'value': 9, 'sizes': {'s': {'scenarios': [1, 1, 1, 1, 1, 1, 1, 1, 1, 9]}, 'n': 3}},
                           {'name': 'b', 'value': 1, 'sizes': {'n': 3}}]}""");
        assertPrinted(Run.of("solve", file, "--why", "b"), "sure to overflow 'n'");
    }
}
