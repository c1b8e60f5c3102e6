package org.chancepack.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each answer says what its chance rests on. */
class CaveatsTest {
    /** Two normal sizes, whose sum has the mean 20 and the sd 5, or √(25 + 2 × 0.3 × 12) at a correlation of 0.3. */
    private static final String NORMAL = "name,value,cost,cost sd\ncapacity,,30\na,1,10,3\nb,1,10,4\n";

    /** Φ⁻¹(0.9), and φ(2) / (1 - Φ(2)) - 2, from SciPy. */
    private static final double NINETIETH = 1.2815515655446004;

    private static final double EXCESS_OVER_TWO = 0.3732155328228428;

    @TempDir
    Path folder;

    private Path file(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    private static String words(String text) {
        return text.replaceAll("(?s)<style>.*</style>|<[^>]*>", " ").replaceAll("[\\s\u00a0]+", " ");
    }

    private static void assertSays(String text, String... phrases) {
        for (String phrase : phrases) assertTrue(words(text).contains(phrase), phrase + " in " + words(text));
    }

    @Test
    void aTableWithNoCorrelationIsAlsoTriedWithOne() throws IOException {
        Path table = file("plan.csv", NORMAL);
        Path report = folder.resolve("plan.html");

        // Φ(10 / √32.2) = 0.96099
        assertSays(Run.of("solve", table, "--report", report).out(), "96.1 % at a correlation of 0.3");
        assertSays(Run.of("evaluate", table, "--items=a,b").out(), "96.1 % at a correlation of 0.3");
        assertSays(Files.readString(report), "If overruns go together 96.1 % at a correlation of 0.3");

        assertFalse(Run.of("solve", table, "--correlation=0").out().contains("correlation"));
        Run.of("solve", table, "--correlation=0.2", "--report", report);
        assertSays(Files.readString(report), "with a correlation of 0.2 in cost");
        assertFalse(Files.readString(report).contains("independent"));
    }

    @Test
    void aTrialThatWouldPassALimitLeavesTheAnswerStanding() throws IOException {
        String head = "name,value,cost\ncapacity,,999\ndistribution,,gamma:2\n";
        Path table = file("plan.csv", head + "a,1,400\nb,1,300\n");
        assertSays(Run.of("solve", table, "--probability=0.999999999999").out(), "proved optimal", "is not worked out");

        String items = IntStream.range(0, 301).mapToObj(j -> "i" + j + ",1,1\n").collect(Collectors.joining());
        assertSays(
                Run.of("solve", file("many.csv", head + items), "--time-limit=600")
                        .out(),
                "is not worked out");
    }

    @Test
    void aChanceOnTheThresholdIsNotCalledProved() throws IOException {
        // Three sizes that are symmetric about 1 stay under 3 with a chance of exactly a half.
        Path table = file("plan.csv", "name,value,t low,t,t high\ncapacity,,3\na,1,0,1,2\nb,1,0,1,2\nc,1,0,1,2");
        Path report = folder.resolve("plan.html");
        Run json = Run.of("solve", table, "--probability=0.5", "--json");

        assertTrue(
                json.printed("'status':'feasible','value':2,'bound':3") && json.printed("'tooCloseToCall':true"),
                json.out());
        assertSays(
                Run.of("solve", table, "--probability=0.5", "--report", report, "--time-limit=600")
                        .out(),
                "too close to call");
        assertSays(Files.readString(report), "Not proved", "Too close to call");
    }

    @Test
    void eachResourceHasTheCapacityItNeedsAndItsOverrun() throws IOException {
        Path table = file("plan.csv", NORMAL);
        Path report = folder.resolve("plan.html");
        Run json = Run.of("solve", table, "--json");

        assertEquals(20 + 5 * NINETIETH, json.number("needed"), 1e-12);
        assertEquals(5 * EXCESS_OVER_TWO, json.number("expectedOverrun"), 1e-12);
        assertEquals(0, json.number("probabilityError"));
        assertSays(Run.of("solve", table, "--report", report).out(), "Needed Overrun", "100 % 26.5 1.9");
        assertSays(Files.readString(report), "Capacity needed for 90 % 26.5", "if it overflows 1.9");
    }

    @Test
    void aComputedChanceHasItsErrorAndNoDigitsBeyondIt() throws IOException {
        // Three uniform sizes on [0, 1] exceed 2.3 with the chance 0.7³ / 6.
        Path table = file(
                "plan.csv", "name,value,t low,t high\ncapacity,,2.3\ndistribution,,uniform\na,1,0,1\nb,1,0,1\nc,1,0,1");
        Run json = Run.of("solve", table, "--json");
        double error = json.number("probabilityError");

        assertTrue(error > 0 && error <= 1e-6, json.out());
        assertEquals(1 - 0.343 / 6, json.number("probability"), error);
        assertSays(Run.of("solve", table).out(), "Probability 94.28 % that");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            cost low,cost high  | --distribution=cost=fixed | cost low
            cost sd,owner       | --distribution=cost=fixed | cost sd
            """)
    void nothingIsCertainBesideASpreadThatWasIgnored(String headings, String option, String ignored)
            throws IOException {
        Path table = file("plan.csv", "name,value,cost," + headings + "\ncapacity,,30\na,2,10,8,15\nb,1,25,8,35\n");
        Path report = folder.resolve("plan.html");
        String solved = Run.of("solve", table, option, "--best=2", "--averages", "--why=b", "--report", report)
                .out();
        String frontier = Run.of("frontier", table, option).out();
        String evaluated = Run.of("evaluate", table, option, "--items=a,b").out();
        String json = Run.of("solve", table, option, "--json").out().replace("\\\"", "\"");
        String page = Files.readString(report).replace("&quot;", "\"");

        for (String text : new String[] {solved, frontier, evaluated, json, page}) {
            assertSays(text, "This chance leaves out \"" + ignored + "\"");
            assertFalse(words(text).toLowerCase(Locale.ROOT).matches(".*\\bcertain\\b.*"), words(text));
        }
    }

    @Test
    void aPlanOnScenariosIsWarnedOfAndOthersGiveAnInterval() throws IOException {
        Path table = file("plan.csv", "vm,value,cpu\ncapacity,,0.3\na,2\nb,1\n");
        String past = "--scenarios=cpu=" + file("past.csv", "a,b\n" + "0.1,0.2\n".repeat(45) + "0.2,0.2\n".repeat(5));
        String fresh = "--scenarios=cpu=" + file("new.csv", "a,b\n" + "0.1,0.2\n".repeat(19) + "0.1,0.1\n");
        Path report = folder.resolve("plan.html");

        assertSays(Run.of("solve", table, past, "--report", report).out(), "45 of 50 fit", "does worse on new data");
        assertSays(Files.readString(report), "It fits in 45 of the 50 scenarios", "does worse on new data");
        assertSays(Run.of("frontier", table, past).out(), "100 % as seen", "does worse on new data");
        Run solved = Run.of("solve", table, past, "--json");
        assertTrue(solved.printed("'scenarios':{'fits':45,'count':50}"), solved.out());
        assertSays(solved.out(), "does worse on new data");

        // With no failure in 20, the lower end solves p²⁰ = 0.005.
        Run tried = Run.of("evaluate", table, fresh, "--items=a,b", "--json");
        assertEquals(Math.pow(0.005, 1.0 / 20), tried.number("low"), 1e-12);
        assertSays(
                Run.of("evaluate", table, fresh, "--items=a,b").out(),
                "Probability 100 % that",
                "20 of 20 fit",
                "from 76.7 % to 100 % with 99 %");
        assertSays(
                Run.of("evaluate", table, fresh, "--items=a,b", "--capacity=cpu=0.1")
                        .out(),
                "0 % as seen that",
                "100 % as seen");
    }

    /** The plan fits with a chance of Φ(2) = 0.9772499. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0.97724      | is feasible        | just over 97.724 %  | 5 2.28 %
            0.9772       | is feasible        | just over 97.72 %   | 5 2.28 %
            0.97725      | is not safe enough | just under 97.725 % | 5 just over 2.275 %
            cost=0.97725 | is not safe enough | just under 97.725 % | 5 just over 2.275 %
            """)
    void aRoundedChanceIsOnItsOwnSideOfTheRequiredOne(String required, String verdict, String fit, String overflow)
            throws IOException {
        Run run = Run.of("evaluate", file("plan.csv", NORMAL), "--items=a,b", "--probability=" + required);
        assertSays(run.out(), verdict, "Probability " + fit + " that", overflow);
    }

    @Test
    void ofPlansThatTieByAveragesTheSafestIsShown() throws IOException {
        // Each fits alone on average: with the chance Φ(0.2), Φ(1) or Φ(0.1). "d" is safer, but worth less.
        String items = "a,5,9,5\nb,5,9,1\nc,5,9,10\nd,4,2,1\n";
        Path table = file("plan.csv", "name,value,cost,cost sd\ncapacity,,10\n" + items);
        assertSays(Run.of("solve", table, "--averages").out(), "promises 5. That plan's chance of fitting is 84.1 %");
        assertSays(Run.of("solve", table, "--averages", "--knapsacks=2").out(), "promises 10.", "Selected: a, b");
    }
}
