package org.chancepack.formats;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.chancepack.formats.internal.input.BadInputException;
import org.chancepack.formats.internal.input.Format;
import org.chancepack.formats.internal.input.Input;
import org.chancepack.formats.internal.input.SourceTable;
import org.chancepack.formats.internal.json.EstimateFilesTest;
import org.chancepack.formats.internal.json.ProblemFileTest;
import org.chancepack.formats.internal.orlibrary.OrLibraryFile;
import org.chancepack.formats.internal.table.Xlsx;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Each reader gives a mutated file an answer or a clear error, and nothing else. The properties fuzz.trials and
 * fuzz.seed make a longer or another run.
 */
class FuzzTest {
    private static final int TRIALS = Integer.getInteger("fuzz.trials", 250);
    private static final String ROADMAP = Reading.example("roadmap.csv");
    private static final String SELECTION = Reading.example("project-selection.csv");
    private static final Pattern TOKEN = Pattern.compile("[\\w.]+|\\W");
    private static final Pattern PROGRAMMERS_WORDS = Pattern.compile("Exception|java\\.|org\\.|Feature|Source|: null$");
    private static final List<String> ODDITIES = List.of(
            "",
            ",",
            ";",
            "\t",
            "\n",
            "\r",
            "\"",
            "'",
            " ",
            "-",
            "(",
            ")",
            "%",
            "€",
            "\0",
            "\uFEFF",
            "\u200B",
            "😀",
            "{",
            "[",
            "<",
            "&",
            "0",
            "-1",
            "1.234",
            "1,234",
            "1e308",
            "1e-320",
            "1e999",
            "1e-999999999",
            "2147483648",
            "9".repeat(400),
            "NaN",
            "Total",
            "capacity",
            "distribution",
            "value",
            "sd",
            "cost sd",
            "normal",
            "binomial:1",
            "correlation",
            "low",
            "cost p90",
            "lognormal",
            "scenarios",
            "sep=",
            "#N/A",
            "minimum",
            "chosen",
            "needs",
            "18 weeks",
            "M$",
            "=",
            "../",
            "%zz",
            "XFD1048576");
    private static final List<String> OPTIONS = List.of(
            "--probability=0.5",
            "--probability=0.9",
            "--decimal=comma",
            "--decimal=point",
            "--capacity=cost=5",
            "--capacity=r1=0",
            "--distribution=cost=poisson",
            "--distribution=r4=normal",
            "--distribution=cost=uniform",
            "--distribution=e=fixed",
            "--spread=cost=0.2",
            "--correlation=0.3",
            "--minimize",
            "--fewest-knapsacks",
            "--rename=cost=name",
            "--rename=project=",
            "--rename=value=",
            "--rename=row 3=",
            "--rename=capacity=minimum",
            "--rename=cost sd=needs");

    private final Random random = new Random(Long.getLong("fuzz.seed", 1));

    @TempDir
    Path folder;

    private interface Trial {
        void read() throws IOException, BadInputException;
    }

    private void fuzz(Trial trial) throws IOException {
        int answers = 0;
        for (int number = 0; number < TRIALS; number++) {
            try {
                trial.read();
                answers++;
            } catch (BadInputException e) {
                assertTrue(e.getMessage().matches("(?s).*plan(\\.\\w+)?:.{10,}"), e.getMessage());
                assertFalse(PROGRAMMERS_WORDS.matcher(e.getMessage()).find(), e.getMessage());
            } catch (RuntimeException e) {
                throw new AssertionError("trial " + number, e);
            }
        }
        assertTrue(answers > 0 && answers < TRIALS, "some mutations are harmless and some are not: " + answers);
    }

    private <T> T oneOf(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    /** Replaces, inserts, deletes or copies tokens, so that most of the structure survives. */
    private String mutated(String text) {
        List<String> tokens = new ArrayList<>(
                TOKEN.matcher(text).results().map(MatchResult::group).toList());
        for (int edits = 1 + random.nextInt(3); edits > 0 && !tokens.isEmpty(); edits--) {
            int at = random.nextInt(tokens.size());
            List<String> span = tokens.subList(at, Math.min(tokens.size(), at + 1 + random.nextInt(30)));
            switch (random.nextInt(6)) {
                case 0 -> tokens.add(at, oneOf(ODDITIES));
                case 1 -> tokens.set(at, oneOf(tokens));
                case 2 -> span.clear();
                case 3 -> tokens.add(random.nextInt(tokens.size()), String.join("", span));
                default -> tokens.set(at, oneOf(ODDITIES));
            }
        }
        return String.join("", tokens);
    }

    private byte[] flipped(byte[] bytes) {
        byte[] copy = bytes.clone();
        for (int flips = 1 + random.nextInt(3); flips > 0 && copy.length > 0; flips--) {
            copy[random.nextInt(copy.length)] ^= (byte) (1 + random.nextInt(255));
        }
        return copy;
    }

    private byte[] damaged(String text) {
        byte[] bytes =
                mutated(text).getBytes(random.nextInt(8) == 0 ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8);
        return random.nextInt(8) == 0 ? flipped(bytes) : bytes;
    }

    private static Xlsx workbook() {
        String plan =
                ROADMAP.replace("310.5", " s='3'><f>A1</f><v>310.5</v>").replace("vendor quote", " s='4'><v>46418</v>");
        return new Xlsx().sheet("Cover", "Plan,2027").sheet("Plan", plan);
    }

    @Test
    void tables() throws IOException {
        List<String> seeds = List.of(
                ROADMAP,
                SELECTION,
                Reading.example("renovation.csv") + "correlation,,0.3",
                "name,value,cost,,\n,,p10,p50,p90\ncapacity,,5\na,1,1,2,4\nb,1,,2,3",
                "Plan\n\n" + ROADMAP.replace(',', ';').replace('.', ',') + "Total;6.700 €\n\n* \"rough\"",
                "sep=\t\n" + SELECTION.replace(',', '\t'),
                "name,value,cost,cost sd\ncapacity,,5\na,1,2,1",
                ",,cost,,Rules\nproject,value,mean,sd,needs,must,n\ncapacity,,9 k\nminimum,,,,,,1\nab,1,2 k,1 k,,,-1\ncd,2,3 k,0,ab,x,3\n\n,Left,4");
        fuzz(() -> Reading.of("plan.csv", damaged(oneOf(seeds)), oneOf(OPTIONS)).input());
    }

    /** A plan is read, and written again in either format. Writing checks that the file reads back. */
    @Test
    void plans() throws IOException {
        String seed =
                "project;value;cost;copies;chosen;knapsack;notes\ncapacity;;9,5\n'=a;1 €;2;3;2;knapsack 1 * 2;'+x\nb;5%;-1;;yes;knapsack 2;_x0041_\n";
        fuzz(() -> {
            Input input = Reading.of("plan.csv", damaged(seed)).input();
            SourceTable table = input.table();
            if (table == null) return;
            table.withPlan(input.problem().evaluate(List.of()), random.nextBoolean() ? Format.CSV : Format.XLSX);
            table.plan(List.of("knapsack 1", "knapsack 2"));
        });
    }

    @Test
    void workbooksAsArchives() throws IOException {
        byte[] whole = workbook().bytes();
        String facts = assertReadable(whole);
        fuzz(() ->
                assertTrue(facts.equals(Reading.of("plan.xlsx", flipped(whole)).facts()), "damage changed the data"));
    }

    private static String assertReadable(byte[] workbook) {
        try {
            return Reading.of("plan.xlsx", workbook).facts();
        } catch (BadInputException e) {
            throw new AssertionError(e);
        }
    }

    @Test
    void workbooksAsXml() throws IOException {
        Map<String, String> whole = workbook().parts();
        whole.put(
                "_rels/.rels",
                "<Relationships><Relationship Id='r1' Type='x/officeDocument' Target='xl/workbook.xml'/></Relationships>");
        List<String> names = List.copyOf(whole.keySet());
        Pattern values = Pattern.compile("(?<=[>'])[^<>'= ]+(?=[<'])");
        fuzz(() -> {
            Map<String, String> parts = new LinkedHashMap<>(whole);
            String name = random.nextBoolean() ? "xl/worksheets/sheet2.xml" : oneOf(names);
            String xml = parts.get(name);
            // Most mutations of tokens break the XML, so two in three change only a value or a text.
            MatchResult value = oneOf(values.matcher(xml).results().toList());
            String changed = xml.substring(0, value.start()) + mutated(value.group()) + xml.substring(value.end());
            parts.put(name, random.nextInt(3) == 0 ? mutated(xml) : changed);
            Reading.of("plan.xlsx", Xlsx.zip(parts)).input();
        });
    }

    @Test
    void problemFiles() throws IOException {
        List<String> seeds = List.of(
                Reading.example("project-selection.json").replaceFirst("\\{", "{\"minimize\": true,"),
                ProblemFileTest.BACKWARDS.replace('\'', '"'),
                EstimateFilesTest.EVERY_FORM);
        fuzz(() ->
                Reading.of("plan.json", damaged(oneOf(seeds)), oneOf(OPTIONS)).input());
    }

    @Test
    void scenarioTables() throws IOException {
        List<String> seeds =
                List.of("day,a,b\n1,2.5,3\n2,4,0\nTotal,6.5,3\n", "Load\n;May;June\na;1,5;2\nb;3;4\nc;5;6\n");
        fuzz(() -> {
            String table = new String(damaged(oneOf(seeds)), StandardCharsets.ISO_8859_1);
            Reading.csv("name,value\na,1\nb,2", "--capacity=cpu=5", "--scenarios=cpu=" + table)
                    .input();
        });
    }

    @Test
    void orLibraryFiles() throws IOException {
        List<String> seeds = List.of(
                "2\n3 2 9.5\n4 5.5 3\n1 2 3\n3 2 1\n4 4\n1 1 0\n7\n2\n3\n",
                "Some prose.\nproblem SMALL.DAT\n+++++\n2 3 // sizes\n4 5 3\n4 4\n1 2 3\n3 2 1\n9\n+++++\n");
        fuzz(() -> OrLibraryFile.read(Files.write(folder.resolve("plan.txt"), damaged(oneOf(seeds)))));
    }
}
