package org.chancepack.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A table goes in as it is kept, and comes out again with its plan, or as a problem file. */
class OwnSheetCommandsTest {
    private static final String TABLE = """
            Job;Price;Länge;notes
            minimum;;10
            =HYPERLINK(1);5;6,5;@SUM(A1)
            '+plus;4;4;-1+1
            007;9,5;10;"two
            lines, ""quoted"" \u0001_x0041_"
            """;
    private static final List<String> OPTIONS = List.of("--rename=Price=value", "--minimize");

    @TempDir
    Path folder;

    private Path file(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    private static Run run(String command, Path table, Object... more) {
        return Run.of(Stream.of(List.of(command, table), OPTIONS, List.of(more))
                .flatMap(List::stream)
                .toArray());
    }

    private static void assertRefused(String cause, Run run) {
        assertTrue(run.status() == 2 && run.err().contains(cause), run.toString());
    }

    @Test
    void aReportHasItsTitleAndTheUnitOfTheValues() throws IOException {
        Path table = file("jobs.csv", "job,Price (<M$>),days\nminimum,,1\nA,5,1\n");
        Path report = folder.resolve("report.html");
        for (String rename : List.of("--rename=Price=value", "--rename=Price (<M$>)=value")) {
            assertEquals(
                    0,
                    Run.of("solve", table, rename, "--report", report, "--title", "R&D <b>")
                            .status());
            String page = Files.readString(report);
            assertTrue(
                    page.contains("<h1><bdi>R&amp;D &lt;b&gt;</bdi></h1>") && page.contains("is worth 5 (&lt;M$&gt;),"),
                    page);
        }
        assertRefused("--title needs --report", run("solve", table, "--title", "Plan"));
        assertRefused("--title must not be blank", run("solve", table, "--report", report, "--title", " "));
    }

    @Test
    void aPlanReadsBackThroughBothFormatsAndHoldsNoFormula() throws IOException {
        Path table = file("jobs.csv", TABLE);
        Path direct = folder.resolve("direct.csv");
        Path book = folder.resolve("plan.xlsx");
        Path again = folder.resolve("again.csv");
        assertEquals(0, run("solve", table, "--plan", direct).status());
        assertEquals(0, run("solve", table, "--plan", book).status());
        assertEquals(0, run("solve", book, "--plan", again).status());

        for (Path plan : List.of(direct, book, again)) {
            Run evaluated = run("evaluate", plan, "--json");
            assertEquals(9, evaluated.number("value"));
            assertTrue(
                    evaluated.out().contains("\"selected\":[\"=HYPERLINK(1)\",\"'+plus\"],\"feasible\":true"),
                    evaluated.out());
        }
        String written = Files.readString(direct);
        assertTrue(
                written.contains("'=HYPERLINK(1)") && written.contains("'@SUM(A1)") && written.contains("'-1+1"),
                written);
        assertTrue(
                Files.readString(again).contains("007,9.5,10,\"two\nlines, \"\"quoted\"\" \u0001_x0041_\",0"),
                Files.readString(again));
        try (ZipFile zip = new ZipFile(book.toFile())) {
            assertFalse(new String(
                            zip.getInputStream(zip.getEntry("xl/worksheets/sheet1.xml"))
                                    .readAllBytes(),
                            StandardCharsets.UTF_8)
                    .contains("<f"));
        }
        assertEquals(0, run("solve", direct, "--plan", again).status());
        assertEquals(written, Files.readString(again));
    }

    @Test
    void aPlanKeepsItsCopiesAndItsKnapsacks() throws IOException {
        Path table = file("cuts.csv", "piece,length,copies\ncapacity,10\nlong,7,2\nshort,1.5,4\n");
        Path plan = folder.resolve("plan.csv");
        assertEquals(
                -2,
                Run.of("solve", table, "--fewest-knapsacks", "--json", "--plan", plan)
                        .number("value"));
        Run evaluated = Run.of("evaluate", plan, "--fewest-knapsacks", "--json");
        assertTrue(evaluated.printed("{'long':1,'short':2}") && evaluated.printed("'feasible':true"), evaluated.out());
        Files.writeString(plan, Files.readString(plan).replace("4,4,", "4,3,"));
        assertRefused("this places 4, but the number chosen is 3", Run.of("evaluate", plan, "--fewest-knapsacks"));
        assertRefused("--items, or in a column \"chosen\"", Run.of("evaluate", table, "--fewest-knapsacks"));
        assertTrue(Run.of("evaluate", table, "--fewest-knapsacks", "--json", "--items=long*0,short=knapsack 1")
                .printed("'selected':['short']"));
    }

    @Test
    void aPlanReplacesNothingButAnEarlierPlan() throws IOException {
        Path table = file("jobs.csv", TABLE);
        Path other = file("other.csv", TABLE);
        Path plan = folder.resolve("plan.csv");
        assertRefused(
                "this is the input file",
                run("solve", table, "--plan", Files.createSymbolicLink(folder.resolve("link.csv"), table)));
        assertRefused("not an earlier plan", run("solve", table, "--plan", other));
        assertRefused("ends in .csv or .xlsx", run("solve", table, "--plan", folder.resolve("plan.xls")));
        assertRefused("this is a problem file", run("solve", Run.TABLE_2, "--plan", plan));
        assertEquals(List.of(TABLE, TABLE), List.of(Files.readString(table), Files.readString(other)));
        run("solve", table, "--plan", plan);
        String earlier = Files.readString(plan);
        assertEquals(
                1,
                run("solve", file("hard.csv", TABLE.replace(";;10", ";;99")), "--plan", plan)
                        .status());
        assertEquals(earlier, Files.readString(plan));
    }

    @Test
    void convertGivesTheProblemThatTheTableMeans() throws IOException {
        Run converted = run("convert", file("jobs.txt", TABLE));
        assertTrue(converted.err().contains("\"notes\" is ignored"), converted.err());
        Run solved = Run.of("solve", file("jobs.json", converted.out()), "--json");
        assertTrue(solved.printed("'value':9,'bound':9") && solved.printed("'minimize':true"), solved.out());
        assertRefused("--rename \"Price=value\"", Run.of("convert", file("jobs.csv", TABLE), "--minimize"));
        assertRefused("--seed is for an OR-Library file", run("convert", folder.resolve("jobs.csv"), "--seed=2"));
        assertRefused(
                "--minimize is for an item table", Run.of("convert", file("or.txt", "1 1 1 0 7 2 3"), "--minimize"));
    }

    @Test
    void everyAnswerSaysHowTheTableWasRead() throws IOException {
        Path table = file("jobs.csv", TABLE);
        for (String command : List.of("solve", "frontier", "check")) {
            assertEquals(
                    "  Read 3 items, to minimize Price. Rules: a minimum of Länge. 1 column is ignored.",
                    run(command, table, "--json=false").out().lines().toList().get(1));
        }
        assertTrue(run("check", table, "--json").printed("{'column':'B','heading':'Price','role':'value'}"));
    }

    @Test
    void theQuestionsAndTheReportSpeakOfCosts() throws IOException {
        Path table = file(
                "mix.csv",
                "name,value,t,t sd,cash,n\ncapacity,,10,,0\nminimum,,,,,2\na,1,5,3,2,1\nb,2,4,1,-2,1\nc,6,1,0,0,1\n");
        Path report = folder.resolve("report.html");
        String text = Run.of("solve", table, "--minimize", "--why=c", "--probability=0.6", "--report", report)
                .out();
        assertTrue(text.contains("costs 8, which is 5 more"), text);
        String page = Files.readString(report);
        assertTrue(
                page.contains("The plan costs 3,") && page.contains("would cost 5 more") && !page.contains("worth"),
                page);
    }
}
