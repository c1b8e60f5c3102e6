package org.chancepack.verification.expected;

import java.io.IOException;
import java.io.Reader;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/**
 * A table with options, and what the command may rightly make of it.
 *
 * @param right the outcomes, parted by bars: a proved value, knapsacks:COUNT, refused:WORD or noted:WORD
 */
record SheetCase(String file, String options, String right) {
    private static final Pattern ARGUMENT = Pattern.compile("\"([^\"]*)\"|(\\S+)");
    private static final Pattern PROVED = Pattern.compile("\"status\":\"optimal\",\"value\":([^,]+),");
    private static final int REFUSED = 2;

    /** What the command did. Its messages are among its output. */
    record Outcome(int status, String output) {}

    /** Returns the rows of expected.csv in a folder of tables. */
    static List<SheetCase> read(Path sheets) throws IOException {
        List<SheetCase> cases = new ArrayList<>();
        try (Reader text = Files.newBufferedReader(sheets.resolve("expected.csv"));
                CSVParser rows = CSVFormat.DEFAULT.builder().setHeader().get().parse(text)) {
            for (CSVRecord row : rows) {
                cases.add(new SheetCase(row.get("file"), row.get("options"), row.get("right")));
            }
        }
        return cases;
    }

    /** Runs the command in the folder, in a JVM of its own. */
    Outcome run(Path sheets, double limitSeconds) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                absoluteClassPath(),
                "org.chancepack.cli.Main",
                "solve",
                file,
                "--json",
                "--time-limit=" + limitSeconds));
        ARGUMENT.matcher(options).results().forEach(word -> command.add(word.group(word.group(1) == null ? 2 : 1)));
        Process process = new ProcessBuilder(command)
                .directory(sheets.toFile())
                .redirectErrorStream(true)
                .start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        return new Outcome(process.waitFor(), output.strip());
    }

    private static String absoluteClassPath() {
        String separator = System.getProperty("path.separator");
        List<String> entries = new ArrayList<>();
        for (String entry : System.getProperty("java.class.path").split(separator, -1)) {
            entries.add(Path.of(entry).toAbsolutePath().toString());
        }
        return String.join(separator, entries);
    }

    boolean isMetBy(Outcome outcome) {
        for (String wanted : right.split("\\|", -1)) {
            String word = wanted.substring(wanted.indexOf(':') + 1);
            if (wanted.startsWith("refused:") || wanted.startsWith("noted:")) {
                int status = wanted.startsWith("refused:") ? REFUSED : 0;
                if (outcome.status() == status && outcome.output().contains(word)) return true;
                continue;
            }
            // On the fewest knapsacks each costs 1, and nothing else has a value.
            Matcher value = PROVED.matcher(outcome.output());
            boolean answered = outcome.status() == 0 && value.find();
            if (answered
                    && new BigDecimal(value.group(1)).compareTo(new BigDecimal(wanted.replace("knapsacks:", "-")))
                            == 0) {
                return true;
            }
        }
        return false;
    }
}
